import type { PlannedCollider } from "../../machine/plan.js";
import { massShapeOf } from "../../machine/shape.js";
import { groupBy } from "../../math/group.js";
import { rotate } from "../../math/quat.js";
import { sum } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { accumulate, add, scale, toTriple, UNIT, vec3, type Vec3 } from "../../math/vec3.js";

/** A piece of a body that water acts on as one: a box with three half edges, or a ball. In the body's frame. */
export interface Float {
  centre: Vec3;
  volume: number;
  halfEdges: [Vec3, Vec3, Vec3];
  round: boolean;
  /** As a share of a plain block's. */
  drag: number;
}

/** Bounds the work for each body in the water. */
const MAX_FLOATS = 512;
const CORNERS = [-1, 1].flatMap((x) => [-1, 1].flatMap((y) => [-1, 1].map((z) => vec3(x, y, z))));

/** Each collider becomes eight floats, so that even one block feels which way up it is; on large bodies, one. */
export function floatsOf(colliders: readonly PlannedCollider[]): Float[] {
  const solids = colliders.filter((collider) => !collider.sensor && collider.collisionGroups !== 0);
  const floats = solids.flatMap((collider) => cutUp(collider, solids.length * CORNERS.length <= MAX_FLOATS));
  let merged = floats;
  for (let cell = 2; merged.length > MAX_FLOATS; cell *= 1.5) merged = mergeByCell(floats, cell);
  return merged;
}

function cutUp(collider: PlannedCollider, inEight: boolean): Float[] {
  const { volume, centre, spread } = massShapeOf(collider);
  const pose = collider.localTransform;
  const drag = collider.waterDrag ?? 1;
  const round = collider.kind === "sphere";
  // The box whose volume is spread as this shape's is: a box of half extent h has a spread of h²/3.
  const [x, y, z] = spread.map((term) => (round ? collider.radius : Math.sqrt(3 * Math.abs(term))));
  const share = inEight && !round ? 0.5 : 1;
  const edge = (unit: Vec3, half: number): Vec3 => rotate(pose.rotation, scale(unit, half * share));
  const halfEdges: Float["halfEdges"] = [edge(UNIT.x, x), edge(UNIT.y, y), edge(UNIT.z, z)];
  if (share === 1) return [{ centre: transformPoint(pose, centre), volume, halfEdges, round, drag }];
  return CORNERS.map((corner) => {
    const middle = add(centre, vec3((corner.x * x) / 2, (corner.y * y) / 2, (corner.z * z) / 2));
    return { centre: transformPoint(pose, middle), volume: volume / CORNERS.length, halfEdges, round, drag };
  });
}

function mergeByCell(floats: Float[], cell: number): Float[] {
  const cells = groupBy(floats, ({ centre }) =>
    toTriple(centre)
      .map((at) => Math.floor(at / cell))
      .join(),
  );
  return [...cells.values()].map((members) => {
    const volume = members.reduce((total, member) => total + member.volume, 1e-12);
    const centre = vec3();
    for (const member of members) accumulate(centre, member.centre, member.volume / volume);
    const edge = (axis: "x" | "y" | "z"): Vec3 => {
      let spread = 0;
      for (const { centre: at, halfEdges, volume: own } of members) {
        const offset = at[axis] - centre[axis];
        spread +=
          (own / volume) *
          (3 * offset * offset + halfEdges.reduce((total, half) => total + half[axis] * half[axis], 0));
      }
      return scale(UNIT[axis], Math.sqrt(spread));
    };
    const drag = 1 - sum(members, (member) => (1 - member.drag) * member.volume) / volume;
    return { centre, volume, halfEdges: [edge("x"), edge("y"), edge("z")], round: false, drag };
  });
}
