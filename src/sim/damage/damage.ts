import { invert, transformPoint } from "../../math/transform.js";
import { copy, distance, normalize, sub, type Vec3 } from "../../math/vec3.js";
import type { Blow } from "../environment/contacts.js";
import type { EventBus, SimulationEvents } from "../events.js";
import type { Body } from "../physics/body.js";
import { poseOf, type Mount } from "../runtime/behavior.js";
import type { RapierMachineRuntime } from "../runtime/runtime.js";
import type { Links } from "./links.js";

/** m/s. The whole machine takes a change of speed this large in its stride: through a block, and landing on a tyre. */
const [BLOCK_GIVE, TYRE_GIVE] = [3, 14];
/** A shot puts its momentum into one spot, so it counts this many times over. */
const SHOT_PIERCING = 16;
/** m at which a blow has fallen to half. */
const HALF_REACH = 1.6;
/** Bounds the work of one blow, and the pieces that it makes. */
const MOST_LINKS = 48;
/** N s at an explosive that sets it off. */
const FUSE = 1500;

/** What damage needs of the simulation. */
export interface Victim {
  machine: RapierMachineRuntime;
  events: EventBus<SimulationEvents>;
  /** kg of everything that is still joined to this body. */
  massBehind(body: Body): number;
  replace(body: Body, pieces: Body[]): void;
}

const falloff = (impulse: number, metres: number): number =>
  impulse / (1 + (metres / HALF_REACH) * (metres / HALF_REACH));

export function sufferBlow(victim: Victim, { body, by, onTyre, point, impulse }: Blow): void {
  const { machine } = victim;
  const shot = by?.plan.id === "shot";
  const landing = onTyre && normalize(sub(point, body.motion.centre)).y < -0.4;
  const excess = shot
    ? SHOT_PIERCING * impulse
    : impulse - victim.massBehind(body) * (landing ? TYRE_GIVE : BLOCK_GIVE);
  if (excess <= 0 || !machine.bodies.includes(body)) return;
  lightFuses(machine, point, excess);
  if (machine.frame.linksOf(body).length > 0) return breakNear(victim, body, point, excess);
  // A wheel is a body of one part, with nothing in it to break. The blow goes to what its hub is bolted to.
  const { blockId } = body.plan.colliders[0];
  let first = body.plan.colliders[0].mount ?? 0;
  while (machine.plan.mounts[first - 1]?.blockId === blockId) first--;
  const hub = machine.mountAt(first);
  breakNear(victim, hub.body, poseOf(hub).position, excess);
}

/** Breaks links all round a charge, whatever bodies they are on, and takes the charge itself away. */
export function sufferBlast(victim: Victim, charge: Mount, point: Vec3, impulse: number): void {
  const { machine } = victim;
  lightFuses(machine, point, impulse);
  for (const body of machine.bodies)
    if (distance(body.motion.centre, point) < body.size.radius + 5 * HALF_REACH)
      breakNear(victim, body, point, impulse);
  const { a, b } = machine.frame.links;
  const own = machine.frame.linksOf(charge.body).filter((link) => a[link] === charge.index || b[link] === charge.index);
  victim.replace(charge.body, machine.frame.break(charge.body, own));
}

function lightFuses({ contexts }: RapierMachineRuntime, point: Vec3, impulse: number): void {
  for (const { plan, mount, state } of contexts) {
    if (plan.kind === "explosive" && falloff(impulse, distance(poseOf(mount).position, point)) > FUSE) state.lit = 1;
  }
}

function breakNear(victim: Victim, body: Body, point: Vec3, impulse: number): void {
  const { frame } = victim.machine;
  const local = transformPoint(invert(body.motion), point);
  const broken = findOverloaded(frame.links, frame.linksOf(body), local, impulse);
  if (broken.length === 0) return;
  victim.events.emit("broke", { point, velocity: copy(body.motion.velocity), links: broken.length });
  victim.replace(body, frame.break(body, broken));
}

/** The worst loaded first. */
function findOverloaded(links: Links, among: readonly number[], point: Vec3, impulse: number): number[] {
  const worst: number[] = [];
  const loads = new Float64Array(MOST_LINKS).fill(1);
  for (const link of among) {
    const load = falloff(impulse, links.distanceTo(link, point)) / links.strengths[link];
    if (load <= loads[MOST_LINKS - 1]) continue;
    let rank = Math.min(worst.length, MOST_LINKS - 1);
    for (; rank > 0 && loads[rank - 1] < load; rank--) {
      loads[rank] = loads[rank - 1];
      worst[rank] = worst[rank - 1];
    }
    loads[rank] = load;
    worst[rank] = link;
  }
  return worst;
}
