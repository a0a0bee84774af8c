import type { Level } from "../../level/level.js";
import { rotate } from "../../math/quat.js";
import { clamp, lerp, minBy, smoothstep } from "../../math/scalar.js";
import { transformPoint, type Transform } from "../../math/transform.js";
import { add, addScaled, cross, distance, length, scale, sub, UNIT, vec3, type Vec3 } from "../../math/vec3.js";
import type { Terrain } from "../../terrain/terrain.js";
import type { Obstacles } from "./obstacles.js";
import { FIELD_OF_VIEW, Orbit, STEEPEST, type Viewpoint } from "./orbit.js";
import { Shake } from "./shake.js";

const CAMERA_NAMES = ["Chase", "Seat", "Block", "Free", "Trackside"] as const;

/** What the camera follows. */
export interface Subject {
  /** From the machine's space to the world. */
  pose: Transform;
  /** In the machine's space. */
  centre: Vec3;
  eyes: Vec3;
  forward: Vec3;
  velocity: Vec3;
  /** The views from its camera blocks. */
  lenses: Viewpoint[];
  /** The camera comes in close, and is turned only by hand. */
  onFoot?: boolean;
}

const CHASE_PITCH = 0.24;
/** The camera looks above the machine's centre by this share of its distance, to show the way ahead. */
const CHASE_RISE = 0.12;
/** m/s between which the camera gives up its view of the machine's work for one of the way ahead. */
const WORKING_SPEEDS = [3, 8] as const;
/** To show where a machine that drops will land: the radians that it rises by, and the share that it draws back by. */
const [LOOK_DOWN, STAND_OFF] = [0.5, 0.5];
/** m/s of fall between which it comes to do so. */
const DROP_SPEEDS = [3, 6] as const;
/** m/s at which the view is at its widest. */
const FULL_PACE = 45;
/** At that speed: the degrees that it widens by, the radians that it leans and sinks by, and the m of its rumble. */
const [WIDENING, LEAN, CROUCH, RUMBLE] = [20, 0.1, 0.07, 0.035];
/** Radians of pitch that are tried in turn to see past an obstacle: none, under a lintel, and over a wall. */
const DODGES = [0, -0.25, 0.35, 0.7, 1.1];
/** The share of its distance that a dodge must win. */
const WORTH_DODGING = 0.15;
const FOOT_DISTANCE = 7;
/** s that a view chosen by hand is kept before the camera swings back behind a moving machine. */
const HOLD = 2.5;
/** m above ground or water. */
const CLEARANCE = 1;

/** m under water of the driver's eyes at which the camera dives too, and at which it comes up. Between, it stays. */
const [DIVE_DEPTH, SURFACE_DEPTH] = [0.25, 0.05];

/** A share of the way down that is too small to see. */
const SETTLED = 1e-3;

/** The height at which an eye clears a floor, and sees its target over it. */
function heightOver({ eye, target }: Viewpoint, floorAt: (x: number, z: number) => number): number {
  let { y } = eye;
  for (const share of [0.5, 0.75, 1]) {
    const at = addScaled(target, sub({ ...eye, y }, target), share);
    y += Math.max(0, floorAt(at.x, at.z) + CLEARANCE - at.y) / share;
  }
  return y;
}

const shortestTurn = (angle: number): number => Math.atan2(Math.sin(angle), Math.cos(angle));

/** Where the chase camera settles beside a level machine that stands still. */
export function chaseEye(centre: Vec3, yaw: number, chaseDistance: number): Vec3 {
  return new Orbit(yaw, CHASE_PITCH, chaseDistance, addScaled(centre, UNIT.y, CHASE_RISE * chaseDistance)).viewpoint
    .eye;
}

/** The chase, seat and free cameras, and those that a machine carries or a level places. */
export class DriveCamera {
  name: (typeof CAMERA_NAMES)[number] = "Chase";
  readonly orbit: Orbit;
  /** For a player who has asked for less motion: no shake, lean or streaks. */
  steady = false;
  private readonly glance = new Orbit(0, 0, 1);
  /** Which of the camera blocks is looked through. */
  private lens = 0;
  private aiming = false;
  private held = 0;
  private swinging = true;
  private pace = 0;
  private readonly shake = new Shake();
  /** Radians that it leans into a turn, and that it has risen or ducked to see past something. */
  private lean = 0;
  private dodge = 0;
  /** The share of its distance that what is in the way leaves it. */
  private boom = 1;
  private diving = false;
  /** From 0, above the water, to 1, under it. */
  private dive = 0;

  /** It starts from the builder's view and swings round behind the machine, or `aside` from there while that is slow. */
  constructor(
    from: Orbit,
    private chaseDistance: number,
    private readonly trackside: Level["cameras"],
    private readonly aside = 0,
  ) {
    this.orbit = new Orbit(from.yaw, from.pitch, from.distance, from.target);
  }

  /** The way that the player aims, in the world, if they do. It is level when the chase camera is at its usual height. */
  get aim(): Vec3 | undefined {
    return this.aiming ? new Orbit(this.orbit.yaw + Math.PI, CHASE_PITCH - this.orbit.pitch, 1).outward : undefined;
  }

  /** While it aims, the camera is turned only by hand, and keeps its way in the world whatever the machine does. */
  setAiming(aiming: boolean, { pose, forward }: Subject): void {
    this.aiming = aiming;
    this.swinging = true;
    if (!aiming || this.name === "Chase" || this.name === "Free") return;
    const nose = rotate(pose.rotation, forward);
    this.orbit.yaw = Math.atan2(-nose.x, -nose.z);
    this.orbit.pitch = CHASE_PITCH;
  }

  /** `lenses` is the number of the machine's camera blocks, which are gone through in turn. */
  next(lenses: number): void {
    if (this.name === "Block" && ++this.lens < lenses) return;
    const counts: Record<string, number> = { Block: lenses, Trackside: this.trackside.length };
    const names = CAMERA_NAMES.filter((name) => name === this.name || counts[name] !== 0);
    this.name = names[(names.indexOf(this.name) + 1) % names.length];
    this.lens = 0;
    this.glance.yaw = this.glance.pitch = 0;
    this.swinging = true;
  }

  turn(pixelsX: number, pixelsY: number): void {
    (this.name === "Seat" && !this.aiming ? this.glance : this.orbit).turn(pixelsX, pixelsY);
    [this.held, this.swinging] = [HOLD, false];
  }

  zoom(factor: number): void {
    this.orbit.zoom(factor);
    this.chaseDistance = clamp(this.chaseDistance * factor, 4, 1500);
  }

  /** m of shake, which dies away in a moment. */
  jolt(amount: number): void {
    this.shake.jolt(amount);
  }

  update(subject: Subject, terrain: Terrain, dt: number, obstacles?: Pick<Obstacles, "freeShare">): Viewpoint {
    const ease = (rate: number): number => 1 - Math.exp(-rate * dt);
    this.pace = lerp(this.pace, Math.min(length(subject.velocity) / FULL_PACE, 1), ease(2));
    const tremor = scale(this.shake.advance(dt, RUMBLE * smoothstep(0.4, 1, this.pace)), Number(!this.steady));
    const rush = this.steady ? undefined : subject.velocity;
    // With its block gone, a block camera gives the chase view.
    const lens = this.name === "Block" ? subject.lenses[this.lens] : undefined;
    if (lens) return lens;
    if (this.name === "Seat") return { ...this.lookFromSeat(subject), rush };
    if (this.name === "Trackside") {
      const target = transformPoint(subject.pose, subject.centre);
      const { position, fieldOfView } = minBy(this.trackside, (camera) => distance(camera.position, target))!;
      return { eye: position, target, fieldOfView };
    }
    const chasing = this.name !== "Free";
    const { yaw } = this.orbit;
    if (chasing) this.chase(subject, ease, dt);
    const turning = dt > 0 && !this.steady ? clamp((this.orbit.yaw - yaw) / dt, -1, 1) : 0;
    this.lean = lerp(this.lean, LEAN * this.pace * turning, ease(3));

    const depth = terrain.waterLevel - transformPoint(subject.pose, subject.eyes).y;
    this.diving = !subject.onFoot && depth > (this.diving ? SURFACE_DEPTH : DIVE_DEPTH);
    this.dive = lerp(this.dive, Number(this.diving), ease(5));
    const pivot = chasing ? transformPoint(subject.pose, subject.centre) : this.orbit.target;
    const { eye, target } = obstacles ? this.avoid(obstacles, pivot, terrain, ease) : this.keepClear(terrain, 0);
    return {
      // The target is thrown less than the eye, so that the horizon shakes too.
      eye: addScaled(eye, tremor, this.boom),
      target: addScaled(target, tremor, 0.6 * this.boom),
      up: addScaled(UNIT.y, cross(UNIT.y, this.orbit.outward), -this.lean),
      fieldOfView: FIELD_OF_VIEW + (chasing ? 6 + WIDENING * this.pace : 0),
      rush: chasing ? rush : undefined,
    };
  }

  /** Rises or ducks to see `pivot` past what is in the way. Until it can, it comes in at once, and goes out slowly. */
  private avoid(
    obstacles: Pick<Obstacles, "freeShare">,
    pivot: Vec3,
    terrain: Terrain,
    ease: (rate: number) => number,
  ): Viewpoint {
    let best = { dodge: 0, share: 0 };
    for (const dodge of this.aiming ? [] : DODGES) {
      const share = obstacles.freeShare(pivot, this.keepClear(terrain, dodge).eye);
      if (share > best.share + WORTH_DODGING) best = { dodge, share };
      if (best.share >= 1 - WORTH_DODGING) break;
    }
    this.dodge = lerp(this.dodge, best.dodge, ease(3));
    const { eye, target } = this.keepClear(terrain, this.dodge);
    this.boom = obstacles.freeShare(pivot, eye, lerp(this.boom, 1, ease(2.5)));
    const drawnIn = (point: Vec3): Vec3 => addScaled(pivot, sub(point, pivot), Math.max(this.boom, SETTLED));
    return { eye: drawnIn(eye), target: drawnIn(target) };
  }

  /** Keeps the eye off the ground, and on the same side of the water's surface as the driver. */
  private keepClear(terrain: Terrain, dodge: number): Viewpoint {
    const { yaw, pitch, distance, target } = this.orbit;
    const { eye } = new Orbit(yaw, Math.min(pitch + dodge, STEEPEST), distance, target).viewpoint;
    const above = heightOver({ eye, target }, (x, z) => terrain.floorAt(x, z));
    const sunk = (point: Vec3): Vec3 => ({ ...point, y: Math.min(point.y, terrain.waterLevel - CLEARANCE) });
    if (this.dive < SETTLED || terrain.waterLevel === -Infinity) return { eye: { ...eye, y: above }, target };
    const below = heightOver({ eye: sunk(eye), target: sunk(target) }, (x, z) => terrain.heightAt(x, z));
    return {
      eye: { ...eye, y: lerp(above, below, this.dive) },
      target: { ...target, y: lerp(target.y, sunk(target).y, this.dive) },
    };
  }

  private chase(
    { pose, centre, forward, velocity, onFoot }: Subject,
    ease: (rate: number) => number,
    dt: number,
  ): void {
    const { orbit } = this;
    const middle = transformPoint(pose, centre);
    const drop = smoothstep(...DROP_SPEEDS, -velocity.y) * smoothstep(0.6, 0.85, -velocity.y / (length(velocity) || 1));
    const height = middle.y + CHASE_RISE * orbit.distance;
    // The height lags a little, so that bumps move the machine and not the horizon.
    orbit.target = { ...middle, y: clamp(lerp(orbit.target.y, height, ease(10)), height - 1.5, height + 1.5) };
    orbit.distance = lerp(
      orbit.distance,
      onFoot ? FOOT_DISTANCE : this.chaseDistance * (1 - 0.05 * this.pace + STAND_OFF * drop),
      ease(4),
    );
    this.held -= dt;
    if (onFoot || this.aiming) return;
    if (!this.swinging && (this.held > 0 || length(velocity) < 2)) return;
    // A tumbling machine's nose says little, so its course counts as well.
    const nose = rotate(pose.rotation, forward);
    const upright = Math.max(rotate(pose.rotation, UNIT.y).y, 0);
    const reversing = upright > 0.7 && nose.x * velocity.x + nose.z * velocity.z < 0;
    const ahead = addScaled(vec3(nose.x * upright, 0, nose.z * upright), velocity, reversing ? 0 : 0.05);
    const aside = this.aside * (1 - smoothstep(...WORKING_SPEEDS, this.pace * FULL_PACE));
    const gap = shortestTurn(Math.atan2(-ahead.x, -ahead.z) + aside - orbit.yaw);
    orbit.yaw += gap * ease(4 * Math.min(Math.hypot(ahead.x, ahead.z), 1));
    const tilt = lerp(-0.5 * nose.y * upright, LOOK_DOWN, drop);
    orbit.pitch = lerp(orbit.pitch, CHASE_PITCH - CROUCH * this.pace + tilt, ease(3));
  }

  private lookFromSeat({ pose, eyes, forward }: Subject): Viewpoint {
    const { yaw, pitch } = this.glance;
    const gaze = new Orbit(Math.atan2(forward.x, forward.z) + yaw, -pitch, 1).outward;
    const { aim } = this;
    const eye = transformPoint(pose, eyes);
    return {
      eye,
      target: aim ? add(eye, aim) : transformPoint(pose, add(eyes, gaze)),
      up: rotate(pose.rotation, UNIT.y),
      fieldOfView: 68,
    };
  }
}
