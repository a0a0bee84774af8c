import { fromAxisAngle, rotate } from "../../math/quat.js";
import { clamp, EARTH_GRAVITY, length2, moveToward, smoothstep } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import {
  accumulate,
  add,
  addScaled,
  cross,
  dot,
  length,
  normalize,
  scale,
  sub,
  UNIT,
  vec3,
  type Vec3,
} from "../../math/vec3.js";
import type { Runner, WheelCommand } from "../mixer/parts.js";
import { CORE_SHARE } from "../physics/shapes.js";
import type { BehaviorContext } from "../runtime/behavior.js";
import { type Disc, findFootings, type Footing, SQUASH } from "./footing.js";
import { GRIP, SLICK_GRIP } from "./grip.js";
import { beyondScrub, gripAcross, holdAlong, treadSpring } from "./tread.js";

/** m/s. A tyre pushes less the faster it springs back, and not at all at this speed, so nothing bounces off it. */
const REBOUND = 0.8;
/** The most that its damping adds to its spring as it is squashed. More would kick at a kerb. */
const BUMP_DAMPING = 0.6;
/** m of squash over which it grows twice as stiff, beyond twice its usual. */
const HARDENING = 0.12;
/** A surface this steep against the one that the tyre stands on, as a cosine, is a wall, and gives no grip. */
const WALL = 0.25;
/** Of its friction, when it lies on its side. */
const SIDEWALL_GRIP = 0.5;
/** Of its grip, the most that the motor and the brake use. The rest keeps the wheel from sliding sideways. */
const [DRIVE_SHARE, BRAKE_SHARE] = [0.85, 0.97];
/** Of its radius: the arm of the torque with which it resists being rolled or twisted whole, as a loose wheel is. */
const ROLLING_ARM = 0.03;
/** m travelled between looks at what kind of ground it is on. */
const SURFACE_STRIDE = 1.5;
/** Of the mass of a loose thing under the tyre, what a push at its edge can count on. */
const LOOSE_SHARE = 0.25;
/** m/s² at the tread with which the picture of a wheel in the air gains and loses speed. */
const [SPIN_UP, SPIN_DOWN] = [60, 4];

export interface TyreSize {
  /** In the block's space. */
  centre: Vec3;
  kingpin: Vec3;
  radius: number;
  width: number;
  friction: number;
  slick?: boolean;
  /** For one of a track's contacts: m along the block's Z, back and ahead, over which it feels for the ground. */
  stretch?: readonly [number, number];
  /** ±1: the way that the block's X turns to roll forward. */
  spin: number;
}

/** The footings that give grip, taken as one. */
interface Patch extends Omit<Footing, "depth"> {
  /** N */
  press: number;
}

/** A tyre with no body or joint: it feels for the ground round its hub, and pushes on the body that carries it. */
export class CastTyre {
  /** In the body's frame. `axle` points to the machine's left. */
  private readonly hub: Vec3;
  private readonly axle: Vec3;
  private readonly kingpin: Vec3;
  private readonly lengthways: Vec3;

  constructor(
    private readonly context: BehaviorContext,
    private readonly size: TyreSize,
  ) {
    const { mount, state } = context;
    this.hub = transformPoint(mount.local, size.centre);
    this.axle = scale(rotate(mount.local.rotation, UNIT.x), size.spin);
    this.kingpin = rotate(mount.local.rotation, size.kingpin);
    this.lengthways = rotate(mount.local.rotation, UNIT.z);
    if (size.slick) state.bite = 1;
    state.across = state.along = state.tread = state.turn = state.slip = state.normalY = 0;
    state.surface = 1;
    state.sinceSurface = SURFACE_STRIDE;
  }

  /** Whether there is still something fixed under a wheel whose machine has gone to sleep on it. */
  isSupported(): boolean {
    const footings = this.feel(this.place());
    return (footings.length > 0 || this.context.state.press === 0) && footings.every(({ on }) => !on?.rigid);
  }

  update(runner: Runner, command: WheelCommand, dt: number): void {
    const { state, mount, host } = this.context;
    const { body } = mount;
    const disc = this.place();
    const footings = this.feel(disc);
    const floor = footings.length > 1 ? footings.reduce((a, b) => (b.normal.y > a.normal.y ? b : a)) : footings[0];
    const push = vec3();
    let bearing: Footing | undefined;
    let hardest = 0;
    for (const footing of footings) {
      const press = this.pressOf(footing, disc, runner, dt);
      this.exert(scale(footing.normal, press), add(disc.hub, footing.arm), footing, dt);
      if (footing.on && !footing.on.rigid)
        host.press(footing.on.collider, body, add(disc.hub, footing.arm), scale(footing.normal, -press));
      if (dot(footing.normal, floor.normal) < WALL && !footing.hooks) continue;
      accumulate(push, footing.normal, press);
      if (press <= hardest) continue;
      hardest = press;
      bearing = footing;
    }
    state.press = length(push);
    if (!bearing) return this.spinFreely(command, dt);
    const normal = scale(push, 1 / state.press);
    state.normalY = normal.y;
    const arm = footings.length > 1 ? scale(normal, -length(bearing.arm)) : bearing.arm;
    this.grip({ normal, arm, press: state.press, on: bearing.on }, disc, runner, command, dt);

    const { spin } = body.motion;
    const { inertia } = body.massProperties;
    const steadying = (0.05 * Math.min(inertia.x, inertia.y, inertia.z)) / dt;
    const resistance = Math.min((ROLLING_ARM * this.size.radius * state.press) / (length(spin) || 1), steadying);
    if (!bearing.on?.rigid) body.forces.add(vec3(), scale(spin, -resistance));
  }

  private place(): Disc {
    const { mount, state } = this.context;
    const { motion } = mount.body;
    const { stretch } = this.size;
    const steered = state.angle === 0 ? this.axle : rotate(fromAxisAngle(this.kingpin, -state.angle), this.axle);
    return {
      hub: transformPoint(motion, this.hub),
      axle: rotate(motion.rotation, steered),
      radius: this.size.radius,
      halfWidth: this.size.width / 2,
      down: this.context.rig.down,
      run: stretch && { along: rotate(motion.rotation, this.lengthways), stretch },
    };
  }

  private feel(disc: Disc): Footing[] {
    const { physics, host, rig } = this.context;
    return findFootings(physics.RAPIER, disc, host.terrain, rig.neighbours);
  }

  /** Of the tyre's carrier over what it stands on. */
  private velocityAt(point: Vec3, { on }: Pick<Footing, "on">): Vec3 {
    const velocity = this.context.mount.body.velocityAt(point);
    return on?.rigid ? sub(velocity, on.rigid.velocityAtPoint(point)) : velocity;
  }

  private directMass(own: number, { on }: Pick<Footing, "on">): number {
    return on?.rigid?.isDynamic() ? Math.min(own, LOOSE_SHARE * on.rigid.mass()) : own;
  }

  /** N along the normal. */
  private pressOf(footing: Footing, { hub, radius }: Disc, { load, direct }: Runner, dt: number): number {
    const mass = this.directMass(direct.up, footing);
    const depth = Math.min(footing.depth, SQUASH + (1 - CORE_SHARE) * radius);
    const hardening = 1 + Math.max(depth - 2 * SQUASH, 0) / HARDENING;
    const spring = depth * Math.min((hardening * load * EARTH_GRAVITY) / SQUASH, (0.6 * mass) / (dt * dt));
    const approach = -dot(this.velocityAt(add(hub, footing.arm), footing), footing.normal);
    // A wall pushes the whole machine back, and not only this corner's share of it, so it needs all of the damping.
    const hooked = footing.hooks && approach < 0;
    const damper = approach * (hooked ? spring / REBOUND : Math.min(spring / REBOUND, (0.7 * mass) / dt));
    return spring + clamp(damper, -spring, BUMP_DAMPING * spring);
  }

  private frictionOn({ on }: Patch, { hub }: Disc, travel: number): number {
    const { state, host, physics } = this.context;
    const { slick } = this.size;
    if (on) {
      if (slick) state.bite = SLICK_GRIP.road;
      const friction = this.size.friction * (state.bite ?? 1);
      const multiplies = on.collider.frictionCombineRule() === physics.RAPIER.CoefficientCombineRule.Multiply;
      return multiplies ? friction * on.collider.friction() : (friction + on.collider.friction()) / 2;
    }
    state.sinceSurface += travel;
    if (state.sinceSurface >= SURFACE_STRIDE) {
      state.sinceSurface = 0;
      const surface = host.terrain!.surfaceAt(hub.x, hub.z);
      state.surface = GRIP[surface];
      if (slick) state.bite = SLICK_GRIP[surface];
    }
    return this.size.friction * state.surface * (state.bite ?? 1);
  }

  private grip(patch: Patch, disc: Disc, runner: Runner, command: WheelCommand, dt: number): void {
    const { state, rig } = this.context;
    const { normal, press } = patch;
    const point = add(disc.hub, patch.arm);
    const lying = smoothstep(0.7, 0.9, Math.abs(dot(normal, disc.axle)));
    const rolls = cross(disc.axle, normal);
    // Upside down, the motor runs the other way, so that forward is still where the nose points.
    const { sense } = rig;
    const ahead =
      length(rolls) > 1e-3
        ? scale(normalize(rolls), sense)
        : normalize(cross(normal, vec3(normal.y, normal.z, -normal.x)));
    const right = cross(ahead, normal);
    const velocity = this.velocityAt(point, patch);
    const rolling = dot(velocity, ahead);
    const sliding = dot(velocity, right);
    const most = press * this.frictionOn(patch, disc, length(velocity) * dt) * (1 - lying * (1 - SIDEWALL_GRIP));

    const brake = Math.max(Math.min(command.brake, BRAKE_SHARE * most), lying * most);
    const drive = clamp(command.drive, -DRIVE_SHARE * most, DRIVE_SHARE * most) * (1 - lying);
    const lengthways = treadSpring(runner.load, this.directMass(runner.direct.ahead, patch), dt);
    const along = drive + holdAlong(state, lengthways, rolling, brake, dt);
    const sideways = treadSpring(runner.load, this.directMass(runner.direct.across, patch), dt);
    const mostAcross = Math.min(most, command.sideGrip * press) * command.sideShare;
    const across = gripAcross(
      state,
      sideways,
      beyondScrub(sliding, command.scrub),
      rolling,
      runner.leads,
      mostAcross,
      dt,
    );
    const within = Math.min(1, most / (length2(along, across) || 1));
    this.exert(addScaled(scale(ahead, along * within), right, across * within), point, patch, dt);

    const wheelspin = Math.sign(command.drive) * 4 * smoothstep(1, 2, Math.abs(command.drive) / (most || 1));
    state.rolling = rolling;
    state.sliding = sliding;
    state.slip = length2(sliding, wheelspin) + (command.sideShare < 1 ? Math.abs(rolling) / 4 : 0);
    this.roll(lying < 1 ? sense * (rolling + wheelspin) : 0, dt);
  }

  private spinFreely({ brake, drive, freeSpeed }: WheelCommand, dt: number): void {
    const { state } = this.context;
    state.across = state.along = state.slip = 0;
    this.roll(
      moveToward(state.tread, freeSpeed, (freeSpeed !== 0 || brake > 0 || drive !== 0 ? SPIN_UP : SPIN_DOWN) * dt),
      dt,
    );
  }

  /** Turns the picture. */
  private roll(tread: number, dt: number): void {
    const { state } = this.context;
    state.tread = tread;
    state.turn += (this.size.spin * tread * dt) / this.size.radius;
  }

  /** On the carrier, and back on what it stands on. */
  private exert(force: Vec3, point: Vec3, { on }: Pick<Footing, "on">, dt: number): void {
    const { body } = this.context.mount;
    body.forces.addAt(force, sub(point, body.motion.centre));
    if (!on?.rigid) return;
    on.rigid.applyImpulseAtPoint(scale(force, -dt), point, true);
    // Rapier knows of no contact here, so it would let the machine sleep while its deck moved off.
    body.rigid.wakeUp();
  }
}
