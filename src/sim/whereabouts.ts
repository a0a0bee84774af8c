// Where the things that a course speaks of are, by a frame: for panels and computer drivers.
import { structureOf } from "../kit/kit.js";
import { noGroup } from "../level/components/naming.js";
import type { Condition, Group, Zone } from "../level/course.js";
import { remaining } from "../level/goals.js";
import type { Level } from "../level/level.js";
import { BROKEN } from "../level/measures.js";
import { standingsOf } from "../level/race.js";
import { isMet } from "../level/triggers.js";
import { poseOfZone, zoneHolds } from "../level/zones.js";
import { minBy } from "../math/scalar.js";
import type { Transform } from "../math/transform.js";
import { distance, ZERO, type Vec3 } from "../math/vec3.js";
import { chassisMotionOf, motionAt, type Frame, type Motion } from "./frame.js";

/** m within which a machine has its cargo, and is shown where to take it. */
const IN_HAND = 12;

const atRest = (pose: Transform): Motion => ({ ...pose, centre: pose.position, velocity: ZERO, spin: ZERO });

/** Nothing for one that has not appeared yet. */
export function motionOfBody({ bodies }: Level, frame: Frame, id: string): Motion | undefined {
  let moving = 0;
  for (const body of bodies) {
    if (body.id !== id) moving += Number(body.kind !== "fixed");
    else if (body.hiddenUntil !== undefined && !frame.switches.has(body.hiddenUntil)) return undefined;
    else return body.kind === "fixed" ? atRest(body.pose) : motionAt(frame.levelMotions, moving);
  }
  return undefined;
}

export function whereIsZone(level: Level, frame: Frame, zone: Zone): Transform {
  return poseOfZone(zone, (id) => motionOfBody(level, frame, id) ?? level.nodes.get(id)!.pose);
}

/** Nothing for one that is broken. */
function motionOfStructure({ structures }: Level, { ruins, pieceMotions }: Frame, index: number): Motion | undefined {
  const placed = structures[index];
  let pieces = 0;
  for (const ruin of ruins) {
    if (ruin.index === index) {
      const { prop, all } = structureOf(placed);
      if (prop.loose) return ruin.pieces.length > 0 ? motionAt(pieceMotions, pieces) : undefined;
      return 1 - ruin.standing.length / all.length < BROKEN ? atRest(placed.pose) : undefined;
    }
    pieces += ruin.pieces.length;
  }
  return atRest(placed.pose);
}

/** Those of a group that are still in play. `player` is the entrant number that the word stands for. */
export function motionsOfGroup(level: Level, frame: Frame, group: Group, player = 0): Motion[] {
  const machines = [...(group.player ? [player] : []), ...group.rivals].flatMap((number) => {
    const entrant = frame.entrants[number];
    return entrant && !(entrant.progress.alive && entrant.progress.outcome) ? chassisMotionOf(entrant) : [];
  });
  return [
    ...machines,
    ...group.bodies.flatMap((id) => motionOfBody(level, frame, id) ?? []),
    ...group.structures.flatMap((index) => motionOfStructure(level, frame, index) ?? []),
  ];
}

/** The entrant numbers of those who race, the leader first. */
export function standingsIn({ course }: Level, { entrants }: Frame): number[] {
  return standingsOf(
    course,
    entrants.map((each) => each && { progress: each.progress, position: chassisMotionOf(each).centre }),
  );
}

function aimsOfCondition(level: Level, frame: Frame, { measure, of, to, zone }: Condition, from: Vec3): Vec3[] {
  const things = [of, to].flatMap((group) => motionsOfGroup(level, frame, { ...group, player: false }));
  const places = things.map(({ centre }) => centre);
  if (!zone) return places;
  const pose = whereIsZone(level, frame, zone);
  const misplaced = places.filter((place) => zoneHolds(zone, pose, place) === (measure === "outside"));
  const isCarrying = measure !== "outside" && misplaced.some((place) => distance(place, from) < IN_HAND);
  return misplaced.length === 0 || isCarrying ? [pose.position] : misplaced;
}

/** Where an entrant should go: the next gate in order, else the nearest thing that is left to do. */
export function nextAimOf(level: Level, frame: Frame, number: number): Vec3 | undefined {
  const { course } = level;
  const entrant = frame.entrants[number];
  if (!entrant) return undefined;
  const { progress } = entrant;
  const { centre } = chassisMotionOf(entrant);
  const left = remaining(course, progress);
  const gate = course.checkpoints.find((each) => left.includes(each));
  if (gate) return gate.position;
  const tasks = course.triggers.filter(({ does }, i) => does === "task" && !isMet(course, progress, i));
  const opponents = {
    ...noGroup(),
    rivals: course.arena ? [...frame.entrants.keys()].filter((i) => i !== number) : [],
  };
  const choices = [
    left.map(({ position }) => position),
    ...tasks.map(({ conditions }) => aimsOfCondition(level, frame, conditions[0], centre)),
    motionsOfGroup(level, frame, opponents).map((motion) => motion.centre),
    cargoToFetch(level, frame, centre),
    course.goals.map(({ zone, position }) => (zone ? whereIsZone(level, frame, zone).position : position)),
  ];
  return minBy(choices.find(({ length }) => length > 0) ?? [], (place) => distance(place, centre));
}

/** m. Cargo this near the machine is taken to be aboard, or in tow. */
const CARRIED = 12;

/** Where the goals' cargo lies, unless some of it is on its way. */
function cargoToFetch(level: Level, frame: Frame, from: Vec3): Vec3[] {
  const lying = level.course.goals.flatMap(({ cargo, position }) => {
    const places = cargo.flatMap((id) => motionOfBody(level, frame, id)?.centre ?? []);
    return places.some((place) => distance(place, position) < CARRIED) ? [] : places;
  });
  return lying.some((place) => distance(place, from) < CARRIED) ? [] : lying;
}
