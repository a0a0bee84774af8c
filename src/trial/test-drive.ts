import { createNode } from "../level/prefab.js";
import type { Blueprint } from "../machine/blueprint.js";
import { rotate } from "../math/quat.js";
import { length2 } from "../math/scalar.js";
import { transformPoint, type Transform } from "../math/transform.js";
import { cross, dot, UNIT, type Vec3 } from "../math/vec3.js";
import { chassisMotionOf, emptyFrame, machinePoseOf, type EntrantFrame } from "../sim/frame.js";
import type { Simulator, Timeline } from "../sim/simulator.js";
import { createStage, type Stage } from "../sim/stage.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { Terrain } from "../terrain/terrain.js";

/** Ticks between looks at the machine. */
const GLANCE_TICKS = 12;
export const GLANCE_SECONDS = GLANCE_TICKS / TICK_RATE;
/** m */
const WATER_DEPTH = 60;

export type Place = "land" | "water";
export type Actions = Record<string, number>;

/** How the machine is doing. The ground, or the water's surface, is at a height of 0. */
export interface Glance {
  /** s since the manoeuvre began. */
  time: number;
  pose: Transform;
  /** Its centre of mass as built. */
  centre: Vec3;
  velocity: Vec3;
  /** m/s over the ground, and the way that it faces. */
  speed: number;
  ahead: number;
  /** rad/s to the right. */
  turnRate: number;
  up: Vec3;
  nose: Vec3;
  right: Vec3;
  /** Some wheel or ski bears on the ground. */
  rolling: boolean;
}

const stages: Partial<Record<Place, Stage>> = {};

function stageOf(place: Place): Stage {
  stages.land ??= createStage({ root: createNode("root", { Terrain: { landscape: "flat" } }) });
  const { land } = stages;
  stages[place] ??= {
    ...land,
    terrain: new Terrain(land.terrain.settings, land.terrain, { elevation: () => -WATER_DEPTH, waterLevel: 0 }),
  };
  return stages[place];
}

/** One machine on level grass or still water, worked through the same inputs as a player has. */
export class TestDrive {
  entrant: EntrantFrame;
  now: Glance;
  private readonly timeline: Timeline;
  private readonly frame = emptyFrame();

  constructor(
    simulator: Simulator,
    machine: Blueprint,
    readonly place: Place,
  ) {
    this.timeline = simulator.start(stageOf(place), [machine], "none");
    this.entrant = this.timeline.writeFrame(this.frame).entrants[0]!;
    this.now = glanceAt(this.entrant, 0);
  }

  /** Holds the actions until the time is up or `until` is met, and returns how it went. It always looks once. */
  hold(seconds: number, actions: Actions | ((now: Glance) => Actions), until?: (now: Glance) => boolean): Glance[] {
    const glances: Glance[] = [];
    this.now = { ...this.now, time: 0 };
    do {
      const input = [{ actions: typeof actions === "function" ? actions(this.now) : actions }];
      for (let tick = 0; tick < GLANCE_TICKS; tick++) this.timeline.play(input);
      this.entrant = this.timeline.writeFrame(this.frame).entrants[0]!;
      this.now = glanceAt(this.entrant, (glances.length + 1) * GLANCE_SECONDS);
      glances.push(this.now);
    } while (!until?.(this.now) && this.now.time < seconds - GLANCE_SECONDS / 2);
    return glances;
  }

  /** Stops the machine dead, upright. */
  halt(): void {
    this.timeline.play([{ actions: {}, orders: [{ type: "upright" }] }]);
  }

  dispose(): void {
    this.timeline.dispose();
  }
}

function glanceAt(entrant: EntrantFrame, time: number): Glance {
  const { facts, readings } = entrant;
  const { velocity, spin } = chassisMotionOf(entrant);
  const pose = machinePoseOf(entrant);
  const nose = rotate(pose.rotation, facts.forward);
  const up = rotate(pose.rotation, UNIT.y);
  return {
    time,
    pose,
    centre: transformPoint(pose, facts.centre),
    velocity,
    speed: length2(velocity.x, velocity.z),
    ahead: dot(velocity, nose),
    turnRate: -spin.y,
    up,
    nose,
    right: cross(nose, up),
    rolling: readings.some(({ press }) => press > 0),
  };
}

/** Radians to the right. */
export function turnedIn(glances: readonly Glance[]): number {
  return glances.reduce((turned, { turnRate }) => turned + turnRate * GLANCE_SECONDS, 0);
}

/** m/s² over the last half second. */
export function lastGainIn(glances: readonly Glance[]): number {
  const first = glances.at(-6) ?? glances[0];
  const last = glances.at(-1)!;
  return (last.speed - first.speed) / (last.time - first.time || 1);
}

/** m across, over the last half second. */
export function circleIn(glances: readonly Glance[]): number {
  const last = glances.slice(-5);
  const travelled = last.reduce((total, { speed }) => total + speed * GLANCE_SECONDS, 0);
  return (2 * travelled) / Math.abs(turnedIn(last));
}
