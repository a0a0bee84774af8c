import type { JointData, UnitImpulseJoint } from "@dimforge/rapier3d";
import { InputError } from "../../checks/validate.js";
import { siteMapOf } from "../../kit/site-map.js";
import type { Attractor, Level, LevelBody, LevelJoint } from "../../level/level.js";
import { findPile } from "../../machine/pile.js";
import type { PlannedBody } from "../../machine/plan.js";
import { massShapeOf } from "../../machine/shape.js";
import type { Bounds } from "../../math/bounds.js";
import { between, unrotate } from "../../math/quat.js";
import { sum } from "../../math/scalar.js";
import { compose, IDENTITY, invert, transform } from "../../math/transform.js";
import { length, normalize, scale, sub, UNIT } from "../../math/vec3.js";
import { boundsOfSolids } from "../entrants/starting-places.js";
import { Body, type BodyState } from "../physics/body.js";
import { LOOSE_GROUP } from "../physics/collision-groups.js";
import { TICK_SECONDS } from "../tick-clock.js";
import type { Environment } from "../world/environment.js";
import { FixedBodies, type FixedBodiesState, type Fixture } from "./fixed-bodies.js";
import { poseOfMover } from "./movers.js";

/** kg/m³, for a body that states no mass: a little heavier than a machine's frame. */
const DENSITY = 60;
/** m. Inside this, Newtonian pull stops growing. */
const ATTRACTOR_CORE = 1;

function planOf({
  id,
  kind,
  shapes,
  mass,
  friction,
  restitution,
  sensor,
  collisionGroups,
  solverGroups,
}: LevelBody): PlannedBody {
  const volumes = shapes.map((shape) => Math.max(massShapeOf(shape).volume, 1e-3));
  const density = mass ? mass / sum(volumes, (volume) => volume) : DENSITY;
  const shared = {
    id,
    blockId: id,
    partId: "main",
    includeInMass: true,
    friction,
    restitution,
    sensor,
    collisionGroups,
    solverGroups,
  };
  return {
    id,
    kind,
    origin: IDENTITY,
    sourceBlocks: [],
    sourceParts: [],
    colliders: shapes.map((shape, i) => ({ ...shape, ...shared, mass: density * volumes[i] })),
  };
}

/** The pull toward an attractor, in m/s², at a distance from it. */
function pullOf({ strength, range, falloff }: Attractor, metres: number): number {
  if (metres > range) return 0;
  const near = Math.max(metres, ATTRACTOR_CORE);
  return falloff === "static"
    ? strength
    : falloff === "linear"
      ? strength * (1 - metres / range)
      : strength / (near * near);
}

export interface LevelBodiesState {
  moving: BodyState[];
  fixed: FixedBodiesState;
  switches?: [string, number][];
}

/** What a level puts into the physics world: bodies, joints, movers and attractors. */
export class LevelBodies {
  /** In the level's order. */
  readonly all: Body[];
  readonly moving: Body[];
  readonly fixed: FixedBodies;
  readonly byId: Map<string, Body>;
  /** The tick at which each trigger first fired, by its id. It is a new map on each change. */
  switches: ReadonlyMap<string, number> = new Map();
  private readonly indices: Map<string, number>;

  constructor(
    private readonly environment: Environment,
    readonly layout: Level,
  ) {
    if (layout.refusal) throw new InputError(layout.refusal);
    const plans = layout.bodies.map(planOf);
    const pile = findPile(plans.map((plan, i) => ({ ...plan, origin: layout.bodies[i].pose })));
    if (pile)
      throw new InputError(
        `Too many nodes overlap in one place for the level to run: ${pile.names}. Move them apart, or delete some.`,
      );
    this.all = layout.bodies.map((spec, i) => this.create(spec, plans[i]));
    this.moving = this.all.filter(({ plan }) => plan.kind !== "fixed");
    const fixtures = layout.bodies.flatMap((spec, i) => (spec.kind === "fixed" ? [{ spec, body: this.all[i] }] : []));
    const jointed = new Set(layout.joints.flatMap(({ from, to }) => [from, to]));
    this.fixed = new FixedBodies(environment, fixtures, jointed, (fixture) => this.enter(fixture));
    this.byId = new Map(this.all.map((body) => [body.plan.id, body]));
    this.indices = new Map(layout.bodies.map(({ id }, i) => [id, i]));
    for (const joint of layout.joints) this.join(joint);
  }

  /** A body's place in the level's order. */
  indexOf(id: string): number | undefined {
    return this.indices.get(id);
  }

  isHidden({ hiddenUntil }: LevelBody): boolean {
    return hiddenUntil !== undefined && !this.switches.has(hiddenUntil);
  }

  /** Does what a trigger does to the world. */
  throwSwitch(trigger: string): void {
    if (!this.switches.has(trigger)) this.switches = new Map(this.switches).set(trigger, this.environment.tick);
    this.layout.bodies.forEach(({ appearsOn, pose, velocity, spin }, i) => {
      if (appearsOn !== trigger) return;
      const body = this.all[i];
      body.rigid.setEnabled(true);
      body.place(pose);
      body.launch(velocity, spin);
      this.environment.survey(body);
    });
  }

  /** The boxes of all that is solid in the level, its structures as they were built included. */
  get obstacles(): Bounds[] {
    const solids = this.all.flatMap((body, i) =>
      boundsOfSolids(body.plan, body.plan.kind === "fixed" ? this.layout.bodies[i].pose : body.motion),
    );
    return [...solids, ...siteMapOf(this.layout.structures).bounds];
  }

  /** `pulled` gives every body that an attractor may act on. */
  update(pulled: () => Body[]): void {
    this.fixed.dismissUnused(pulled);
    const { tick } = this.environment;
    this.layout.bodies.forEach(({ mover, pose }, i) => {
      const startedAt = mover?.trigger ? this.switches.get(mover.trigger) : 0;
      if (!mover || startedAt === undefined) return;
      const { position, rotation } = poseOfMover(mover, pose, (tick + 1 - startedAt) * TICK_SECONDS);
      this.all[i].rigid.setNextKinematicTranslation(position);
      this.all[i].rigid.setNextKinematicRotation(rotation);
    });
    if (this.layout.attractors.length === 0) return;
    for (const body of pulled()) {
      if (body.plan.kind !== "dynamic") continue;
      for (const attractor of this.layout.attractors) {
        const toward = sub(attractor.position, body.motion.centre);
        const pull = attractor.groups & body.groups ? pullOf(attractor, length(toward)) : 0;
        if (pull !== 0)
          body.rigid.applyImpulse(scale(normalize(toward), pull * body.massProperties.mass * TICK_SECONDS), true);
      }
    }
  }

  save(): LevelBodiesState {
    const switches = this.switches.size > 0 ? [...this.switches] : undefined;
    return { moving: this.moving.map((body) => body.save()), fixed: this.fixed.save(), switches };
  }

  load({ moving, fixed, switches }: LevelBodiesState): void {
    this.switches = new Map(switches);
    this.moving.forEach((body, i) => body.load(moving[i]));
    this.fixed.load(fixed);
  }

  private create(spec: LevelBody, plan: PlannedBody): Body {
    const body = new Body(this.environment.physics, plan, {
      thing: { kind: "level", id: spec.id },
      group: spec.collisionGroups >>> 16 || LOOSE_GROUP,
    });
    this.enter({ spec, body });
    return body;
  }

  private enter({ spec, body }: Fixture): void {
    const { environment } = this;
    const { RAPIER } = environment.physics;
    const { rigid } = body.enter({ pose: spec.pose, sweeps: spec.ccd });
    rigid.setLinearDamping(spec.linearDamping);
    rigid.setAngularDamping(spec.angularDamping);
    rigid.setGravityScale(spec.gravityScale, false);
    rigid.setLinvel(spec.velocity, false);
    rigid.setAngvel(spec.spin, false);
    for (const { collider } of body.surfaces) {
      // As on terrain, a friction of 1 leaves a tyre its own grip.
      if (spec.kind !== "dynamic") collider.setFrictionCombineRule(RAPIER.CoefficientCombineRule.Multiply);
      if (spec.sensor)
        collider.setActiveCollisionTypes(
          RAPIER.ActiveCollisionTypes.DEFAULT | RAPIER.ActiveCollisionTypes.KINEMATIC_FIXED,
        );
    }
    if (spec.kind === "dynamic") environment.admit(body, body.massProperties.mass);
    else if (spec.sensor) environment.contacts.listenTo(body);
    if (spec.asleep) rigid.sleep();
    if (spec.hiddenUntil) rigid.setEnabled(false);
  }

  private join(joint: LevelJoint): void {
    const { RAPIER, world } = this.environment.physics;
    const ends = [joint.to, joint.from].map(
      (id) => this.byId.get(id ?? "")?.rigid ?? world.createRigidBody(RAPIER.RigidBodyDesc.fixed()),
    );
    const poses = ends.map((rigid) => transform(rigid.translation(), rigid.rotation()));
    // One frame in the world, with its X along the axis, seen from each end.
    const [a, b] = [joint.otherPoint, joint.point].map((point, i) =>
      compose(invert(poses[i]), transform(point, between(UNIT.x, joint.axis))),
    );
    const axis = unrotate(poses[0].rotation, joint.axis);
    const { JointData } = RAPIER;
    const data: Record<LevelJoint["kind"], () => JointData> = {
      fixed: () => JointData.fixed(a.position, a.rotation, b.position, b.rotation),
      revolute: () => JointData.revolute(a.position, b.position, axis),
      prismatic: () => JointData.prismatic(a.position, b.position, axis),
      spherical: () => JointData.spherical(a.position, b.position),
      rope: () => JointData.rope(joint.length, a.position, b.position),
      spring: () => JointData.spring(joint.length, joint.stiffness, joint.damping, a.position, b.position),
      generic: () => JointData.generic(a.position, b.position, axis, joint.lockedAxes),
    };
    const made = world.createImpulseJoint(data[joint.kind](), ends[0], ends[1], false);
    made.setContactsEnabled(joint.kind === "rope" || joint.kind === "spring");
    made.setFrameX1(a.rotation);
    made.setFrameX2(b.rotation);
    if (joint.limits && (joint.kind === "revolute" || joint.kind === "prismatic"))
      (made as UnitImpulseJoint).setLimits(...joint.limits);
    // A machine is heavy beside a plank.
    ends[1].setAdditionalSolverIterations(4);
    ends[1].setAdditionalPgsIterations(3);
  }
}
