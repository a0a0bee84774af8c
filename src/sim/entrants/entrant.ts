import type { Spawn } from "../../level/level.js";
import { findAssemblies, type Assembly } from "../../machine/assembly.js";
import type { MachinePlan } from "../../machine/plan.js";
import { centreOf, type Bounds } from "../../math/bounds.js";
import { rotate } from "../../math/quat.js";
import { sum } from "../../math/scalar.js";
import { compose, invert, transformPoint, type Transform } from "../../math/transform.js";
import { atan2 } from "../../math/trig.js";
import { UNIT, vec3 } from "../../math/vec3.js";
import type { Victim } from "../damage/damage.js";
import type { Environment } from "../environment/environment.js";
import type { EventBus, SimulationEvents } from "../events.js";
import type { Body } from "../physics/body.js";
import { allBut, machineGroup } from "../physics/collision-groups.js";
import { boundsOfPlan, restOnGround } from "../placement.js";
import type { Mount } from "../runtime/behavior.js";
import type { Surroundings } from "../runtime/host.js";
import { RapierMachineRuntime } from "../runtime/runtime.js";
import type { Restore } from "../time/snapshot.js";

/** Broken-off bodies beyond this many are cleared away, oldest first. */
export const MOST_DEBRIS = 60;
/** m. A machine is brought back from beyond these: where 32-bit positions grow coarse, far out at sea, or underground. */
const [WORLD_EDGE, SEA_EDGE, CEILING, DEPTH_LOST] = [100_000, 12_000, 20_000, 20];

/** The player's machine in a simulation: what is still attached to its seat, and how it is righted and repaired. */
export class Vehicle implements Victim {
  machine!: RapierMachineRuntime;
  seat!: Mount;
  readonly assembly: Assembly;
  /** In the machine's space. */
  readonly bounds: Bounds;
  readonly events: EventBus<SimulationEvents>;
  /** Bodies that were part of the machine proper, and no longer are. */
  private cutOff: ReadonlySet<Body> = new Set();
  /** By mount index: whether the part was built as part of the machine proper, and not loose. */
  private readonly belongs: boolean[];
  private brokenJoints = 0;

  constructor(
    private readonly environment: Environment,
    private readonly surroundings: Surroundings,
    readonly plan: MachinePlan,
    private readonly spawn: Spawn,
  ) {
    this.events = surroundings.events;
    this.bounds = boundsOfPlan(plan);
    [this.assembly] = findAssemblies(plan);
    const own = new Set(this.assembly?.bodies.map(({ id }) => id));
    this.belongs = plan.mounts.map(({ bodyId }) => own.has(bodyId));
    this.build(restOnGround(this.bounds, spawn, environment.terrain));
  }

  /** The seat's body, else the heaviest. */
  get chassis(): Body {
    return this.seat.body;
  }

  /** From the machine's space, as it was built, to where the chassis has taken it. */
  get pose(): Transform {
    return compose(this.chassis.motion, invert(this.chassis.plan.origin));
  }

  /** The number of blocks that have been broken off. */
  get detached(): number {
    const { owners } = this.machine.frame.layout;
    return this.plan.mounts.filter(
      (mount, i, all) => all[i - 1]?.blockId !== mount.blockId && this.cutOff.has(owners[i]),
    ).length;
  }

  massBehind(body: Body): number {
    return sum(this.machine.frame.joinedTo(body), (each) => each.massProperties.mass);
  }

  replace(body: Body, pieces: Body[]): void {
    if (pieces.length === 0) return;
    this.environment.release(body);
    for (const piece of pieces) this.environment.admit(piece, this.assembly.mass);
    this.takeStock();
    const debris = this.machine.bodies.filter((each) => this.cutOff.has(each));
    for (const old of debris.slice(0, -MOST_DEBRIS)) this.retire(old);
  }

  retire(body: Body): void {
    if (body === this.chassis || !this.machine.bodies.includes(body)) return;
    this.environment.release(body);
    this.machine.frame.retire(body);
  }

  /** Call when a joint may have let go. */
  noticeDecoupling(): void {
    const broken = sum(this.machine.joints.values(), (joint) => Number(joint.broken));
    if (broken !== this.brokenJoints) this.takeStock();
    this.brokenJoints = broken;
  }

  /** Stands the machine on the ground where it is, keeping its heading. */
  setUpright(): void {
    this.standAt(this.spot, this.chassis.motion.centre.y);
  }

  /** Makes the machine whole again: in the air as it was flying, and otherwise standing where it is. */
  repair(): void {
    const { spot, pose, chassis } = this;
    const { centre, velocity } = structuredClone(chassis.motion);
    const airborne = centre.y - this.environment.terrain.floorAt(centre.x, centre.z) > 2 * chassis.size.radius + 5;
    for (const body of this.machine.bodies) this.environment.release(body);
    this.machine.destroy();
    this.build(airborne ? pose : this.restingPose(spot, centre.y));
    if (airborne) for (const body of this.machine.bodies) body.launch(velocity);
  }

  bringBackIfLost(): void {
    const { x, y, z } = this.chassis.motion.centre;
    if (!Number.isFinite(x + y + z)) throw new Error("The machine's position is no longer a number");
    const { terrain } = this.environment;
    const edge = terrain.waterLevel > -Infinity ? SEA_EDGE : WORLD_EDGE;
    if (
      Math.max(Math.abs(x), Math.abs(z)) < edge &&
      y < CEILING &&
      y > terrain.heightAt(x, z) - this.chassis.size.radius - DEPTH_LOST
    )
      return;
    this.standAt(this.spawn, -Infinity);
    this.events.emit("broughtBack", {});
  }

  save(): Restore {
    const { machine, seat, cutOff, brokenJoints } = this;
    const restore = machine.save();
    return () => {
      Object.assign(this, { machine, seat, cutOff, brokenJoints });
      restore();
    };
  }

  private get spot(): Spawn {
    const { pose } = this;
    const { x, z } = transformPoint(pose, centreOf(this.bounds));
    const nose = rotate(pose.rotation, UNIT.z);
    return { x, z, heading: atan2(nose.x, nose.z) };
  }

  private build(spawn: Transform): void {
    const { environment, surroundings } = this;
    const { physics } = environment;
    this.cutOff = new Set();
    this.brokenJoints = 0;
    // With no seat there is nothing to be cut off from, and every piece goes on answering.
    const isCutOff = (body: Body): boolean => this.cutOff.size > 0 && this.assembly.seated && this.cutOff.has(body);
    this.machine = new RapierMachineRuntime(physics.world, physics.RAPIER, this.plan, {
      spawn,
      host: { physics, surroundings, isCutOff },
    });
    this.seat = this.machine.mountOf(this.assembly.chassis);
    for (const body of this.machine.bodies) environment.admit(body, this.assembly.mass);
  }

  private takeStock(): void {
    const { bodies, retired } = this.machine.frame.layout;
    const attached = this.machine.frame.joinedTo(this.chassis);
    // The pieces of something that was built loose count as debris too.
    this.cutOff = new Set(
      [...bodies, ...retired].filter(
        (body) => !attached.has(body) && (this.belongs[body.plan.colliders[0].mount!] || body.isPiece),
      ),
    );
  }

  /** On whatever is at a spot and below a height: a ramp or a boulder may lie between the machine and the terrain. */
  private restingPose(spot: Spawn, below: number): Transform {
    const { terrain, physics } = this.environment;
    const pose = restOnGround(this.bounds, spot, terrain);
    const { Ray, QueryFilterFlags } = physics.RAPIER;
    const top = Math.max(below, pose.position.y) + 2;
    const hit = physics.world.castRay(
      new Ray(vec3(spot.x, top, spot.z), vec3(1e-4, -1, 1e-4)),
      1e4,
      true,
      QueryFilterFlags.ONLY_FIXED | QueryFilterFlags.EXCLUDE_SENSORS,
      allBut(machineGroup(0)),
    );
    const above = hit ? top - hit.timeOfImpact - terrain.floorAt(spot.x, spot.z) : 0;
    pose.position.y += above > 0.1 ? above + 1 : this.assembly.bodies.some(({ kind }) => kind === "fixed") ? 0 : 0.3;
    return pose;
  }

  private standAt(spot: Spawn, below: number): void {
    const attached = [...this.machine.frame.joinedTo(this.chassis)];
    if (attached.some((body) => body.plan.kind !== "dynamic")) return;
    const pose = this.restingPose(spot, below);
    for (const body of attached) {
      body.place(compose(pose, body.plan.origin));
      this.environment.survey(body);
    }
  }
}
