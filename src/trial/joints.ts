// Works each powered joint both ways, and finds those that do not move.
import { actionOfKey } from "../machine/controls.js";
import { jointIdOf, type PlannedJoint } from "../machine/plan.js";
import { DEGREE } from "../math/scalar.js";
import { compose, invert, transformPoint } from "../math/transform.js";
import { atan2 } from "../math/trig.js";
import { dot, sub } from "../math/vec3.js";
import { poseAt, type EntrantFrame } from "../sim/frame.js";
import type { Warning } from "./report.js";
import { numberOf, type Survey } from "./survey.js";
import type { TestDrive } from "./test-drive.js";

/** s that the joints are worked one way. They then have twice as long the other. */
const STROKE = 0.4;
/** Of what a joint's speed and limits allow in that time, the least that it must move. */
const LEAST_SHARE = 0.2;

interface Tried {
  joint: PlannedJoint;
  /** The actions that move it. */
  actions: string[];
  /** Radians or metres. */
  expected: number;
}

/** Those that keys move directly. A wired joint may be meant to stay still. */
export function findPoweredJoints(survey: Survey): Tried[] {
  return survey.ofKind("actuator").flatMap((block) => {
    const { blockId, controls = {} } = block.behavior;
    const joint = survey.assembly.joints.get(jointIdOf(blockId));
    const { move, steer } = controls;
    if (!joint || !move || move.wire !== undefined) return [];
    const ways = move.keys?.filter(Boolean).map(actionOfKey) ?? Object.keys(steer?.mix ?? move.forPrograms ?? move.mix);
    const actions = ways.slice(0, 1);
    const range = joint.limits ? joint.limits.max - joint.limits.min : Infinity;
    const stroke = STROKE * numberOf(block, "speed") * (joint.kind === "revolute" ? DEGREE : 1);
    return actions.length > 0 ? [{ joint, actions, expected: Math.min(range, stroke, steer ? 0.3 : Infinity) }] : [];
  });
}

function positionOf(
  { kind, mounts, localAnchorA, localAnchorB, localAxisA }: PlannedJoint,
  { map, motions }: EntrantFrame,
): number {
  const [a, b] = mounts!.map((mount) => poseAt(motions, map.owners[mount]));
  const between = compose(invert(a), b);
  if (kind !== "revolute") return dot(sub(transformPoint(between, localAnchorB), localAnchorA), localAxisA);
  return 2 * atan2(dot(between.rotation, localAxisA), between.rotation.w);
}

export function findJams(drive: TestDrive, joints: Tried[]): Warning | undefined {
  const holding = (value: number): Record<string, number> =>
    Object.fromEntries(joints.flatMap(({ actions }) => actions.map((action) => [action, value])));
  const furthest = joints.map(() => 0);
  const measure = (): boolean => {
    joints.forEach(({ joint }, i) => (furthest[i] = Math.max(furthest[i], Math.abs(positionOf(joint, drive.entrant)))));
    return joints.every(({ expected }, i) => furthest[i] >= LEAST_SHARE * expected);
  };
  drive.hold(STROKE, holding(1), measure);
  if (!measure()) drive.hold(2 * STROKE, holding(-1), measure);
  const jammed = joints.filter(({ expected }, i) => furthest[i] < LEAST_SHARE * expected);
  if (jammed.length === 0) return undefined;
  const what =
    jammed.length === 1
      ? "A joint cannot move: what it carries"
      : `${jammed.length} joints cannot move: what they carry`;
  return {
    code: "jammed-joint",
    message: `${what} is blocked or too heavy. Leave a gap round it, or raise the joint's strength.`,
    blockIds: jammed.map(({ joint }) => joint.blockId),
  };
}
