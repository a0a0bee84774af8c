// The two ways in which a sandbox's start moves with the player. A run never jumps: the next one begins there.
import type { ReadonlySignal } from "@preact/signals-core";
import type { Spawn } from "../../level/level.js";
import { needsWater } from "../../machine/needs-water.js";
import { sizeOf } from "../../math/bounds.js";
import { length2 } from "../../math/scalar.js";
import { vec3, type Vec3 } from "../../math/vec3.js";
import type { Stage } from "../../sim/stage.js";
import type { Design } from "../build/design.js";
import { findDestination, type Destination } from "./destinations.js";
import { findOpenSpot, type Wish } from "./open-spot.js";

/** m. A machine that ends up this close to its start, or to the pad, is put back on it. */
const STILL_THERE = 14;
/** m round a machine for the builder's camera, and for blocks to come. */
const ROOM_TO_BUILD = 6;
/** m round a machine that arrives. A place's maker has chosen the spot, so it is left only if it must be. */
const ROOM_TO_ARRIVE = 0.5;
/** m that a machine is moved at most: from a place, and from where it stopped, which may be out at sea. */
const [ARRIVAL_REACH, BUILDING_REACH] = [300, 1500];

/** m. A car that is sent to a place farther out to sea than this is set afloat there. */
const SHORE_REACH = 80;
/** m ahead of a place that are tried first, so that a machine which must move stays on its road. */
const IN_LINE = [0, -4, -8, -12, 4, -16, 8, -20];

export interface Traveller {
  stage: ReadonlySignal<Stage>;
  design: ReadonlySignal<Design>;
  sandbox: { moveSpawn(spawn: Spawn): void };
}

function sizeOfDesign({ graph, index }: Design): Vec3 {
  return graph.size > 0 ? sizeOf(index.bounds()) : vec3(1, 1, 1);
}

function elementOf(design: Design): Wish["on"] {
  if (needsWater(design)) return "water";
  const isAmphibious = design.plan.behaviors.some(({ kind, props }) => kind === "hoverPad" || props.medium === "water");
  return isAmphibious ? "either" : "land";
}

/** A boat arrives on the water nearest to a place, if there is any. Throws where the start may not be moved. */
export function travelTo(destination: Destination, { stage, design, sandbox }: Traveller): void {
  if (destination.kind === "start") return sandbox.moveSpawn(destination);
  const wish = { size: sizeOfDesign(design.value), room: ROOM_TO_ARRIVE };
  const find = (on: Wish["on"]): Spawn | undefined =>
    findOpenSpot(stage.value, destination, { ...wish, on, reach: on === "land" ? SHORE_REACH : ARRIVAL_REACH });
  const on = elementOf(design.value);
  const { x, z, heading } = destination;
  let inLine: Spawn | undefined;
  for (const ahead of IN_LINE) {
    const spot = { x: x + ahead * Math.sin(heading), z: z + ahead * Math.cos(heading), heading };
    inLine ??= findOpenSpot(stage.value, spot, { ...wish, on, inView: true, reach: 0 });
  }
  sandbox.moveSpawn(inLine ?? find(on) ?? find("either") ?? destination);
}

/** Moves the start as little as it can for the machine in hand to stand clear there, in the same element. */
export function makeRoom({ stage, design, sandbox }: Traveller, before: Design, on: Wish["on"]): void {
  const [size, old] = [design.value, before].map(sizeOfDesign);
  // A spot that held a larger machine is as the player wants it.
  if (length2(size.x, size.z) <= length2(old.x, old.z) && size.y <= old.y) return;
  const { spawn } = stage.value.level;
  const spot = findOpenSpot(stage.value, spawn, { size, on, room: ROOM_TO_ARRIVE, reach: ARRIVAL_REACH });
  if (spot && (spot.x !== spawn.x || spot.z !== spawn.z)) sandbox.moveSpawn(spot);
}

/** The machine is made for land, and its start is on the water. */
export function isAtSea({ stage, design }: Traveller): boolean {
  const { terrain, level } = stage.value;
  return elementOf(design.value) === "land" && terrain.heightAt(level.spawn.x, level.spawn.z) < terrain.waterLevel - 1;
}

export function travelToName(name: string, traveller: Traveller): void {
  travelTo(findDestination(traveller.stage.value, name), traveller);
}

/** Where to build a machine that has been driven to a spot. Nothing, if the start is to stay as it is. */
export function findSpotToBuild(stage: Stage, design: Design, stoppedAt: Spawn): Spawn | undefined {
  const { course, spawn } = stage.level;
  const isAt = ({ x, z }: Spawn): boolean => length2(x - stoppedAt.x, z - stoppedAt.z) < STILL_THERE;
  // A level with a goal is a race from its start, though it be no challenge.
  if (course.challenge || course.race || course.goals.length > 0 || isAt(spawn)) return undefined;
  if (isAt(stage.home)) return stage.home;
  const wish = {
    size: sizeOfDesign(design),
    on: elementOf(design),
    room: ROOM_TO_BUILD,
    inView: true,
    reach: BUILDING_REACH,
  };
  return findOpenSpot(stage, stoppedAt, wish);
}
