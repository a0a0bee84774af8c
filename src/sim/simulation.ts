import type { World } from "@dimforge/rapier3d";
import { digest } from "../checks/digest.js";
import { InputError } from "../checks/validate.js";
import type { Assembly } from "../machine/assembly.js";
import type { MachinePlan } from "../machine/plan.js";
import { addScaled, length, normalize, scale, sub, UNIT } from "../math/vec3.js";
import type { Order, TickInput } from "../recording/tick-input.js";
import { sufferBlast, sufferBlow } from "./damage/damage.js";
import { Vehicle } from "./entrants/entrant.js";
import { Referee } from "./entrants/referee.js";
import { Walker } from "./entrants/walker.js";
import { applyAirDrag } from "./environment/air-drag.js";
import { Environment, SURVEY_TICKS } from "./environment/environment.js";
import { EventBus, type SimulationEvents } from "./events.js";
import { LevelBodies } from "./level/level-bodies.js";
import { LooseProps } from "./level/loose-props.js";
import type { Body, Physics } from "./physics/body.js";
import type { Rapier } from "./physics/rapier.js";
import { createWorld, gravityOf, stepWorld } from "./physics/world.js";
import { poseOf, type Mount } from "./runtime/behavior.js";
import { AIR_DENSITY, type Surroundings } from "./runtime/host.js";
import type { RapierMachineRuntime } from "./runtime/runtime.js";
import type { Stage } from "./stage.js";
import { TICK_SECONDS } from "./tick-clock.js";
import type { Snapshot } from "./time/snapshot.js";

/** A blast at full power: N s of damage at its heart, m of reach, and the m/s and N s that it can give one body. */
const BLAST = { damage: 60_000, reach: 14, speed: 22, impulse: 12_000 };
/** In a challenge the world is as the level made it. */
const SANDBOX_ORDERS: Order["type"][] = ["gravity", "drop", "clearProps", "damage"];
const PARKED = { brake: 1 };

/** One machine on one stage, advanced a tick at a time. It runs the same with or without a screen. */
export class Simulation {
  readonly events = new EventBus<SimulationEvents>();
  readonly physics: Physics;
  readonly environment: Environment;
  readonly vehicle: Vehicle;
  readonly scenery: LevelBodies;
  readonly referee: Referee;
  readonly walker: Walker;
  /** Only an order changes it. */
  damageOn = true;
  private readonly loose: LooseProps;

  /** Charges that went off in this tick. */
  private blasts: [Mount, number][] = [];

  constructor(
    RAPIER: Rapier,
    readonly stage: Stage,
    plan: MachinePlan,
  ) {
    const error = plan.diagnostics.find(({ level }) => level === "error");
    if (error || plan.bodies.length === 0) throw new InputError(error?.message ?? "The machine has no blocks");
    const { level, terrain } = stage;
    this.physics = { RAPIER, world: createWorld(RAPIER, level.gravity), steps: 0 };
    this.environment = new Environment(this.physics, terrain, this.events);
    this.loose = new LooseProps(this.environment);
    const surroundings: Surroundings = {
      air: level.air * AIR_DENSITY,
      waterLevel: terrain.waterLevel,
      heightAt: (x, z) => terrain.heightAt(x, z),
      fire: (from, velocity) => this.loose.fire(from, velocity),
      explode: (charge, power) => this.blasts.push([charge, power]),
      events: this.events,
    };
    try {
      this.scenery = new LevelBodies(this.environment, level);
      this.vehicle = new Vehicle(this.environment, surroundings, plan, level.spawn);
    } catch (fault) {
      this.dispose();
      throw fault;
    }
    this.walker = new Walker(this.environment, this.vehicle);
    this.referee = new Referee(level, this.scenery, this.events, () => this.tick);
    this.events.on("clunk", () => this.vehicle.noticeDecoupling(), true);
  }

  get world(): World {
    return this.physics.world;
  }

  get tick(): number {
    return this.environment.tick;
  }

  get machine(): RapierMachineRuntime {
    return this.vehicle.machine;
  }

  get assembly(): Assembly {
    return this.vehicle.assembly;
  }

  get chassis(): Body {
    return this.vehicle.chassis;
  }

  get props(): readonly Body[] {
    return this.loose.bodies;
  }

  /** Every body that can move. */
  get bodies(): Body[] {
    return [
      ...this.machine.bodies,
      ...this.props,
      ...this.scenery.moving,
      ...(this.walker.body ? [this.walker.body] : []),
    ];
  }

  step(input: TickInput): void {
    this.beginTick(input);
    this.stepPhysics();
    this.endTick();
  }

  /** The three phases of `step`, for callers that time them. */
  beginTick(input: TickInput): void {
    const { environment, walker, stage } = this;
    // What a view read between ticks must not stand in for what this tick would read.
    this.physics.steps!++;
    const { challenge } = stage.level.course;
    const { actions, orders = [] }: TickInput = challenge?.logicOnly ? { actions: {} } : input;
    for (const order of orders) if (!challenge || !SANDBOX_ORDERS.includes(order.type)) this.obey(order);
    if (this.tick % SURVEY_TICKS === 0) this.vehicle.bringBackIfLost();
    for (const bodies of [this.machine.bodies, this.props, this.scenery.moving]) environment.surveyInTurn(bodies);
    this.machine.update(walker.body ? PARKED : actions, TICK_SECONDS);
    for (const body of this.machine.bodies) applyAirDrag(body, stage.level.air * AIR_DENSITY, TICK_SECONDS);
    walker.update(actions);
    this.scenery.update(() => this.bodies);
    environment.update();
    this.world.maxCcdSubsteps = Number(this.needsSweeps());
  }

  stepPhysics(): void {
    stepWorld(this.world, this.environment.contacts.queue);
  }

  endTick(): void {
    this.environment.tick++;
    this.physics.steps!++;
    for (const blow of this.environment.contacts.drain(this.chassis)) {
      const { body, point, impulse } = blow;
      const ours = body.name === "machine";
      if (body.plan.kind === "dynamic")
        this.events.emit("contactForce", {
          name: body.name,
          point,
          impulse,
          jolt: impulse / (ours ? this.assembly.mass : body.massProperties.mass),
        });
      if (ours && this.damageOn) sufferBlow(this.vehicle, blow);
    }
    for (const [charge, power] of this.blasts.splice(0)) this.explode(charge, power);
    this.referee.update(this.tick);
  }

  /** A digest of every body's pose and velocity, every behaviour's state, and the goals. */
  hash(): string {
    const numbers = [this.tick, this.referee.progress.done.length];
    for (const { motion } of this.bodies)
      for (const { x, y, z } of [motion.position, motion.rotation, motion.velocity, motion.spin]) numbers.push(x, y, z);
    for (const { state } of this.machine.contexts) numbers.push(...Object.values(state));
    return digest(new Uint8Array(new Float64Array(numbers).buffer));
  }

  snapshot(): Snapshot {
    const { damageOn } = this;
    const parts = [this.environment, this.vehicle, this.loose, this.scenery, this.walker, this.referee].map((part) =>
      part.save(),
    );
    return {
      tick: this.tick,
      world: this.world.takeSnapshot(),
      parts: [...parts, () => void (this.damageOn = damageOn)],
    };
  }

  restore({ world, parts }: Snapshot): void {
    this.world.free();
    this.physics.world = this.physics.RAPIER.World.restoreSnapshot(world);
    for (const restore of parts) restore();
  }

  dispose(): void {
    try {
      this.environment.contacts.queue.free();
      this.world.free();
    } catch {
      // A world that has panicked is still borrowed, and cannot be freed.
    }
  }

  /** Rapier sweeps a body long before it could pass through anything, and sweeping a large one costs more than the step. */
  private needsSweeps(): boolean {
    return (
      this.props.length > 0 ||
      this.machine.bodies.some((body) => body.couldTunnel(TICK_SECONDS)) ||
      this.scenery.moving.some(({ rigid }) => !rigid.isSleeping())
    );
  }

  private obey(order: Order): void {
    switch (order.type) {
      case "upright":
        return this.vehicle.setUpright();
      case "repair":
        return this.vehicle.repair();
      case "walk":
        return this.walker.leaveOrBoard();
      case "damage":
        return void (this.damageOn = order.on);
      case "gravity":
        this.world.gravity = gravityOf(order.value);
        return this.bodies.forEach((body) => body.rigid.wakeUp());
      case "drop":
        return this.loose.drop(order.kind, order.count, order.at);
      case "clearProps":
        return this.loose.remove();
    }
  }

  private explode(charge: Mount, power: number): void {
    const { position: point } = poseOf(charge);
    this.events.emit("explosion", { point, power });
    if (this.damageOn) {
      sufferBlast(this.vehicle, charge, point, BLAST.damage * power);
      this.vehicle.retire(charge.body);
    }
    for (const body of this.bodies) {
      const away = sub(body.motion.centre, point);
      const share = power * (1 - length(away) / (BLAST.reach * Math.sqrt(power)));
      const impulse = share * Math.min(BLAST.speed * body.massProperties.mass, BLAST.impulse);
      if (share > 0) body.rigid.applyImpulse(scale(normalize(addScaled(normalize(away), UNIT.y, 0.5)), impulse), true);
      body.forgetMotion();
    }
  }
}
