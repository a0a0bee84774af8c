// The lines that a stage offers.
import type { Route } from "../level/course.js";
import { cos, sin } from "../math/trig.js";
import { vec3 } from "../math/vec3.js";
import type { Stage } from "../sim/stage.js";
import { Line } from "./line.js";

/** m of a lapped road that a driver uses. */
const CIRCUIT_WIDTH = 13;
/** Of a gate's radius, the width that is used on the way to it. */
const GATE_SHARE = 1.3;
/** m behind the spawn that a line through gates begins, so that it leaves the way that the grid faces. */
const RUN_UP = 6;
/** The points of such a line before its first gate. */
export const BEFORE_GATES = 2;

const made = new WeakMap<object, Line>();

function once(key: object, make: () => Line): Line {
  if (!made.has(key)) made.set(key, make());
  return made.get(key)!;
}

export function lineOfRoute({ terrain }: Stage, route: Route): Line {
  return once(route, () => new Line(route.points, route.closed, route.width, terrain));
}

/** From the spawn through every checkpoint of every lap, to the goal. */
export function lineOfGates({ terrain, level: { course, spawn } }: Stage): Line | undefined {
  const { checkpoints, goals } = course;
  if (checkpoints.length === 0) return undefined;
  return once(checkpoints, () => {
    const { x, z, heading } = spawn;
    const y = terrain.floorAt(x, z);
    const finish = goals.filter(({ zone, cargo }) => !zone && cargo.length === 0).slice(0, 1);
    const points = [
      vec3(x - RUN_UP * sin(heading), y, z - RUN_UP * cos(heading)),
      vec3(x, y, z),
      ...[...checkpoints, ...finish].map(({ position }) => position),
    ];
    return new Line(points, false, GATE_SHARE * Math.min(...checkpoints.map(({ radius }) => radius)), terrain);
  });
}

export function lineOfCircuit({ terrain, level: { course } }: Stage): Line | undefined {
  const { circuit } = course;
  if (!circuit) return undefined;
  return once(circuit, () => {
    const points = circuit.marks.map(({ x, z }) => vec3(x, terrain.floorAt(x, z), z));
    return new Line(points, true, CIRCUIT_WIDTH, terrain);
  });
}
