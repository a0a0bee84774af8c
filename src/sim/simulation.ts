import type { Spawn } from "../level/level.js";
import { applyAirDrag } from "./air-drag.js";
import { AIR_DENSITY, type Surroundings } from "./surroundings.js";
import type { EventQueue, World } from "@dimforge/rapier3d";
import { findAssemblies, type Assembly } from "../machine/assembly.js";
import { mountIdOf, type MachinePlan } from "../machine/plan.js";
import { centreOf, type Bounds } from "../math/bounds.js";
import { rotate } from "../math/quat.js";
import { digest } from "../math/random.js";
import { compose, invert, transform, transformPoint, type Transform } from "../math/transform.js";
import { atan2 } from "../math/trig.js";
import { InputError } from "../math/validate.js";
import { copy, length, UNIT, vec3, type Vec3 } from "../math/vec3.js";
import { Body, type Physics } from "./body.js";
import { EventBus, type SimulationEvents } from "./events.js";
import { fitTyresToGround } from "./tyres.js";
import { addFixedCollider, GroundColliders } from "./ground-colliders.js";
import { boundsOfPlan, restOnGround } from "./placement.js";
import { layOutDrop, MAX_PROPS, planProp, type PropKind } from "./props.js";
import type { Rapier } from "./rapier.js";
import { RapierMachineRuntime } from "./runtime.js";
import type { Stage } from "./stage.js";
import { TICK_SECONDS } from "./tick-clock.js";
import type { Order, TickInput } from "./tick-input.js";
import { applyWater } from "./water.js";

/** Each awake body's surroundings are checked once in this many ticks, a share of the bodies on each. */
const SURVEY_TICKS = 8;
/** m/s in one tick. A smaller blow is not worth a sound. */
const NOTABLE_JOLT = 1.2;
/** m. A machine is brought back from beyond these: where 32-bit positions grow coarse, far out at sea, or underground. */
const [WORLD_EDGE, SEA_EDGE, CEILING, DEPTH_LOST] = [100_000, 12_000, 20_000, 20];
const PROP_GROUP = 1;
const SHOT_POOL = 48;
/** 1/s. Stands in for rolling resistance, so that round props come to rest. */
const PROP_SPIN_DAMPING = 0.8;

/** One machine on one stage, advanced a tick at a time. It runs the same with or without a screen. */
export class Simulation {
  readonly physics: Physics;
  readonly machine: RapierMachineRuntime;
  readonly assembly: Assembly;
  /** In the machine's space. */
  readonly bounds: Bounds;
  readonly ground: GroundColliders;
  readonly events = new EventBus<SimulationEvents>();
  props: Body[] = [];
  tick = 0;
  private shotsFired = 0;
  private readonly queue: EventQueue;
  private readonly chassisMount;
  /** Bodies that are in the water or may reach it before their next survey, and whether they are wet. */
  private readonly nearWater = new Map<Body, boolean>();

  constructor(
    RAPIER: Rapier,
    readonly stage: Stage,
    plan: MachinePlan,
  ) {
    if (plan.bodies.length === 0 && plan.diagnostics.length === 0) throw new InputError("The machine has no blocks");
    const { level, terrain } = stage;
    const world = new RAPIER.World(vec3(0, -level.gravity, 0));
    world.timestep = TICK_SECONDS;
    this.physics = { RAPIER, world };
    this.bounds = boundsOfPlan(plan);
    const surroundings: Surroundings = {
      air: level.air * AIR_DENSITY,
      waterLevel: terrain.waterLevel,
      heightAt: (x, z) => terrain.heightAt(x, z),
      fire: (from, velocity) => this.fire(from, velocity),
      events: this.events,
    };
    try {
      this.machine = new RapierMachineRuntime(world, RAPIER, plan, {
        spawn: restOnGround(this.bounds, level.spawn, terrain),
        surroundings,
      });
    } catch (fault) {
      world.free();
      throw fault;
    }
    [this.assembly] = findAssemblies(plan);
    this.chassisMount = this.machine.mountOf(mountIdOf(this.assembly.chassis));
    this.queue = new RAPIER.EventQueue(true);
    this.ground = new GroundColliders(this.physics, terrain);
    for (const { positions, indices, friction } of level.solids) {
      if (friction !== undefined)
        addFixedCollider(
          this.physics,
          RAPIER.ColliderDesc.trimesh(positions, indices, RAPIER.TriMeshFlags.FIX_INTERNAL_EDGES),
          friction,
        );
    }
    for (const body of this.machine.bodies) {
      this.survey(body);
      for (const { collider } of body.surfaces) {
        collider.setActiveEvents(RAPIER.ActiveEvents.CONTACT_FORCE_EVENTS);
        collider.setContactForceEventThreshold((NOTABLE_JOLT * this.assembly.mass) / TICK_SECONDS);
      }
    }
  }

  get world(): World {
    return this.physics.world;
  }

  /** The seat's body, else the heaviest. */
  get chassis(): Body {
    return this.chassisMount.body;
  }

  get bodies(): Body[] {
    return [...this.machine.bodies, ...this.props];
  }

  step(input: TickInput): void {
    this.beginTick(input);
    this.stepPhysics();
    this.endTick();
  }

  /** The three phases of `step`, for callers that time them. */
  beginTick({ actions, orders = [] }: TickInput): void {
    for (const order of orders) this.obey(order);
    if (this.tick % SURVEY_TICKS === 0) this.bringBackIfLost();
    for (const bodies of [this.machine.bodies, this.props]) {
      for (let i = this.tick % SURVEY_TICKS; i < bodies.length; i += SURVEY_TICKS) {
        if (!bodies[i].rigid.isSleeping()) this.survey(bodies[i]);
      }
    }
    if (this.tick % SURVEY_TICKS === 0) this.ground.dropUnused(this.tick);
    this.machine.update(actions, TICK_SECONDS);
    for (const body of this.machine.bodies) applyAirDrag(body, this.stage.level.air * AIR_DENSITY, TICK_SECONDS);
    for (const [body, wasWet] of this.nearWater) {
      if (body.rigid.isSleeping()) continue;
      const wet = applyWater(body, this.stage.terrain.waterLevel, -this.world.gravity.y, TICK_SECONDS) > 0;
      if (wet && !wasWet)
        this.events.emit("splash", { point: copy(body.motion.centre), speed: length(body.motion.velocity) });
      this.nearWater.set(body, wet);
    }
  }

  stepPhysics(): void {
    this.world.step(this.queue);
  }

  endTick(): void {
    this.tick++;
    for (const body of this.machine.bodies) body.forgetMotion();
    for (const body of this.props) body.forgetMotion();
    let force = 0;
    this.queue.drainContactForceEvents((event) => (force = Math.max(force, event.totalForceMagnitude())));
    if (force > 0)
      this.events.emit("impact", {
        point: copy(this.chassis.motion.centre),
        jolt: (force * TICK_SECONDS) / this.assembly.mass,
      });
  }

  /** A digest of every body's pose and velocity and every behaviour's state. */
  hash(): string {
    const numbers = [this.tick];
    for (const body of this.bodies) {
      const { position, rotation, velocity, spin } = body.motion;
      for (const { x, y, z } of [position, rotation, velocity, spin]) numbers.push(x, y, z);
    }
    for (const { state } of this.machine.contexts) numbers.push(...Object.values(state));
    return digest(new Uint8Array(new Float64Array(numbers).buffer));
  }

  dispose(): void {
    try {
      this.queue.free();
      this.world.free();
    } catch {
      // A world that has panicked is still borrowed, and cannot be freed.
    }
  }

  private survey(body: Body): void {
    const { terrain } = this.stage;
    this.ground.survey(body, this.tick);
    fitTyresToGround(this.physics.RAPIER, body, terrain);
    const { centre, velocity } = body.motion;
    const lowest = centre.y - body.radius - 1 + 2 * Math.min(velocity.y, 0) * SURVEY_TICKS * TICK_SECONDS;
    if (lowest > terrain.waterLevel && !this.nearWater.get(body)) this.nearWater.delete(body);
    else if (!this.nearWater.has(body)) this.nearWater.set(body, false);
  }

  private obey(order: Order): void {
    switch (order.type) {
      case "upright":
        return this.setUpright();
      case "gravity":
        this.world.gravity = vec3(0, -order.value, 0);
        for (const body of this.bodies) body.rigid.wakeUp();
        return;
      case "drop":
        this.removeProps(this.props.length + order.count - MAX_PROPS);
        for (const pose of layOutDrop(order.count, order.at, this.tick)) this.survey(this.addProp(order.kind, pose));
        return;
      case "clearProps":
        return this.removeProps(this.props.length);
    }
  }

  private addProp(kind: PropKind, pose: Transform): Body {
    const prop = new Body(this.physics, planProp(kind), { pose, group: PROP_GROUP, sweeps: kind === "shot" });
    prop.rigid.setAngularDamping(PROP_SPIN_DAMPING);
    this.props.push(prop);
    return prop;
  }

  /** Once the pool is full, the oldest shot is fetched back and fired again. */
  private fire(from: Vec3, velocity: Vec3): void {
    const shots = this.props.filter((prop) => prop.plan.id === "shot");
    const shot = shots.length < SHOT_POOL ? this.addProp("shot", transform(from)) : shots[this.shotsFired % SHOT_POOL];
    this.shotsFired++;
    shot.place(transform(from));
    shot.rigid.setLinvel(velocity, true);
    this.survey(shot);
  }

  private removeProps(oldest: number): void {
    for (const prop of this.props.splice(0, oldest)) {
      this.ground.release(prop, this.tick);
      this.nearWater.delete(prop);
      this.world.removeRigidBody(prop.rigid);
    }
  }

  /** Stands the machine on the ground where it is, keeping its heading. */
  private setUpright(): void {
    const { motion, plan } = this.chassis;
    const { x, z } = transformPoint(compose(motion, invert(plan.origin)), centreOf(this.bounds));
    const nose = rotate(motion.rotation, UNIT.z);
    this.standAt({ x, z, heading: atan2(nose.x, nose.z) }, motion.centre.y);
  }

  private bringBackIfLost(): void {
    const { x, y, z } = this.chassis.motion.centre;
    if (!Number.isFinite(x + y + z)) throw new Error("The machine's position is no longer a number");
    const { terrain, level } = this.stage;
    const edge = terrain.waterLevel > -Infinity ? SEA_EDGE : WORLD_EDGE;
    if (
      Math.max(Math.abs(x), Math.abs(z)) < edge &&
      y < CEILING &&
      y > terrain.heightAt(x, z) - this.chassis.radius - DEPTH_LOST
    )
      return;
    this.standAt(level.spawn, -Infinity);
    this.events.emit("broughtBack", {});
  }

  /** Puts the machine at rest on what is at a spot and below a height, in the pose that it was built in. */
  private standAt(spot: Spawn, below: number): void {
    const { terrain } = this.stage;
    const pose = restOnGround(this.bounds, spot, terrain);
    const { RAPIER, world } = this.physics;
    // A ramp or a boulder may lie between the machine and the terrain.
    const top = Math.max(below, pose.position.y) + 2;
    const hit = world.castRay(
      new RAPIER.Ray(vec3(spot.x, top, spot.z), vec3(1e-4, -1, 1e-4)),
      1e4,
      true,
      RAPIER.QueryFilterFlags.ONLY_FIXED | RAPIER.QueryFilterFlags.EXCLUDE_SENSORS,
    );
    const above = hit ? top - hit.timeOfImpact - Math.max(terrain.heightAt(spot.x, spot.z), terrain.waterLevel) : 0;
    pose.position.y += above > 0.1 ? above + 1 : 0.3;
    const attached = this.machine.bodiesJoinedTo(this.chassis);
    if (attached.some((body) => body.plan.kind !== "dynamic")) return;
    for (const body of attached) {
      body.place(compose(pose, body.plan.origin));
      this.survey(body);
    }
  }
}
