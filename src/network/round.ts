// Who sits where in a world, and how a round is scored.
import { rivalOf, type Course } from "../level/course.js";
import { standingsOf } from "../level/race.js";
import { MOST_ENTRANTS } from "../recording/tick-input.js";
import { chassisMotionOf, type EntrantFrame, type Frame } from "../sim/frame.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { playerIn, type Kind, type Player, type Standing } from "./lobby.js";

/** s: the longest match or bout, the longest round of any other kind, and what the rest get once a player or the computer has won. */
export const ROUND_SECONDS = { bout: 180, other: 600, afterWin: 30, afterComputer: 60 };
export const GOALS_TO_WIN = 3;

const SEATS = Array.from({ length: MOST_ENTRANTS }, (_, seat) => seat);

/** Whether a seat's machine takes part, and is not there to be chased, guarded or shot at. */
const competes = (course: Course, kind: Kind, seat: number): boolean =>
  kind === "football" || !!course.arena || (rivalOf(course, seat)?.task ?? "race") === "race";

/** The seats that players get, in order. In a contest they take the rivals' first, and in a mission last. */
export function seatsFor(course: Course, kind: Kind, isContest = false): number[] {
  const free = SEATS.filter((seat) => !rivalOf(course, seat));
  const taken = kind === "roam" ? [] : SEATS.filter((seat) => rivalOf(course, seat) && competes(course, kind, seat));
  return isContest ? [0, ...taken] : [...free, ...taken];
}

/** Goals by team. Even seats are team 0. */
export function goalsOf({ triggers }: Course, { entrants }: Frame): number[] {
  const states = entrants[0]?.progress.triggers;
  return [0, 1].map((team) => states?.[triggers.findIndex(({ id }) => id === `team ${team} scores`)]?.count ?? 0);
}

export const secondsOf = ({ countdown }: Course, { tick }: Frame): number => tick / TICK_RATE - countdown;

/** The s into a round at which it ends, whoever is still playing. */
export function limitOf(course: Course, kind: Kind, { entrants }: Frame, players: readonly Player[]): number {
  if (kind === "football" || course.arena) return ROUND_SECONDS.bout;
  const limits = entrants.map((entrant, seat) => {
    const outcome = entrant?.progress.outcome;
    if (!outcome?.won || !competes(course, kind, seat)) return Infinity;
    return outcome.seconds + ROUND_SECONDS[playerIn(players, seat) ? "afterWin" : "afterComputer"];
  });
  return Math.min(ROUND_SECONDS.other, ...limits);
}

interface Contender extends Pick<Standing, "seat" | "name"> {
  entrant: EntrantFrame;
  isPlayer: boolean;
}

/** The higher its merit, the better its place. Equals share one. */
type Verdict = { isOver: boolean; judge(contender: Contender): { merit: number; note: string } };

function judgeFootball(course: Course, frame: Frame): Verdict {
  const goals = goalsOf(course, frame);
  return {
    isOver: Math.max(...goals) >= GOALS_TO_WIN,
    judge: ({ seat }) => ({ merit: goals[seat % 2], note: `${goals[seat % 2]} to ${goals[1 - (seat % 2)]}` }),
  };
}

function judgeBout(field: Contender[]): Verdict {
  const left = field.filter(({ entrant }) => entrant.progress.outcome?.won !== false);
  return {
    isOver: left.length < Math.min(field.length, 2) || !left.some(({ isPlayer }) => isPlayer),
    judge({ entrant: { progress, detached, facts } }) {
      const { outcome, alive } = progress;
      if (outcome?.won === false)
        return { merit: Math.max(alive?.uprightAt ?? 0, alive?.movedAt ?? 0), note: outcome.reason };
      const whole = Math.round(100 * (1 - detached / facts.blueprint.graph.nodes.length));
      return { merit: ROUND_SECONDS.other + whole, note: `Still in, ${whole}% whole` };
    },
  };
}

function judgeRun(course: Course, frame: Frame, field: Contender[]): Verdict {
  const runners = frame.entrants.map(
    (each) => each && { progress: each.progress, position: chassisMotionOf(each).centre },
  );
  const order = standingsOf(course, runners);
  return {
    isOver: field.every(({ isPlayer, entrant }) => !isPlayer || entrant.progress.outcome),
    judge({ seat, entrant: { progress } }) {
      const { outcome, done } = progress;
      if (outcome?.won) return { merit: 1e6 - outcome.seconds, note: `${outcome.seconds.toFixed(2)} s` };
      return { merit: course.race ? -order.indexOf(seat) : done.length, note: outcome?.reason ?? "Did not finish" };
    },
  };
}

/** Best first, once the round is over or has been called off. */
export function scoreRound(
  course: Course,
  kind: Kind,
  frame: Frame,
  players: readonly Player[],
  isCalledOff: boolean,
): Standing[] | undefined {
  const field = frame.entrants.flatMap((entrant, seat): Contender[] => {
    const player = playerIn(players, seat);
    const name = player?.name ?? rivalOf(course, seat)?.name;
    return entrant && name !== undefined && competes(course, kind, seat)
      ? [{ seat, name, entrant, isPlayer: !!player }]
      : [];
  });
  const { isOver, judge } =
    kind === "football"
      ? judgeFootball(course, frame)
      : course.arena
        ? judgeBout(field)
        : judgeRun(course, frame, field);
  if (!isOver && !isCalledOff && secondsOf(course, frame) < limitOf(course, kind, frame, players)) return undefined;
  const rows = field.map((each) => ({ ...each, ...judge(each) })).sort((a, b) => b.merit - a.merit);
  return rows.map(({ seat, name, merit, note }) => ({
    seat,
    name: name.slice(0, 200),
    note: note.slice(0, 300),
    place: 1 + rows.findIndex((row) => row.merit === merit),
  }));
}

/** A point for each machine that was beaten. */
export function pointsOf(standings: readonly Standing[], seat?: number): number {
  const place = standings.find((each) => each.seat === seat)?.place ?? Infinity;
  return standings.filter((each) => each.place > place).length;
}
