import type { Group, Progress, Zone } from "../../level/course.js";
import type { Member, Observation } from "../../level/observation.js";
import { standingsOf } from "../../level/race.js";
import { poseOfZone } from "../../level/zones.js";
import type { Transform } from "../../math/transform.js";
import { ZERO, type Vec3 } from "../../math/vec3.js";
import { isLevelBody, isMachineOf, type SimulationEvent, type Thing } from "../events.js";
import type { LevelBodies } from "../level/level-bodies.js";
import type { Structures } from "../structures/structures.js";
import { TICK_SECONDS } from "../tick-clock.js";
import type { Environment } from "../world/environment.js";
import { memberOfBody, memberOfStructure } from "./members.js";

/** An entrant, as the rules see it. */
export interface Contestant {
  readonly member: Member;
  readonly referee: { progress: Progress };
}

/** All that there is to see. */
export interface Scene {
  environment: Environment;
  level: LevelBodies;
  structures: Structures;
  /** By entrant number. */
  contestants(): readonly (Contestant | undefined)[];
  /** Of the tick that is being run. */
  events(): readonly SimulationEvent[];
}

/** Answers the rules' questions for one entrant. */
export class Senses implements Observation {
  constructor(
    private readonly entrant: number,
    private readonly scene: Scene,
  ) {}

  get seconds(): number {
    const { environment, level } = this.scene;
    return environment.tick * TICK_SECONDS - level.layout.course.countdown;
  }

  self(): Member {
    return this.scene.contestants()[this.entrant]!.member;
  }

  seatIsIn(sensor: string): boolean {
    return this.scene.environment.contacts.isVisited(sensor, ({ b, seat }) => seat && isMachineOf(b, this.entrant));
  }

  touches(sensor: string): boolean {
    return this.scene.environment.contacts.isVisited(sensor, ({ b }) => "entrant" in b && b.entrant === this.entrant);
  }

  bodyIsIn(sensor: string, id: string): boolean {
    return this.scene.environment.contacts.isVisited(sensor, ({ b }) => isLevelBody(b, id));
  }

  bodyOf(id: string): Member | undefined {
    const { level } = this.scene;
    const index = level.indexOf(id);
    if (index === undefined || level.isHidden(level.layout.bodies[index])) return undefined;
    return memberOfBody(level.layout.bodies[index], level.all[index]);
  }

  membersOf({ player, rivals, bodies, structures }: Group): Member[] {
    const { scene } = this;
    return [
      ...(player ? [this.self()] : []),
      ...rivals.flatMap((entrant) => scene.contestants()[entrant]?.member ?? []),
      ...bodies.flatMap((id) => this.bodyOf(id) ?? []),
      ...structures.map((i) => memberOfStructure(scene.level.layout.structures[i], scene.structures.knownSiteAt(i))),
    ];
  }

  whereIs(zone: Zone): { pose: Transform; velocity: Vec3 } {
    const body = this.scene.level.byId.get(zone.bodyId ?? "");
    const pose = poseOfZone(zone, () => body!.motion);
    return { pose, velocity: body?.velocityAt(pose.position) ?? ZERO };
  }

  floorAt({ x, z }: Vec3): number {
    return this.scene.environment.terrain.floorAt(x, z);
  }

  areTouching(one: Group, other: Group): boolean {
    return this.scene.environment.contacts.anyTouch((a, b) => this.isIn(one, a) && this.isIn(other, b));
  }

  joltOf(group: Group): number {
    let hardest = 0;
    for (const event of this.scene.events())
      if (event.type === "contactForce" && this.isIn(group, event.thing)) hardest = Math.max(hardest, event.jolt);
    return hardest;
  }

  place(): number {
    const runners = this.scene
      .contestants()
      .map((each) => each && { progress: each.referee.progress, position: each.member.position });
    return standingsOf(this.scene.level.layout.course, runners).indexOf(this.entrant) + 1;
  }

  finishers(): number {
    return this.scene.contestants().filter((each) => each?.referee.progress.outcome?.place).length;
  }

  isLastIn(): boolean {
    const others = this.scene.contestants().filter((each, entrant) => each && entrant !== this.entrant);
    return others.length > 0 && others.every((each) => each!.referee.progress.outcome?.won === false);
  }

  private isIn({ player, rivals, bodies, structures }: Group, thing: Thing): boolean {
    if (thing.kind === "machine") return (player && thing.entrant === this.entrant) || rivals.includes(thing.entrant);
    if (thing.kind === "level") return bodies.includes(thing.id);
    return thing.kind === "structure" && structures.some((i) => this.scene.level.layout.structures[i].id === thing.id);
  }
}
