import { transform, type Transform } from "../../math/transform.js";
import type { Vec3 } from "../../math/vec3.js";
import type { Environment } from "../environment/environment.js";
import { Body } from "../physics/body.js";
import { LOOSE_GROUP } from "../physics/collision-groups.js";
import { layOutDrop, MAX_PROPS, planProp, PROP_MASSES, SHOT_POOL, type PropKind } from "../props.js";
import type { Restore } from "../time/snapshot.js";

/** 1/s. Stands in for rolling resistance, so that round props come to rest. */
const SPIN_DAMPING = 0.8;

/** The sandbox's props and the cannons' shots. */
export class LooseProps {
  /** Replaced on each change, so a snapshot need only point at it. */
  bodies: readonly Body[] = [];
  private shotsFired = 0;

  constructor(private readonly environment: Environment) {}

  drop(kind: PropKind, count: number, at: Vec3): void {
    this.remove(this.bodies.length + count - MAX_PROPS);
    const added = layOutDrop(count, at, this.environment.tick).map((pose) => this.create(kind, pose));
    this.bodies = [...this.bodies, ...added];
  }

  /** Once the pool is full, the oldest shot is fetched back and fired again. */
  fire(from: Vec3, velocity: Vec3): void {
    const shots = this.bodies.filter((prop) => prop.plan.id === "shot");
    const shot = shots.length < SHOT_POOL ? this.create("shot", transform(from)) : shots[this.shotsFired % SHOT_POOL];
    if (shots.length < SHOT_POOL) this.bodies = [...this.bodies, shot];
    this.shotsFired++;
    shot.place(transform(from));
    shot.launch(velocity);
    this.environment.survey(shot);
  }

  remove(oldest = this.bodies.length): void {
    if (oldest <= 0) return;
    for (const prop of this.bodies.slice(0, oldest)) {
      this.environment.release(prop);
      this.environment.physics.world.removeRigidBody(prop.rigid);
    }
    this.bodies = this.bodies.slice(oldest);
  }

  save(): Restore {
    const { bodies, shotsFired } = this;
    return () => {
      Object.assign(this, { bodies, shotsFired });
      for (const body of bodies) body.rebind(this.environment.physics.world);
    };
  }

  private create(kind: PropKind, pose: Transform): Body {
    const shot = kind === "shot";
    const prop = new Body(this.environment.physics, planProp(kind), {
      pose,
      group: LOOSE_GROUP,
      name: "prop",
      sweeps: shot,
    });
    prop.rigid.setAngularDamping(SPIN_DAMPING);
    // Only a hit at some speed is a blow; a shot that is rolling is not.
    this.environment.admit(prop, shot ? 12 * PROP_MASSES.shot : undefined);
    return prop;
  }
}
