import { BlockGraph, transform, vec3 } from "../../src/index.js";
import { fromAxisAngle, multiply } from "../../src/math/quat.js";
import { seededRandom } from "../../src/math/random.js";
import { UNIT } from "../../src/math/vec3.js";
import { snapTo } from "./blocks.js";

/** A floor of cubes with 3 to 8 wheels, each rolled any way about its axle, under a random load and a seat. */
export function randomCar(seed) {
  const random = seededRandom(seed);
  const pick = (from, to) => from + Math.floor(random() * (to - from + 1));
  const wheelCount = pick(3, 8);
  const axles = Math.ceil(wheelCount / 2);
  const wanted = pick(0, 1) ? pick(10, 60) : pick(60, 300);
  const width = Math.max(wheelCount === 3 ? 2 : 1, Math.round(Math.sqrt(wanted / 6)) + pick(-1, 0));
  const rows = Math.max(2 * axles - 1, Math.round(Math.sqrt(wanted / 2)) + pick(0, 1));
  const steering = ["front", "rear", "both", "none"][pick(0, 3)];
  const sprung = random() < 0.3;

  const graph = new BlockGraph();
  const floor = [[graph.addNode({ typeId: "frame.cube.1", transform: transform(vec3()) })]];
  for (let z = 0; z < rows; z++) {
    floor[z] ??= [snapTo(graph, floor[z - 1][0], "zp")];
    for (let x = 1; x < width; x++) floor[z][x] = snapTo(graph, floor[z][x - 1], "xp");
  }
  for (let i = 0; i < wheelCount; i++) {
    const axle = Math.floor(i / 2);
    // An odd wheel stands alone: in the middle of a long car, or at the front of a tricycle.
    const place = wheelCount % 2 === 1 && axles > 2 ? (axle === axles - 1 ? 1 : axle === 0 ? 0 : axle + 1) : axle;
    const steers = { front: place === axles - 1, rear: place === 0, both: place === 0 || place === axles - 1 }[
      steering
    ];
    const left = i % 2 === 0;
    const side = left ? "xp" : "xn";
    let base = floor[Math.round((place * (rows - 1)) / (axles - 1))][left ? width - 1 : 0];
    if (wheelCount === 3 && i === 2) {
      // The tricycle's lone wheel sits on a nose, near the centre line.
      base = floor[rows - 1][Math.floor((width - 2) / 2)];
      for (let k = 0; k < 2; k++) base = snapTo(graph, base, "zp");
    }
    if (sprung) base = snapTo(graph, base, side, "wheel.suspension");
    const roll = multiply(fromAxisAngle(UNIT.x, (pick(0, 3) * Math.PI) / 2), fromAxisAngle(UNIT.y, left ? 0 : Math.PI));
    snapTo(graph, base, sprung ? "xp" : side, steers ? "wheel.steering" : "wheel.powered", { rotation: roll });
  }
  const tops = floor.flat();
  snapTo(graph, tops.splice(pick(0, tops.length - 1), 1)[0], "yp", "control.seat");
  while (graph.size < wanted) {
    const i = pick(0, tops.length - 1);
    tops[i] = snapTo(graph, tops[i], "yp");
  }
  const description = `${graph.size} blocks, ${width}×${rows}, ${wheelCount} wheels, ${steering} steering${sprung ? ", sprung" : ""}`;
  return { graph, description };
}
