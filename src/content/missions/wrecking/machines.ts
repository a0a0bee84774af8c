import { PAINT } from "../../palette.js";
import type { Preset } from "../../presets/preset.js";
import type { Sketch } from "../../presets/sketch.js";
import { ACROSS, smooth } from "../../presets/trim.js";
import { drawCar, type Car } from "../car.js";

const STEEL = smooth(PAINT.slate);

/** A car with a flat nose, three cubes wide at z = 3. */
export function drawPusher(sketch: Sketch, paint: string, motors?: Car["motors"]): void {
  drawCar(sketch, { paint, motors });
  sketch.put("frame.beam.3", [0, 0, 3], { ...ACROSS, ...STEEL });
}

export const WRESTLER: Preset = {
  id: "starter-wrestler",
  name: "Wrestler",
  description: "Low gears and a flat nose. It could be heavier.",
  draw(sketch) {
    drawPusher(sketch, PAINT.red, { topSpeed: 12 });
    sketch.put("body.round.3", [0, 1, -1], { front: "zn", ...smooth(PAINT.red) });
  },
};

export function drawStriker(sketch: Sketch, topSpeed = 16): void {
  drawPusher(sketch, PAINT.blue, { topSpeed });
  sketch.put("frame.beam.3", [0, 1, 3], { ...ACROSS, ...smooth(PAINT.white) });
}

export const STRIKER: Preset = {
  id: "starter-striker",
  name: "Striker",
  description: "Its flat nose sends the ball the way that it faces.",
  draw: (sketch) => drawStriker(sketch),
};

export const BANGER: Preset = {
  id: "starter-banger",
  name: "Banger",
  description: "One saw, which the fire key runs, and no armour.",
  draw(sketch) {
    drawPusher(sketch, PAINT.orange, { topSpeed: 18 });
    sketch.put("tool.saw", [0, 0, 4]);
    sketch.put("body.round.3", [0, 1, -1], { front: "zn", ...smooth(PAINT.orange) });
  },
};

export const INTERCEPTOR: Preset = {
  id: "starter-interceptor",
  name: "Interceptor",
  description: "Quick enough to catch up, and then it has only its bumper.",
  draw(sketch) {
    drawPusher(sketch, PAINT.blue);
    sketch.put("body.round.3", [0, 1, -1], { front: "zn", ...smooth(PAINT.white) });
  },
};

export const SWAG_VAN: Preset = {
  id: "rival-swag-van",
  name: "Swag van",
  description: "Top-heavy with what it has taken.",
  draw(sketch) {
    drawCar(sketch, { paint: PAINT.slate });
    sketch.put("body.round.1", [0, 0, 3], STEEL);
    for (const z of [-1, -2]) sketch.put("frame.cube.1", [0, 1, z], { paint: PAINT.wood });
    sketch.put("frame.cube.1", [0, 2, -1], { paint: PAINT.yellow, finish: "metal" });
  },
};

export const RAIDER: Preset = {
  id: "rival-raider",
  name: "Raider",
  description: "A kart with a drill on its nose.",
  draw(sketch) {
    drawCar(sketch, { paint: PAINT.red });
    sketch.put("tool.drill", [0, 0, 3]);
  },
};

export const ESCORT: Preset = {
  id: "starter-escort",
  name: "Escort",
  description: "One rapid gun, which points where the car does.",
  draw(sketch) {
    drawPusher(sketch, PAINT.green);
    sketch.put("tool.gun", [0, 0, 4]);
    sketch.put("body.round.3", [0, 1, -1], { front: "zn", ...smooth(PAINT.green) });
  },
};

export const BATTERING_RAM: Preset = {
  id: "starter-battering-ram",
  name: "Battering ram",
  description: "A heavy nose, with one cannon over it.",
  draw(sketch) {
    drawPusher(sketch, PAINT.wood, { power: 70 });
    sketch.put("utility.cannon", [0, 1, 3]);
    sketch.put("frame.beam.3", [0, 0, 4], { ...ACROSS, ...STEEL });
    sketch.put("frame.ballast.1", [0, 1, -1]);
  },
};
