import type { Collider } from "@dimforge/rapier3d";
import type { Placed } from "../../kit/placed.js";
import { sum } from "../../math/scalar.js";
import { addScaled, copy, length, sub, ZERO, type Vec3 } from "../../math/vec3.js";
import { Body } from "../physics/body.js";
import { PIERCING } from "../shots.js";
import { TICK_SECONDS } from "../tick-clock.js";
import { LEAST_PUSH, type Blow } from "../world/contacts.js";
import type { Environment } from "../world/environment.js";
import { Structures, type StructuresState } from "./structures.js";
import { Trees, type TreesState } from "./trees.js";

/** A surface whose normal is steeper than this, as a sine, is stood on. Any other is pushed. */
const FLOOR = 0.6;

export interface BreakablesState {
  structures: StructuresState;
  trees: TreesState;
}

/**
 * All of the world that gives way. Rapier stops a body dead at anything fixed. So where that thing then breaks, the body
 * gets back the share of its motion that the thing was too weak to take.
 */
export class Breakables {
  readonly structures: Structures;
  readonly trees: Trees;
  /** Of the bodies that can break through something, before this tick's step. */
  private readonly before = new Map<Body, { velocity: Vec3; spin: Vec3 }>();
  /** What tyres have done to fixed things in this tick. */
  private presses: { collider: Collider; by: Body; point: Vec3; force: Vec3 }[] = [];

  constructor(environment: Environment, placed: readonly Placed[]) {
    this.structures = new Structures(environment, placed);
    this.trees = new Trees(environment);
  }

  get bodies(): Body[] {
    return [...this.structures.bodies, ...this.trees.bodies];
  }

  press(collider: Collider, by: Body, point: Vec3, force: Vec3): void {
    this.presses.push({ collider, by, point, force });
  }

  /** Notes how some bodies move, just before the step. */
  remember(bodies: readonly Body[]): void {
    for (const body of bodies) {
      const { velocity, spin } = body.motion;
      if (!body.asleep) this.before.set(body, { velocity: copy(velocity), spin: copy(spin) });
    }
  }

  /** Deals the step's blows to the world, and returns them as the movers felt them. `wholeOf` gives all that moves with a body. */
  resist(blows: readonly Blow[], wholeOf: (body: Body) => Iterable<Body>): Blow[] {
    const felt = blows.map((blow) => ({ ...blow, impulse: this.resistOne(blow) }));
    this.giveBack(blows, felt, wholeOf);
    for (const { collider, by, point, force } of this.presses) {
      const size = length(force);
      if (size > LEAST_PUSH) this.meet(collider, by, point, Math.abs(force.y) / size, size * TICK_SECONDS, false);
    }
    for (const { body, by, point, impulse } of felt) {
      const site = this.structures.siteOf(body);
      const piece = site?.pieces.find((each) => each.body === body);
      if (!site || !piece) continue;
      this.structures.demolition.jolt(site, piece, point, impulse, this.before.get(body)?.velocity ?? ZERO);
      if (by?.thing.kind === "machine") this.structures.demolition.grind(site, piece, point, impulse);
    }
    this.presses = [];
    this.before.clear();
    return felt.filter(
      ({ gentle, body }) => !gentle && (body.plan.kind !== "fixed" || body.thing.kind !== "structure"),
    );
  }

  /** A saw or a drill. */
  cut(body: Body, point: Vec3, impulse: number): void {
    const site = this.structures.siteOf(body);
    if (site && site.body === body) this.structures.demolition.hit(site, point, impulse, ZERO);
  }

  save(): BreakablesState {
    return { structures: this.structures.save(), trees: this.trees.save() };
  }

  load({ structures, trees }: BreakablesState): void {
    this.structures.load(structures);
    this.trees.load(trees);
  }

  private resistOne({ body, against, point, normal, impulse, gentle }: Blow): number {
    if (body.plan.kind !== "dynamic") return impulse;
    const piercing = (body.thing.kind === "prop" && !gentle && PIERCING[body.thing.prop]) || 1;
    return this.meet(against, body, point, Math.abs(normal.y), piercing * impulse, !gentle) / piercing;
  }

  /** Returns the N s that the collider's owner resisted with. `upright` is the share of the push that is vertical. */
  private meet(collider: Collider, by: Body, point: Vec3, upright: number, impulse: number, isBlow: boolean): number {
    // Another blow of this tick has felled it.
    if (!collider.isValid()) return 0;
    const { structures } = this;
    const { velocity } = this.before.get(by) ?? by.motion;
    const owner = Body.of(collider);
    if (!owner) return upright > FLOOR && !isBlow ? impulse : this.trees.hit(collider, impulse, velocity);
    const site = structures.siteOf(owner);
    const piece = site?.pieces.find(({ body }) => body === owner);
    if (piece && isBlow) return Math.min(impulse, structures.demolition.mostBorneBy(site!, piece));
    if (site?.body !== owner) return impulse;
    if (upright < FLOOR) return structures.demolition.push(site, point, impulse, velocity);
    structures.bear(site, { point, force: impulse / TICK_SECONDS });
    return isBlow ? structures.demolition.hit(site, point, impulse, velocity) : impulse;
  }

  private giveBack(blows: readonly Blow[], felt: readonly Blow[], wholeOf: (body: Body) => Iterable<Body>): void {
    const done = new Set<Body>();
    blows.forEach(({ body, impulse }, i) => {
      if (felt[i].impulse >= impulse || done.has(body)) return;
      const whole = new Set(wholeOf(body));
      const impulseOf = (all: readonly Blow[]): number => sum(all, (blow) => (whole.has(blow.body) ? blow.impulse : 0));
      const share = 1 - impulseOf(felt) / impulseOf(blows);
      for (const each of whole) {
        done.add(each);
        const before = this.before.get(each);
        if (!before) continue;
        const { velocity, spin } = each.motion;
        each.launch(
          addScaled(velocity, sub(before.velocity, velocity), share),
          addScaled(spin, sub(before.spin, spin), share),
        );
      }
    });
  }
}
