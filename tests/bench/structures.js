import { TICK_RATE } from "../../src/sim/tick-clock.js";
import { drive, stageOf, start } from "../scenes/drive.js";
import { built, takeOut } from "../scenes/structures.js";
import { between, compare, cpuTime, inTurns, percentile } from "./measure.js";
import { thousandProps } from "./ticks.js";

const IDLE = [{ actions: {} }];
/** Round and round, so that the buggy never sleeps and stays where it is. */
const CIRCLING = [{ actions: { throttle: 0.2, steer: 1 } }];

function tickOf(sim, input, seconds) {
  const ms = cpuTime(() => {
    for (let i = 0; i < seconds * TICK_RATE; i++) sim.step(input);
  });
  return ms / (seconds * TICK_RATE);
}

/** The same drive on the same ground, with and without all that stands on it. */
function standing(where, spawnOf) {
  const full = stageOf("island");
  const spawn = spawnOf(full.level);
  const bare = {
    ...full,
    level: { ...full.level, structures: [], bodies: [], joints: [], course: stageOf().level.course },
  };
  const sims = [bare, full].map((stage) => start("buggy", { ...stage, level: { ...stage.level, spawn } }));
  const ticks = inTurns(21, ...sims.map((sim) => () => tickOf(sim, CIRCLING, 4)));
  compare(
    `tick, all places standing, ${where}`,
    ticks[1],
    ["the bare island", ticks[0]],
    { atMost: 1.2 },
    sims[1].hash(),
  );
  const snapshotOf = (sim) => cpuTime(() => Array.from({ length: 40 }, () => sim.snapshot())) / 40;
  const snapshots = inTurns(21, ...sims.map((sim) => () => snapshotOf(sim)));
  compare(`snapshot, all places standing, ${where}`, snapshots[1], ["the bare island", snapshots[0]], { atMost: 1.2 });
  for (const sim of sims) sim.dispose();
}

function collapse() {
  const props = thousandProps();
  drive(props, 1);
  const tumbling = tickOf(props, IDLE, 2);
  props.dispose();
  const fall = () => {
    const sim = start("buggy", built(["flats", [0, 0, 80]]));
    const before = tickOf(sim, CIRCLING, 20);
    const site = takeOut(sim, ({ position }) => position.x > -4 && position.y < 3.6);
    const ticks = [];
    const isFalling = () => site.pieces.length === 0 || site.pieces.some(({ body }) => body && !body.asleep);
    while (isFalling() && ticks.length < 20 * TICK_RATE) ticks.push(cpuTime(() => sim.step(CIRCLING)));
    tickOf(sim, CIRCLING, 20 - ticks.length / TICK_RATE);
    const after = tickOf(sim, CIRCLING, 20);
    const [hash, fallen] = [sim.hash(), site.structure.all.length - site.standing.length];
    sim.dispose();
    return { before, after, worst: percentile(ticks, 0.99), hash, fallen };
  };
  // The first falls warm the code up.
  const { before, after, worst, hash, fallen } = [fall(), fall(), fall()].at(-1);
  between("parts that fall, of 2,000", [fallen], [1900, 2000], "");
  compare("99th-percentile tick, a building falling", worst, ["1,000 props", tumbling], { atMost: 0.5 }, hash);
  compare("tick, 20 s after it fell", after, ["before", before], { atMost: 2 });
}

export function structures() {
  standing("at the pad", ({ spawn }) => spawn);
  standing("in the village", ({ places, spawn }) => places.find(({ name }) => name === "Village") ?? spawn);
  collapse();
}
