import type { Collider, RigidBody, RigidBodyDesc, World } from "@dimforge/rapier3d";
import type { BodyKind } from "../../machine/definition.js";
import type { PlannedBody } from "../../machine/plan.js";
import type { MassProperties } from "../../math/mass.js";
import { quat, unrotate } from "../../math/quat.js";
import { transformPoint, type Transform } from "../../math/transform.js";
import { add, cross, length, sub, toTriple, vec3, type Vec3 } from "../../math/vec3.js";
import type { Thing } from "../events.js";
import type { Motion } from "../frame.js";
import { sizeOfBody, type BodySize } from "./body-size.js";
import { batchColliders, type ColliderBatch } from "./colliders.js";
import { lumpsOf, massOfAll, type Lump } from "./lumps.js";
import type { Rapier } from "./rapier.js";
import { Solid } from "./solid.js";
import { SteadyForces } from "./steady-forces.js";
import { USUAL_SUBSTEPS } from "./stepping.js";

/** A Rapier world, and the module that it came from. Rewinding puts another world in its place. */
export interface Physics {
  RAPIER: Rapier;
  world: World;
  /** Its owner may raise this before and after each step, so that bodies know when what they read from it is stale. */
  steps?: number;
}

export interface BodyOptions {
  thing: Thing;
  /** The collision group that the body belongs to. */
  group: number;
  /** For one of the fragments that a body broke into: its colliders, which have been worked out already. */
  fragmentLumps?: readonly Lump[];
}

export interface Placement {
  pose: Transform;
  /** kg m². No principal moment of inertia is left below this. */
  leastInertia?: number;
  /** Also sweep against moving bodies; fast bodies always sweep against fixed ones. */
  sweeps?: boolean;
}

/** Rapier's world holds the rest. */
export interface BodyState {
  handle: number;
  asleep: boolean;
}

interface Surface extends ColliderBatch {
  collider: Collider;
}

/** m in a step. A thin plate that sticks out of a thick body sinks no deeper than this into what it hits. */
const LONGEST_UNSWEPT = 0.15;
const scratch = vec3();

function describeBody({ RigidBodyDesc }: Rapier, kind: BodyKind): RigidBodyDesc {
  const {
    dynamic,
    fixed,
    kinematicPositionBased: kinematicPosition,
    kinematicVelocityBased: kinematicVelocity,
  } = RigidBodyDesc;
  return { dynamic, fixed, kinematicPosition, kinematicVelocity }[kind]();
}

/** A planned body. It comes alive when it enters a world, or is loaded from a snapshot of one. */
export class Body {
  rigid!: RigidBody;
  surfaces: Surface[] = [];
  readonly thing: Thing;
  readonly isFragment: boolean;
  /** It is a tyre with a body of its own, which rolls as a ball. */
  readonly isBallTyre: boolean;
  /** The collision groups that it belongs to, as bits. */
  readonly groups: number;
  /** Whether it slept when it was last surveyed. It only decides when sleep and wake are announced. */
  asleep = false;
  /** It stands for something denser than water, whatever its own mass. */
  sinks = false;
  /** m that its machine's sensors can see. */
  sight = 0;
  readonly massProperties: MassProperties;
  readonly size: BodySize;
  readonly lumps: readonly Lump[];
  /** The forces that it is to feel through the next step. */
  readonly forces = new SteadyForces();
  private readonly batches: ColliderBatch[];
  private readonly cached: Motion = {
    position: vec3(),
    rotation: quat(),
    centre: vec3(),
    velocity: vec3(),
    spin: vec3(),
  };
  /** The step at which `cached` was read. */
  private readAt = NaN;

  constructor(
    private readonly physics: Physics,
    readonly plan: PlannedBody,
    { thing, group, fragmentLumps }: BodyOptions,
  ) {
    const { RAPIER } = physics;
    this.thing = thing;
    this.groups = group;
    this.isFragment = fragmentLumps !== undefined;
    this.isBallTyre = !!plan.colliders[0]?.tyre && !plan.colliders[0].cast;
    this.lumps =
      fragmentLumps ??
      lumpsOf(
        RAPIER,
        plan.colliders.map((collider) => new Solid(collider)),
      );
    this.massProperties = massOfAll(this.lumps).total();
    this.size = sizeOfBody(this.lumps, this.massProperties.centre);
    this.batches = batchColliders(RAPIER, this.lumps, group);
  }

  enter({ pose, leastInertia = 0, sweeps = false }: Placement): this {
    const { RAPIER, world } = this.physics;
    const { mass, centre, inertia, frame } = this.massProperties;
    this.rigid = world.createRigidBody(
      describeBody(RAPIER, this.plan.kind)
        .setTranslation(...toTriple(pose.position))
        .setRotation(pose.rotation)
        .setAdditionalMassProperties(
          mass,
          centre,
          vec3(...toTriple(inertia).map((moment) => Math.max(moment, leastInertia))),
          frame,
        )
        .setCcdEnabled(sweeps)
        .setAdditionalSolverIterations(Math.max(USUAL_SUBSTEPS - world.numSolverIterations, 0))
        .setUserData(this),
    );
    this.surfaces = this.batches.map((batch) => ({
      ...batch,
      collider: world.createCollider(batch.description, this.rigid),
    }));
    // Otherwise the body has no mass until the first step, and an impulse before it would be lost.
    this.rigid.recomputeMassPropertiesFromColliders();
    return this;
  }

  save(): BodyState {
    return { handle: this.rigid.handle, asleep: this.asleep };
  }

  /** Finds itself in a world that was restored from a snapshot. */
  load({ handle, asleep }: BodyState): this {
    this.rigid = this.physics.world.getRigidBody(handle);
    this.rigid.userData = this;
    this.surfaces = this.batches.map((batch, i) => ({ ...batch, collider: this.rigid.collider(i) }));
    this.asleep = asleep;
    this.forces.forget();
    this.readAt = NaN;
    return this;
  }

  /** Read from Rapier at most once a tick. The record is reused, so copy what must be kept. */
  get motion(): Readonly<Motion> {
    const { cached, rigid } = this;
    const step = this.physics.steps ?? 0;
    if (this.readAt !== step) {
      rigid.translation(cached.position);
      rigid.rotation(cached.rotation);
      rigid.linvel(cached.velocity);
      rigid.angvel(cached.spin);
      cached.centre = transformPoint(cached, this.massProperties.centre);
      this.readAt = step;
    }
    return cached;
  }

  /** The body that a collider is on. The ground is on none. */
  static of(collider: Collider | null): Body | undefined {
    const body = collider?.parent()?.userData;
    if (!(body instanceof Body)) return undefined;
    // In a restored world, Rapier gives the first body as the parent of a collider that has none.
    return body.surfaces.some((surface) => surface.collider === collider) ? body : undefined;
  }

  /** Call when the body has been moved, or a world that does not count its steps has stepped. */
  forgetMotion(): void {
    this.readAt = NaN;
  }

  velocityAt(point: Vec3): Vec3 {
    const { velocity, spin, centre } = this.motion;
    return add(velocity, cross(spin, sub(point, centre)));
  }

  /** kg that a push at a point, along a unit vector, seems to move. Both are in the body's frame. */
  massAt(point: Vec3, direction: Vec3): number {
    const { mass, centre, inertia, frame } = this.massProperties;
    const arm = unrotate(frame, cross(sub(point, centre), direction));
    return 1 / (1 / mass + (arm.x * arm.x) / inertia.x + (arm.y * arm.y) / inertia.y + (arm.z * arm.z) / inertia.z);
  }

  /** Whether it moves so far in a step that it must be swept. */
  couldTunnel(dt: number): boolean {
    const { size, surfaces } = this;
    if (surfaces.length === 0) return false;
    // A tyre's spin takes it nowhere, and nothing else needs its whole motion on every tick.
    const speed = this.isBallTyre
      ? length(this.rigid.linvel(scratch))
      : length(this.motion.velocity) + length(this.motion.spin) * size.radius;
    return speed * dt > Math.min(size.thickness / 2, LONGEST_UNSWEPT);
  }

  /** Puts the body at rest somewhere else. */
  place({ position, rotation }: Transform): void {
    this.rigid.setTranslation(position, true);
    this.rigid.setRotation(rotation, true);
    this.launch(vec3());
  }

  launch(velocity: Vec3, spin: Vec3 = vec3()): void {
    this.rigid.setLinvel(velocity, true);
    this.rigid.setAngvel(spin, true);
    this.readAt = NaN;
  }
}
