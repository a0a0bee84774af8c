import type { Vec3 } from "../math/vec3.js";
import type { Circuit, Laps } from "./laps.js";

export interface Challenge {
  goal: string;
  hint: string;
  budget: number;
  /** s for gold, silver and bronze. */
  medals: [number, number, number];
  /** No key reaches the machine. */
  logicOnly: boolean;
  /** A preset that suits it. */
  suggests: string;
}

export interface Objective {
  id: string;
  position: Vec3;
}

/** What a level asks for. It is won when all of it has been done. */
export interface Course {
  challenge?: Challenge;
  /** To be passed in this order. */
  checkpoints: (Objective & { order: number })[];
  pickups: (Objective & { required: boolean })[];
  /** Bodies that must come down below a height. */
  targets: (Objective & { below: number })[];
  /** Zones that must all be held at once, after the rest: by the machine, or by any of some bodies. */
  goals: (Objective & { cargo: string[]; hold: number })[];
  /** The jolt, in m/s, that each fragile body can take. */
  fragile: Map<string, number>;
  circuit?: Circuit;
}

/** Never changed: each step makes a new one. */
export interface Progress {
  done: readonly { id: string; kind: "checkpoint" | "pickup" | "target" }[];
  /** s at which every goal came to be held. */
  heldSince?: number;
  laps?: Laps;
  outcome?: { won: true; seconds: number } | { won: false; reason: string };
}

export interface Observation {
  seconds: number;
  /** Whether the body that carries the entrant's seat is in a zone. */
  seatIsIn(zone: string): boolean;
  /** Whether any of its machine, or its driver on foot, is. */
  touches(zone: string): boolean;
  /** Whether a body of the level is. */
  bodyIsIn(zone: string, body: string): boolean;
  heightOf(body: string): number;
  speedOf(body: string): number;
}

/** m/s. Cargo that must be held has to be this still. */
const AT_REST = 0.3;
export const MEDALS = ["gold", "silver", "bronze"] as const;

export const noProgress = (): Progress => ({ done: [] });

const isDone = ({ done }: Progress, { id }: Objective): boolean => done.some((each) => each.id === id);

/** What must still be done before the goals count, in the order that it is pointed out. */
export function remaining(course: Course, progress: Progress): Objective[] {
  return [...course.checkpoints, ...course.pickups.filter(({ required }) => required), ...course.targets].filter(
    (each) => !isDone(progress, each),
  );
}

export function canBeWon(course: Course): boolean {
  return course.goals.length + remaining(course, noProgress()).length > 0;
}

export function judge(
  course: Course,
  progress: Progress,
  { seconds, seatIsIn, touches, bodyIsIn, heightOf, speedOf }: Observation,
): Progress {
  if (progress.outcome) return progress;
  const next = course.checkpoints.find((each) => !isDone(progress, each));
  const fresh: Progress["done"][number][] = next && seatIsIn(next.id) ? [{ id: next.id, kind: "checkpoint" }] : [];
  for (const pickup of course.pickups) {
    if (touches(pickup.id) && !isDone(progress, pickup)) fresh.push({ id: pickup.id, kind: "pickup" });
  }
  for (const target of course.targets)
    if (!isDone(progress, target) && heightOf(target.id) < target.below) fresh.push({ id: target.id, kind: "target" });
  if (fresh.length > 0) progress = { ...progress, done: [...progress.done, ...fresh] };

  const isHeld = ({ id, cargo, hold }: Course["goals"][number]): boolean =>
    cargo.length === 0
      ? seatIsIn(id)
      : cargo.some((body) => bodyIsIn(id, body) && (hold === 0 || speedOf(body) < AT_REST));
  if (!canBeWon(course) || remaining(course, progress).length > 0 || !course.goals.every(isHeld)) {
    return progress.heldSince === undefined ? progress : { ...progress, heldSince: undefined };
  }
  const heldSince = progress.heldSince ?? seconds;
  return {
    ...progress,
    heldSince,
    outcome: course.goals.every(({ hold }) => seconds - heldSince >= hold) ? { won: true, seconds } : undefined,
  };
}

export function medalFor({ medals }: Challenge, seconds: number): (typeof MEDALS)[number] | undefined {
  return MEDALS.find((_, i) => seconds <= medals[i]);
}

/** Why a machine may not enter, if it may not. */
export function faultOfEntry(
  { challenge }: Course,
  { graph, pack }: { graph: { size: number }; pack: unknown[] },
): string | undefined {
  if (challenge && graph.size > challenge.budget)
    return `This challenge allows ${challenge.budget} blocks, and the machine has ${graph.size}.`;
  return challenge && pack.length > 0
    ? "A challenge allows only the game's own blocks, and this machine brings a block pack."
    : undefined;
}
