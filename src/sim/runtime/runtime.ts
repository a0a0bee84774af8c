import type { RigidBody, World } from "@dimforge/rapier3d";
import { InputError } from "../../checks/validate.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { compileMachinePlan } from "../../machine/compile.js";
import type { BlockGraph } from "../../machine/graph.js";
import { jointIdOf, mountIdOf, type MachinePlan, type PartRef, type PlannedBehavior } from "../../machine/plan.js";
import { compose, IDENTITY, type Transform } from "../../math/transform.js";
import type { Body, Physics } from "../physics/body.js";
import { machineGroup } from "../physics/collision-groups.js";
import type { Joint } from "../physics/joint.js";
import type { Rapier } from "../physics/rapier.js";
import type { Restore } from "../time/snapshot.js";
import { shapeInput, type Actions } from "./actions.js";
import type { Behavior, BehaviorContext, BehaviorFactory, Mount } from "./behavior.js";
import { BUILT_IN_BEHAVIORS } from "./built-in-behaviors.js";
import { OPEN_AIR, type Surroundings } from "./host.js";
import { runMotor } from "./joint-motor.js";
import { Linkage } from "./linkage.js";
import { Switchboard, type ReadControl } from "./switchboard.js";

export interface RuntimeOptions {
  /** By behaviour kind. They add to the built-in ones, and win over them. */
  behaviorFactories?: Record<string, BehaviorFactory>;
  /** Where the machine's origin starts in the world. */
  spawn?: Transform;
  /** @internal What a simulation supplies: its own hold on the world, and what lies beyond Rapier. */
  host?: { physics: Physics; surroundings: Surroundings; isCutOff(body: Body): boolean };
}

/** A class, because objects with getters of their own each have their own shape, which is slow to read in every tick. */
class RidingMount implements Mount {
  constructor(
    private readonly frame: Linkage,
    readonly index: number,
    readonly local: Transform,
  ) {}

  get body(): Body {
    return this.frame.layout.owners[this.index];
  }
}

const machinesMade = new WeakMap<World, number>();

/** A plan, alive in a Rapier world. */
export class RapierMachineRuntime {
  /** @internal */
  readonly frame: Linkage;
  /** @internal */
  readonly contexts: BehaviorContext[] = [];
  private readonly switchboard = new Switchboard();
  private readonly host: NonNullable<RuntimeOptions["host"]>;
  private readonly group: number;
  private readonly motors: { joint: Joint; read: ReadControl }[];
  private readonly behaviors: Behavior[] = [];
  private mountIndices?: Map<string, number>;
  private destroyed = false;

  constructor(
    world: World,
    RAPIER: Rapier,
    readonly plan: MachinePlan,
    options: RuntimeOptions = {},
  ) {
    const { behaviorFactories, spawn = IDENTITY, host } = options;
    const error = plan.diagnostics.find(({ level }) => level === "error");
    if (error) throw new InputError(error.message);
    const ordinal = host ? 0 : (machinesMade.get(world) ?? 0);
    machinesMade.set(world, ordinal + 1);
    this.group = machineGroup(ordinal);
    this.host = host ?? { physics: { RAPIER, world }, surroundings: OPEN_AIR, isCutOff: () => false };
    this.frame = new Linkage(this.host.physics, plan, spawn, this.group);
    this.motors = [...this.joints.values()].flatMap((joint) =>
      joint.plan.motor ? [{ joint, read: this.switchboard.connect(joint.plan.controls) }] : [],
    );

    const factories = new Map([...BUILT_IN_BEHAVIORS, ...Object.entries(behaviorFactories ?? {})]);
    const indices = this.indexMounts(new Set(plan.behaviors.map(({ blockId }) => blockId)));
    try {
      for (const planned of plan.behaviors) {
        const context = this.createContext(planned, indices);
        const behavior = factories.get(planned.kind)?.(context);
        this.contexts.push(context);
        if (behavior) this.behaviors.push(behavior);
      }
    } catch (fault) {
      this.destroy();
      throw fault;
    }
  }

  /** @internal */
  get bodies(): readonly Body[] {
    return this.frame.layout.bodies;
  }

  /** @internal */
  get joints(): ReadonlyMap<string, Joint> {
    return this.frame.joints;
  }

  /** Applies the actions to motors and behaviours. Call it before each `world.step()`. */
  update(actions: Actions, dt: number): void {
    if (this.destroyed) return;
    this.switchboard.update(actions);
    if (this.host.physics.steps === undefined) for (const body of this.bodies) body.forgetMotion();
    for (const { joint, read } of this.motors) {
      const motor = joint.plan.motor!;
      runMotor(
        joint,
        motor,
        motor.input && !this.host.isCutOff(joint.a) ? shapeInput(read(motor.input.action), motor.input) : 0,
      );
    }
    for (const behavior of this.behaviors) behavior.update(actions, dt);
  }

  getBody(id: string): RigidBody {
    const body = this.bodies.find(({ plan }) => plan.id === id);
    if (!body) throw new InputError(`The machine has no body "${id}"`);
    return body.rigid;
  }

  /** The pose of a block's part: it takes block space to the world. */
  getMountWorldTransform(id: string): Transform {
    const index = (this.mountIndices ??= this.indexMounts()).get(id);
    if (index === undefined || this.destroyed) throw new InputError(`The machine has no mount "${id}"`);
    const { body, local } = this.mountAt(index);
    return compose({ position: body.rigid.translation(), rotation: body.rigid.rotation() }, local);
  }

  /** Takes the machine out of the world. */
  destroy(): void {
    if (this.destroyed) return;
    this.destroyed = true;
    for (const behavior of this.behaviors) behavior.destroy?.();
    this.frame.destroy();
  }

  /** @internal */
  mountOf({ blockId, partId }: PartRef): Mount {
    return this.mountAt(this.plan.mounts.findIndex((mount) => mount.blockId === blockId && mount.partId === partId));
  }

  /** @internal */
  mountAt(index: number): Mount {
    return new RidingMount(this.frame, index, this.plan.mounts[index].localTransform);
  }

  /** @internal */
  save(): Restore {
    const states = this.contexts.map(({ state }) => ({ ...state }));
    const parts = [this.frame.save(), this.switchboard.save()];
    return () => {
      this.destroyed = false;
      for (const restore of parts) restore();
      this.contexts.forEach(({ state }, i) => {
        for (const key of Object.keys(state)) if (!(key in states[i])) delete state[key];
        Object.assign(state, states[i]);
      });
    };
  }

  private indexMounts(among?: Set<string>): Map<string, number> {
    const indices = new Map<string, number>();
    this.plan.mounts.forEach((mount, i) => (!among || among.has(mount.blockId)) && indices.set(mount.id, i));
    return indices;
  }

  private createContext(plan: PlannedBehavior, indices: Map<string, number>): BehaviorContext {
    const { physics, surroundings } = this.host;
    const mountOf = (part: PartRef): Mount =>
      indices.has(mountIdOf(part)) ? this.mountAt(indices.get(mountIdOf(part))!) : this.mountOf(part);
    const mount = mountOf(plan);
    const isCutOff = (): boolean => this.host.isCutOff(mount.body);
    const connected = this.switchboard.connect(plan.controls);
    const read = (control: string): number => (isCutOff() ? 0 : connected(control));
    const state = {};
    this.switchboard.offer(plan, state, isCutOff);
    return {
      plan,
      get world() {
        return physics.world;
      },
      get body() {
        return mount.body.rigid;
      },
      state,
      input: () => (plan.input ? shapeInput(read(plan.input.action), plan.input) : 0),
      read,
      isCutOff,
      physics,
      surroundings,
      group: this.group,
      mount,
      mountOf,
      joint: (name) => this.joints.get(jointIdOf(plan.blockId, name)),
    };
  }
}

/** Compiles a graph and puts it into a world. */
export function buildGraphIntoRapier(
  graph: BlockGraph,
  catalog: BlockCatalog,
  RAPIER: Rapier,
  world: World,
  options?: RuntimeOptions,
): { plan: MachinePlan; runtime: RapierMachineRuntime } {
  const plan = compileMachinePlan(graph, catalog);
  return { plan, runtime: new RapierMachineRuntime(world, RAPIER, plan, options) };
}
