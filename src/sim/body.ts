import type { Collider, RigidBody, RigidBodyDesc, World } from "@dimforge/rapier3d";
import type { BodyKind } from "../machine/definition.js";
import { massPropertiesOf, type PlannedBody, type PlannedCollider } from "../machine/plan.js";
import { massShapeOf, pointsOf } from "../machine/shape.js";
import type { MassProperties } from "../math/mass.js";
import { quat } from "../math/quat.js";
import { transformPoint, type Transform } from "../math/transform.js";
import { add, cross, distance, length, sub, toTriple, vec3, type Vec3 } from "../math/vec3.js";
import { batchColliders } from "./colliders.js";
import type { Rapier } from "./rapier.js";

/** A Rapier world, and the module that it came from. */
export interface Physics {
  RAPIER: Rapier;
  world: World;
}

/** A body's pose and velocity in the world. */
export interface Motion extends Transform {
  /** The centre of mass, which `velocity` belongs to. */
  centre: Vec3;
  velocity: Vec3;
  spin: Vec3;
}

export interface BodyOptions {
  pose: Transform;
  /** The collision group that the body belongs to. */
  group: number;
  /** kg m². No principal moment of inertia is left below this. */
  leastInertia?: number;
  /** Also sweep against moving bodies; fast bodies always sweep against fixed ones. */
  sweeps?: boolean;
}

function describeBody({ RigidBodyDesc }: Rapier, kind: BodyKind): RigidBodyDesc {
  const {
    dynamic,
    fixed,
    kinematicPositionBased: kinematicPosition,
    kinematicVelocityBased: kinematicVelocity,
  } = RigidBodyDesc;
  return { dynamic, fixed, kinematicPosition, kinematicVelocity }[kind]();
}

/** How far a collider reaches from its own origin. */
function reachOf(collider: PlannedCollider): number {
  if (collider.kind === "box") return length(collider.halfExtents);
  if (collider.kind === "sphere") return collider.radius;
  if ("radius" in collider) return collider.radius + collider.halfHeight;
  return pointsOf(collider).reduce(
    (most, point) => Math.max(most, length(point)),
    length(massShapeOf(collider).centre),
  );
}

/** A planned body, alive in a world. */
export class Body {
  readonly rigid: RigidBody;
  readonly massProperties: MassProperties;
  /** Of a ball round the centre of mass that holds the whole body. */
  readonly radius: number;
  readonly surfaces: { collider: Collider; members: PlannedCollider[] }[];
  private readonly cached: Motion = {
    position: vec3(),
    rotation: quat(),
    centre: vec3(),
    velocity: vec3(),
    spin: vec3(),
  };
  private stale = true;

  constructor(
    { RAPIER, world }: Physics,
    readonly plan: PlannedBody,
    { pose, group, leastInertia = 0, sweeps = false }: BodyOptions,
  ) {
    this.massProperties = massPropertiesOf(plan.colliders);
    const { mass, centre, inertia, frame } = this.massProperties;
    this.radius = plan.colliders.reduce(
      (most, each) => Math.max(most, distance(each.localTransform.position, centre) + reachOf(each)),
      0,
    );
    this.rigid = world.createRigidBody(
      describeBody(RAPIER, plan.kind)
        .setTranslation(...toTriple(pose.position))
        .setRotation(pose.rotation)
        .setAdditionalMassProperties(
          mass,
          centre,
          vec3(...toTriple(inertia).map((moment) => Math.max(moment, leastInertia))),
          frame,
        )
        .setCcdEnabled(sweeps),
    );
    this.surfaces = batchColliders(RAPIER, plan.colliders, group).map(({ description, members }) => ({
      collider: world.createCollider(description, this.rigid),
      members,
    }));
    // Otherwise the body has no mass until the first step, and an impulse before it would be lost.
    this.rigid.recomputeMassPropertiesFromColliders();
  }

  /** Read from Rapier at most once a tick. The record is reused, so copy what must be kept. */
  get motion(): Readonly<Motion> {
    const { cached, rigid } = this;
    if (this.stale) {
      rigid.translation(cached.position);
      rigid.rotation(cached.rotation);
      rigid.linvel(cached.velocity);
      rigid.angvel(cached.spin);
      cached.centre = transformPoint(cached, this.massProperties.centre);
      this.stale = false;
    }
    return cached;
  }

  /** Call when the world has stepped. */
  forgetMotion(): void {
    this.stale = true;
  }

  velocityAt(point: Vec3): Vec3 {
    const { velocity, spin, centre } = this.motion;
    return add(velocity, cross(spin, sub(point, centre)));
  }

  /** Puts the body at rest somewhere else. */
  place({ position, rotation }: Transform): void {
    this.rigid.setTranslation(position, true);
    this.rigid.setRotation(rotation, true);
    this.rigid.setLinvel(vec3(), true);
    this.rigid.setAngvel(vec3(), true);
    this.stale = true;
  }
}
