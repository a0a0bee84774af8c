import { remaining } from "../../../src/level/goals.js";
import { clamp } from "../../../src/math/scalar.js";
import { own } from "../drive.js";
import { flyPlane } from "../pilots.js";
import { bearing, cruise, nextOf, preset, sketched, unit } from "./shared.js";

const flyRings = (sim) =>
  flyPlane((now) => {
    const ring = nextOf(sim);
    return { height: ring.y, bank: now.altitude < 8 ? 0 : clamp(2.2 * bearing(now, now.velocity, ring), -0.75, 0.75) };
  });

/** Leans toward the velocity that it wants, and asks the assist for its rate of climb. */
const hop = (sim) => (now) => {
  const target = nextOf(sim);
  const landing = remaining(sim.stage.level.course, own(sim).referee.progress).length === 0;
  const gap = Math.hypot(target.x - now.x, target.z - now.z);
  const pace = Math.min(6, Math.sqrt(0.7 * gap), 0.4 * gap + (landing ? 0 : 2)) / gap;
  const [x, z] = ["x", "z"].map((axis) => 0.6 * ((target[axis] - now[axis]) * pace - now.velocity[axis]));
  const height = target.y + (landing ? Math.min(3 + gap / 3, 25) : 0);
  return {
    lift: clamp(0.4 * (height - now.y), -3, 4) / 8,
    pitch: unit(-z),
    roll: unit(-x),
  };
};

export const BEYOND = {
  "boat-crossing": [{ machine: preset("boat"), driver: cruise(40) }],
  "air-rings": [{ machine: preset("plane"), driver: flyRings }],
  "moon-hop": [
    {
      machine: sketched((sketch) => {
        sketch.put("air.gyroscope", [0, 0, 0], { settings: { lean: 35 } });
        sketch.put("control.seat", [0, 1, 0]);
        sketch.put("utility.thruster.small", [0, -1, 0], { front: "yp", top: "zp", settings: { strength: 40 } });
        sketch.pair("frame.plate.3x1", [1, -1, 0], { front: "zp", top: "xp" });
      }),
      driver: hop,
    },
  ],
};
