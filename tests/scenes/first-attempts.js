// Machines as a new player builds them: no setting touched, lopsided, and of whatever blocks were at hand.
import { Sketch } from "../../src/content/presets/sketch.js";
import { seededRandom } from "../../src/math/random.js";

function dice(seed) {
  const random = seededRandom(7919 * seed + 13);
  const whole = (from, to) => from + Math.floor(random() * (to - from + 1));
  return { whole, chance: (share) => random() < share, oneOf: (...choices) => choices[whole(0, choices.length - 1)] };
}

const span = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const CLUTTER = ["frame.cube.1", "frame.cube.1", "frame.wedge.1", "frame.cylinder.1", "frame.ball.1"];

/** Puts things on some of the free places, and builds on some of the cubes among them. */
function clutter(sketch, { whole, oneOf, chance }, places, count, heavy = 0) {
  const free = [...places];
  for (let i = 0; i < count && free.length > 0; i++) {
    const [[x, y, z]] = free.splice(whole(0, free.length - 1), 1);
    const typeId = chance(heavy) ? "frame.ballast.1" : oneOf(...CLUTTER);
    sketch.put(typeId, [x, y, z]);
    if (typeId === "frame.cube.1") free.push([x, y + 1, z]);
  }
}

export function firstCar(seed) {
  const roll = dice(seed);
  const { whole, oneOf, chance } = roll;
  const sketch = new Sketch();
  const [half, length] = [oneOf(0, 0, 1, 1, 2), whole(4, 8)];
  const floor = span(-half, half).flatMap((x) => span(0, length - 1).map((z) => [x, 0, z]));
  for (const at of floor) sketch.put("frame.cube.1", at);

  const axles = length > 6 && chance(0.5) ? [0, 3, length - 1] : [0, length - 1];
  const steering = oneOf("front", "front", "front", "rear", "both", "none");
  const size = oneOf("", "", ".small", ".large");
  const sprung = chance(0.35);
  for (const z of axles) {
    const [isFront, isRear] = [z === length - 1, z === 0];
    const steers = { front: isFront, rear: isRear, both: isFront || isRear }[steering];
    const own = chance(0.2) ? oneOf("", size) : size;
    const rolls = !steers && steering !== "none" && own === "" && chance(0.3);
    const typeId = rolls ? "wheel.free" : `wheel.${steers ? "steering" : "powered"}${own}`;
    if (sprung) sketch.pair("wheel.suspension", [half + 1, 0, z]);
    sketch.pair(typeId, sprung ? [half + 2, -0.25, z] : [half + 1, 0, z]);
  }
  const tops = floor.map(([x, , z]) => [x, 1, z]);
  sketch.put("control.seat", tops.splice(whole(0, tops.length - 1), 1)[0]);
  clutter(sketch, roll, tops, whole(0, 14), 0.08);
  return sketch.graph;
}

export function firstPlane(seed) {
  const roll = dice(seed);
  const { whole, oneOf, chance } = roll;
  const sketch = new Sketch();
  const [nose, tail] = [whole(2, 3), -whole(4, 6)];
  for (const z of span(tail, nose)) sketch.put("frame.cube.1", [0, 0, z]);
  const seat = whole(1, nose);
  sketch.put("control.seat", [0, 1, seat]);

  const [wingZ, panels, high] = [whole(-1, 0), whole(2, 3), chance(0.35)];
  const wingY = Number(high);
  if (high) sketch.put("frame.cube.1", [0, 1, wingZ]);
  for (let panel = 0; panel < panels; panel++) sketch.pair("air.wing", [2 + 3 * panel, wingY, wingZ]);
  sketch.pair("air.flap", [3 * panels + 1.25, wingY, wingZ]);
  sketch.pair("air.flap", [1.25, 0, tail]);
  if (chance(0.4)) sketch.pair(oneOf("air.flap", "air.fin"), [2.75, 0, tail]);
  sketch.put(oneOf("air.flap", "air.flap", "air.fin"), [0, 1.25, tail], { top: "xn" });

  const engine = oneOf("nose", "nose", "both ends", "thrusters");
  if (engine !== "thrusters") sketch.put("air.propeller", [0, 0, nose + 1]);
  if (engine === "both ends") sketch.put("air.propeller", [0, 0, tail - 1], { front: "zn" });
  if (engine === "thrusters") {
    sketch.pair("frame.cube.1", [1, 0, 2]);
    sketch.pair("frame.cube.1", [2, 0, 2]);
    sketch.put("utility.thruster.small", [0, 0, tail - 1]);
    sketch.put("frame.cube.1", [0, 1, tail + 2]);
    sketch.put("utility.thruster.small", [0, 1, tail + 1]);
  }

  const size = oneOf("", ".small");
  for (const z of [nose, -whole(2, 3)]) {
    sketch.put("frame.cube.1", [0, -1, z]);
    sketch.pair(chance(0.5) && size === "" ? "wheel.free" : `wheel.${z > 0 ? "steering" : "powered"}${size}`, [
      1,
      -1,
      z,
    ]);
  }
  const tops = span(-2, nose).flatMap((z) =>
    z === seat || (high && z === wingZ) || z === tail + 2 ? [] : [[0, 1, z]],
  );
  clutter(sketch, roll, [...tops, [oneOf(1, -1), 0, -3]], whole(0, 3));
  return sketch.graph;
}

export function firstRotorcraft(seed) {
  const roll = dice(seed);
  const { whole, oneOf, chance } = roll;
  const sketch = new Sketch();
  const layout = oneOf("helicopter", "helicopter", "tandem", "cross", "square");
  if (layout === "helicopter" || layout === "tandem") {
    const tail = -whole(2, 5);
    for (const z of span(tail, 2)) sketch.put("frame.cube.1", [0, 0, z]);
    sketch.put("control.seat", [0, 0, 3]);
    const masts = layout === "tandem" ? [2, tail] : [whole(-1, 1)];
    for (const z of masts) {
      sketch.put(chance(0.25) ? "air.gyroscope" : "frame.cube.1", [0, 1, z]);
      sketch.put("air.rotor", [0, 2, z]);
    }
    if (layout === "helicopter" && chance(0.5)) sketch.put("air.propeller", [1, 0, tail], { front: "xp" });
    if (layout === "helicopter" && chance(0.5)) sketch.put("air.fin", [0, 1.25, tail], { top: "xn" });
    sketch.put("frame.beam.3", [0, -1, 0], { front: "xp" });
    sketch.pair("frame.beam.5", [1, -2, 0]);
    const sides = span(-1, 2).flatMap((z) => [1, -1].map((x) => [x, 0, z]));
    clutter(sketch, roll, sides, whole(0, 4), 0.06);
    return sketch.graph;
  }

  const arm = whole(2, 3);
  const cells = span(-arm, arm).flatMap((x) => span(-arm, arm).map((z) => [x, z]));
  const frame = cells.filter(([x, z]) => (layout === "cross" ? x === 0 || z === 0 : x === 0 || Math.abs(z) === arm));
  const isTip = ([x, z]) => Math.abs(x) + Math.abs(z) === (layout === "cross" ? arm : 2 * arm);
  for (const [x, z] of frame) sketch.put("frame.cube.1", [x, 0, z]);
  const engine = oneOf("air.propeller", "air.propeller", "air.rotor", "mixed");
  for (const [x, z] of frame.filter(isTip)) {
    const typeId = engine === "mixed" ? oneOf("air.propeller", "air.rotor") : engine;
    sketch.put(typeId, [x, 1, z], typeId === "air.propeller" ? { front: "yp", top: "zp" } : {});
  }
  const tops = frame.filter((cell) => !isTip(cell)).map(([x, z]) => [x, 1, z]);
  sketch.put("control.seat", tops.splice(whole(0, tops.length - 1), 1)[0]);
  clutter(sketch, roll, tops, whole(0, 5), 0.06);
  return sketch.graph;
}

export function firstBoat(seed) {
  const roll = dice(seed);
  const { whole, oneOf, chance } = roll;
  const sketch = new Sketch();
  const [half, sections] = [whole(1, 2), whole(1, 3)];
  const [stern, bow] = [-1, 3 * sections - 2];
  const hull = oneOf("twin", "twin", "raft", "triple");
  const deck = span(-half, half).flatMap((x) => span(stern, bow).map((z) => [x, z]));
  if (hull === "raft") for (const [x, z] of deck) sketch.put("frame.cube.1", [x, 0, z]);
  else {
    for (let section = 0; section < sections; section++) {
      sketch.pair("water.float", [half, 0, 3 * section]);
      if (hull === "triple") sketch.put("water.float", [0, 0, 3 * section]);
    }
    for (const [x, z] of deck) sketch.put("frame.plate.1", [x, 0.625, z]);
  }

  const top = hull === "raft" ? 1 : 1.25;
  const tops = deck.map(([x, z]) => [x, top, z]);
  const drive = hull === "twin" ? oneOf("pair", "pair", "pair", "air") : oneOf("pair", "single", "single", "air");
  if (drive === "pair") sketch.pair("water.screw", [half, 0, stern - 1]);
  if (drive === "single") sketch.put("water.screw", [0, 0, stern - 1]);
  if (drive === "air") {
    sketch.pair("frame.cube.1", [half, top, stern]);
    sketch.pair("air.propeller", [half, top, stern - 1], { front: "zn" });
  }
  const free = tops.filter(([x, , z]) => drive !== "air" || z !== stern || Math.abs(x) !== half);
  sketch.put("control.seat", free.splice(whole(0, free.length - 1), 1)[0]);
  if (chance(0.4)) sketch.pair("frame.wedge.1", [half, 0, bow + 1], { top: "yn" });
  clutter(sketch, roll, free, whole(0, 8), 0.1);
  return sketch.graph;
}
