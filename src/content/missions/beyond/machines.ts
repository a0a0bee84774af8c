import { PAINT } from "../../palette.js";
import { helicopter, plane } from "../../presets/aircraft.js";
import type { Preset } from "../../presets/preset.js";
import { ACROSS, smooth, UPRIGHT } from "../../presets/trim.js";
import { submarine } from "../../presets/watercraft.js";

export const HOPPER: Preset = {
  id: "moon-hopper",
  name: "Moon hopper",
  description: "A seat on a thruster, kept upright by a gyroscope.",
  draw(sketch) {
    sketch.put("air.gyroscope", [0, 0, 0], { paint: PAINT.white, settings: { lean: 35 } });
    sketch.put("control.seat", [0, 1, 0], { paint: PAINT.orange });
    sketch.put("utility.thruster.small", [0, -1, 0], { ...UPRIGHT, settings: { strength: 40 } });
    sketch.pair("frame.wedge.1", [1, 0, 0], { ...ACROSS, paint: PAINT.yellow });
    sketch.pair("body.slim.1", [1, -1, 0], UPRIGHT);
    sketch.pair("frame.plate.3x1", [1, -1.625, 0], { ...ACROSS, paint: PAINT.slate });
  },
};

export const RESCUE_HELICOPTER: Preset = {
  id: "rescue-helicopter",
  name: "Rescue helicopter",
  description: "Q and E work its winch, and F its magnet.",
  draw(sketch) {
    helicopter(sketch);
    for (const z of [1, -1]) sketch.pair("body.slim.3", [1, -2.25, z], { ...UPRIGHT, paint: PAINT.red });
    sketch.put("joint.winch", [0, -1, 0], { settings: { length: 8 }, controls: { wind: { action: "hingeSpin" } } });
    sketch.put("joint.magnet", [0, -2, 0], { settings: { strength: 3, range: 4 } });
  },
};

export const SALVAGE_SUBMARINE: Preset = {
  id: "salvage-submarine",
  name: "Salvage submarine",
  description: "F works the magnet under its keel.",
  afloat: true,
  draw(sketch) {
    submarine(sketch);
    sketch.put("joint.magnet", [0, -2, 0], { settings: { range: 7 } });
  },
};

export const DECK_PLANE: Preset = {
  id: "deck-plane",
  name: "Deck plane",
  description: "A light plane with an air brake.",
  draw(sketch) {
    plane(sketch);
    sketch.put("air.brake", [0, 1, -2], { paint: PAINT.yellow });
  },
};

export const GLIDER: Preset = {
  id: "glider",
  name: "Glider",
  description: "Long wings, free wheels and no engine.",
  draw(sketch) {
    const [skin, tip] = [smooth(PAINT.white), { paint: PAINT.orange }];
    sketch.put("frame.beam.3", [0, 0, 1], skin);
    sketch.put("frame.beam.3", [0, 0, -2], skin);
    sketch.put("frame.cube.1", [0, 0, -4], skin);
    sketch.put("body.nose.square", [0, 0, 3], smooth(PAINT.orange));
    sketch.put("control.cockpit", [0, 1, 1], smooth(PAINT.teal));
    sketch.put("air.brake", [0, 1, -1], tip);
    sketch.pair("air.wing.long", [3.5, 0, 0]);
    sketch.pair("air.flap", [7.25, 0, 0], { ...tip, settings: { travel: 8 } });
    sketch.pair("air.flap", [1.25, 0, -4], { ...tip, settings: { travel: 8, incidence: -4 } });
    sketch.put("air.flap", [0, 1.25, -4], { top: "xn", ...tip });
    for (const z of [2, -1]) {
      sketch.put("frame.cube.1", [0, -1, z], skin);
      sketch.pair("wheel.free", [1, -1, z], tip);
    }
  },
};
