import { transform, type Transform } from "../../math/transform.js";
import type { Vec3 } from "../../math/vec3.js";
import { Body, type BodyState } from "../physics/body.js";
import { LOOSE_GROUP } from "../physics/collision-groups.js";
import { layOutDrop, MAX_PROPS, planProp, PROP_MASSES, SHOT_POOL, type PropKind } from "../props.js";
import type { Environment } from "../world/environment.js";

/** 1/s. Stands in for rolling resistance, so that round props come to rest. */
const SPIN_DAMPING = 0.8;

export interface LoosePropsState {
  kinds: readonly PropKind[];
  bodies: BodyState[];
  shotsFired: number;
}

/** The sandbox's props and the cannons' shots. */
export class LooseProps {
  /** Oldest first. Both lists are replaced on each change. */
  bodies: readonly Body[] = [];
  kinds: readonly PropKind[] = [];
  private shotsFired = 0;
  /** So that going back to a snapshot need not make its props again. An entry lasts as long as its snapshots. */
  private readonly earlier = new WeakMap<readonly PropKind[], readonly Body[]>();

  constructor(private readonly environment: Environment) {}

  drop(kind: PropKind, count: number, at: Vec3): void {
    this.remove(this.bodies.length + count - MAX_PROPS);
    this.add(kind, layOutDrop(count, at, this.environment.tick));
  }

  /** Once the pool is full, the oldest shot is fetched back and fired again. */
  fire(from: Vec3, velocity: Vec3): void {
    const shots = this.bodies.filter((_, i) => this.kinds[i] === "shot");
    const shot = shots.length < SHOT_POOL ? this.add("shot", [transform(from)])[0] : shots[this.shotsFired % SHOT_POOL];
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
    this.kinds = this.kinds.slice(oldest);
  }

  save(): LoosePropsState {
    const { kinds, bodies, shotsFired } = this;
    this.earlier.set(kinds, bodies);
    return { kinds, bodies: bodies.map((body) => body.save()), shotsFired };
  }

  load({ kinds, bodies, shotsFired }: LoosePropsState): void {
    this.kinds = kinds;
    this.bodies = this.earlier.get(kinds) ?? kinds.map((kind) => this.make(kind));
    this.bodies.forEach((body, i) => body.load(bodies[i]));
    this.shotsFired = shotsFired;
  }

  private make(prop: PropKind): Body {
    return new Body(this.environment.physics, planProp(prop), { thing: { kind: "prop", prop }, group: LOOSE_GROUP });
  }

  private add(kind: PropKind, poses: Transform[]): Body[] {
    const isShot = kind === "shot";
    const added = poses.map((pose) => {
      const prop = this.make(kind).enter({ pose, sweeps: isShot });
      prop.rigid.setAngularDamping(SPIN_DAMPING);
      // Only a hit at some speed is a blow; a shot that is rolling is not.
      this.environment.admit(prop, isShot ? 12 * PROP_MASSES.shot : undefined);
      return prop;
    });
    this.bodies = [...this.bodies, ...added];
    this.kinds = [...this.kinds, ...added.map(() => kind)];
    return added;
  }
}
