// Each machine is its mission's starter, with the one change that the hint asks for.
import { drawClimber } from "../../../src/content/missions/first/machines.js";
import { drawKart } from "../../../src/content/missions/kart.js";
import { own } from "../drive.js";
import { bearing, changed, sketched, unit } from "./shared.js";

/** Drives through some nodes or points in turn, at up to a speed. */
const through =
  (ids, top = 40) =>
  (sim) => {
    const stops = ids.map((id) => sim.stage.level.nodes.get(id)?.matrix.origin ?? id);
    return (now) => {
      const gap = Math.hypot(stops[0].x - now.x, stops[0].z - now.z);
      if (stops.length > 1 && gap < 2 + 0.2 * now.speed) stops.shift();
      return {
        steer: unit(2.5 * bearing(now, now.nose, stops[0]) + 0.3 * now.spin.y),
        throttle: unit((top - now.speed) / 2 + 0.4),
      };
    };
  };

/** Up through the star, and down onto the deck. */
const hopToDeck = (sim) => (now) => {
  const hasStar = own(sim).referee.progress.done.length > 0;
  const [z, height] = hasStar ? [62, now.z > 53 ? 13 : 19] : [now.altitude > 16 ? 50 : 20, 27];
  const pace = Math.min(9, 0.6 * (z - now.z));
  return { lift: unit(0.35 * (height - now.altitude)), throttle: unit(0.3 * (pace - now.velocity.z)) };
};

export const FIRST = {
  "first-drive": [
    {
      machine: changed("starter-two-wheeler", (sketch) => sketch.pair("wheel.steering", [1, 0, 2])),
      driver: through(["star", "gate 2", "goal"]),
    },
  ],
  skittles: [
    {
      machine: changed("starter-bowler", (sketch) => sketch.pair("frame.beam.5", [4, 0, 4], { front: "xp" })),
      driver: () => () => ({ throttle: 1 }),
    },
  ],
  limbo: [
    { machine: sketched((sketch) => drawKart(sketch, ".small")), driver: through(["under 3", "ducking", "goal"], 14) },
  ],
  "gap-jump": [
    {
      machine: changed("starter-jumper", (sketch) => sketch.put("utility.thruster.large", [0, 0, -3])),
      driver: () => (now) => ({ throttle: now.z < 170 && now.speed < 54 ? 1 : 0 }),
    },
  ],
  "hill-climb": [
    {
      machine: sketched((sketch) => drawClimber(sketch, ".large")),
      driver: through([{ x: 2.2, z: 38 }, { x: -2.2, z: 64 }, "goal"], 4),
    },
  ],
  "launch-day": [
    {
      machine: changed("starter-raft", (sketch) => sketch.put("water.screw", [0, 0, -2])),
      driver: through(["near star", "far star", "goal"], 12),
    },
  ],
  "lift-off": [
    { machine: changed("starter-hopper", (sketch) => sketch.put("air.rotor", [0, 2, 0])), driver: hopToDeck },
  ],
  "high-dive": [
    {
      machine: changed("starter-diver", (sketch) => sketch.put("air.parachute", [0, 1, -1])),
      driver: () => (now) => ({
        throttle: now.altitude > 69 ? 1 : 0,
        "key:Slash": Number(now.altitude < 66 && now.altitude > 60),
      }),
    },
  ],
};
