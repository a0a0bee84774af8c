// A snap-machines envelope is a compiled machine. It is turned back into a graph with one definition for each block,
// so that it is edited, saved, shared and driven like any other machine.
import * as v from "valibot";
import { directionSchema, identifier, InputError, parse, transformSchema, vec3Schema } from "../checks/validate.js";
import { toBlockSpace } from "../machine/body-space.js";
import { actionOfKey } from "../machine/controls.js";
import {
  bodyKindSchema,
  inputSchema,
  jointKindSchema,
  limitsSchema,
  motorSchema,
  propsSchema,
  type InputBinding,
} from "../machine/definition.js";
import { groupBy } from "../math/group.js";
import { unrotate } from "../math/quat.js";
import { compose, invert, transformPoint, type Transform } from "../math/transform.js";
import { dot, scale, UNIT, vec3, type Vec3 } from "../math/vec3.js";
import { readEnvelopeControls } from "./envelope-controls.js";
import { checkLimit } from "./limits.js";

const NEWEST_VERSION = 3;
const part = { blockId: identifier, partId: identifier };
const loose = v.optional(v.nullable(v.record(v.string(), v.unknown())));

const envelopeSchema = v.object({
  plan: v.object({
    bodies: v.array(
      v.object({
        id: identifier,
        kind: bodyKindSchema,
        origin: transformSchema,
        colliders: v.array(v.looseObject({ ...part, localTransform: transformSchema })),
      }),
    ),
    mounts: v.array(
      v.object({
        ...part,
        blockTypeId: identifier,
        bodyId: identifier,
        localTransform: transformSchema,
        geometry: v.optional(v.array(v.looseObject({})), []),
      }),
    ),
    joints: v.array(
      v.object({
        id: identifier,
        blockId: identifier,
        kind: jointKindSchema,
        bodyAId: identifier,
        bodyBId: identifier,
        localAnchorA: vec3Schema,
        localAnchorB: vec3Schema,
        localAxisA: v.optional(directionSchema),
        limits: v.optional(limitsSchema),
        collideConnected: v.optional(v.boolean()),
        motor: v.optional(motorSchema),
      }),
    ),
    behaviors: v.optional(
      v.array(
        v.object({ ...part, id: identifier, kind: identifier, props: propsSchema, input: v.optional(inputSchema) }),
      ),
      [],
    ),
  }),
  controls: loose,
  metadata: loose,
});

/**
 * A car's axles point outward, so one action would turn its two sides opposite ways and it would stand and strain.
 * Wheels that share an action are made to turn as the first of them does. Key bindings keep their own signs.
 */
function alignWheels(
  joints: v.InferOutput<typeof envelopeSchema>["plan"]["joints"],
  collidersOf: (bodyId: string) => Record<string, unknown>[],
): void {
  const firstAxes = new Map<string, Vec3>();
  for (const { kind, motor, localAxisA: axis, bodyBId } of joints) {
    if (kind !== "revolute" || motor?.mode !== "velocity" || !motor.input || !axis || Math.abs(axis.y) > 0.1) continue;
    if (!collidersOf(bodyBId).every((collider) => collider.kind === "cylinder" || collider.kind === "sphere")) continue;
    const turning = scale(axis, Math.sign(shapeGain(motor.input)));
    const first = firstAxes.get(motor.input.action) ?? turning;
    firstAxes.set(motor.input.action, first);
    if (dot(first, turning) < -0.9)
      Object.assign(motor, {
        targetVelocity: -motor.targetVelocity,
        input: { ...motor.input, invert: !motor.input.invert },
      });
  }
}

const shapeGain = (input?: InputBinding): number => (input?.scale ?? 1) * (input?.invert ? -1 : 1) || 1;

/** Returns a machine document's fields, and what the player should be told. */
export function convertEnvelope(json: Record<string, unknown>): { machine: object; notes: string[] } {
  const { schemaVersion } = parse(
    v.object({ schemaVersion: v.pipe(v.number(), v.minValue(1, "must be 1 or more")) }),
    json,
    "Envelope",
  );
  if (schemaVersion > NEWEST_VERSION)
    throw new InputError(
      `The envelope is of version ${schemaVersion}, which is newer than Snapyard reads (1 to ${NEWEST_VERSION}).`,
    );
  checkLimit(
    "Too many parts in the envelope",
    (json.plan as { mounts?: unknown[] } | null)?.mounts?.length ?? 0,
    "blocks",
  );
  const { plan, controls, metadata } = parse(envelopeSchema, json, "Envelope");
  const { bindings, hasScript } = readEnvelopeControls(controls);

  const bodies = new Map(plan.bodies.map((body) => [body.id, body]));
  if (bodies.size < plan.bodies.length)
    throw new InputError(
      `Envelope: two bodies have the id "${plan.bodies.find((body) => bodies.get(body.id) !== body)?.id}".`,
    );
  const fail = (problem: string): never => {
    throw new InputError(`Envelope: ${problem}.`);
  };
  const bodyOf = (id: string): (typeof plan.bodies)[number] => bodies.get(id) ?? fail(`there is no body "${id}"`);
  const mountsByBlock = groupBy(plan.mounts, ({ blockId }) => blockId);
  const colliders = groupBy(
    plan.bodies.flatMap((body) => body.colliders),
    ({ blockId }) => blockId,
  );
  const joints = groupBy(plan.joints, ({ blockId }) => blockId);
  const behaviors = groupBy(plan.behaviors, ({ blockId }) => blockId);
  for (const blockId of [...colliders.keys(), ...joints.keys(), ...behaviors.keys()])
    if (!mountsByBlock.has(blockId)) fail(`block "${blockId}" has no mount`);

  alignWheels(plan.joints, (id) => bodyOf(id).colliders);

  const blocks = [...mountsByBlock].map(([blockId, mounts]) => {
    const name = mounts[0].blockTypeId;
    const controlsOfBlock: Record<string, object> = {};
    // A binding's scale takes the place of the input's own, so its weight is the one over the other.
    const bind = (target: string, written?: InputBinding): InputBinding | undefined => {
      const bound = bindings.get(target);
      const input = written ?? (bound && { action: target });
      const gain = shapeGain(input);
      const usual = input?.action === "throttle" ? { [actionOfKey("Space")]: 1 } : undefined;
      const also = bound
        ? Object.fromEntries(Object.entries(bound).map(([action, value]) => [action, value / gain]))
        : usual;
      if (input) controlsOfBlock[input.action] = { label: name, action: input.action, also };
      return input;
    };
    const anchor = (id: string, partId: string, position = vec3()): object => ({
      id,
      partId,
      position,
      normal: UNIT.y,
      type: "imported",
      passive: true,
    });
    const anchors = mounts.flatMap(({ partId }) => [anchor(`${partId}.in`, partId), anchor(`${partId}.out`, partId)]);

    const [joint, ...moreJoints] = (joints.get(blockId) ?? []).map(
      ({ id, bodyAId, bodyBId, localAnchorA, localAnchorB, localAxisA, motor, ...rest }, i) => {
        const [a, b] = [bodyAId, bodyBId].map(
          (bodyId) =>
            mounts.find((mount) => mount.bodyId === bodyId) ??
            fail(`joint "${id}" leads to body "${bodyId}", which holds no part of its block`),
        );
        anchors.push(
          anchor(`${id}.a`, a.partId, transformPoint(invert(a.localTransform), localAnchorA)),
          anchor(`${id}.b`, b.partId, transformPoint(invert(b.localTransform), localAnchorB)),
        );
        const axis = localAxisA && unrotate(a.localTransform.rotation, localAxisA);
        const ends = { partA: a.partId, partB: b.partId, anchorA: `${id}.a`, anchorB: `${id}.b` };
        return {
          ...rest,
          ...ends,
          name: i > 0 ? id : undefined,
          axis,
          motor: motor && { ...motor, input: bind(`joint:${id}`, motor.input) },
        };
      },
    );
    const placeOf = (id: string): Transform =>
      mounts.find(({ partId }) => partId === id)?.localTransform ?? fail(`block "${blockId}" has no part "${id}"`);
    const solids = (colliders.get(blockId) ?? []).map(({ localTransform, ...collider }) => ({
      ...collider,
      transform: compose(invert(placeOf(collider.partId)), localTransform),
    }));
    return {
      id: `imported.${blockId}`,
      name,
      category: "Imported",
      parts: mounts.map(({ partId, bodyId }) => ({ id: partId, rigidBodyKind: bodyOf(bodyId).kind })),
      geometry: mounts.flatMap(({ geometry, partId }) => geometry.map((entry) => ({ ...entry, partId }))),
      colliders: solids.length > 0 ? solids : [{ kind: "sphere", radius: 0.01, collisionGroups: 0 }],
      anchors,
      joint,
      moreJoints,
      behaviors: (behaviors.get(blockId) ?? []).map(({ id, kind, partId, props, input }) => ({
        kind,
        partId,
        props: kind === "thruster" ? toBlockSpace(props, placeOf(partId)) : props,
        input: bind(`behavior:${id}`, input),
      })),
      controls: controlsOfBlock,
    };
  });

  const nodes = [...mountsByBlock].map(([id, [mount]]) => ({
    id,
    typeId: `imported.${id}`,
    transform: compose(bodyOf(mount.bodyId).origin, mount.localTransform),
  }));
  // The envelope says which parts make a body, and not how they touched, so each body's parts are joined in a chain.
  const connections = [...groupBy(plan.mounts, ({ bodyId }) => bodyId).values()].flatMap((parts) => {
    const distinct = [...new Map(parts.map((each) => [each.blockId, each])).values()];
    const end = ({ blockId, partId }: (typeof parts)[number], side: string): object => ({
      blockId,
      anchorId: `${partId}.${side}`,
    });
    const chain = distinct.slice(1).map((next, i) => ({ a: end(distinct[i], "out"), b: end(next, "in") }));
    // A braced block has two parts on one body. A connection cannot join a block to itself, so they become one part.
    for (const spare of parts.filter((each) => !distinct.includes(each)))
      foldPart(
        blocks.find(({ id }) => id === `imported.${spare.blockId}`)!,
        spare.partId,
        distinct.find(({ blockId }) => blockId === spare.blockId)!.partId,
      );
    return chain;
  });

  const name = typeof metadata?.presetName === "string" ? metadata.presetName.slice(0, 80) : undefined;
  return {
    machine: { name, graph: { nodes, connections }, blocks },
    notes: hasScript ? ["The machine's controller script was left out: Snapyard never runs code from a file."] : [],
  };
}

function foldPart(
  block: { parts: { id: string }[] } & Record<"geometry" | "colliders" | "anchors" | "behaviors", object[]>,
  from: string,
  into: string,
): void {
  block.parts = block.parts.filter(({ id }) => id !== from);
  for (const entry of [...block.geometry, ...block.colliders, ...block.anchors, ...block.behaviors] as {
    partId?: string;
  }[])
    if (entry.partId === from) entry.partId = into;
}
