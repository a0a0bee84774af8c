import type { RigidBody } from "@dimforge/rapier3d";
import { emptyBounds, growBounds } from "../../math/bounds.js";
import { rotate } from "../../math/quat.js";
import { EARTH_GRAVITY, minBy } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { add, addScaled, dot, scale, UNIT, vec3, type Vec3 } from "../../math/vec3.js";
import type { Body, Physics } from "../physics/body.js";
import type { Host } from "../runtime/host.js";
import type { Linkage } from "../runtime/linkage.js";
import { findNeighbours, type Neighbour } from "../tyres/neighbours.js";
import { type Branch, pathOf } from "./body-tree.js";
import { assessHandling, type Handling } from "./handling.js";
import { Inertia, type Load, weigh } from "./load.js";
import type { Effector, Holder, Runner, Steerer } from "./parts.js";
import { type Stance, takeStance } from "./stance.js";

/** What keeps a machine steady, if it has a seat. */
export interface Helm {
  readonly isOn: boolean;
  /** Call on each tick, before the blocks work. It gives the effectors their commands. */
  update(rig: Rig, dt: number): void;
}

export interface RigParts {
  runners: Runner[];
  steerers: Steerer[];
  effectors: Effector[];
  holders: Holder[];
}

const ONES = vec3(1, 1, 1);
/** m/s². With less gravity than this, wheels are still driven as if there were this much. */
const LEAST_WEIGHT = 0.15 * EARTH_GRAVITY;
const LOOKOUT_TICKS = 10;
/** m/s. What comes at a tyre faster than this may meet its core before the tyre has felt it. */
const FASTEST_COMER = 12;
/** The sine of how far past its side a machine must be to count as upside down. */
const OVERTURNED = 0.3;

/**
 * Bodies that joints hold together, and the working blocks on them. All that it knows follows from the machine's
 * state, so it has none to save. It is made afresh when something breaks off.
 */
export class Rig {
  /** The body whose directions are the machine's: the one that its runners hang from, or else the heaviest. */
  readonly hull: Body;
  readonly bodies: ReadonlySet<Body>;
  /** The rest are as of this tick. Wheels can do nothing while it sleeps. */
  asleep = false;
  /** The assist is holding it up on thrust. */
  hovering = false;
  /** The assist is holding its attitude, on thrust or on wings. */
  attitudeHeld = false;
  /** −1 while it runs upside down. */
  sense = 1;
  /** From its wheels' hubs to their ground. */
  down: Vec3 = vec3(0, -1, 0);
  private readonly stance?: Stance;
  /** All but what dangles on a rope, which pulls on the machine and does not turn with it. */
  private readonly firm: Body[];
  private known: {
    cargo?: RigidBody[];
    load?: Load;
    inertia?: Inertia;
    handling?: Handling;
    neighbours?: Neighbour[];
  } = {};

  constructor(
    private readonly physics: Physics,
    private readonly host: Host,
    private readonly linkage: Pick<Linkage, "setCruising">,
    tree: ReadonlyMap<Body, Branch>,
    readonly parts: RigParts,
    private readonly helm?: Helm,
  ) {
    this.bodies = new Set(tree.keys());
    this.firm = [...tree.values()]
      .filter((branch) => !pathOf(branch).some(({ joint }) => joint?.plan.kind === "rope"))
      .map(({ body }) => body);
    if (parts.runners.length > 0) this.stance = takeStance(tree, parts.runners, parts.steerers);
    this.hull = this.stance?.hull ?? minBy(this.firm, ({ massProperties }) => -massProperties.mass)!;
  }

  /** Each of these is worked out when it is first needed in a tick. */
  get load(): Load {
    return (this.known.load ??= weigh(this.firm, this.cargo));
  }

  get inertia(): Inertia {
    return (this.known.inertia ??= new Inertia(this.firm, this.cargo, this.load));
  }

  /** Only a rig with runners has any. */
  get handling(): Handling {
    return (this.known.handling ??= assessHandling(this.stance!, this.parts.runners, this.load, {
      weight: Math.max(-this.physics.world.gravity.y, LEAST_WEIGHT) / EARTH_GRAVITY,
      yawRate: this.stance!.leans ? -this.hull.motion.spin.y : dot(this.hull.motion.spin, this.down),
      assisted: this.helm?.isOn ?? false,
      thrusting: this.parts.effectors.some((effector) => effector.role !== "trimmer" && effector.actual() !== 0),
    }));
  }

  /** Whether it stands in one line on wheels that balance it. */
  get leans(): boolean {
    return this.stance?.leans ?? false;
  }

  get neighbours(): readonly Neighbour[] {
    return (this.known.neighbours ??= this.parts.runners[0].state.clear ? [] : this.lookAround(0));
  }

  get isOnRunners(): boolean {
    return this.parts.runners.some(({ state }) => state.press > 0);
  }

  update(dt: number): void {
    const { hull, parts } = this;
    this.known = {};
    this.hovering = this.attitudeHeld = false;
    for (const effector of parts.effectors) effector.command = undefined;
    if (this.stance) {
      if (parts.runners.some((runner) => runner.isAsked())) hull.rigid.wakeUp();
      this.keepLookout(dt);
      this.asleep = hull.rigid.isSleeping();
      const up = rotate(hull.motion.rotation, UNIT.y);
      this.sense = up.y < -OVERTURNED && this.isOverturned(up) ? -1 : 1;
      this.down = scale(up, -this.sense);
    }
    this.helm?.update(this, dt);
    // Before any wheel has written this tick's readings over the last one's.
    if (this.stance && !this.asleep) void this.handling;
  }

  /** For what the runners may meet within some seconds. */
  private lookAround(seconds: number): Neighbour[] {
    const margin = FASTEST_COMER * seconds;
    const bounds = emptyBounds();
    for (const { mount, sole, reach } of this.parts.runners) {
      const point = transformPoint(mount.body.motion, sole);
      growBounds(bounds, addScaled(point, ONES, -reach - margin), addScaled(point, ONES, reach + margin));
    }
    const travel = scale(this.hull.motion.velocity, seconds);
    growBounds(bounds, add(bounds.min, travel), add(bounds.max, travel));
    return findNeighbours(this.physics, bounds, this.hull.groups, !!this.host.terrain);
  }

  /** On open ground, one wide look does for several ticks. The first runner keeps the count, so that it is saved. */
  private keepLookout(dt: number): void {
    const { state } = this.parts.runners[0];
    state.nextLook--;
    if (state.nextLook > 0) return;
    state.nextLook = LOOKOUT_TICKS;
    state.clear = Number(this.lookAround(LOOKOUT_TICKS * dt).length === 0);
    // A program sets the effort of its own world.
    if (this.host.terrain)
      this.linkage.setCruising(this.bodies, state.clear === 1 && this.isOnRunners && this.cargo.length === 0);
  }

  /** In a loop a machine is upside down too, but its wheels are still pressed from below. */
  private isOverturned(up: Vec3): boolean {
    let fromBelow = 0;
    for (const { state } of this.parts.runners) fromBelow += state.press * (state.normalY ?? 0) * up.y;
    return fromBelow < 0;
  }

  private get cargo(): RigidBody[] {
    if (this.known.cargo) return this.known.cargo;
    const held = this.parts.holders.flatMap((holder) => (this.firm.includes(holder.mount.body) && holder.held()) || []);
    return (this.known.cargo = held.length > 1 ? [...new Set(held)] : held);
  }
}
