import * as v from "valibot";
import { finite, parse } from "../checks/validate.js";
import { actionOfKey } from "../machine/controls.js";

const buttonSchema = v.optional(
  v.nullable(
    v.object({
      device: v.optional(v.string()),
      code: v.optional(v.union([v.string(), v.number()])),
      index: v.optional(finite),
    }),
  ),
);

const bindingSchema = v.object({
  // Version 2 names its target as an object, and version 3 by its kind and id together.
  target: v.optional(v.object({ id: v.string(), kind: v.string() })),
  targetId: v.optional(v.string()),
  positive: buttonSchema,
  negative: buttonSchema,
  source: v.optional(v.object({ axis: finite })),
  scale: v.optional(finite, 1),
  invert: v.optional(v.boolean()),
  enabled: v.optional(v.boolean(), true),
});

const profilesSchema = v.object({
  defaultProfileId: v.optional(v.nullable(v.string())),
  profiles: v.optional(
    v.array(v.object({ id: v.string(), kind: v.optional(v.string(), "keyboard"), bindings: v.array(bindingSchema) })),
    [],
  ),
});

/** By `joint:` or `behavior:` and the entry's id: the keys and gamepad inputs that work it, and the value that each gives. */
export type EnvelopeBindings = Map<string, Record<string, number>>;

/** Takes the default profile, and the first of each other kind of device. */
export function readEnvelopeControls(controls: Record<string, unknown> | null | undefined): {
  bindings: EnvelopeBindings;
  hasScript: boolean;
} {
  const { defaultProfileId, profiles } = parse(
    profilesSchema,
    controls?.bindings ?? controls ?? {},
    "The envelope's controls",
  );
  const preferredLast = [...profiles]
    .reverse()
    .sort((a, b) => Number(a.id === defaultProfileId) - Number(b.id === defaultProfileId));
  const bindings: EnvelopeBindings = new Map();
  for (const profile of new Map(preferredLast.map((each) => [each.kind, each])).values()) {
    for (const { target, targetId, positive, negative, source, scale, invert, enabled } of profile.bindings) {
      if (!enabled) continue;
      const id = targetId ?? `${target?.kind}:${target?.id}`;
      const weights = bindings.get(id) ?? {};
      const add = (action: string, sign: number): void =>
        void (weights[action] = (weights[action] ?? 0) + sign * scale * (invert ? -1 : 1));
      if (source) add(`pad:axis${source.axis}`, 1);
      [positive, negative].forEach((button, i) => {
        const code = button?.code ?? button?.index;
        if (code !== undefined && code !== "")
          add(
            button?.device?.startsWith("gamepad") || typeof code === "number" ? `pad:button${code}` : actionOfKey(code),
            i === 0 ? 1 : -1,
          );
      });
      bindings.set(id, weights);
    }
  }
  const script = (controls?.controller as { script?: unknown } | null | undefined)?.script;
  return { bindings, hasScript: typeof script === "string" && script.trim() !== "" };
}
