import type { Collider, EventQueue } from "@dimforge/rapier3d";
import type { Vec3 } from "../../math/vec3.js";
import { GROUND, isLevelBody, type Emit, type Thing } from "../events.js";
import { Body, type Physics } from "../physics/body.js";
import { deepestContact } from "../physics/deepest-contact.js";
import { TICK_SECONDS } from "../tick-clock.js";

/** m/s in one tick. A smaller blow is not reported. */
const NOTABLE_JOLT = 1.2;

/** N. A push this hard on something that can break is reported, so that it can add up. */
export const LEAST_PUSH = 1500;
/** In one tick. */
const MOST_RUBBLE_BLOWS = 2;

/** Two colliders' handles, and the N between them. */
type Force = [number, number, number];

/** A hard contact, as one of its two bodies felt it. */
export interface Blow {
  body: Body;
  by?: Body;
  against: Collider;
  /** It is no more than a push, and only what it is against asked to hear of it. */
  gentle: boolean;
  onTyre: boolean;
  point: Vec3;
  /** Of the surface, to either side. */
  normal: Vec3;
  /** N s */
  impulse: number;
}

/** Two colliders that touch. If either is a sensor, it is `a`. */
export interface Touch {
  a: Thing;
  b: Thing;
  sensor: boolean;
  /** `b` carried an entrant's seat when they met. */
  seat: boolean;
}

export type ContactsState = [colliders: string, touch: Touch][];

/** Turns Rapier's event queue into events and blows. */
export class Contacts {
  readonly queue: EventQueue;
  /** By the pair's handles. A collider may be gone by the time that its parting is reported. */
  private touching = new Map<string, Touch>();
  /** Those of them that are with a sensor, which goals look through on every tick. */
  private visits = new Set<Touch>();

  constructor(
    private readonly physics: Physics,
    private readonly emit: Emit,
  ) {
    this.queue = new physics.RAPIER.EventQueue(true);
  }

  /** Whether anything in a sensor of the level passes a test. */
  isVisited(sensor: string, by: (visit: Touch) => boolean): boolean {
    for (const visit of this.visits) if (isLevelBody(visit.a, sensor) && by(visit)) return true;
    return false;
  }

  /** Whether any two solid things that touch pass a test, one way round or the other. */
  anyTouch(passes: (a: Thing, b: Thing) => boolean): boolean {
    for (const { a, b, sensor } of this.touching.values()) if (!sensor && (passes(a, b) || passes(b, a))) return true;
    return false;
  }

  /** Asks for a body's collisions, and for blows that are notable to this much mass. */
  listenTo(body: Body, mass = body.massProperties.mass): void {
    const { COLLISION_EVENTS, CONTACT_FORCE_EVENTS } = this.physics.RAPIER.ActiveEvents;
    for (const { collider } of body.surfaces) {
      collider.setActiveEvents(COLLISION_EVENTS | (body.plan.kind === "dynamic" ? CONTACT_FORCE_EVENTS : 0));
      collider.setContactForceEventThreshold((NOTABLE_JOLT * mass) / TICK_SECONDS);
    }
  }

  /** Asks only for a collider's forces above so many N. */
  listenForPushes(collider: Collider, least: number): void {
    collider.setActiveEvents(this.physics.RAPIER.ActiveEvents.CONTACT_FORCE_EVENTS);
    collider.setContactForceEventThreshold(least);
  }

  /** The world must not change inside Rapier's callbacks, so everything is gathered first. */
  drain(carriesSeat: (body: Body) => boolean): Blow[] {
    const meetings: [number, number, boolean][] = [];
    const forces: Force[] = [];
    this.queue.drainCollisionEvents((a, b, started) => meetings.push([a, b, started]));
    this.queue.drainContactForceEvents((event) =>
      forces.push([event.collider1(), event.collider2(), event.totalForceMagnitude()]),
    );
    for (const [a, b, started] of meetings) this.announce(a, b, started, carriesSeat);
    return this.thinOutRubble(forces).flatMap(([a, b, force]) => this.locate(a, b, force));
  }

  save(): ContactsState {
    return [...this.touching];
  }

  load(touching: ContactsState): void {
    this.touching = new Map(touching);
    this.visits = new Set([...this.touching.values()].filter(({ sensor }) => sensor));
  }

  /** Finding where two compounds touch is dear, so of the blows within a collapse only the hardest few count. */
  private thinOutRubble(forces: Force[]): Force[] {
    const kept: Force[] = [];
    const rubble: Force[] = [];
    for (const each of forces) {
      const colliders = [each[0], each[1]].map((handle) => this.physics.world.getCollider(handle));
      const bodies = colliders.map(Body.of);
      const breaks = (body: Body | undefined, i: number): boolean =>
        body?.plan.kind === "dynamic" && each[2] >= colliders[i].contactForceEventThreshold();
      if (bodies.some((body) => body && body.thing.kind !== "structure" && body.thing.kind !== "ground"))
        kept.push(each);
      else if (bodies.some(breaks)) rubble.push(each);
    }
    return [...kept, ...rubble.sort((a, b) => b[2] - a[2]).slice(0, MOST_RUBBLE_BLOWS)];
  }

  private announce(first: number, second: number, started: boolean, carriesSeat: (body: Body) => boolean): void {
    const key = `${Math.min(first, second)} ${Math.max(first, second)}`;
    const touch = started ? this.describe(first, second, carriesSeat) : this.touching.get(key);
    if (!touch) return;
    const { a, b, sensor } = touch;
    if (started) {
      this.touching.set(key, touch);
      if (sensor) this.visits.add(touch);
      this.emit(sensor ? { type: "sensorEnter", sensor: a, visitor: b } : { type: "collisionEnter", a, b });
    } else {
      this.touching.delete(key);
      this.visits.delete(touch);
      this.emit(sensor ? { type: "sensorExit", sensor: a, visitor: b } : { type: "collisionExit", a, b });
    }
  }

  private describe(first: number, second: number, carriesSeat: (body: Body) => boolean): Touch {
    const colliders = [first, second].map((handle) => this.physics.world.getCollider(handle) as Collider | null);
    if (colliders[1]?.isSensor()) colliders.reverse();
    const [a, b] = colliders.map(Body.of);
    const sensor = colliders[0]?.isSensor() ?? false;
    return { a: a?.thing ?? GROUND, b: b?.thing ?? GROUND, sensor, seat: !!b && carriesSeat(b) };
  }

  private locate(first: number, second: number, force: number): Blow[] {
    const { world } = this.physics;
    const colliders = [world.getCollider(first), world.getCollider(second)];
    const place = deepestContact(this.physics, colliders[0], colliders[1]);
    const bodies = colliders.map(Body.of);
    return bodies.flatMap((body, i) => {
      if (!body || !place) return [];
      const onTyre = !!body.surfaces.find(({ collider }) => collider.handle === colliders[i].handle)?.sample.tyre;
      const [by, against] = [bodies[1 - i], colliders[1 - i]];
      const isScenery = !by || (by.thing.kind === "structure" && by.plan.kind === "fixed");
      const gentle = isScenery && force < colliders[i].contactForceEventThreshold();
      const { point, normal } = place;
      return [{ body, by, against, gentle, onTyre, point, normal, impulse: force * TICK_SECONDS }];
    });
  }
}
