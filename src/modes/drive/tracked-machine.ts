import { InputError } from "../../checks/validate.js";
import { exampleCatalog } from "../../content/catalog.js";
import { noProgress } from "../../level/goals.js";
import type { Blueprint } from "../../machine/blueprint.js";
import { IDENTITY, transformPoint } from "../../math/transform.js";
import { scale, sub, ZERO } from "../../math/vec3.js";
import { poseOnTrack, type PoseTrack } from "../../recording/pose-track.js";
import { factsOf } from "../../sim/facts.js";
import { MOTION_SIZE, writeMotion, type BodyMap, type EntrantFrame, type MachineFacts } from "../../sim/frame.js";
import { TICK_RATE } from "../../sim/tick-clock.js";

/** A machine that goes along a pose track as one rigid whole, where there is no simulation to show. */
export class TrackedMachine {
  readonly facts: MachineFacts;
  private readonly map: BodyMap;

  /** Nothing for a machine that cannot run, which the simulation leaves out too. */
  static of(blueprint: Blueprint, track: PoseTrack): TrackedMachine | undefined {
    try {
      return new TrackedMachine(blueprint, track);
    } catch (fault) {
      if (fault instanceof InputError) return undefined;
      throw fault;
    }
  }

  private constructor(
    blueprint: Blueprint,
    private readonly track: PoseTrack,
  ) {
    this.facts = factsOf(blueprint, exampleCatalog);
    this.map = {
      bodies: [{ origin: IDENTITY, centre: this.facts.centre, isFragment: false, retired: false }],
      owners: new Int32Array(this.facts.plan.mounts.length),
    };
  }

  /** `tick` may lie between two. */
  at(tick: number): EntrantFrame {
    const { facts, map, track } = this;
    const pose = poseOnTrack(track, tick);
    const velocity = scale(sub(poseOnTrack(track, tick + 1).position, pose.position), TICK_RATE);
    const motions = new Float64Array(MOTION_SIZE);
    writeMotion(motions, 0, { ...pose, centre: transformPoint(pose, facts.centre), velocity, spin: ZERO });
    return { facts, map, motions, readings: [], detached: 0, progress: noProgress(), walker: undefined };
  }
}
