// The first chapter's starters. Each lacks one thing, or has one too many.
import { PAINT } from "../../palette.js";
import type { Preset } from "../../presets/preset.js";
import type { Sketch } from "../../presets/sketch.js";
import { drawKart } from "../kart.js";

const TYRES = { paint: PAINT.yellow };

export const TWO_WHEELER: Preset = {
  id: "starter-two-wheeler",
  name: "Half a car",
  description: "Someone has taken its front wheels.",
  draw(sketch) {
    sketch.put("frame.beam.5", [0, 0, 0], { paint: PAINT.orange });
    sketch.put("control.seat", [0, 1, 0], { paint: PAINT.teal });
    sketch.put("frame.wedge.1", [0, 1, -1], { front: "zn", paint: PAINT.teal });
    sketch.put("body.glass.screen", [0, 1, 1]);
    sketch.pair("wheel.free", [1, 0, -2], TYRES);
  },
};

export const BOWLER: Preset = {
  id: "starter-bowler",
  name: "Bowler",
  description: "Its bumper is too narrow for the job.",
  draw(sketch) {
    drawKart(sketch);
    sketch.put("frame.cube.1", [0, 0, 3], { paint: PAINT.slate });
    sketch.put("frame.beam.3", [0, 0, 4], { front: "xp", paint: PAINT.red });
    // It balances the wider bumper that is to come.
    sketch.put("frame.cube.1", [0, 0, -3], { paint: PAINT.slate });
  },
};

export const TALL_BOY: Preset = {
  id: "starter-tall-boy",
  name: "Tall boy",
  description: "A kart with a mast that it does not need.",
  draw(sketch) {
    drawKart(sketch);
    sketch.put("body.slim.3", [0, 2, -2], { front: "yp", top: "zp", paint: PAINT.red });
  },
};

export const JUMPER: Preset = {
  id: "starter-jumper",
  name: "Jumper",
  description: "It flies level, but not far.",
  draw(sketch) {
    drawKart(sketch);
    sketch.put("air.gyroscope", [0, 1, -1], { paint: PAINT.teal });
    sketch.put("frame.ballast.1", [0, 0, 3], { paint: PAINT.slate });
    sketch.put("body.nose.square", [0, 0, 4], { paint: PAINT.red });
    sketch.pair("frame.beam.3", [1, 0, 0], { paint: PAINT.red });
    sketch.put("body.glass.screen", [0, 1, 1]);
  },
};

/** `wheels` ends the wheels' ids. */
export function drawClimber(sketch: Sketch, wheels = ""): void {
  sketch.put("frame.beam.5", [0, 0, 0], { paint: PAINT.green });
  sketch.put("control.seat", [0, 1, 0], { paint: PAINT.white });
  for (const z of [2, -2]) sketch.pair("frame.cube.1", [1, 0, z], { paint: PAINT.slate });
  sketch.pair(`wheel.steering${wheels}`, [2, 0, 2], TYRES);
  sketch.pair(`wheel.powered${wheels}`, [2, 0, -2], TYRES);
}

export const CLIMBER: Preset = {
  id: "starter-climber",
  name: "Climber",
  description: "Its wheels are too small for the steps.",
  draw: (sketch) => drawClimber(sketch),
};

export const RAFT: Preset = {
  id: "starter-raft",
  name: "Raft",
  description: "It floats, and that is all.",
  draw(sketch) {
    sketch.put("water.hull", [0, 0, 0], { paint: PAINT.red });
    sketch.put("water.bow", [0, 0, 3.5], { paint: PAINT.red });
    sketch.put("control.seat", [0, 1, 0], { paint: PAINT.yellow });
    sketch.put("body.glass.screen.wide", [0, 1, 1]);
  },
};

export const HOPPER: Preset = {
  id: "starter-hopper",
  name: "Hopper",
  description: "It has all but a rotor.",
  draw(sketch) {
    const skin = { paint: PAINT.blue };
    sketch.put("frame.beam.3", [0, 0, 0], skin);
    sketch.put("frame.wedge.1", [0, 0, 2], skin);
    sketch.put("control.seat", [0, 1, 1], { paint: PAINT.white });
    sketch.put("air.gyroscope", [0, 1, 0], { paint: PAINT.yellow });
    sketch.put("body.slim.3", [0, 0, -3], { paint: PAINT.white });
    sketch.put("air.fin", [0, 0.9, -4], { top: "xn", paint: PAINT.red });
    sketch.pair("frame.wedge.1", [1, 0, 0], { front: "xp", ...skin });
    sketch.pair("frame.plate.3x1", [1, -0.625, 0], { front: "xp", paint: PAINT.slate });
  },
};

export const DIVER: Preset = {
  id: "starter-diver",
  name: "Diver",
  description: "It falls like a stone.",
  draw(sketch) {
    drawKart(sketch, ".small");
    sketch.put("air.gyroscope", [0, 1, 1], { paint: PAINT.violet });
  },
};
