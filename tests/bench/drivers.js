import { exampleCatalog } from "../../src/content/catalog.js";
import { CIRCUIT_RACE } from "../../src/content/levels/circuit-race.js";
import { buildPreset } from "../../src/content/presets.js";
import { Field } from "../../src/drivers/field.js";
import { raceOn } from "../../src/modes/garage-race.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { createStage } from "../../src/sim/stage.js";
import { TICK_RATE } from "../../src/sim/tick-clock.js";
import { writeFrame } from "../../src/sim/world/write-frame.js";
import { start } from "../scenes/drive.js";
import { between, compare, cpuTime } from "./measure.js";

const SECONDS = 25;

/** Seven rivals race on the island's circuit beside a parked player. Their share includes the frames that they read. */
export function drivers() {
  const machine = { name: "Buggy", graph: buildPreset("buggy"), pack: [], catalog: exampleCatalog };
  const entries = new Array(7).fill({ machine, preset: "buggy" });
  const venue = createStage(CIRCUIT_RACE);
  const stage = createStage(raceOn(venue, { player: machine, entries, skill: "hard", fromTheBack: true }), {}, venue);
  const race = () => {
    const sim = start(new Array(8).fill("buggy"), stage);
    const [field, frame] = [new Field(stage), emptyFrame()];
    const ticks = SECONDS * TICK_RATE;
    let [thinking, stepping] = [0, 0];
    for (let input; sim.tick < ticks; stepping += cpuTime(() => sim.step(input))) {
      const ask = () => (input = field.inputAt(sim.tick, () => writeFrame(sim, frame, [])));
      if (sim.tick % 12 === 0) thinking += cpuTime(ask);
      else ask();
    }
    const gates = sim.present.slice(1).map(({ referee }) => referee.progress.done.length);
    sim.dispose();
    return { thinking: thinking / ticks, stepping: stepping / ticks, gates };
  };
  // The first race warms the code up, and surveys the track.
  race();
  const { thinking, stepping, gates } = race();
  between(`gates passed in ${SECONDS} s, every rival`, gates, [1, Infinity], "gates");
  compare("thinking, seven rivals", thinking, ["the tick", stepping], { atMost: 0.1 });
}
