// Notices that a machine cannot go on, and what would help it.
import { signal } from "@preact/signals-core";
import { linkBodies } from "../../machine/assembly.js";
import { DisjointSets } from "../../math/disjoint-sets.js";
import { rotate } from "../../math/quat.js";
import { distance, length, UNIT, type Vec3 } from "../../math/vec3.js";
import { chassisMotionOf, chassisOf, type BodyMap, type EntrantFrame } from "../../sim/frame.js";

export interface Trouble {
  words: string;
  isCrash: boolean;
  /** The commands that would help, the best first. */
  cures: readonly ("upright" | "repair" | "rewind")[];
}

const LOST_WHEEL: Trouble = { words: "Lost a wheel", isCrash: true, cures: ["repair", "rewind"] };
const BROKEN: Trouble = { words: "Broken", isCrash: true, cures: ["repair", "rewind"] };
const OVERTURNED: Trouble = { words: "Overturned", isCrash: true, cures: ["upright", "rewind"] };
const STUCK: Trouble = { words: "Stuck", isCrash: false, cures: ["rewind", "upright"] };

/** m/s under which a machine has as good as stopped. */
const CRAWL = 2;
/** The cosine of the tilt, 73°, past which it is on its side. */
const ON_ITS_SIDE = 0.3;
/** s that it must lie so, or stand broken, since it may yet roll on. */
const SETTLING = 1;
/** It is stuck after so many s of throttle have not taken it so many m. */
const [STUCK_AFTER, HEADWAY] = [3, 1];
/** s for which a lost wheel is mentioned to a player who drives on without it. */
const NEWS = 8;

/** Those that were built as part of the seat's piece, and that nothing joins to it now. */
function countLostWheels(entrant: EntrantFrame): number {
  const { facts, map } = entrant;
  const { bodies, joints, behaviors, mounts } = facts.plan;
  const builtPieceOf = linkBodies(bodies, joints);
  const pieces = new DisjointSets(map.bodies.length);
  for (const { mounts: ends } of joints) if (ends) pieces.join(map.owners[ends[0]], map.owners[ends[1]]);
  return behaviors.filter(
    ({ kind, bodyId }, i) =>
      kind === "wheel" &&
      builtPieceOf(bodyId) === builtPieceOf(mounts[facts.seat].bodyId) &&
      pieces.find(map.owners[facts.behaviorMounts[i]]) !== pieces.find(chassisOf(entrant)),
  ).length;
}

export class TroubleWatch {
  readonly found = signal<Trouble | undefined>(undefined);
  private map?: BodyMap;
  private lostWheels = 0;
  /** These are in s of the run's time. */
  private sinceLoss = 0;
  private slowFor = 0;
  private overturnedFor = 0;
  private strainedFor = 0;
  /** Where it last made headway. */
  private mark?: Vec3;

  /** Call when the machine has been helped, so that the evidence is gathered afresh. */
  forget(): void {
    this.slowFor = this.overturnedFor = this.strainedFor = 0;
    this.found.value = undefined;
  }

  /** `isUrged` says that the player is asking the machine to move. */
  observe(entrant: EntrantFrame, elapsed: number, isUrged: boolean): void {
    const { map, facts, detached, walker } = entrant;
    const { centre, rotation, velocity } = chassisMotionOf(entrant);
    if (map !== this.map) {
      const lost = detached > 0 ? countLostWheels(entrant) : 0;
      if (lost > this.lostWheels) this.sinceLoss = 0;
      this.map = map;
      this.lostWheels = lost;
    }
    const isSlow = length(velocity) < CRAWL;
    this.sinceLoss += elapsed;
    this.slowFor = isSlow ? this.slowFor + elapsed : 0;
    this.overturnedFor = isSlow && rotate(rotation, UNIT.y).y < ON_ITS_SIDE ? this.overturnedFor + elapsed : 0;
    if (!this.mark || distance(centre, this.mark) > HEADWAY) {
      this.mark = centre;
      this.strainedFor = 0;
    } else if (isUrged) this.strainedFor += elapsed;

    const hasSettled = this.slowFor > SETTLING;
    const diagnose = (): Trouble | undefined => {
      if (this.lostWheels > 0 && (this.sinceLoss < NEWS || hasSettled)) return LOST_WHEEL;
      if (hasSettled && detached > 0 && map.bodies[chassisOf(entrant)].isFragment) return BROKEN;
      if (this.overturnedFor > SETTLING) return OVERTURNED;
      // A windmill goes nowhere, however hard it is driven.
      const isStuck = this.strainedFor > STUCK_AFTER && !facts.plan.bodies.some(({ kind }) => kind === "fixed");
      return isStuck ? STUCK : undefined;
    };
    this.found.value = walker ? undefined : diagnose();
  }
}
