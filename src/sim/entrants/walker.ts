import type { KinematicCharacterController, World } from "@dimforge/rapier3d";
import { centreOf, type Bounds } from "../../math/bounds.js";
import { facing } from "../../math/quat.js";
import { clamp, length2, moveToward } from "../../math/scalar.js";
import { invert, transform, transformPoint, type Transform } from "../../math/transform.js";
import { add, AXES, distance, scale, vec3, type Vec3 } from "../../math/vec3.js";
import { Body, type BodyState } from "../physics/body.js";
import { LOOSE_GROUP } from "../physics/collision-groups.js";
import { planOfShape, WALKER_CENTRE, WALKER_RADIUS } from "../props.js";
import { readAction, type Actions } from "../runtime/actions.js";
import { TICK_SECONDS } from "../tick-clock.js";
import type { Environment } from "../world/environment.js";

const MASS = 80;
/** m/s and m/s². */
const [WALK_SPEED, JUMP_SPEED, GRIP] = [5.5, 6, 30];
/** m from the machine's box at which the driver can climb in. */
const BOARDING_REACH = 2;

/** The machine that the driver climbs out of and into. */
interface Ride {
  /** Its bounds are in its own space, which `pose` takes to the world. */
  facts: { bounds: Bounds };
  readonly pose: Transform;
}

export interface WalkerState {
  body?: BodyState;
  velocity: Vec3;
  grounded: boolean;
}

/** The driver on foot. `walkX` and `walkZ` are the way to go, in the world's axes, and `brake` jumps. */
export class Walker {
  /** Present while on foot. */
  body?: Body;
  velocity = vec3();
  grounded = false;
  /** A controller belongs to one world, and holds no state of its own. */
  private controller?: [World, KinematicCharacterController];

  constructor(
    private readonly environment: Environment,
    private readonly entrant: number,
    private readonly ride: Ride,
  ) {}

  get canBoard(): boolean {
    if (!this.body) return false;
    const { pose, facts } = this.ride;
    const { bounds } = facts;
    const at = transformPoint(invert(pose), this.body.motion.position);
    return (
      distance(at, vec3(...AXES.map((axis) => clamp(at[axis], bounds.min[axis], bounds.max[axis])))) < BOARDING_REACH
    );
  }

  /** Steps out beside the machine, or climbs in if it is near. */
  leaveOrBoard(): void {
    const { environment, ride } = this;
    if (!this.body) {
      const beside = transformPoint(ride.pose, { ...centreOf(ride.facts.bounds), x: ride.facts.bounds.max.x + 1 });
      beside.y = Math.max(beside.y, environment.terrain.heightAt(beside.x, beside.z) + WALKER_CENTRE + 0.1);
      this.body = this.makeBody().enter({ pose: transform(beside, ride.pose.rotation) });
      this.body.rigid.setRotation(facing(vec3(0, 0, 1)), false);
      this.velocity = vec3();
      environment.admit(this.body);
    } else if (this.canBoard) this.vanish();
  }

  vanish(): void {
    if (!this.body) return;
    this.environment.release(this.body);
    this.environment.physics.world.removeRigidBody(this.body.rigid);
    this.body = undefined;
  }

  update(actions: Actions): void {
    const { body, environment } = this;
    if (!body) return;
    const { RAPIER, world } = environment.physics;
    const [x, z] = [readAction(actions, "walkX"), readAction(actions, "walkZ")];
    const pace = WALK_SPEED / Math.max(length2(x, z), 1);
    const { position } = body.motion;
    const afloat = position.y < environment.terrain.waterLevel;
    const jumps = (this.grounded || afloat) && readAction(actions, "brake") > 0;
    const rise = jumps
      ? JUMP_SPEED
      : afloat
        ? clamp(4 * (environment.terrain.waterLevel - position.y), 0, 3)
        : Math.max((this.grounded ? 0 : this.velocity.y) + world.gravity.y * TICK_SECONDS, -50);
    const velocity: Vec3 = vec3(
      moveToward(this.velocity.x, x * pace, GRIP * TICK_SECONDS),
      rise,
      moveToward(this.velocity.z, z * pace, GRIP * TICK_SECONDS),
    );

    const controller = this.controllerFor(world);
    controller.computeColliderMovement(
      body.surfaces[0].collider,
      scale(velocity, TICK_SECONDS),
      RAPIER.QueryFilterFlags.EXCLUDE_SENSORS,
    );
    body.rigid.setNextKinematicTranslation(add(position, controller.computedMovement()));
    if (length2(velocity.x, velocity.z) > 0.5) body.rigid.setNextKinematicRotation(facing({ ...velocity, y: 0 }));
    this.velocity = velocity;
    this.grounded = controller.computedGrounded() && rise <= 0;
    environment.survey(body);
  }

  save(): WalkerState {
    return { body: this.body?.save(), velocity: this.velocity, grounded: this.grounded };
  }

  load({ body, velocity, grounded }: WalkerState): void {
    this.body = body && (this.body ?? this.makeBody()).load(body);
    this.velocity = velocity;
    this.grounded = grounded;
  }

  private makeBody(): Body {
    const shape = {
      kind: "capsule",
      axis: "y",
      radius: WALKER_RADIUS,
      halfHeight: WALKER_CENTRE - WALKER_RADIUS,
    } as const;
    return new Body(
      this.environment.physics,
      { ...planOfShape("walker", shape, MASS), kind: "kinematicPosition" },
      { thing: { kind: "walker", entrant: this.entrant }, group: LOOSE_GROUP },
    );
  }

  private controllerFor(world: World): KinematicCharacterController {
    if (this.controller?.[0] !== world) {
      const controller = world.createCharacterController(0.03);
      controller.enableAutostep(0.55, 0.2, true);
      controller.enableSnapToGround(0.3);
      controller.setMaxSlopeClimbAngle(0.9);
      controller.setApplyImpulsesToDynamicBodies(true);
      controller.setCharacterMass(MASS);
      this.controller = [world, controller];
    }
    return this.controller[1];
  }
}
