import type { Progress } from "../../level/course.js";
import { faultOfEntry } from "../../level/goals.js";
import type { Spawn } from "../../level/level.js";
import type { Member } from "../../level/observation.js";
import type { Blueprint } from "../../machine/blueprint.js";
import { compose, invert, type Transform } from "../../math/transform.js";
import { copy, type Vec3 } from "../../math/vec3.js";
import { PARKED } from "../../recording/tick-input.js";
import { LONGEST_SIGHT } from "../behaviors/distance-sensor.js";
import { Damage, type DamageState } from "../damage/damage.js";
import type { EntrantFacts } from "../facts.js";
import type { Body } from "../physics/body.js";
import { machineGroup } from "../physics/collision-groups.js";
import { restAtStart, spotOf, startingHeightAt } from "../placement.js";
import type { Actions } from "../runtime/actions.js";
import type { Host } from "../runtime/host.js";
import type { Mount } from "../runtime/mount.js";
import { RapierMachineRuntime, type RuntimeState } from "../runtime/runtime.js";
import { TICK_SECONDS } from "../tick-clock.js";
import { applyAirDrag } from "../world/air-drag.js";
import { uprightOf } from "./members.js";
import { isAirborne, isLost, releaseGrips, restingPose } from "./recovery.js";
import { Referee } from "./referee.js";
import type { Scene } from "./senses.js";
import { Walker, type WalkerState } from "./walker.js";

/** What every entrant shares. */
export interface Venue extends Scene {
  /** kg/m³ */
  air: number;
  fire: Host["fire"];
  press: Host["press"];
}

export interface EntrantState {
  blueprint: Blueprint;
  start: Spawn;
  machine: RuntimeState;
  damage: DamageState;
  walker: WalkerState;
  progress: Progress;
}

/** One of those in a run: a machine, its damage, its driver and its progress. */
export class Entrant {
  /** A repair replaces these three. */
  machine!: RapierMachineRuntime;
  seat!: Mount;
  damage!: Damage;
  readonly walker: Walker;
  readonly referee: Referee;
  /** The machine's charges that have gone off in this tick. */
  readonly charges: { mount: number; power: number }[] = [];
  /** What its saws and drills have done in this tick. */
  readonly cuts: { body: Body; point: Vec3; impulse: number }[] = [];
  private sight?: number;

  /** Makes the machine's bodies. Then either `join` the run, or `load` a state. */
  constructor(
    private readonly venue: Venue,
    readonly number: number,
    readonly facts: EntrantFacts,
    private start: Spawn,
  ) {
    const { environment, level } = venue;
    this.build(restAtStart(facts.bounds, start, level.layout, environment.terrain));
    this.walker = new Walker(environment, number, this);
    this.referee = new Referee(number, venue);
  }

  /** The seat's body, else the heaviest. */
  get chassis(): Body {
    return this.seat.body;
  }

  /** From the machine's space, as it was built, to where the chassis has taken it. */
  get pose(): Transform {
    return compose(this.chassis.motion, invert(this.chassis.plan.origin));
  }

  /** The machine's, and the driver's while on foot. */
  get bodies(): readonly Body[] {
    const { machine, walker } = this;
    return walker.body ? [...machine.bodies, walker.body] : machine.bodies;
  }

  get spot(): Spawn {
    return spotOf(this.facts.bounds, this.pose);
  }

  get member(): Member {
    const { chassis, facts, damage, referee } = this;
    const { centre, velocity } = chassis.motion;
    const lost = referee.isOut ? 1 : damage.detached / facts.blueprint.graph.nodes.length;
    return { position: centre, velocity, upright: uprightOf(this.pose), mass: facts.mass, damage: lost };
  }

  /** A machine that a challenge does not allow still runs, and cannot win. */
  join(): void {
    this.admit();
    const { graph, pack } = this.facts.blueprint;
    const fault = faultOfEntry(this.venue.level.layout.course, graph.nodes, pack);
    if (fault && !this.referee.rival) this.referee.fail(fault);
  }

  leave(): void {
    this.walker.vanish();
    this.dismantle();
  }

  /** Call before the tick's surveys, so that what its sensors could see is kept in the world. */
  lookOut(): void {
    this.sight ??= this.facts.plan.behaviors.some(({ kind }) => kind === "distanceSensor") ? LONGEST_SIGHT : 0;
    this.chassis.sight = this.sight;
  }

  /** Works the machine, or walks its driver, for one tick. */
  update(actions: Actions): void {
    const { machine, walker } = this;
    machine.update(walker.body || this.referee.holdsStill ? PARKED.actions : actions, TICK_SECONDS);
    for (const body of machine.bodies) applyAirDrag(body, this.venue.air, TICK_SECONDS);
    walker.update(actions);
  }

  /** Stands the machine on the ground where it is, keeping its heading. */
  setUpright(): void {
    this.standAt(this.restingPose(this.spot, this.chassis.motion.centre.y));
  }

  /** Makes the machine whole again: in the air as it was flying, and otherwise standing where it is. */
  repair(): void {
    const { spot, pose, chassis } = this;
    const velocity = copy(chassis.motion.velocity);
    const height = chassis.motion.centre.y;
    const airborne = isAirborne(chassis, this.venue.environment.terrain);
    this.dismantle();
    this.build(airborne ? pose : this.restingPose(spot, height));
    this.admit();
    if (airborne) for (const body of this.machine.bodies) body.launch(velocity);
  }

  bringBackIfLost(): void {
    const { environment, level } = this.venue;
    if (!isLost(this.chassis, environment.terrain)) return;
    const { start } = this;
    const { terrain } = environment;
    const onDeck = startingHeightAt(start, level.layout, terrain) > terrain.floorAt(start.x, start.z);
    this.standAt(
      onDeck ? restAtStart(this.facts.bounds, start, level.layout, terrain) : this.restingPose(start, -Infinity),
    );
    environment.emit({ type: "broughtBack", entrant: this.number });
  }

  save(): EntrantState {
    return {
      blueprint: this.facts.blueprint,
      start: this.start,
      machine: this.machine.save(),
      damage: this.damage.save(),
      walker: this.walker.save(),
      progress: this.referee.progress,
    };
  }

  load({ start, machine, damage, walker, progress }: EntrantState): void {
    this.start = start;
    this.machine.load(machine);
    this.damage.load(damage);
    this.walker.load(walker);
    this.referee.progress = progress;
  }

  private build(spawn: Transform): void {
    const { environment, air, fire, press } = this.venue;
    const { physics, terrain, emit } = environment;
    const { plan, seat, seated, mass, belongs } = this.facts;
    const host: Host = {
      air,
      waterLevel: terrain.waterLevel,
      terrain,
      heightAt: (x, z) => terrain.heightAt(x, z),
      fire: (launch) => {
        this.referee.count("shots");
        fire(launch);
      },
      press,
      cut: (body, point, impulse) => this.cuts.push({ body, point, impulse }),
      explode: (mount, power) => this.charges.push({ mount, power }),
      // With no seat there is nothing to be cut off from, and every fragment goes on answering.
      isCutOff: (body) => seated && this.damage.isCutOff(body),
      noticeRelease: () => this.damage.takeStock(),
      emit,
    };
    const entrant = this.number;
    this.machine = new RapierMachineRuntime(physics.world, physics.RAPIER, plan, {
      spawn,
      inGame: { physics, host, entrant },
    });
    this.seat = this.machine.mountAt(seat);
    this.damage = new Damage(environment, { entrant, machine: this.machine, seat: this.seat, mass, belongs });
  }

  private admit(): void {
    for (const body of this.machine.bodies) this.venue.environment.admit(body, this.facts.mass);
  }

  private dismantle(): void {
    for (const body of this.machine.bodies) this.venue.environment.release(body);
    this.machine.destroy();
  }

  private restingPose(spot: Spawn, below: number): Transform {
    return restingPose(this.venue.environment, this.facts, machineGroup(this.number), spot, below);
  }

  private standAt(pose: Transform): void {
    const attached = [...this.machine.linkage.joinedTo(this.chassis)];
    if (attached.some((body) => body.plan.kind !== "dynamic")) return;
    releaseGrips(this.venue.environment.physics, attached);
    for (const body of attached) {
      body.place(compose(pose, body.plan.origin));
      this.venue.environment.survey(body);
    }
  }
}
