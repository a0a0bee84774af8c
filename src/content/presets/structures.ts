import type { Triple } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import type { Sketch } from "./sketch.js";
import { UPRIGHT } from "./trim.js";

export function crane(sketch: Sketch): void {
  sketch.put("frame.anchor.1", [0, 0, 0]);
  for (const [x, z, front] of [
    [1, 0, "xp"],
    [-1, 0, "xn"],
    [0, 1, "zp"],
    [0, -1, "zn"],
  ] as const)
    sketch.put("frame.wedge.1", [x, 0, z], { front, paint: PAINT.slate });
  sketch.put("frame.beam.5", [0, 3, 0], UPRIGHT);
  sketch.put("frame.beam.2", [0, 6.5, 0], UPRIGHT);
  sketch.put("joint.turntable", [0, 7.75, 0], {
    paint: PAINT.slate,
    settings: { speed: 25, strength: 200 },
    controls: { move: { action: "steer", invert: true } },
  });
  sketch.put("frame.beam.5", [0, 8.5, 1]);
  sketch.put("frame.beam.2", [0, 8.5, -2.5]);
  sketch.put("frame.ballast.1", [0, 7.5, -3]);
  sketch.put("frame.beam.2", [0, 10, 0], { ...UPRIGHT, paint: PAINT.red });
  sketch.put("control.seat", [1, 8.5, 0], { paint: PAINT.red });
  sketch.brace([0, 10.5, 0.5], [0, 9, 3]);
  sketch.brace([0, 10.5, -0.5], [0, 9, -3]);
  sketch.put("joint.piston", [0, 8.5, 4], {
    top: "zp",
    front: "yn",
    settings: { speed: 1.5, max: 6 },
    controls: { move: { action: "throttle" } },
  });
  sketch.put("joint.winch", [0, 8.5, 5], { settings: { length: 9 } });
  sketch.put("joint.grabber", [0, 7.5, 5]);
}

/** The arm's own tilt sensor lets the ball go part-way up the swing. */
export function catapult(sketch: Sketch): void {
  const wood = { paint: PAINT.wood };
  for (const x of [-1, 1]) sketch.put("frame.beam.5", [x, 0, 0], wood);
  sketch.put("frame.ballast.1", [0, 0, 2]);
  sketch.put("frame.ballast.1", [0, 0, 1]);
  sketch.put("frame.cube.1", [0, 0, -2], wood);
  sketch.pair("wheel.steering", [2, 0, 2], { paint: PAINT.wood, settings: { topSpeed: 12 } });
  sketch.pair("wheel.powered", [2, 0, -2], { paint: PAINT.wood, settings: { topSpeed: 12 } });
  sketch.put("control.seat", [1, 1, 2]);
  sketch.put("frame.beam.2", [0, 1.5, 1], { ...UPRIGHT, ...wood });
  sketch.put("frame.wedge.1", [0, 1, 2], wood);
  const swing = { speed: 300, strength: 60, min: 0, max: 75 };
  sketch.put("joint.hinge.servo", [0, 2, 0], {
    top: "zn",
    front: "yp",
    paint: PAINT.red,
    settings: swing,
    controls: { move: { action: "fire" } },
  });
  sketch.put("frame.plate.3x1", [0, 2, -2], { front: "xp", ...wood });
  sketch.put("frame.plate.1", [0, 2, -4], wood);
  const tilt = sketch.put("sensor.tilt", [0, 2.625, -1], { front: "zn", settings: { threshold: 45 } });
  sketch.put("joint.decoupler", [0, 2.375, -4], { controls: { release: { wire: tilt } } });
  sketch.put("frame.ball.1", [0, 3.125, -4], { paint: PAINT.slate });
}

export function house(sketch: Sketch): void {
  const wall = { paint: PAINT.white };
  sketch.put("frame.anchor.1", [-3, 0, -3]);
  for (let y = 0; y < 4; y++) {
    sketch.put("frame.beam.5", [0, y, -3], { front: "xp", ...wall });
    for (const x of [-3, 3]) {
      if (y > 0 || x > 0) sketch.put("frame.cube.1", [x, y, -3], { paint: PAINT.wood });
      sketch.put("frame.cube.1", [x, y, 3], { paint: PAINT.wood });
      // A window in the middle of each side.
      if (y === 1 || y === 2) for (const z of [-1.5, 1.5]) sketch.put("frame.beam.2", [x, y, z], wall);
      else sketch.put("frame.beam.5", [x, y, 0], wall);
    }
    if (y === 3) sketch.put("frame.beam.5", [0, y, 3], { front: "xp", ...wall });
    else sketch.put("frame.cube.1", [2, y, 3], wall);
    // The door swings round these, and would catch on the corners of cubes.
    if (y === 0 || y === 2) sketch.put("frame.cylinder.1", [-2, y, 3], wall);
  }
  // A plinth, so that the door clears the ground.
  for (const z of [-2, 2]) sketch.pair("frame.plate.3x1", [3, -0.625, z], { front: "xp", paint: PAINT.grey });
  for (const at of [
    [3, -0.625, 0],
    [2, -0.625, 3],
    [2, -0.625, -3],
  ] as Triple[])
    sketch.pair("frame.plate.1", at, { paint: PAINT.grey });
  sketch.put("frame.plate.3x1", [0, -0.625, -3], { paint: PAINT.grey });
  for (let step = 0; step < 4; step++) {
    const [x, y] = [4 - step, 3 + step];
    for (let z = -3; z <= 3; z++) sketch.pair("frame.wedge.1", [x, y, z], { front: "xp", paint: PAINT.red });
    if (step === 0) continue;
    for (const z of [-3, 3])
      sketch.put(["frame.beam.5", "frame.beam.3", "frame.cube.1"][step - 1], [0, y, z], {
        front: "xp",
        paint: PAINT.yellow,
      });
    // A purlin ties each course of the roof to the gables.
    if (step < 3) sketch.pair("frame.beam.5", [x - 1, y, 0], { paint: PAINT.wood });
    else sketch.put("frame.beam.5", [0, y, 0], { paint: PAINT.red });
  }
  sketch.put("frame.cylinder.1", [0, 7, -2], { paint: PAINT.slate });
  // Weak enough to be pushed open by hand; it swings shut again by itself.
  const closer = { speed: 60, strength: 1.5, min: -100, max: 100 };
  const hinge = sketch.put("joint.hinge.servo", [-2, 1, 3], {
    top: "xp",
    front: "zp",
    paint: PAINT.wood,
    settings: closer,
    controls: { move: { action: "fire", toggle: true } },
  });
  sketch.put("frame.plate.3x3", [0, 1, 3], { top: "zp", front: "yp", paint: PAINT.teal, onlyTo: hinge });
}
