import { PAINT } from "../../palette.js";
import type { Preset } from "../../presets/preset.js";
import type { Sketch } from "../../presets/sketch.js";
import { ACROSS, smooth, UPRIGHT } from "../../presets/trim.js";

export const FLATBED: Preset = {
  id: "flatbed",
  name: "Flatbed",
  description: "A sprung lorry whose bed has no sides.",
  draw(sketch) {
    const [cab, frame] = [smooth(PAINT.teal), { paint: PAINT.slate }];
    sketch.put("frame.beam.5", [0, 0, -1], frame);
    sketch.put("frame.beam.2", [0, 0, 2.5], frame);
    for (const z of [3, -3]) {
      sketch.pair("wheel.suspension", [1, 0, z]);
      sketch.pair(z > 0 ? "wheel.steering" : "wheel.powered", [2, -0.25, z], { paint: PAINT.white });
    }
    sketch.put("body.round.3", [0, 1, 3], cab);
    sketch.put("frame.beam.3", [0, 1, 2], { ...ACROSS, ...cab });
    sketch.put("control.seat", [0, 1, 1], { paint: PAINT.white });
    sketch.put("body.glass.screen.wide", [0, 2, 2], cab);
    sketch.put("frame.plate.3x3", [0, 0.625, -2], { paint: PAINT.wood });
    sketch.put("frame.plate.3x1", [0, 0.625, 0], { paint: PAINT.wood });
  },
};

export const TOW_CAR: Preset = {
  id: "tow-car",
  name: "Tow car",
  description: "Its latch catches whatever it backs into.",
  draw(sketch) {
    const body = smooth(PAINT.red);
    sketch.put("frame.beam.5", [0, 0, 0], body);
    sketch.put("body.round.1", [0, 0, 3], body);
    sketch.pair("frame.beam.3", [1, 0, 0], body);
    sketch.pair("wheel.steering", [1, 0, 2], { paint: PAINT.white, settings: { topSpeed: 16 } });
    sketch.pair("wheel.powered", [1, 0, -2], { paint: PAINT.white, settings: { topSpeed: 16 } });
    sketch.put("control.seat", [0, 1, 0], { paint: PAINT.white });
    sketch.put("body.glass.screen.wide", [0, 1, 1], body);
    sketch.put("body.round.3", [0, 1, -1], { front: "zn", ...body });
    sketch.put("joint.ball", [0, 0, -3], { top: "zn", front: "yp" });
    sketch.put("joint.latch", [0, 0, -4], { top: "zn", front: "yp" });
  },
};

export const SWEEPER: Preset = {
  id: "sweeper",
  name: "Sweeper",
  description: "A truck with a blade, which turns on the spot.",
  draw(sketch) {
    const body = smooth(PAINT.orange);
    sketch.put("frame.beam.5", [0, 0, 0], body);
    sketch.pair("frame.beam.5", [1, 0, 0], body);
    for (const z of [2, -2])
      sketch.pair("wheel.powered", [2, 0, z], { paint: PAINT.yellow, settings: { topSpeed: 14 } });
    sketch.put("tool.blade", [0, 0, 3]);
    sketch.put("control.seat", [0, 1, 0], { paint: PAINT.white });
    sketch.put("body.glass.screen.wide", [0, 1, 1], body);
    sketch.put("body.round.3", [0, 1, -1], { front: "zn", ...body });
  },
};

export const FORKLIFT: Preset = {
  id: "forklift",
  name: "Forklift",
  description: "It turns on the spot, and is light at the back.",
  draw(sketch) {
    const body = smooth(PAINT.yellow);
    sketch.put("frame.beam.2", [0, 0, 0.5], body);
    sketch.put("frame.beam.2", [0, 0, -1.5], body);
    for (const z of [1, -1])
      sketch.pair("wheel.powered", [1, 0, z], { paint: PAINT.slate, settings: { topSpeed: 7, power: 20 } });
    sketch.put("frame.cube.1", [0, 1, 1], body);
    sketch.put("tool.forks", [0, 1, 2]);
    sketch.put("control.seat", [0, 1, 0], { paint: PAINT.slate });
    sketch.put("frame.beam.3", [0, 1, -2], { ...ACROSS, ...body });
    sketch.put("frame.beam.3", [0, 0, -3], { ...ACROSS, ...body });
  },
};

/** Its mast is so many beams tall. */
export function drawPusher(sketch: Sketch, beams: number): void {
  const wood = { paint: PAINT.wood };
  sketch.put("frame.beam.5", [0, 0, 0], wood);
  sketch.pair("wheel.steering", [1, 0, 2], { paint: PAINT.teal, settings: { topSpeed: 8 } });
  sketch.pair("wheel.powered", [1, 0, -2], { paint: PAINT.teal, settings: { topSpeed: 8 } });
  sketch.put("control.seat", [0, 1, -2], { paint: PAINT.teal });
  for (let i = 0; i < beams; i++) sketch.put("frame.beam.2", [0, 1.5 + 2 * i, 2], { ...UPRIGHT, ...wood });
}

export const PUSHER: Preset = {
  id: "pusher",
  name: "Pusher",
  description: "A light cart with a short post.",
  draw: (sketch) => drawPusher(sketch, 1),
};

export const ROBOT: Preset = {
  id: "robot",
  name: "Robot",
  description: "A speed sensor works its throttle. It sees nothing.",
  draw(sketch) {
    sketch.put("frame.beam.5", [0, 0, 0], smooth(PAINT.white));
    sketch.put("control.seat", [0, 1, -1], { paint: PAINT.violet });
    sketch.pair("wheel.steering", [1, 0, 2], { paint: PAINT.violet });
    sketch.pair("wheel.powered", [1, 0, -2], { paint: PAINT.violet });
    sketch.put("sensor.speed", [0, 1, 0], { settings: { mode: "below", threshold: 8, drives: "throttle" } });
  },
};

export const PORTER: Preset = {
  id: "porter",
  name: "Porter",
  description: "A robot that brakes for what is ahead, but not for a drop.",
  draw(sketch) {
    ROBOT.draw(sketch);
    sketch.put("sensor.distance", [0, 1, 2], { settings: { mode: "below", threshold: 10, drives: "brake" } });
    sketch.pair("frame.cube.1", [1, 0, 0], smooth(PAINT.white));
    sketch.pair("utility.headlamp", [1, 0, 1]);
  },
};
