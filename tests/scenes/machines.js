// Plain machines with no setting touched, for tests of how machines behave. None is a preset.
import { box, FIXED, grounded } from "../../src/content/levels/nodes.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { compose, transform } from "../../src/math/transform.js";
import { vec3 } from "../../src/math/vec3.js";
import { own, stageOf } from "./drive.js";

export function sketched(...draws) {
  const sketch = new Sketch();
  for (const draw of draws) draw(sketch);
  return sketch.graph;
}

export const blockAt = (graph, ...at) =>
  graph.listNodes().find(({ transform: { position: p } }) => Math.hypot(p.x - at[0], p.y - at[1], p.z - at[2]) < 0.01)
    .id;

/** A spine from z = −3 to 2, with a seat on it at z = 1. */
export function spine(sketch) {
  for (const z of [-2, 1]) sketch.put("frame.beam.3", [0, 0, z]);
  sketch.put("control.seat", [0, 1, 1]);
}

export const wheels =
  (front = "wheel.steering", rear = "wheel.powered") =>
  (sketch) => {
    if (front) sketch.pair(front, [1, 0, 2]);
    if (rear) sketch.pair(rear, [1, 0, -3]);
  };

export const car = (...more) => sketched(spine, wheels(), ...more);

export function plane({ wingZ = 0, elevator = "air.flap", ailerons = true, panels = 2, engine = true } = {}, ...more) {
  return sketched(
    (sketch) => {
      for (const z of [-5, -2, 1]) sketch.put("frame.beam.3", [0, 0, z]);
      sketch.put("control.seat", [0, 1, 2]);
      if (engine) sketch.put("air.propeller", [0, 0, 3]);
      for (let panel = 0; panel < panels; panel++) sketch.pair("air.wing", [2 + 3 * panel, 0, wingZ]);
      if (ailerons) sketch.pair("air.flap", [3 * panels + 1.25, 0, wingZ]);
      sketch.pair(elevator, [1.25, 0, -6]);
      sketch.put(elevator, [0, 1.25, -6], { top: "xn" });
      for (const z of [2, -2]) {
        sketch.put("frame.cube.1", [0, -1, z]);
        sketch.pair("wheel.free", [1, -1, z]);
      }
    },
    ...more,
  );
}

export const helicopter = ({ mastZ = 0, seat } = {}, ...more) =>
  sketched(
    (sketch) => {
      sketch.put("frame.beam.5", [0, 0, -1]);
      sketch.put("control.seat", [0, 0, 2], seat);
      sketch.put("frame.cube.1", [0, 1, mastZ]);
      sketch.put("air.rotor", [0, 2, mastZ]);
      sketch.pair("frame.cube.1", [1, 0, 0]);
      sketch.pair("frame.cube.1", [2, 0, 0]);
      sketch.pair("frame.beam.5", [2, -1, 0]);
    },
    ...more,
  );

/** Four engines at the corners of an H. */
export const fourEngined = (typeId, seat) =>
  sketched((sketch) => {
    sketch.put("frame.beam.3", [0, 0, 0]);
    sketch.put("control.seat", [0, 1, 1], seat);
    for (const z of [2, -2]) {
      sketch.put("frame.beam.3", [0, 0, z], { front: "xp" });
      sketch.pair(typeId, [1, typeId === "air.propeller" ? 1 : -1, z], { front: "yp", top: "zp" });
    }
  });

export const boat = (...more) =>
  sketched(
    (sketch) => {
      sketch.put("frame.beam.3", [0, 0, 0]);
      sketch.pair("water.float", [1, 0, 0]);
      sketch.put("control.seat", [0, 1, 0]);
    },
    ...more,
  );

export const slope = (degrees) =>
  stageOf("flat", { landscape: { elevation: (_, z) => z * Math.tan((degrees * Math.PI) / 180) } });

/** Each is `[position, size]`. */
export const among = (...boxes) =>
  stageOf("flat", {
    nodes: boxes.map(([position, size], i) => grounded(`box ${i}`, position, { ...box(size, "#ffffff"), ...FIXED })),
  });

export function freeSpace() {
  const stage = stageOf();
  Object.assign(stage.level, { gravity: 0, air: 0 });
  return stage;
}

export function launch(sim, velocity = vec3(), rotation = undefined, height = 500) {
  for (const body of own(sim).machine.bodies) {
    body.place(compose(transform(vec3(0, height, 0), rotation), body.plan.origin));
    body.launch(velocity);
  }
  return sim;
}

/** A car with a grabber on its nose. */
export const tug = () =>
  sketched((sketch) => {
    sketch.put("control.seat", [0, 1, 0]);
    for (let z = -1; z <= 1; z++) sketch.put("frame.cube.1", [0, 0, z]);
    for (const z of [-1, 1]) sketch.pair("wheel.powered", [1, 0, z]);
    sketch.put("frame.cube.1", [0, 0, 2]);
    sketch.put("joint.grabber", [0, 0, 3], { top: "zn", front: "yp" });
  });
