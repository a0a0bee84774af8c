import { cruise, kart, preset, sketched } from "./shared.js";

export const FIRST = {
  "first-drive": [{ machine: preset("buggy"), driver: cruise(40) }],
  "gap-jump": [
    {
      machine: kart("", (sketch) => {
        sketch.put("air.gyroscope", [0, 1, -1], { settings: { levels: false } });
        sketch.put("utility.thruster.large", [0, 0, -3], { settings: { strength: 50 } });
      }),
      driver: () => (now) => ({ throttle: now.z < 220 ? 1 : 0 }),
    },
  ],
  "hill-climb": [
    {
      machine: sketched((sketch) => {
        sketch.put("frame.beam.5", [0, 0, 0]);
        sketch.put("control.seat", [0, 1, 0]);
        for (const z of [2, -2]) sketch.pair("frame.cube.1", [1, 0, z]);
        for (const z of [2, -2]) sketch.pair(z > 0 ? "wheel.steering.large" : "wheel.powered.large", [2, 0, z]);
      }),
      driver: cruise(4),
    },
  ],
};
