import { PAINT } from "../../palette.js";
import type { Preset } from "../../presets/preset.js";
import type { Sketch } from "../../presets/sketch.js";
import { smooth, UPRIGHT } from "../../presets/trim.js";
import { drawCar, type Car } from "../car.js";

export const SAND_FLEA: Preset = {
  id: "starter-sand-flea",
  name: "Sand flea",
  description: "A light kart, with its wheels' top speed turned down.",
  draw(sketch) {
    const hubs = { paint: PAINT.orange, settings: { topSpeed: 15 } };
    sketch.put("frame.beam.5", [0, 0, 0], smooth(PAINT.teal));
    sketch.put("control.seat", [0, 1, 0], { paint: PAINT.white });
    sketch.put("body.glass.screen", [0, 1, 1], { paint: PAINT.teal });
    sketch.pair("wheel.steering.small", [1, 0, 2], hubs);
    sketch.pair("wheel.powered.small", [1, 0, -2], hubs);
  },
};

export const TIGHTROPE: Preset = {
  id: "starter-tightrope",
  name: "Tightrope kart",
  description: "Just narrow enough for the planks, and in no hurry.",
  draw(sketch) {
    const hubs = { paint: PAINT.yellow, settings: { topSpeed: 7 } };
    sketch.put("frame.beam.5", [0, 0, 0], smooth(PAINT.violet));
    sketch.put("control.seat", [0, 1, 0], { paint: PAINT.white });
    sketch.put("body.glass.screen", [0, 1, 1], { paint: PAINT.violet });
    sketch.pair("wheel.steering.small", [1, 0, 2], hubs);
    sketch.pair("wheel.powered.small", [1, 0, -2], hubs);
  },
};

export function drawClubman(sketch: Sketch, motors: Car["motors"] = { topSpeed: 38 }): void {
  drawCar(sketch, { paint: PAINT.red, slicks: true, motors });
  sketch.put("body.round.long", [0, 0, 3.5], smooth(PAINT.white));
  sketch.put("body.slim.1", [0, 1, -2], UPRIGHT);
  sketch.put("frame.plate.3x1", [0, 1.625, -2], smooth(PAINT.white));
}

export const CLUBMAN: Preset = {
  id: "starter-clubman",
  name: "Clubman",
  description: "Road tyres, with their top speed turned down.",
  draw: (sketch) => drawClubman(sketch),
};

export const DRAGSTER: Preset = {
  id: "starter-dragster",
  name: "Dragster",
  description: "It has only its wheels to go with, and to stop with.",
  draw(sketch) {
    drawCar(sketch, { paint: PAINT.violet, slicks: true });
    sketch.put("frame.beam.2", [0, 0, 3.5], smooth(PAINT.yellow));
    sketch.put("body.nose.square", [0, 0, 5], smooth(PAINT.violet));
  },
};

export function drawRallyCar(sketch: Sketch, motors?: Car["motors"]): void {
  drawCar(sketch, { paint: PAINT.blue, motors });
  sketch.put("body.round.1", [0, 0, 3], smooth(PAINT.yellow));
  sketch.put("body.round.long", [0, 1, -1.5], { front: "zn", ...smooth(PAINT.yellow) });
}

export const RALLY_CAR: Preset = {
  id: "starter-rally-car",
  name: "Rally car",
  description: "Sure-footed, but geared too low to be quick.",
  draw: (sketch) => drawRallyCar(sketch, { topSpeed: 17 }),
};

export const STUNT_CAR: Preset = {
  id: "starter-stunt-car",
  name: "Stunt car",
  description: "It has a bumper for smashing, and nothing to turn it in the air.",
  draw(sketch) {
    drawCar(sketch, { paint: PAINT.yellow });
    sketch.put("body.wedge.wide", [0, 0, 3], smooth(PAINT.red));
  },
};

export function drawSaloon(sketch: Sketch, motors?: Car["motors"]): void {
  drawCar(sketch, { paint: PAINT.orange, motors });
  sketch.put("frame.cube.1", [0, 0, 3], smooth(PAINT.slate));
  sketch.put("utility.headlamp", [0, 0, 4]);
  sketch.put("body.round.3", [0, 1, -1], { front: "zn", ...smooth(PAINT.orange) });
}

export const SALOON: Preset = {
  id: "starter-saloon",
  name: "Getaway car",
  description: "No faster than what is chasing it.",
  draw: (sketch) => drawSaloon(sketch, { topSpeed: 18 }),
};

export const PATROL_CAR: Preset = {
  id: "rival-patrol-car",
  name: "Patrol car",
  description: "A push bar, and a lamp on each side of its roof.",
  draw(sketch) {
    drawCar(sketch, { paint: PAINT.white });
    sketch.put("frame.beam.3", [0, 0, 3], { front: "xp", ...smooth(PAINT.blue) });
    sketch.put("utility.headlamp", [0, 0, 4]);
    sketch.put("frame.beam.3", [0, 1, -1], { front: "xp", ...smooth(PAINT.blue) });
    for (const x of [1, -1])
      sketch.put("utility.lamp", [x, 2, -1], { ...UPRIGHT, paint: x > 0 ? PAINT.red : PAINT.blue });
  },
};

export const DUCK: Preset = {
  id: "starter-duck",
  name: "Duck",
  description: "Floats, wheels and one small push in the water.",
  draw(sketch) {
    const hull = { paint: PAINT.yellow };
    sketch.put("frame.beam.5", [0, 0, 0], smooth(PAINT.white));
    for (const z of [1.5, -1.5]) sketch.pair("water.float", [1, 0, z - 0.5], hull);
    sketch.put("frame.wedge.1", [0, 0, 3], { top: "yn", paint: PAINT.orange });
    sketch.pair("wheel.steering", [2, 0, 2], { paint: PAINT.orange });
    sketch.pair("wheel.powered", [2, 0, -2], { paint: PAINT.orange });
    sketch.put("control.seat", [0, 1, 0], hull);
    sketch.put("body.glass.screen", [0, 1, 1], hull);
    sketch.put("water.screw", [0, 0, -3]);
  },
};
