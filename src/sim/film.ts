// What a ghost is drawn from: a machine's bodies and readings through a run, made by simulating its replay.
import { noProgress } from "../level/goals.js";
import { MOTION_SIZE, type BodyMap, type EntrantFrame, type MachineFacts } from "./frame.js";

/** Ticks between stills, at the closest. A wheel turns less than half a turn in them, up to 45 m/s. */
export const CLOSEST_GAP = 4;
/** Numbers in all the films of a run, about. A long run of large machines has its stills further apart. */
const BUDGET = 6_000_000;
/** The numbers of a motion that are its pose. */
const POSE_SIZE = 7;

/** It is a few flat arrays, so that it comes from a worker without a stall. */
export interface Film {
  entrant: number;
  /** The tick of the first still, and the ticks between stills. */
  from: number;
  gap: number;
  maps: BodyMap[];
  /** For each still, the index of its map. */
  mapIndices: Uint32Array;
  /** Where each still starts in `numbers`, and where the last ends. */
  starts: Uint32Array;
  /** Each still's poses, then its readings. */
  numbers: Float32Array;
  /** What the readings are, in their order. A still lacks those that first appeared after it. */
  readings: [behavior: number, name: string][];
}

export class FilmCamera {
  readonly facts: MachineFacts;
  private readonly gap: number;
  private readonly maps: BodyMap[] = [];
  private readonly mapIndices: number[] = [];
  private readonly starts = [0];
  private readonly numbers: number[] = [];
  private readonly readings: Film["readings"] = [];
  private readonly known: Set<string>[];

  /** `ticks` is how many there are to film, over all the entrants. */
  constructor(
    { facts, map, readings }: EntrantFrame,
    private readonly entrant: number,
    private readonly from: number,
    ticks: number,
  ) {
    this.facts = facts;
    const size = POSE_SIZE * map.bodies.length + readings.flatMap(Object.keys).length;
    this.gap = CLOSEST_GAP * Math.max(Math.ceil((ticks * size) / BUDGET / CLOSEST_GAP), 1);
    this.known = readings.map(() => new Set());
  }

  /** Call every `CLOSEST_GAP` ticks. */
  watch({ map, motions, readings }: EntrantFrame, tick: number): void {
    if ((tick - this.from) % this.gap !== 0) return;
    const { maps, numbers } = this;
    if (map !== maps.at(-1)) maps.push(map);
    this.mapIndices.push(maps.length - 1);
    for (let body = 0; body < map.bodies.length; body++)
      numbers.push(...motions.subarray(MOTION_SIZE * body, MOTION_SIZE * body + POSE_SIZE));
    readings.forEach((state, behavior) => {
      const fresh = Object.keys(state).filter((name) => !this.known[behavior].has(name));
      for (const name of fresh) {
        this.known[behavior].add(name);
        this.readings.push([behavior, name]);
      }
    });
    for (const [behavior, name] of this.readings) numbers.push(readings[behavior][name]);
    this.starts.push(numbers.length);
  }

  develop(): Film {
    return {
      entrant: this.entrant,
      from: this.from,
      gap: this.gap,
      maps: this.maps,
      mapIndices: Uint32Array.from(this.mapIndices),
      starts: Uint32Array.from(this.starts),
      numbers: Float32Array.from(this.numbers),
      readings: this.readings,
    };
  }
}

/** One still as a frame has it, but with no velocities. */
export function stillOf(film: Film, index: number, facts: MachineFacts): EntrantFrame {
  const map = film.maps[film.mapIndices[index]];
  const numbers = film.numbers.subarray(film.starts[index], film.starts[index + 1]);
  const motions = new Float64Array(MOTION_SIZE * map.bodies.length);
  for (let body = 0; body < map.bodies.length; body++)
    motions.set(numbers.subarray(POSE_SIZE * body, POSE_SIZE * (body + 1)), MOTION_SIZE * body);
  const readings = facts.plan.behaviors.map((): Record<string, number> => ({}));
  numbers.subarray(POSE_SIZE * map.bodies.length).forEach((value, i) => {
    const [behavior, name] = film.readings[i];
    readings[behavior][name] = value;
  });
  return { facts, map, motions, readings, detached: 0, progress: noProgress(), walker: undefined };
}
