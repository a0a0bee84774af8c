import { PAINT } from "../palette.js";
import type { Sketch } from "./sketch.js";
import { smooth } from "./trim.js";

export function truck(sketch: Sketch): void {
  const [cab, frame] = [{ paint: PAINT.red }, { paint: PAINT.slate }];
  sketch.put("frame.beam.5", [0, 0, -2], frame);
  sketch.put("frame.beam.3", [0, 0, 2], frame);
  for (const z of [3, -2, -4]) {
    sketch.pair("wheel.suspension", [1, 0, z]);
    sketch.pair(z > 0 ? "wheel.steering" : "wheel.powered", [2, -0.25, z], {
      paint: PAINT.white,
      settings: { topSpeed: 26, power: 60 },
    });
  }
  sketch.put("frame.beam.3", [0, 0, 4], { front: "xp", paint: PAINT.grey });
  sketch.pair("utility.lamp", [1, 0, 5]);
  sketch.put("frame.beam.3", [0, 1, 3], { front: "xp", ...cab });
  for (const x of [-1, 0, 1]) sketch.put("frame.wedge.1", [x, 1, 4], cab);
  sketch.put("control.seat", [0, 2, 2], { paint: PAINT.white });
  for (const z of [1, 2]) sketch.put("frame.beam.3", [0, 1, z], { front: "xp", ...cab });
  sketch.put("frame.beam.3", [0, 2, 1], { front: "xp", ...cab });
  sketch.pair("frame.wedge.1", [1, 2, 2], cab);
  sketch.pair("frame.cylinder.1", [1, 0, 0], { top: "zp", front: "yp", paint: PAINT.grey });
  // The bed: a floor, two sides and a tailgate.
  const wood = { paint: PAINT.wood };
  for (const z of [-1, -4]) {
    sketch.put("frame.plate.3x3", [0, 0.625, z], wood);
    sketch.pair("frame.plate.3x1", [1.625, 1.125, z], { front: "yp", top: "xp", ...wood });
  }
  sketch.put("frame.plate.3x1", [0, 1.125, -5.625], { front: "yp", top: "zn", ...wood });
  for (const z of [-1, -4]) for (const x of [1, -1]) sketch.brace([1.5 * x, 0.625, z], [1.75 * x, 1.125, z]);
  sketch.brace([0, 0.625, -5.5], [0, 1.125, -5.75]);
}

export function tank(sketch: Sketch): void {
  const hull = smooth(PAINT.green);
  for (const x of [-1, 0, 1]) {
    sketch.put("frame.beam.5", [x, 0, 0], hull);
    sketch.put("frame.wedge.1", [x, 0, 3], hull);
    sketch.put("frame.wedge.1", [x, 0, -3], { front: "zn", top: "yn", ...hull });
  }
  sketch.pair("wheel.track", [2, 0, 0], { paint: PAINT.green });
  sketch.put("joint.turntable", [0, 0.75, 0], { paint: PAINT.slate, controls: { move: { invert: true } } });
  sketch.put("frame.beam.3", [0, 1.5, -1], hull);
  sketch.pair("frame.wedge.1", [1, 1.5, -1], { front: "xp", ...hull });
  sketch.pair("frame.corner.1", [1, 1.5, 0], hull);
  sketch.put("control.seat", [0, 2.5, -1], { paint: PAINT.yellow });
  sketch.put("joint.hinge.small", [0, 1.5, 1], {
    top: "zp",
    front: "yn",
    paint: PAINT.yellow,
    settings: { speed: 25, min: -35, max: 5 },
    controls: { move: { action: "lift", invert: true } },
  });
  sketch.put("utility.cannon", [0, 1.5, 2]);
}

export function balancer(sketch: Sketch): void {
  const body = { paint: PAINT.teal };
  sketch.put("frame.beam.3", [0, 0, 0], { front: "xp", ...body });
  sketch.put("frame.beam.2", [0, 1.5, 0], { front: "yp", top: "zp", paint: PAINT.white });
  sketch.put("frame.beam.3", [0, 3, 0], { front: "xp", ...body });
  sketch.put("control.seat", [0, 4, 0], { paint: PAINT.orange });
  // Too much speed asks for a lean back; too little lean drives the wheels out from under it.
  const tilt = sketch.put("sensor.tilt", [1, 4, 0], {
    front: "zn",
    settings: { mode: "proportional", threshold: 0, span: 15 },
  });
  const speed = sketch.put("sensor.speed", [1, 1, 0], { settings: { mode: "proportional", threshold: 0, span: 7 } });
  const lean = sketch.put("logic.pid", [-1, 1, 0], {
    settings: { p: 1.7, i: 0.02 },
    controls: { measured: { wire: speed }, target: { action: "throttle" } },
  });
  const push = sketch.put("logic.pid", [-1, 4, 0], {
    settings: { p: -1.2, d: -0.25 },
    controls: { measured: { wire: tilt }, target: { wire: lean } },
  });
  sketch.pair("wheel.powered.large", [2, 0, 0], { paint: PAINT.orange, controls: { throttle: { wire: push } } });
}

/** Two tripods take turns: while one is down and sweeping back, the other is up and swinging forward. */
export function walker(sketch: Sketch): void {
  const shell = { paint: PAINT.violet };
  for (const x of [-1, 0, 1]) {
    sketch.put("frame.beam.5", [x, 0, 0], shell);
    sketch.put("frame.wedge.1", [x, 0, 3], shell);
  }
  sketch.put("control.seat", [0, 1, 2], { paint: PAINT.yellow });
  const [fore, aft] = [0, 1].map((i) =>
    sketch.put("logic.timer", [0, 1, -i], { settings: { wait: 0.6 * i, on: 0.6, off: 0.6 } }),
  );
  const [firstDown, secondDown] = [1, -1].map((x) => {
    const lifted = sketch.put("logic.timer", [x, 1, -2], { settings: { wait: x > 0 ? 0.6 : 0, on: 0.4, off: 0.8 } });
    return sketch.put("logic.not", [x, 1, 1], { controls: { a: { wire: lifted } } });
  });
  for (const side of [1, -1]) {
    // Steering shortens the stride of the legs on the inside of the turn.
    const free = sketch.put("logic.not", [side, 1, 0], { controls: { a: { action: "steer", invert: side > 0 } } });
    const reach = sketch.put("logic.and", [side, 1, -1], { controls: { a: { wire: fore }, b: { wire: free } } });
    // With a gain of 1 and nothing else, a PID subtracts one signal from another.
    const stride = sketch.put("logic.pid", [side, 1, 2], {
      controls: { target: { wire: reach }, measured: { wire: aft } },
    });
    for (const z of [2, 0, -2]) {
      const first = (z === 0) === side > 0;
      const x = 2 * side;
      const hanging = { top: "yn" as const };
      sketch.put("frame.cube.1", [x, 0, z], { paint: PAINT.slate });
      const swing = { speed: 50, strength: 60, min: -15, max: 15 };
      sketch.put("joint.hinge.servo", [x, -1, z], {
        ...hanging,
        paint: PAINT.yellow,
        settings: swing,
        controls: { move: { wire: stride, invert: first } },
      });
      sketch.put("joint.piston", [x, -2, z], {
        ...hanging,
        paint: PAINT.white,
        settings: { speed: 1.5, strength: 16, max: 0.3, returns: true },
        controls: { move: { wire: first ? firstDown : secondDown } },
      });
      sketch.put("frame.ball.1", [x, -3, z], { paint: PAINT.slate });
    }
  }
}
