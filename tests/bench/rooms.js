import { contestLevel } from "../../src/content/contests.js";
import { briefForGuest } from "../../src/drivers/brief.js";
import { Field } from "../../src/drivers/field.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { createStage } from "../../src/sim/stage.js";
import { simulator, stageOf } from "../scenes/drive.js";
import { Network, planOf } from "../scenes/network.js";
import { compare, cpuTime, limit } from "./measure.js";

const SECONDS = 20;

/** The computer's hands change ten times a second, which is more often than a player's on keys. */
function racing() {
  let field;
  const frame = emptyFrame();
  return ({ runner: { world }, me: { seat } }) => {
    const briefs = Object.assign([], { [seat]: briefForGuest(world.stage.level.course, "hard") });
    field ??= new Field(world.stage, briefs);
    return field.inputAt(world.timeline.tick, () => world.timeline.writeFrame(frame))[seat];
  };
}

/** Eight buggies race at a round trip of 100 ms, and one guest is measured. */
export function rooms() {
  const network = new Network({ trips: [100, 100] });
  const host = network.open("host", planOf(stageOf("flat")));
  const [guest] = Array.from({ length: 7 }, (_, i) => network.join(`guest ${i}`));
  network.run(2);
  host.room.host.start(planOf(createStage(contestLevel("race", 8)), "round", { isContest: true }));
  network.run(4.5);
  for (const peer of network.rooms) peer.hands = racing();

  const { room } = guest;
  const { predictor } = room.guest;
  const [give, update] = [predictor.give.bind(predictor), room.update.bind(room)];
  let [spent, slowest] = [0, 0];
  predictor.give = (seat, input) => {
    const last = predictor.wishes.at(-1);
    give(seat, input);
    const wish = predictor.wishes.at(-1);
    // From the tick that the frame's picture shows, to the first that shows the input's work.
    if (wish !== last) guest.waiting = wish[0];
  };
  room.update = (watcher) => {
    spent += cpuTime(() => update(watcher));
    if (guest.waiting) slowest = Math.max(slowest, guest.waiting + 1 - predictor.world.timeline.tick);
    guest.waiting = undefined;
  };
  const [from, bytes] = [host.room.runner.world.timeline.tick, guest.sent + guest.received];
  network.run(SECONDS);
  const rate = (guest.sent + guest.received - bytes) / SECONDS / 1000;

  const run = host.room.runner.world.timeline.record();
  const alone = simulator.reopen(run, "none", host.room.runner.world.stage);
  alone.seek(from);
  const baseline = cpuTime(() => alone.seek(run.log.ticks));
  limit("a guest's own input shows after", slowest, 3, "ticks");
  compare("a guest's race of eight buggies", spent, ["with no network", baseline], { atMost: 5 }, alone.hash());
  limit("a guest sends and receives", rate, 20, "kB/s");
  alone.dispose();
  network.dispose();
}
