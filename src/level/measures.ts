// What a condition can measure.
import { DEGREE, sum } from "../math/scalar.js";
import { atan2 } from "../math/trig.js";
import { distance, length, sub, ZERO } from "../math/vec3.js";
import type { Condition, Measure, Progress } from "./course.js";
import type { Member, Observation } from "./observation.js";
import { zoneHolds } from "./zones.js";

type Meter = (condition: Condition, seen: Observation, progress: Progress) => number;

/** The share of a thing that is lost when it counts as broken. */
export const BROKEN = 0.5;
/** m. The distance to nothing. */
const FAR = 1e6;

const greatest = (members: Member[], valueOf: (member: Member) => number): number =>
  members.length > 0 ? Math.max(...members.map(valueOf)) : 0;

/** With no zone, all of them. */
function within({ of, zone }: Condition, seen: Observation): Member[] {
  const members = seen.membersOf(of);
  if (!zone) return members;
  const { pose } = seen.whereIs(zone);
  return members.filter(({ position }) => zoneHolds(zone, pose, position));
}

const done =
  (kind: Progress["done"][number]["kind"]): Meter =>
  (_, __, progress) =>
    sum(progress.done, (each) => Number(each.kind === kind));

export const METERS: Record<Measure, Meter> = {
  inside: (condition, seen) => within(condition, seen).length,
  outside: (condition, seen) => seen.membersOf(condition.of).length - within(condition, seen).length,
  weight: (condition, seen) => sum(within(condition, seen), ({ mass }) => mass),
  distance({ of, to, zone }, seen) {
    const ends = zone ? [seen.whereIs(zone).pose] : seen.membersOf(to);
    const gaps = seen.membersOf(of).flatMap((from) => ends.map(({ position }) => distance(from.position, position)));
    return gaps.reduce((least, gap) => Math.min(least, gap), FAR);
  },
  touching: ({ of, to }, seen) => Number(seen.areTouching(of, to)),
  damage({ of }, seen) {
    const members = seen.membersOf(of);
    return (100 * sum(members, ({ damage }) => damage)) / Math.max(members.length, 1);
  },
  broken: ({ of }, seen) => sum(seen.membersOf(of), ({ damage }) => Number(damage >= BROKEN)),
  speed({ of, zone }, seen) {
    const frame = zone ? seen.whereIs(zone).velocity : ZERO;
    return greatest(seen.membersOf(of), ({ velocity }) => length(sub(velocity, frame)));
  },
  height: ({ of, zone }, seen) =>
    greatest(
      seen.membersOf(of),
      ({ position }) => position.y - (zone ? seen.whereIs(zone).pose.position.y : seen.floorAt(position)),
    ),
  tilt: ({ of }, seen) =>
    greatest(
      seen.membersOf(of),
      ({ upright }) => atan2(Math.sqrt(Math.max(1 - upright * upright, 0)), upright) / DEGREE,
    ),
  jolt: ({ of }, seen) => seen.joltOf(of),
  seconds: (_, { seconds }) => seconds,
  score: (_, __, { score = 0 }) => score,
  place: (_, seen, { outcome }) => outcome?.place ?? seen.place(),
  checkpoints: done("checkpoint"),
  pickups: done("pickup"),
  airtime: (_, __, { stunts }) => stunts?.longest ?? 0,
  flips: (_, __, { stunts }) => stunts?.flips ?? 0,
  shots: (_, __, { shots = 0 }) => shots,
  repairs: (_, __, { repairs = 0 }) => repairs,
  fired: ({ of }, _, { triggers }) => sum(of.triggers, (index) => triggers?.[index].count ?? 0),
  since({ of }, { seconds }, { triggers }) {
    const times = of.triggers.flatMap((index) => triggers?.[index].firedAt ?? []);
    return times.length > 0 ? seconds - Math.max(...times) : 0;
  },
};

/** What follows a reading on the screen. */
export const UNITS: Partial<Record<Measure, string>> = {
  weight: " kg",
  distance: " m",
  damage: "%",
  speed: " m/s",
  height: " m",
  tilt: "°",
  jolt: " m/s",
  seconds: " s",
  airtime: " s",
  since: " s",
};
