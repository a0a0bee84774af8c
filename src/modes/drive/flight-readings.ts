import type { LiveControls } from "../../machine/controls.js";
import { rotate } from "../../math/quat.js";
import { clamp } from "../../math/scalar.js";
import { cross, UNIT } from "../../math/vec3.js";
import { chassisMotionOf, machinePoseOf, type EntrantFrame } from "../../sim/frame.js";
import type { Terrain } from "../../terrain/terrain.js";

export interface FlightReadings {
  /** Height is that of the machine's underside over the ground or the water. Depth is that of its middle. */
  measures: "height" | "depth";
  metres: number;
  /** m/s, upward. */
  climb: number;
  /** Radians: nose up, and right side down. */
  pitch: number;
  roll: number;
}

/** The behaviours that hold a machine up, though it have nothing to pitch or roll with. */
const LIFTERS = ["rotor", "balloon", "envelope"];
/** m. Past these any machine is flying or diving, whatever it was built for. */
const [ALOFT, SUNK] = [20, 3];

/** Nothing for a machine that keeps to the ground or the surface. */
export function readFlight(
  entrant: EntrantFrame,
  { actions }: LiveControls,
  terrain: Pick<Terrain, "floorAt" | "waterLevel">,
): FlightReadings | undefined {
  const { facts, walker } = entrant;
  if (walker) return undefined;
  const { behaviors } = facts.plan;
  const { centre, velocity } = chassisMotionOf(entrant);
  const depth = terrain.waterLevel - centre.y;
  const height = centre.y - (facts.centre.y - facts.bounds.min.y) - terrain.floorAt(centre.x, centre.z);
  const dives = depth > SUNK || behaviors.some(({ kind }) => kind === "diveTank");
  const flies = height > ALOFT || actions.has("pitch") || behaviors.some(({ kind }) => LIFTERS.includes(kind));
  if (!dives && !flies) return undefined;
  const { rotation } = machinePoseOf(entrant);
  const [nose, up, right] = [facts.forward, UNIT.y, cross(facts.forward, UNIT.y)].map((axis) => rotate(rotation, axis));
  const showsDepth = dives && height < ALOFT;
  return {
    measures: showsDepth ? "depth" : "height",
    metres: Math.max(showsDepth ? depth : height, 0),
    climb: velocity.y,
    pitch: Math.asin(clamp(nose.y, -1, 1)),
    roll: Math.atan2(-right.y, up.y),
  };
}
