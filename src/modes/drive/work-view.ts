// From straight behind, a crane's mast hides its hook and an excavator's cab hides its bucket.
import { Box3, Ray, Vector3 } from "three";
import { exampleCatalog } from "../../content/catalog.js";
import { compileBlueprint } from "../../machine/blueprint.js";
import { boundsOf } from "../../machine/shape.js";
import { centreOf, unionOf, type Bounds } from "../../math/bounds.js";
import { groupBy } from "../../math/group.js";
import { DEGREE, minBy } from "../../math/scalar.js";
import { compose } from "../../math/transform.js";
import { cross, distance, dot, sub, UNIT, type Vec3 } from "../../math/vec3.js";
import { chaseEye } from "../../render/cameras/drive-camera.js";
import type { MachineFacts } from "../../sim/frame.js";

/** A block with one of these purposes is aimed by eye, so the player must see it. */
const HANDIWORK = ["grab", "hoist", "dig", "carry", "drill", "cut"];
/** From straight behind, least first. Under 30° it is too hard to judge how far away the work is. */
const ANGLES = [0, 30, 45, 60].map((degrees) => degrees * DEGREE);
/** Each costs a pass over the machine's shapes for every angle. */
const MOST_TOOLS = 8;
/** m round a tool in which a block is what holds it, and does not count as hiding it. */
const MOUNTING = 1;

/** The places in the machine's space where its tools work, and the shapes that could hide them. */
function surveyWork({ blueprint, plan, bounds, seat }: MachineFacts): { sights: Vec3[]; obstacles: Bounds[] } {
  const { catalog } = compileBlueprint(blueprint, exampleCatalog);
  const chassis = plan.mounts[seat].bodyId;
  const tools = new Set(
    plan.mounts
      .filter(({ bodyId }) => bodyId !== chassis)
      .filter(({ blockTypeId }) => catalog.get(blockTypeId).purposes?.some((purpose) => HANDIWORK.includes(purpose)))
      .slice(0, MOST_TOOLS)
      .map(({ blockId }) => blockId),
  );
  if (tools.size === 0) return { sights: [], obstacles: [] };

  const shapes = plan.bodies.flatMap(({ origin, colliders }) =>
    colliders.map((collider) => ({
      blockId: collider.blockId,
      ...boundsOf(collider, compose(origin, collider.localTransform)),
    })),
  );
  const byTool = groupBy(shapes, ({ blockId }) => tools.has(blockId) && blockId);
  // A tool is built where it is carried, and does its work on the ground below.
  const sights = [...tools].flatMap((id) => {
    const centre = centreOf(unionOf(byTool.get(id) ?? []));
    return [centre, { ...centre, y: bounds.min.y }];
  });
  return { sights, obstacles: byTool.get(false) ?? [] };
}

function isHidden(sight: Vec3, eye: Vec3, obstacles: Bounds[]): boolean {
  const ray = new Ray(new Vector3().copy(eye)).lookAt(new Vector3().copy(sight));
  const reach = distance(eye, sight) - MOUNTING;
  const [box, hit] = [new Box3(), new Vector3()];
  return obstacles.some(({ min, max }) => {
    box.min.copy(min);
    box.max.copy(max);
    return !!ray.intersectBox(box, hit) && distance(hit, eye) < reach;
  });
}

/** The least yaw from straight behind, toward the driver's side first, at which a camera sees most of a machine's work. */
export function findWorkView(facts: MachineFacts, chaseDistance: number): number {
  const { sights, obstacles } = surveyWork(facts);
  const { centre, forward, seatPose } = facts;
  const side = dot(sub(seatPose.position, centre), cross(forward, UNIT.y)) > 0 ? 1 : -1;
  const behind = Math.atan2(-forward.x, -forward.z);
  return minBy(
    ANGLES.flatMap((angle) => (angle === 0 ? [0] : [side * angle, -side * angle])),
    (aside) => {
      const eye = chaseEye(centre, behind + aside, chaseDistance);
      return sights.filter((sight) => isHidden(sight, eye, obstacles)).length;
    },
  )!;
}
