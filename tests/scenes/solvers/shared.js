// What the missions' scripted drivers are written with. A driver is `(sim) => (now) => actions`.
import { findMachine } from "../../../src/content/machines.js";
import { graphOf } from "../../../src/content/presets/preset.js";
import { Sketch } from "../../../src/content/presets/sketch.js";
import { briefForGuest } from "../../../src/drivers/brief.js";
import { Field } from "../../../src/drivers/field.js";
import { groupOf } from "../../../src/level/components/naming.js";
import { remaining } from "../../../src/level/goals.js";
import { clamp } from "../../../src/math/scalar.js";
import { emptyFrame } from "../../../src/sim/frame.js";
import { writeFrame } from "../../../src/sim/world/write-frame.js";
import { own } from "../drive.js";

export const unit = (value) => clamp(value, -1, 1);
export const wrap = (angle) => Math.atan2(Math.sin(angle), Math.cos(angle));
export const headingOf = ({ x, z }) => Math.atan2(x, z);
/** Radians that a point lies to the right of a direction. */
export const bearing = (from, along, to) => wrap(headingOf(along) - headingOf({ x: to.x - from.x, z: to.z - from.z }));
export const nextOf = (sim) => {
  const { course } = sim.stage.level;
  return (remaining(course, own(sim).referee.progress)[0] ?? course.goals[0]).position;
};
export const poseOf = (sim, typeId) =>
  own(sim).machine.getMountWorldTransform(own(sim).machine.plan.mounts.find((mount) => mount.blockTypeId === typeId).id)
    .position;

/** A preset, or one of the campaign's machines. */
export const preset = (id) => () => graphOf(findMachine(id));
export const sketched = (draw) => () => {
  const sketch = new Sketch();
  draw(sketch);
  return sketch.graph;
};

/** A beam and a seat on four wheels. */
export const kart = (size = "", more = () => {}) =>
  sketched((sketch) => {
    sketch.put("frame.beam.5", [0, 0, 0]);
    sketch.put("control.seat", [0, 1, 0]);
    sketch.pair(`wheel.steering${size}`, [1, 0, 2]);
    sketch.pair(`wheel.powered${size}`, [1, 0, -2]);
    more(sketch);
  });

/** Heads for what is next at up to a speed, and slower the more it has to turn. */
export const cruise =
  (top, caution = 0) =>
  (sim) =>
  (now) => {
    const turn = bearing(now, now.nose, nextOf(sim));
    return {
      steer: unit(2.5 * turn + 0.3 * now.spin.y),
      throttle: unit((top / (1 + caution * Math.abs(turn)) - now.speed) / 2 + 0.4),
    };
  };

/** One of the game's machines with some more blocks. */
export const changed = (id, change) =>
  sketched((sketch) => {
    findMachine(id).draw(sketch);
    change(sketch);
  });

/**
 * The computer drives. A brief is written as a Rival's properties are, such as `{ task: "ball", target: "ball", goal: "net" }`.
 * Unless it says otherwise, it races or in an arena rams, at the hardest skill, with the rivals as its target.
 */
export const auto =
  ({ target = "rivals", ...brief } = {}) =>
  (sim) => {
    const { stage } = sim;
    const group = groupOf({ level: stage.level, idOf: (id) => id }, target);
    const field = new Field(stage, [{ ...briefForGuest(stage.level.course, "hard"), ...brief, target: group }]);
    const frame = emptyFrame();
    return () => {
      const [{ actions, orders }] = field.inputAt(sim.tick, () => writeFrame(sim, frame, []));
      return orders ? { ...actions, orders } : actions;
    };
  };
