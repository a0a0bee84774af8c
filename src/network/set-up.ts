// From what the host has chosen to the world that everyone begins with.
import { replayDocument } from "../files/replay-file.js";
import { faultOfEntry } from "../level/goals.js";
import type { Blueprint } from "../machine/blueprint.js";
import type { Stage } from "../sim/stage.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import type { Kind } from "./lobby.js";
import { seatsFor } from "./round.js";
import type { WorldNeeds } from "./world.js";

/** s before a round's first tick, in which slower devices lay the level out. A level's own countdown counts toward it. */
const [WAIT, LEAST_WAIT] = [4, 1.5];

export interface Plan {
  kind: Kind;
  stage: Stage;
  /** The level was made with a place for each player. */
  isContest?: boolean;
  /** The machines of the level's rivals. */
  rivals: readonly Blueprint[];
  /** For a player whose own machine is not allowed. */
  loan: Blueprint;
}

interface SetUp {
  text: string;
  /** These two are by player: their seat, and why they were lent a machine. */
  seats: (number | undefined)[];
  lent: (string | undefined)[];
  /** Ticks. */
  delay: number;
}

/** `machines` is by player. In a world for roaming, all but the first join through the log. */
export function setUp(
  { kind, stage, isContest, rivals, loan }: Plan,
  machines: readonly (Blueprint | undefined)[],
  { simulator, supplies }: WorldNeeds,
): SetUp {
  const { course } = stage.level;
  const order = seatsFor(course, kind, isContest);
  const seats = machines.map((_, player) => order.at(player));
  const starters = [loan, ...rivals];
  const lent = machines.map((machine, player) => {
    const seat = seats[player];
    if (seat === undefined || (kind === "roam" && player > 0)) return undefined;
    const fault = machine
      ? faultOfEntry(course, machine.graph.nodes, machine.pack)
      : "You have no machine that can enter.";
    starters[seat] = machine && !fault ? machine : loan;
    return fault && kind !== "roam" ? `${fault} You have been lent "${loan.name}".` : undefined;
  });
  const timeline = simulator.start(stage, starters, "none");
  try {
    const text = JSON.stringify(replayDocument(timeline.record(), supplies.levels ?? []));
    return {
      text,
      seats,
      lent,
      delay: kind === "roam" ? 0 : TICK_RATE * Math.max(WAIT - course.countdown, LEAST_WAIT),
    };
  } finally {
    timeline.dispose();
  }
}
