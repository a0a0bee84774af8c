import { clamp } from "../math/scalar.js";
import type { BlockType } from "./block-type.js";
import type { BlockNode } from "./graph.js";
import type { Control, MachinePlan } from "./plan.js";

export const STANDARD_ACTIONS = ["throttle", "steer", "brake", "pitch", "roll", "lift", "fire", "hingeSpin"] as const;

/** An action that is 1 in a player's input, which reaches each joint by its own keys. See `Control.forPrograms`. */
export const BY_HAND = "byHand";

/** Whether the player has left a control as it came, so that the mixer may work it. */
export function isLeftToMixer(control: Control | undefined): boolean {
  return (
    !!control && !control.chosen && control.wire === undefined && !control.keys && !control.toggle && !control.invert
  );
}

/** A key of the player's own choosing reaches the simulation as an action of this name. */
export function actionOfKey(code: string): string {
  return `key:${code}`;
}

/** The keys of actions that snap-machines blocks use, which Snapyard has no binding of its own for. */
const USUAL_KEYS = new Map<string | undefined, Record<string, number>>([
  ["motorSpin", { "key:KeyE": 1, "key:KeyQ": -1 }],
  ["armYaw", { "key:KeyD": 1, "key:KeyA": -1 }],
  ["armPitch", { "key:KeyW": 1, "key:KeyS": -1 }],
]);

export function resolveControls(type: BlockType, node: BlockNode): Record<string, Control> {
  const entries = Object.entries(type.controls).map(([name, { action: usual, toggle, also }]) => {
    const { action, ...choice } = node.controls?.[name] ?? {};
    const driver = action ?? usual;
    return [
      name,
      {
        toggle,
        ...choice,
        mix: {
          ...(driver !== undefined && { [driver]: 1 }),
          ...(action === undefined && (also ?? USUAL_KEYS.get(usual))),
        },
        chosen: action !== undefined,
      },
    ];
  });
  return Object.fromEntries(entries);
}

/** The block's settings. One that is of the wrong type takes its default, and a number is held to its range. */
export function resolveSettings(
  type: BlockType,
  node: Pick<BlockNode, "settings">,
): Record<string, number | boolean | string> {
  const resolved: Record<string, number | boolean | string> = {};
  for (const [name, setting] of Object.entries(type.settings)) {
    const value = node.settings?.[name];
    if (value === undefined || typeof value !== typeof setting.default) resolved[name] = setting.default;
    else resolved[name] = "min" in setting ? clamp(value as number, setting.min, setting.max) : value;
  }
  return resolved;
}

/** What the player can press to work a machine, and the ids of the blocks that each thing works. */
export interface LiveControls {
  actions: Map<string, Set<string>>;
  /** By their key codes, joined with a space. */
  keys: Map<string, Set<string>>;
  /** Some joint has keys of its own, so a player's input must say that it is `BY_HAND`. */
  byHand: boolean;
}

export function findLiveControls(plan: MachinePlan): LiveControls {
  const live: LiveControls = { actions: new Map(), keys: new Map(), byHand: false };
  const note = (list: Map<string, Set<string>>, name: string, blockId: string): unknown =>
    list.set(name, (list.get(name) ?? new Set()).add(blockId));
  for (const { blockId, controls = {} } of [...plan.behaviors, ...plan.joints]) {
    for (const { wire, keys, mix, forPrograms } of Object.values(controls)) {
      if (forPrograms) live.byHand = true;
      if (wire !== undefined) continue;
      const actions = keys?.map(actionOfKey) ?? Object.keys(mix);
      const codes = actions.flatMap((action) => /^key:(.+)/.exec(action)?.[1] ?? []);
      if (codes.length > 0) note(live.keys, codes.join(" "), blockId);
      for (const action of actions) if (!action.startsWith("key:")) note(live.actions, action, blockId);
    }
  }
  return live;
}
