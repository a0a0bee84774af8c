import type { RigidBody, World } from "@dimforge/rapier3d";
import { InputError } from "../../checks/validate.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { compileMachinePlan } from "../../machine/compile.js";
import type { BlockGraph } from "../../machine/graph.js";
import { jointIdOf, mountIdOf, type MachinePlan, type PartRef, type PlannedBehavior } from "../../machine/plan.js";
import { compose, IDENTITY, type Transform } from "../../math/transform.js";
import { Mixer } from "../mixer/mixer.js";
import type { Body, Physics } from "../physics/body.js";
import { machineGroup } from "../physics/collision-groups.js";
import type { Joint } from "../physics/joint.js";
import { buildInOwnRapier, type Rapier } from "../physics/rapier.js";
import { shapeInput, type Actions } from "./actions.js";
import type { Behavior, BehaviorContext, BehaviorFactory } from "./behavior.js";
import { BUILT_IN_BEHAVIORS } from "./built-in-behaviors.js";
import { Context, RidingMount, spreadable } from "./context.js";
import { OPEN_AIR, type Host } from "./host.js";
import { runMotor } from "./joint-motor.js";
import { Linkage, type LinkageState } from "./linkage.js";
import type { Mount } from "./mount.js";
import { Switchboard, type ReadControl } from "./switchboard.js";

export interface RuntimeOptions {
  /** By behaviour kind. They add to the built-in ones, and win over them. */
  behaviorFactories?: Record<string, BehaviorFactory>;
  /** Where the machine's origin starts in the world. */
  spawn?: Transform;
  /** @internal What a simulation supplies: its own hold on the world, what lies beyond Rapier, and whose machine it is. */
  inGame?: { physics: Physics; host: Host; entrant: number };
}

/** @internal */
export interface RuntimeState {
  linkage: LinkageState;
  toggles: number[];
  behaviors: Record<string, number>[];
}

const machinesMade = new WeakMap<World, number>();

/** A plan, alive in a Rapier world. */
export class RapierMachineRuntime {
  /** @internal */
  readonly linkage: Linkage;
  /** @internal */
  readonly contexts: BehaviorContext[] = [];
  private readonly switchboard = new Switchboard();
  private readonly physics: Physics;
  private readonly host: Host;
  private readonly group: number;
  private readonly mixer: Mixer;
  private readonly inGame: boolean;
  /** By block id: behaviours that move parts with no body. */
  private readonly posers = new Map<string, Behavior>();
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
    const { behaviorFactories, spawn = IDENTITY, inGame } = options;
    const error = plan.diagnostics.find(({ level }) => level === "error");
    if (error) throw new InputError(error.message);
    const entrant = inGame?.entrant ?? machinesMade.get(world) ?? 0;
    this.group = machineGroup(entrant);
    this.physics = inGame?.physics ?? { RAPIER, world };
    this.host = inGame?.host ?? OPEN_AIR;
    const link = (): Linkage =>
      new Linkage(this.physics, plan, spawn, { thing: { kind: "machine", entrant }, group: this.group });
    this.linkage = inGame ? link() : buildInOwnRapier(RAPIER, world, plan.joints.length > 0, link);
    machinesMade.set(world, entrant + 1);
    this.mixer = new Mixer(this.physics, this.host, this.linkage);
    this.inGame = !!inGame;
    this.motors = [...this.joints.values()].flatMap((joint) =>
      joint.plan.motor ? [{ joint, read: this.switchboard.connect(joint.plan.controls) }] : [],
    );

    const factories = new Map([...BUILT_IN_BEHAVIORS, ...Object.entries(behaviorFactories ?? {})]);
    const indices = this.indexMounts(new Set(plan.behaviors.map(({ blockId }) => blockId)));
    try {
      for (const planned of plan.behaviors) {
        const context = this.createContext(planned, indices);
        const isBuiltIn = factories.get(planned.kind) === BUILT_IN_BEHAVIORS.get(planned.kind);
        const behavior = factories.get(planned.kind)?.(isBuiltIn ? context : spreadable(context));
        this.contexts.push(context);
        if (behavior) this.behaviors.push(behavior);
        if (behavior?.poseOfPart) this.posers.set(planned.blockId, behavior);
      }
    } catch (fault) {
      this.destroy();
      throw fault;
    }
  }

  /** @internal */
  get bodies(): readonly Body[] {
    return this.linkage.layout.bodies;
  }

  /** @internal */
  get joints(): ReadonlyMap<string, Joint> {
    return this.linkage.joints;
  }

  /** Applies the actions to motors and behaviours. Call it before each `world.step()`. `dt` is in seconds. */
  update(actions: Actions, dt?: number): void {
    if (this.destroyed) return;
    dt ??= this.physics.world.timestep;
    if (typeof actions !== "object" || actions === null)
      throw new InputError("The actions must be an object, such as { throttle: 1 }");
    if (!Number.isFinite(dt) || dt < 0) throw new InputError(`dt must be a number of seconds, 0 or more, not ${dt}`);
    this.switchboard.update(actions);
    if (this.physics.steps === undefined) for (const body of this.bodies) body.forgetMotion();
    for (const { joint, read } of this.motors) {
      const motor = joint.plan.motor!;
      runMotor(
        joint,
        motor,
        motor.input && !this.host.isCutOff(joint.a) ? shapeInput(read(motor.input.action), motor.input) : 0,
      );
    }
    this.mixer.update(dt);
    for (const behavior of this.behaviors) behavior.update(actions, dt);
    if (!this.inGame) for (const { forces, rigid } of this.bodies) forces.lend(rigid);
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
    const pose = compose({ position: body.rigid.translation(), rotation: body.rigid.rotation() }, local);
    const { blockId, partId } = this.plan.mounts[index];
    const move = this.posers.get(blockId)?.poseOfPart?.(partId);
    return move ? compose(pose, move) : pose;
  }

  /** Takes the machine out of the world. */
  destroy(): void {
    if (this.destroyed) return;
    this.destroyed = true;
    for (const behavior of this.behaviors) behavior.destroy?.();
    this.linkage.destroy();
  }

  /** @internal */
  mountOf({ blockId, partId }: PartRef): Mount {
    return this.mountAt(this.plan.mounts.findIndex((mount) => mount.blockId === blockId && mount.partId === partId));
  }

  /** @internal */
  mountAt(index: number): Mount {
    return new RidingMount(this.linkage, index, this.plan.mounts[index].localTransform);
  }

  /** @internal */
  save(): RuntimeState {
    const behaviors = this.contexts.map(({ state }) => ({ ...state }));
    return { linkage: this.linkage.save(), toggles: this.switchboard.save(), behaviors };
  }

  /** @internal */
  load({ linkage, toggles, behaviors }: RuntimeState): void {
    this.linkage.load(linkage);
    this.switchboard.load(toggles);
    // Behaviours hold on to their state's record, so it is filled again and not replaced.
    this.contexts.forEach(({ state }, i) => {
      for (const key of Object.keys(state)) if (!(key in behaviors[i])) delete state[key];
      Object.assign(state, behaviors[i]);
    });
  }

  private indexMounts(among?: Set<string>): Map<string, number> {
    const indices = new Map<string, number>();
    this.plan.mounts.forEach(({ id, blockId }, i) => {
      if (!among || among.has(blockId)) indices.set(id, i);
    });
    return indices;
  }

  private createContext(plan: PlannedBehavior, indices: Map<string, number>): BehaviorContext {
    const { physics, host, mixer } = this;
    const mountOf = (part: PartRef): Mount =>
      indices.has(mountIdOf(part)) ? this.mountAt(indices.get(mountIdOf(part))!) : this.mountOf(part);
    const mount = mountOf(plan);
    const isCutOff = (): boolean => host.isCutOff(mount.body);
    const connected = this.switchboard.connect(plan.controls);
    const read = (control: string): number => (isCutOff() ? 0 : connected(control));
    const state = {};
    this.switchboard.offer(plan, state, isCutOff);
    return new Context({
      plan,
      state,
      input: () => (plan.input ? shapeInput(read(plan.input.action), plan.input) : 0),
      read,
      isCutOff,
      physics,
      host,
      mixer,
      linkage: this.linkage,
      group: this.group,
      mount,
      mountOf,
      joint: (name) => this.joints.get(jointIdOf(plan.blockId, name)),
    });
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
