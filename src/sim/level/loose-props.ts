import { facing, rotate } from "../../math/quat.js";
import { transform, type Transform } from "../../math/transform.js";
import { copy, scale, UNIT, type Vec3 } from "../../math/vec3.js";
import { Body, type BodyState } from "../physics/body.js";
import { LOOSE_GROUP } from "../physics/collision-groups.js";
import { layOutDrop, MAX_PROPS, planProp, PROP_MASSES, SHOT_POOL, type PropKind } from "../props.js";
import { PIERCING, ROCKET, SHOT_KINDS, type Launch } from "../shots.js";
import { TICK_SECONDS } from "../tick-clock.js";
import type { Blow } from "../world/contacts.js";
import type { Environment } from "../world/environment.js";

/** 1/s. Stands in for rolling resistance, so that round props come to rest. */
const SPIN_DAMPING = 0.8;

export interface LoosePropsState {
  kinds: readonly PropKind[];
  bodies: BodyState[];
  shotsFired: number;
  /** These two are left out while they are empty, so that they do not change the hash of a run with no such gun. */
  bulletsFired?: number;
  rockets?: [handle: number, tick: number][];
}

/** The sandbox's props and what guns have fired. */
export class LooseProps {
  /** Oldest first. Both lists are replaced on each change. */
  bodies: readonly Body[] = [];
  kinds: readonly PropKind[] = [];
  private fired = { shot: 0, bullet: 0 };
  /** The tick at which each rocket in flight was launched. */
  private rockets = new Map<Body, number>();
  /** So that going back to a snapshot need not make its props again. An entry lasts as long as its snapshots. */
  private readonly earlier = new WeakMap<readonly PropKind[], readonly Body[]>();

  constructor(private readonly environment: Environment) {}

  get shots(): Body[] {
    return this.bodies.filter((_, i) => this.kinds[i] in PIERCING);
  }

  drop(kind: PropKind, count: number, at: Vec3): void {
    this.remove(this.bodies.length + count - MAX_PROPS);
    this.add(kind, layOutDrop(count, at, this.environment.tick));
  }

  /** Once a kind's pool is full, its oldest shot is fetched back and fired again. Rockets use themselves up. */
  fire({ kind, from, velocity, direction }: Launch): void {
    const pose = kind === "rocket" ? transform(from, facing(direction)) : transform(from);
    const pool = this.bodies.filter((_, i) => this.kinds[i] === kind);
    const isNew = kind === "rocket" || pool.length < SHOT_POOL;
    const shot = isNew ? this.add(kind, [pose])[0] : pool[this.fired[kind] % SHOT_POOL];
    if (kind === "rocket") this.rockets.set(shot, this.environment.tick);
    else this.fired[kind]++;
    shot.place(pose);
    shot.launch(velocity);
    this.environment.survey(shot);
  }

  /** Runs the rockets' motors for one tick. */
  burn(): void {
    for (const [{ rigid, motion }, launched] of this.rockets) {
      if (this.ageOf(launched) >= ROCKET.burn) continue;
      const impulse = PROP_MASSES.rocket * ROCKET.thrust * TICK_SECONDS;
      rigid.applyImpulse(scale(rotate(motion.rotation, UNIT.z), impulse), true);
    }
  }

  /** Takes away the rockets that have struck something or flown their time, and returns where each goes off. */
  spendRockets(blows: readonly Blow[]): Vec3[] {
    const points: Vec3[] = [];
    for (const [rocket, launched] of this.rockets) {
      const blow = blows.find(({ body }) => body === rocket);
      if (!blow && this.ageOf(launched) < ROCKET.life) continue;
      points.push(copy(blow?.point ?? rocket.motion.centre));
      const place = this.bodies.indexOf(rocket);
      this.bodies = this.bodies.filter((_, i) => i !== place);
      this.kinds = this.kinds.filter((_, i) => i !== place);
      this.discard(rocket);
    }
    return points;
  }

  remove(oldest = this.bodies.length): void {
    if (oldest <= 0) return;
    for (const prop of this.bodies.slice(0, oldest)) this.discard(prop);
    this.bodies = this.bodies.slice(oldest);
    this.kinds = this.kinds.slice(oldest);
  }

  save(): LoosePropsState {
    const { kinds, bodies, fired } = this;
    const rockets = [...this.rockets].map(([{ rigid }, tick]): [number, number] => [rigid.handle, tick]);
    this.earlier.set(kinds, bodies);
    return {
      kinds,
      bodies: bodies.map((body) => body.save()),
      shotsFired: fired.shot,
      ...(fired.bullet > 0 && { bulletsFired: fired.bullet }),
      ...(rockets.length > 0 && { rockets }),
    };
  }

  load({ kinds, bodies, shotsFired, bulletsFired = 0, rockets = [] }: LoosePropsState): void {
    this.kinds = kinds;
    this.bodies = this.earlier.get(kinds) ?? kinds.map((kind) => this.make(kind));
    this.bodies.forEach((body, i) => body.load(bodies[i]));
    this.fired = { shot: shotsFired, bullet: bulletsFired };
    const { world } = this.environment.physics;
    this.rockets = new Map(rockets.map(([handle, tick]) => [world.getRigidBody(handle).userData as Body, tick]));
  }

  private ageOf(launched: number): number {
    return (this.environment.tick - launched) * TICK_SECONDS;
  }

  private discard(prop: Body): void {
    this.rockets.delete(prop);
    this.environment.release(prop);
    this.environment.physics.world.removeRigidBody(prop.rigid);
  }

  private make(prop: PropKind): Body {
    return new Body(this.environment.physics, planProp(prop), { thing: { kind: "prop", prop }, group: LOOSE_GROUP });
  }

  private add(kind: PropKind, poses: Transform[]): Body[] {
    const isShot = SHOT_KINDS.some((each) => each === kind);
    const added = poses.map((pose) => {
      const prop = this.make(kind).enter({ pose, sweeps: isShot });
      prop.rigid.setAngularDamping(SPIN_DAMPING);
      // Only a hit at some speed is a blow; a shot that is rolling is not. A rocket feels any touch.
      this.environment.admit(prop, isShot ? (kind === "rocket" ? 1 : 12) * PROP_MASSES[kind] : undefined);
      return prop;
    });
    this.bodies = [...this.bodies, ...added];
    this.kinds = [...this.kinds, ...added.map(() => kind)];
    return added;
  }
}
