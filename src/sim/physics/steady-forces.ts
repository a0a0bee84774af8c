import type { RigidBody, World } from "@dimforge/rapier3d";
import { accumulate, copy, sub, vec3, type Vec3 } from "../../math/vec3.js";
import type { Rapier } from "./rapier.js";

const isZero = ({ x, y, z }: Vec3): boolean => x === 0 && y === 0 && z === 0;

type RawVector = ReturnType<Rapier["VectorOps"]["intoRaw"]>;
type Engine = { RAPIER: Rapier; world: World };

let carrier: RawVector | undefined;

/** `addForce` makes and frees a vector in Rapier's memory on each call, which costs more than the tyre that found the force. */
function carry(RAPIER: Rapier, { x, y, z }: Vec3): RawVector {
  carrier ??= RAPIER.VectorOps.intoRaw(vec3());
  carrier.x = x;
  carrier.y = y;
  carrier.z = z;
  return carrier;
}

/**
 * Gathers a tick's forces on one body, for whatever holds it up against gravity: tyres and water. Rapier spreads a force
 * through the step as it does gravity, where with an impulse a parked car would creep and a boat would bob.
 */
export class SteadyForces {
  private readonly force = vec3();
  private readonly torque = vec3();
  private gathered = false;
  private kept = false;
  /** Rapier may still hold the last tick's. It keeps a force until it is taken back. */
  private held = false;
  /** In a program's own world: what was handed over last. */
  private lent = { force: vec3(), torque: vec3() };

  add(force: Vec3, torque: Vec3): void {
    accumulate(this.force, force);
    accumulate(this.torque, torque);
    this.gathered = true;
  }

  /** `arm` is from the centre of mass. */
  addAt(force: Vec3, arm: Vec3): void {
    const { torque } = this;
    accumulate(this.force, force);
    torque.x += arm.y * force.z - arm.z * force.y;
    torque.y += arm.z * force.x - arm.x * force.z;
    torque.z += arm.x * force.y - arm.y * force.x;
    this.gathered = true;
  }

  /** Leaves the last tick's as they are, unless more are added. */
  keep(): void {
    this.kept = true;
  }

  /** After a restore, nothing is known of what Rapier holds. */
  forget(): void {
    this.held = true;
  }

  /** Puts them in place of the last tick's. A sleeping body keeps those, to be held up by when it is woken. */
  apply({ RAPIER, world }: Engine, rigid: RigidBody): void {
    if (!this.isDue(rigid)) return;
    rigid.resetForces(false);
    rigid.resetTorques(false);
    if (this.gathered) {
      world.bodies.raw.rbAddForce(rigid.handle, carry(RAPIER, this.force), false);
      world.bodies.raw.rbAddTorque(rigid.handle, carry(RAPIER, this.torque), false);
    }
    this.clear();
  }

  /** As `apply`, for a program's own world: it takes back only what it gave, and leaves the program's forces. */
  lend(rigid: RigidBody): void {
    if (!this.isDue(rigid)) return;
    const { force, torque, lent } = this;
    // Many programs reset all forces on each step, and then there is nothing to take back.
    rigid.addForce(isZero(rigid.userForce()) ? force : sub(force, lent.force), false);
    rigid.addTorque(isZero(rigid.userTorque()) ? torque : sub(torque, lent.torque), false);
    this.lent = { force: copy(force), torque: copy(torque) };
    this.clear();
  }

  private isDue(rigid: RigidBody): boolean {
    const { kept } = this;
    this.kept = false;
    return this.gathered || (this.held && !kept && !rigid.isSleeping());
  }

  private clear(): void {
    const { force, torque } = this;
    force.x = force.y = force.z = torque.x = torque.y = torque.z = 0;
    this.held = this.gathered;
    this.gathered = false;
  }
}
