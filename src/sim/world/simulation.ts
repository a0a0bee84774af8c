import type { World } from "@dimforge/rapier3d";
import { InputError } from "../../checks/validate.js";
import { rivalOf } from "../../level/course.js";
import type { Blueprint } from "../../machine/blueprint.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { AIR_DENSITY } from "../../math/scalar.js";
import type { Vec3 } from "../../math/vec3.js";
import { NO_INPUT, type JoinOrder, type Order, type TickInput } from "../../recording/tick-input.js";
import { BLAST, blowAway } from "../damage/blast.js";
import type { Entrant } from "../entrants/entrant.js";
import { Roster } from "../entrants/roster.js";
import { boundsOfSolids, gridBehind, inViewOf } from "../entrants/starting-places.js";
import type { SimulationEvent } from "../events.js";
import { LevelBodies } from "../level/level-bodies.js";
import { LooseProps } from "../level/loose-props.js";
import type { Body, Physics } from "../physics/body.js";
import type { Rapier } from "../physics/rapier.js";
import { createWorld, gravityOf, stepWorld } from "../physics/stepping.js";
import { poseOf } from "../runtime/behavior.js";
import { ROCKET } from "../shots.js";
import type { Stage } from "../stage.js";
import { Breakables } from "../structures/breakables.js";
import { TICK_SECONDS } from "../tick-clock.js";
import { digestOfStage, hashOf } from "../time/hash.js";
import type { SimulationState, Snapshot } from "../time/snapshot.js";
import type { Blow } from "./contacts.js";
import { Environment, SURVEY_TICKS } from "./environment.js";

/** In a challenge the world is as the level made it. */
const SANDBOX_ORDERS: Order["type"][] = ["gravity", "drop", "clearProps", "damage"];

/** Up to eight machines on one stage, advanced a tick at a time. It runs the same with or without a screen. */
export class Simulation {
  readonly physics: Physics;
  readonly environment: Environment;
  readonly level: LevelBodies;
  readonly props: LooseProps;
  readonly breakables: Breakables;
  /** Only an order changes it. */
  damageOn = true;
  private readonly roster: Roster;
  /** Of the tick that is being run. */
  private events: SimulationEvent[] = [];

  /** `builtIn` holds the blocks that a machine may use without bringing them. */
  constructor(
    RAPIER: Rapier,
    builtIn: BlockCatalog,
    readonly stage: Stage,
    readonly starters: readonly Blueprint[],
  ) {
    const { level, terrain } = stage;
    this.physics = { RAPIER, world: createWorld(RAPIER, level.gravity), steps: 0 };
    this.environment = new Environment(this.physics, terrain, (event) => this.events.push(event));
    this.props = new LooseProps(this.environment);
    this.breakables = new Breakables(this.environment, level.structures);
    try {
      this.level = new LevelBodies(this.environment, level);
      this.environment.onSurvey = (body) => {
        this.level.fixed.approach(body);
        this.breakables.structures.approach(body);
      };
      this.roster = new Roster(
        {
          environment: this.environment,
          level: this.level,
          structures: this.breakables.structures,
          contestants: () => this.entrants,
          events: () => this.events,
          air: level.air * AIR_DENSITY,
          press: (collider, by, point, force) => this.breakables.press(collider, by, point, force),
          fire: (launch) => this.props.fire(launch),
        },
        builtIn,
      );
      starters.forEach((machine, number) => {
        const rival = rivalOf(level.course, number);
        const places = gridBehind(rival?.start ?? level.spawn);
        this.roster.join(number, machine, places, () => this.level.obstacles, !!rival);
      });
      if (starters.length <= level.course.rivals.length)
        this.entrants[0]?.referee.fail("The level's rivals are missing.");
    } catch (fault) {
      this.dispose();
      throw fault;
    }
  }

  get world(): World {
    return this.physics.world;
  }

  get tick(): number {
    return this.environment.tick;
  }

  /** By entrant number. */
  get entrants(): readonly (Entrant | undefined)[] {
    return this.roster.all;
  }

  get present(): readonly Entrant[] {
    return this.roster.present;
  }

  /** Every body that can move. */
  get bodies(): Body[] {
    return [...this.visitors, ...this.breakables.bodies];
  }

  /** Those that are no part of the scenery. */
  private get visitors(): Body[] {
    return [...this.present.flatMap(({ bodies }) => bodies), ...this.props.bodies, ...this.level.moving];
  }

  /** Runs one tick, and returns what happened in it. `lap` is called before and after Rapier's share, to time it. */
  step(input: TickInput, lap?: () => void): readonly SimulationEvent[] {
    this.events = [];
    // What a view read between ticks must not stand in for what this tick would read.
    this.physics.steps!++;
    input.forEach((each, number) => each?.orders?.forEach((order) => this.obey(number, order)));
    this.applyForces(input);
    lap?.();
    this.stepPhysics();
    lap?.();
    this.environment.tick++;
    this.physics.steps!++;
    const { breakables, environment } = this;
    const blows = breakables.resist(
      environment.contacts.drain((body) => this.entrantOf(body)?.chassis === body),
      (body) => this.entrantOf(body)?.machine.linkage.joinedTo(body) ?? [body],
    );
    for (const blow of blows) this.strike(blow);
    for (const entrant of this.present) this.makeCuts(entrant);
    breakables.structures.afterBlows();
    for (const { point, power } of breakables.structures.spendExplosives()) this.explode(point, power);
    for (const point of this.props.spendRockets(blows)) this.explode(point, ROCKET.power);
    for (const entrant of this.present) this.setOffCharges(entrant);
    for (const { referee, chassis } of this.present) referee.update(chassis);
    return this.events;
  }

  /** A digest of all that can affect a later tick. */
  hash(): string {
    return hashOf(this.save(), this.present, this.bodies, this.world.gravity);
  }

  snapshot(): Snapshot {
    const state = this.save();
    return { tick: this.tick, stage: digestOfStage(this.stage, state), world: this.world.takeSnapshot(), state };
  }

  /** Takes a snapshot of this or any other simulation on the same stage, whatever machines were in it. */
  restore({ stage, world, state }: Snapshot): void {
    if (stage !== digestOfStage(this.stage, state))
      throw new InputError("The snapshot was taken on another level or terrain.");
    this.roster.prepare(state.entrants);
    this.world.free();
    this.physics.world = this.physics.RAPIER.World.restoreSnapshot(world);
    this.damageOn = state.damageOn;
    this.level.load(state.level);
    this.props.load(state.props);
    this.breakables.load(state.breakables);
    this.roster.load(state.entrants);
    this.environment.load(state.environment);
  }

  dispose(): void {
    try {
      this.environment.contacts.queue.free();
      this.world.free();
    } catch {
      // A world that has panicked is still borrowed, and cannot be freed.
    }
  }

  private save(): SimulationState {
    return {
      damageOn: this.damageOn,
      environment: this.environment.save(),
      level: this.level.save(),
      props: this.props.save(),
      breakables: this.breakables.save(),
      entrants: this.roster.save(),
    };
  }

  private get takesKeys(): boolean {
    return !this.stage.level.course.challenge?.logicOnly;
  }

  private entrantOf({ thing }: Body): Entrant | undefined {
    return thing.kind === "machine" ? this.entrants[thing.entrant] : undefined;
  }

  private obey(number: number, order: Order): void {
    const isRival = !!rivalOf(this.stage.level.course, number);
    if (isRival && (order.type === "join" || order.type === "leave")) return;
    if (order.type === "join") return this.join(number, order);
    const entrant = this.entrants[number];
    if (order.type === "leave" && entrant) {
      this.roster.leave(number);
      this.events.push({ type: "left", entrant: number });
    }
    if (!this.takesKeys || (this.stage.level.course.challenge && SANDBOX_ORDERS.includes(order.type))) return;
    switch (order.type) {
      case "upright":
      case "repair":
        if (!entrant?.referee.allowsRepairs) return;
        entrant.referee.count("repairs");
        return order.type === "repair" ? entrant.repair() : entrant.setUpright();
      case "walk":
        return entrant?.walker.leaveOrBoard();
      case "damage":
        this.damageOn = order.on;
        return;
      case "gravity":
        this.world.gravity = gravityOf(order.value);
        return this.bodies.forEach((body) => body.rigid.wakeUp());
      case "drop":
        return this.props.drop(order.kind, order.count, order.at);
      case "clearProps":
        return this.props.remove();
    }
  }

  private join(entrant: number, { machine, near }: JoinOrder): void {
    const { spawn, course } = this.stage.level;
    try {
      // In a challenge nobody chooses where to start.
      const places = near && !course.challenge ? inViewOf(near) : gridBehind(spawn);
      this.roster.join(entrant, machine, places, () => [
        ...this.level.obstacles,
        ...this.props.bodies.flatMap(({ plan, motion }) => boundsOfSolids(plan, motion)),
      ]);
      this.events.push({ type: "joined", entrant });
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      this.events.push({ type: "refused", entrant, reason: fault.message });
    }
  }

  private applyForces(input: TickInput): void {
    const { environment, present, takesKeys } = this;
    for (const entrant of present) {
      if (this.tick % SURVEY_TICKS === 0) entrant.bringBackIfLost();
      entrant.lookOut();
      environment.surveyInTurn(entrant.machine.bodies);
    }
    environment.surveyInTurn(this.props.bodies);
    environment.surveyInTurn(this.level.moving);
    this.breakables.structures.update(() => this.visitors);
    this.breakables.trees.update();
    for (const entrant of present)
      entrant.update((((takesKeys || entrant.referee.rival) && input[entrant.number]) || NO_INPUT).actions);
    this.props.burn();
    this.level.update(() => this.bodies);
    environment.update();
    for (const { machine } of present)
      for (const { forces, rigid } of machine.bodies) forces.apply(this.physics, rigid);
  }

  private stepPhysics(): void {
    const { breakables } = this;
    for (const { machine } of this.present) breakables.remember(machine.bodies);
    if (breakables.structures.anyPresent) breakables.remember([...this.props.shots, ...breakables.structures.bodies]);
    this.world.maxCcdSubsteps = Number(this.needsSweeps());
    stepWorld(this.world, this.environment.contacts.queue);
  }

  /** Rapier sweeps a body long before it could pass through anything, and sweeping a large one costs more than the step. */
  private needsSweeps(): boolean {
    return (
      this.props.bodies.length > 0 ||
      this.present.some(({ machine }) => machine.bodies.some((body) => body.couldTunnel(TICK_SECONDS))) ||
      this.level.moving.some(({ rigid }) => !rigid.isSleeping())
    );
  }

  private strike(blow: Blow): void {
    const { body, point, impulse } = blow;
    const entrant = this.entrantOf(body);
    if (body.plan.kind === "dynamic") {
      const jolt = impulse / (entrant?.facts.mass ?? body.massProperties.mass);
      this.events.push({ type: "contactForce", thing: body.thing, point, impulse, jolt });
      for (const { referee } of this.present) referee.noticeBlow(body.thing, jolt);
    }
    if (this.damageOn) entrant?.damage.sufferBlow(blow);
  }

  private makeCuts(owner: Entrant): void {
    for (const { body, point, impulse } of owner.cuts.splice(0)) {
      if (this.damageOn) this.entrantOf(body)?.damage.sufferCut(body, point, impulse);
      this.breakables.cut(body, point, impulse);
    }
  }

  private setOffCharges(owner: Entrant): void {
    for (const { mount, power } of owner.charges.splice(0)) {
      const charge = owner.machine.mountAt(mount);
      this.explode(poseOf(charge).position, power, () => owner.damage.destroy(charge));
    }
  }

  /** `useUp` takes away what has exploded, before the rest is thrown about. */
  private explode(point: Vec3, power: number, useUp?: () => void): void {
    this.events.push({ type: "explosion", point, power });
    if (this.damageOn) {
      for (const { damage } of this.present) damage.sufferBlast(point, BLAST.damage * power);
      useUp?.();
    }
    this.breakables.structures.blast(point, power);
    blowAway(this.bodies, point, power);
  }
}
