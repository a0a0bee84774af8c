import { sum } from "../../math/scalar.js";
import { invert, transformPoint } from "../../math/transform.js";
import { copy, distance, type Vec3 } from "../../math/vec3.js";
import type { Body } from "../physics/body.js";
import { poseOf } from "../runtime/behavior.js";
import type { Mount } from "../runtime/mount.js";
import type { RapierMachineRuntime } from "../runtime/runtime.js";
import { PIERCING } from "../shots.js";
import type { Blow } from "../world/contacts.js";
import type { Environment } from "../world/environment.js";
import { exposureAt } from "./armour.js";
import { falloff, findOverloaded, HALF_REACH } from "./overload.js";

/** m/s. The whole machine takes a change of speed this large in its stride: through a block, and landing on a tyre. */
const [BLOCK_GIVE, TYRE_GIVE] = [3, 14];
/** N s at an explosive that sets it off. */
const FUSE = 1500;
/** Broken-off bodies beyond this many are cleared away, oldest first. */
export const MOST_DEBRIS = 60;

/** What damage needs to know of the machine that it is done to. */
export interface Victim {
  entrant: number;
  machine: RapierMachineRuntime;
  seat: Mount;
  /** kg */
  mass: number;
  /** By mount index: whether the part was built as part of the machine proper, and not loose. */
  belongs: readonly boolean[];
}

/** The handles of the bodies that are cut off. The machine's own state holds what has broken. */
export type DamageState = number[];

/** What blows and blasts do to one machine, and what they have cut off from its seat. */
export class Damage {
  /** Bodies that were part of the machine proper, and no longer are. */
  private cutOff: ReadonlySet<Body> = new Set();
  private counted?: number = 0;

  constructor(
    private readonly environment: Environment,
    private readonly victim: Victim,
  ) {}

  /** The number of blocks that have been broken off. */
  get detached(): number {
    const { plan, linkage } = this.victim.machine;
    const startsBlock = (i: number): boolean => plan.mounts[i - 1]?.blockId !== plan.mounts[i].blockId;
    this.counted ??= linkage.layout.owners.filter((body, i) => this.cutOff.has(body) && startsBlock(i)).length;
    return this.counted;
  }

  isCutOff(body: Body): boolean {
    return this.cutOff.size > 0 && this.cutOff.has(body);
  }

  sufferBlow({ body, by, onTyre, point, normal, impulse }: Blow): void {
    const { machine } = this.victim;
    const piercing = by?.thing.kind === "prop" ? PIERCING[by.thing.prop] : undefined;
    const landing = onTyre && Math.abs(normal.y) > 0.4;
    const massBehind = sum(machine.linkage.joinedTo(body), (each) => each.massProperties.mass);
    const force = piercing ? piercing * impulse : impulse - massBehind * (landing ? TYRE_GIVE : BLOCK_GIVE);
    if (force <= 0 || !machine.bodies.includes(body)) return;
    const excess = force * exposureAt(machine.contexts, point);
    this.lightFuses(point, excess);
    if (machine.linkage.linksOf(body).length > 0) return this.breakNear(body, point, excess);
    // A block pack's wheel is a body of one part, with nothing in it to break. The blow goes to what its hub is bolted to.
    const { blockId } = body.plan.colliders[0];
    let first = body.plan.colliders[0].mount ?? 0;
    while (machine.plan.mounts[first - 1]?.blockId === blockId) first--;
    const hub = machine.mountAt(first);
    this.breakNear(hub.body, poseOf(hub).position, excess);
  }

  sufferCut(body: Body, point: Vec3, impulse: number): void {
    const { bodies, contexts } = this.victim.machine;
    if (!bodies.includes(body)) return;
    const felt = impulse * exposureAt(contexts, point);
    this.lightFuses(point, felt);
    this.breakNear(body, point, felt);
  }

  /** Breaks links all round a point, whatever bodies they are on. */
  sufferBlast(point: Vec3, blast: number): void {
    const impulse = blast * exposureAt(this.victim.machine.contexts, point);
    this.lightFuses(point, impulse);
    for (const body of this.victim.machine.bodies)
      if (distance(body.motion.centre, point) < body.size.radius + 5 * HALF_REACH) this.breakNear(body, point, impulse);
  }

  /** Takes a part out of the world, as a charge that has gone off is. */
  destroy(part: Mount): void {
    const { linkage, bodies } = this.victim.machine;
    if (!bodies.includes(part.body)) return;
    const { a, b } = linkage.links;
    this.break(
      part.body,
      linkage.linksOf(part.body).filter((link) => a[link] === part.index || b[link] === part.index),
    );
    this.retire(part.body);
  }

  /** Breaks some of a body's links, and returns the fragments that it falls into, if it does. */
  break(body: Body, links: readonly number[]): Body[] {
    const { machine, mass } = this.victim;
    const fragments = machine.linkage.break(body, links);
    if (fragments.length === 0) return fragments;
    this.environment.release(body);
    for (const fragment of fragments) this.environment.admit(fragment, mass);
    this.takeStock();
    const debris = machine.bodies.filter((each) => this.cutOff.has(each));
    for (const old of debris.slice(0, -MOST_DEBRIS)) this.retire(old);
    return fragments;
  }

  /** Call when a joint has let go. */
  takeStock(): void {
    const { machine, seat, belongs } = this.victim;
    const { bodies, retired } = machine.linkage.layout;
    const attached = machine.linkage.joinedTo(seat.body);
    // The fragments of something that was built loose count as debris too.
    const isDebris = (body: Body): boolean =>
      !attached.has(body) && (belongs[body.plan.colliders[0].mount!] || body.isFragment);
    this.cutOff = new Set([...bodies, ...retired].filter(isDebris));
    this.counted = undefined;
  }

  save(): DamageState {
    return [...this.cutOff].map(({ rigid }) => rigid.handle);
  }

  /** Call once the machine has been loaded. */
  load(handles: DamageState): void {
    const { world } = this.environment.physics;
    this.cutOff = new Set(handles.map((handle) => world.getRigidBody(handle).userData as Body));
    this.counted = handles.length === 0 ? 0 : undefined;
  }

  private retire(body: Body): void {
    const { machine, seat } = this.victim;
    if (body === seat.body || !machine.bodies.includes(body)) return;
    this.environment.release(body);
    machine.linkage.retire(body);
  }

  private lightFuses(point: Vec3, impulse: number): void {
    for (const { plan, mount, state } of this.victim.machine.contexts) {
      if (plan.kind === "explosive" && falloff(impulse, distance(poseOf(mount).position, point)) > FUSE) state.lit = 1;
    }
  }

  private breakNear(body: Body, point: Vec3, impulse: number): void {
    const { machine, entrant } = this.victim;
    const local = transformPoint(invert(body.motion), point);
    const broken = findOverloaded(machine.linkage.links, machine.linkage.linksOf(body), local, impulse);
    if (broken.length === 0) return;
    this.environment.emit({
      type: "broke",
      entrant,
      point,
      velocity: copy(body.motion.velocity),
      links: broken.length,
    });
    this.break(body, broken);
  }
}
