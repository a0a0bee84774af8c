// Whether a machine works, by a longer outing than its trial and with none of the trial's code. Each gives the first
// thing that went wrong, or nothing.
import { drive, lowest, own, range, stageOf, start, turnedRight } from "./drive.js";

const QUARTER = Math.PI / 2;
const lowestUp = (samples) => lowest(samples, ({ up }) => up.y);
const travelled = (samples) => Math.hypot(samples.at(-1).x - samples[0].x, samples.at(-1).z - samples[0].z);

export const openWater = () => stageOf("flat", { landscape: { elevation: () => -40, waterLevel: 0 } });

function judge(graph, stage, outing) {
  const sim = start(graph, stage);
  const checks = { ...outing(sim), "loses blocks": own(sim).damage.detached === 0 };
  sim.dispose();
  return Object.keys(checks).find((name) => !checks[name]);
}

export const judgeCar = (graph) =>
  judge(graph, stageOf(), (sim) => {
    const run = drive(sim, 8, { throttle: 1 });
    const turn = drive(sim, 8, { throttle: 1, steer: 1 });
    const back = drive(sim, 2, { throttle: 1, steer: -1 });
    const stop = drive(sim, 12, { brake: 1 }, ({ speed }) => speed < 0.2);
    return {
      "rolls over": lowestUp([...run, ...turn, ...back, ...stop]) > 0.8,
      "is slow": run.at(-1).speed > 10,
      veers: Math.abs(turnedRight(run)) < 0.5,
      "does not turn": turnedRight(turn) > QUARTER / 2,
      "does not stop": (stop.at(-1)?.speed ?? 0) < 0.2,
    };
  });

export const judgePlane = (graph) =>
  judge(graph, stageOf(), (sim) => {
    const run = drive(
      sim,
      25,
      ({ t }) => ({ throttle: 1, pitch: Number(t > 4) }),
      ({ altitude }) => altitude > 30,
    );
    const level = drive(sim, 12, { throttle: 1 });
    const turn = drive(sim, 10, { throttle: 1, steer: 1 });
    return {
      "does not take off": run.at(-1).altitude > 30,
      "falls out of the air": lowest([...level, ...turn], ({ altitude }) => altitude) > 8,
      tumbles: lowestUp([...run, ...level, ...turn]) > 0.4,
      "does not level off": range(level.slice(-600), ({ y }) => y) < 10,
      "does not turn": turnedRight(turn) > QUARTER / 2,
    };
  });

export const judgeRotorcraft = (graph) =>
  judge(graph, stageOf(), (sim) => {
    const climb = drive(sim, 5, { lift: 1 });
    const rest = drive(sim, 8);
    const forward = drive(sim, 5, { throttle: 1 });
    const turn = drive(sim, 4, { steer: 1 });
    return {
      "does not rise": climb.at(-1).altitude > 10,
      tumbles: lowestUp([...climb, ...rest, ...forward, ...turn]) > 0.7,
      "does not hover": range(rest.slice(-480), ({ y }) => y) < 2 && rest.at(-1).speed < 2,
      "does not go forward": travelled(forward) > 10,
      "does not turn": turnedRight(turn) > QUARTER / 2,
    };
  });

export const judgeBoat = (graph) =>
  judge(graph, openWater(), (sim) => {
    const rest = drive(sim, 3);
    const run = drive(sim, 8, { throttle: 1 });
    const turn = drive(sim, 7, { throttle: 1, steer: 1 });
    return {
      sinks: rest.at(-1).y > -1,
      capsizes: lowestUp([...rest, ...run, ...turn]) > 0.75,
      "is slow": run.at(-1).speed > 4,
      veers: Math.abs(turnedRight(run)) < QUARTER / 2,
      "does not turn": turnedRight(turn) > QUARTER / 2,
    };
  });
