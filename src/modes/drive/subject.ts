// What the camera needs to know of the entrant that it follows.
import { rotate } from "../../math/quat.js";
import { sizeOf } from "../../math/bounds.js";
import { transformPoint } from "../../math/transform.js";
import { add, length, sub, UNIT, vec3, ZERO, type Vec3 } from "../../math/vec3.js";
import { DriveCamera, type Subject } from "../../render/cameras/drive-camera.js";
import { Orbit } from "../../render/cameras/orbit.js";
import { chassisMotionOf, chassisOf, machinePoseOf, type EntrantFrame } from "../../sim/frame.js";
import { spotOf } from "../../sim/placement.js";
import type { Stage } from "../../sim/stage.js";
import { findWorkView } from "./work-view.js";
import { blocksOfKind } from "../../sim/working-blocks.js";

/** In the seat's space. */
const DRIVER_EYES = vec3(0, 0.62, -0.1);
/** In a camera block's space. */
const LENS = vec3(0, 0, 0.45);
/** Above the centre of a driver on foot. */
const WALKER_EYES = vec3(0, 0.5, 0);

export function subjectOf(entrant: EntrantFrame): Subject {
  const { walker, facts, map } = entrant;
  if (walker)
    return {
      pose: walker.pose,
      centre: ZERO,
      eyes: WALKER_EYES,
      forward: UNIT.z,
      velocity: ZERO,
      lenses: [],
      onFoot: true,
    };
  const chassis = map.bodies[chassisOf(entrant)];
  return {
    pose: machinePoseOf(entrant),
    eyes: facts.seated ? transformPoint(facts.seatPose, DRIVER_EYES) : { ...facts.centre, y: facts.bounds.max.y + 0.6 },
    // A wreck's middle may be nowhere near its seat.
    centre: chassis.isFragment ? transformPoint(chassis.origin, chassis.centre) : facts.centre,
    forward: facts.forward,
    lenses: blocksOfKind(entrant, "camera").map(({ pose, props }) => ({
      eye: transformPoint(pose, LENS),
      target: transformPoint(pose, add(LENS, UNIT.z)),
      up: rotate(pose.rotation, UNIT.y),
      fieldOfView: Number(props.fieldOfView),
    })),
    velocity: chassisMotionOf(entrant).velocity,
  };
}

/** From close by, the camera swings round from `eye`. From far off, it starts behind the machine. */
export function cameraFor(entrant: EntrantFrame, eye: Vec3, { level }: Stage): DriveCamera {
  const { bounds } = entrant.facts;
  const pose = machinePoseOf(entrant);
  const size = 5 + 1.15 * length(sizeOf(bounds));
  const centre = transformPoint(pose, entrant.facts.centre);
  const offset = sub(eye, centre);
  const away = length(offset);
  const from =
    away < 3 * size
      ? new Orbit(Math.atan2(offset.x, offset.z), Math.max(Math.asin(offset.y / away) || 0, 0), away, centre)
      : new Orbit(spotOf(bounds, pose).heading + Math.PI, 0.3, size, centre);
  return new DriveCamera(from, size, level.cameras, findWorkView(entrant.facts, size));
}
