// What is drawn over a machine to explain it. Each is a function of the design.
import { PAINT } from "../../content/palette.js";
import type { Balance } from "../../machine/analysis.js";
import { linkBodies } from "../../machine/assembly.js";
import type { Block } from "../../machine/graph.js";
import { massOf, type MachinePlan, type PlannedJoint } from "../../machine/plan.js";
import { unionOf, type Bounds } from "../../math/bounds.js";
import { facing, fromAxisAngle, rotate } from "../../math/quat.js";
import { lerp, minBy, sum } from "../../math/scalar.js";
import { transform, transformPoint, type Transform } from "../../math/transform.js";
import { add, addScaled, AXES, distance, normalize, scale, sub, UNIT, vec3, type Vec3 } from "../../math/vec3.js";
import type { Mark } from "../../render/marks.js";
import { movedBy } from "./block-group.js";
import type { Design } from "./design.js";

export const BALANCE_COLORS = { mass: "#ffd21f", lift: "#19c8ff", thrust: "#ff4f9a" };
const ACCENT = "#0f65cb";
const BODY_PAINTS = [
  PAINT.white,
  PAINT.red,
  PAINT.blue,
  PAINT.green,
  PAINT.yellow,
  PAINT.violet,
  PAINT.teal,
  PAINT.orange,
];
/** A joint that carries more blocks than this shows its arc alone. */
const MOST_TRAVEL_GHOSTS = 200;

const FAULT = "#ff1f1f";
/** More outlines than this would hide the machine. */
const MOST_OUTLINES = 24;

function polyline(points: Vec3[], radius: number, color: string): Mark[] {
  return points.slice(1).map((to, i) => ({ from: points[i], to, radius, color }));
}

/** An arch from each output to each control that it works, with a dot at the control's end. */
export function markWires({ plan, graph }: Design): Mark[] {
  return plan.behaviors.flatMap(({ blockId, controls = {} }) =>
    Object.values(controls).flatMap(({ wire }) => {
      const [from, to] = [wire ?? "", blockId].map((id) => graph.getNode(id)?.transform.position);
      if (!from || !to) return [];
      const rise = 0.3 + 0.15 * distance(from, to);
      const arch = Array.from({ length: 9 }, (_, i) =>
        addScaled(addScaled(from, sub(to, from), i / 8), UNIT.y, rise * (i / 2) * (1 - i / 8)),
      );
      return [...polyline(arch, 0.012, "#ffe14d"), { from: to, radius: 0.07, color: "#ffe14d" }];
    }),
  );
}

export function markBalance({ centreOfMass, centreOfLift, thrust }: Balance): Mark[] {
  const dot = (from: Vec3 | undefined, radius: number, color: string): Mark[] =>
    from
      ? [
          { from, radius: radius + 0.03, color: "#26303d" },
          { from, radius, color },
        ]
      : [];
  const line = (from: Vec3 | undefined, along: Vec3, color: string): Mark[] =>
    from ? [{ from, to: add(from, along), radius: 0.035, color }] : [];
  const push = scale(normalize(thrust?.force ?? UNIT.z), 3);
  return [
    ...line(centreOfMass, vec3(0, -1.6, 0), BALANCE_COLORS.mass),
    ...line(centreOfLift, vec3(0, 1.6, 0), BALANCE_COLORS.lift),
    ...line(thrust?.through, push, BALANCE_COLORS.thrust),
    ...dot(centreOfMass, 0.2, BALANCE_COLORS.mass),
    ...dot(centreOfLift, 0.14, BALANCE_COLORS.lift),
    ...dot(thrust?.through, 0.14, BALANCE_COLORS.thrust),
  ];
}

/** A red cage round each block at fault. It shows through the machine, and on a block that is red already. */
export function markFaults({ index }: Design, blockIds: readonly string[]): Mark[] {
  const all = [...new Set(blockIds)].flatMap((id) => index.get(id)?.bounds ?? []);
  return (all.length > MOST_OUTLINES ? [unionOf(all)] : all).flatMap(({ min, max }) =>
    AXES.flatMap((along) => {
      const [u, v] = AXES.filter((axis) => axis !== along);
      const starts = [min, max].flatMap((a) => [min, max].map((b) => ({ ...min, [u]: a[u], [v]: b[v] })));
      return starts.map((from) => ({ from, to: { ...from, [along]: max[along] }, radius: 0.022, color: FAULT }));
    }),
  );
}

export function markMirror(plane: number, { min, max }: Bounds): Mark[] {
  const [low, high, back, front] = Number.isFinite(min.y)
    ? [min.y, max.y + 0.7, min.z - 0.7, max.z + 0.7]
    : [-0.5, 1.5, -3, 3];
  const corners = [
    [low, back],
    [high, back],
    [high, front],
    [low, front],
  ].map(([y, z]) => vec3(plane, y, z));
  return polyline(corners, 0.014, ACCENT);
}

/** A paint for each block by the body that it is on. A joint block takes that of its moving side. */
export function paintByBody({ bodies }: MachinePlan): Map<string, string> {
  return new Map(
    bodies.flatMap(({ sourceBlocks }, i) =>
      sourceBlocks.map((id): [string, string] => [id, BODY_PAINTS[i % BODY_PAINTS.length]]),
    ),
  );
}

function travelled({ kind, localAxisA: axis }: PlannedJoint, pivot: Vec3, position: number): Transform {
  if (kind === "prismatic") return transform(scale(axis, position));
  const rotation = fromAxisAngle(axis, position);
  return transform(sub(pivot, rotate(rotation, pivot)), rotation);
}

/** The path that a joint block can take, and ghosts of what it carries at each end of it. */
export function previewTravel({ plan, graph }: Design, blockId: string): { marks: Mark[]; ghosts: Block[] } {
  const joint = plan.joints.find(
    (each) => each.blockId === blockId && (each.kind === "revolute" || each.kind === "prismatic"),
  );
  if (!joint) return { marks: [], ghosts: [] };
  const { min, max } = joint.limits ?? { min: 0, max: 2 * Math.PI };
  const pivot = add(plan.bodies.find(({ id }) => id === joint.bodyAId)!.origin.position, joint.localAnchorA);
  const upward = rotate(graph.getNode(blockId)!.transform.rotation, UNIT.y);
  const tip =
    joint.kind === "prismatic" ? pivot : addScaled(pivot, rotate(facing(joint.localAxisA, upward), UNIT.y), 1.1);
  const path = Array.from({ length: 25 }, (_, i) =>
    transformPoint(travelled(joint, pivot, lerp(min, max, i / 24)), tip),
  );
  const marks = [
    ...polyline(path, 0.025, ACCENT),
    ...[path[0], path[24]].map((from) => ({ from, radius: 0.08, color: ACCENT })),
  ];

  // The lighter side is the one that is seen to move. In a closed linkage there is no one side.
  const sideOf = linkBodies(
    plan.bodies,
    plan.joints.filter((each) => each !== joint),
  );
  const sides = [joint.bodyBId, joint.bodyAId].map((id) =>
    plan.bodies.filter((body) => sideOf(body.id) === sideOf(id)),
  );
  const moving = minBy(sides, (side) => sum(side, (body) => (body.kind === "fixed" ? 1e12 : massOf(body))))!;
  const carried = new Set(moving.flatMap((body) => body.sourceBlocks).filter((id) => id !== blockId));
  if (!joint.limits || sideOf(joint.bodyAId) === sideOf(joint.bodyBId) || carried.size > MOST_TRAVEL_GHOSTS)
    return { marks, ghosts: [] };
  const ends = [min, max]
    .filter((end) => end !== 0)
    .map((end) => travelled(joint, pivot, moving === sides[0] ? end : -end));
  return { marks, ghosts: ends.flatMap((end) => [...carried].map((id) => movedBy(graph.getNode(id)!, end))) };
}
