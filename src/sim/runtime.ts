import { solverEffortFor } from "./solver-effort.js";
import type { RigidBody, World } from "@dimforge/rapier3d";
import type { BlockCatalog } from "../machine/catalog.js";
import { compileMachinePlan } from "../machine/compile.js";
import type { BlockGraph } from "../machine/graph.js";
import {
  jointIdOf,
  massOf,
  mountIdOf,
  type MachinePlan,
  type PlannedBehavior,
  type PlannedMount,
} from "../machine/plan.js";
import { compose, IDENTITY, type Transform } from "../math/transform.js";
import { InputError } from "../math/validate.js";
import { shapeInput, type Actions } from "./actions.js";
import type { Behavior, BehaviorContext, BehaviorFactory, Mount } from "./behaviors/behavior.js";
import { BUILT_IN_BEHAVIORS } from "./behaviors/built-in.js";
import { OPEN_AIR, type Surroundings } from "./surroundings.js";
import { Switchboard, type ReadControl } from "./switchboard.js";
import { Body, type Physics } from "./body.js";
import { machineGroup } from "./colliders.js";
import { runMotor } from "./joint-motor.js";
import { Joint } from "./joint.js";
import type { Rapier } from "./rapier.js";

export interface RuntimeOptions {
  /** By behaviour kind. They add to the built-in ones, and win over them. */
  behaviorFactories?: Record<string, BehaviorFactory>;
  /** Where the machine's origin starts in the world. */
  spawn?: Transform;
  /** @internal */
  surroundings?: Surroundings;
}

/**
 * m². The solver cannot steady a heavy machine through a body that is very easy to turn, so wheels and other small
 * jointed bodies get at least this inertia for each kilogram of the heaviest body.
 */
const STEADYING_INERTIA = 0.02;

const machinesMade = new WeakMap<World, number>();

/** A plan, alive in a Rapier world. */
export class RapierMachineRuntime {
  /** @internal In the plan's order. */
  readonly bodies: Body[];
  /** @internal */
  readonly joints = new Map<string, Joint>();
  /** @internal */
  readonly switchboard = new Switchboard();
  /** @internal */
  readonly group: number;
  /** @internal */
  readonly contexts: BehaviorContext[] = [];
  private readonly bodiesById = new Map<string, Body>();
  private readonly motors: { joint: Joint; read: ReadControl }[];
  private readonly physics: Physics;
  private readonly surroundings: Surroundings;
  private readonly behaviors: Behavior[] = [];
  private plannedMounts?: Map<string, PlannedMount>;

  constructor(
    world: World,
    RAPIER: Rapier,
    readonly plan: MachinePlan,
    { behaviorFactories, spawn = IDENTITY, surroundings = OPEN_AIR }: RuntimeOptions = {},
  ) {
    const error = plan.diagnostics.find(({ level }) => level === "error");
    if (error) throw new InputError(error.message);
    const ordinal = machinesMade.get(world) ?? 0;
    machinesMade.set(world, ordinal + 1);

    const physics = (this.physics = { RAPIER, world });
    this.surroundings = surroundings;
    this.group = machineGroup(ordinal);
    const jointed = new Set(plan.joints.flatMap((joint) => [joint.bodyAId, joint.bodyBId]));
    const heaviest = plan.bodies.reduce((most, body) => Math.max(most, massOf(body)), 0);
    const effort = solverEffortFor(plan);
    this.bodies = plan.bodies.map((planned) => {
      const leastInertia = jointed.has(planned.id) ? STEADYING_INERTIA * heaviest : 0;
      const body = new Body(physics, planned, {
        pose: compose(spawn, planned.origin),
        group: this.group,
        leastInertia,
      });
      if (jointed.has(planned.id)) {
        body.rigid.setAdditionalPgsIterations(effort.passes);
        body.rigid.setAdditionalSolverIterations(effort.substeps);
      }
      this.bodiesById.set(planned.id, body);
      return body;
    });
    for (const joint of plan.joints)
      this.joints.set(joint.id, new Joint(physics, joint, this.bodyOf(joint.bodyAId), this.bodyOf(joint.bodyBId)));
    this.motors = [...this.joints.values()].flatMap((joint) =>
      joint.plan.motor ? [{ joint, read: this.switchboard.connect(joint.plan.controls) }] : [],
    );

    const factories = new Map(Object.entries({ ...BUILT_IN_BEHAVIORS, ...behaviorFactories }));
    try {
      for (const planned of plan.behaviors) {
        const context = this.createContext(planned);
        const behavior = factories.get(planned.kind)?.(context);
        this.contexts.push(context);
        if (behavior) this.behaviors.push(behavior);
      }
    } catch (fault) {
      this.destroy();
      throw fault;
    }
  }

  /** Applies the actions to motors and behaviours. Call it before each `world.step()`. */
  update(actions: Actions, dt: number): void {
    this.switchboard.update(actions);
    for (const body of this.bodies) body.forgetMotion();
    for (const { joint, read } of this.motors) {
      const motor = joint.plan.motor!;
      runMotor(joint, motor, motor.input ? shapeInput(read(motor.input.action), motor.input) : 0);
    }
    for (const behavior of this.behaviors) behavior.update(actions, dt);
  }

  getBody(id: string): RigidBody {
    return this.bodyOf(id).rigid;
  }

  /** The pose of a block's part: it takes block space to the world. */
  getMountWorldTransform(id: string): Transform {
    const { body, local } = this.mountOf(id);
    return compose({ position: body.rigid.translation(), rotation: body.rigid.rotation() }, local);
  }

  /** Takes the machine out of the world. */
  destroy(): void {
    for (const behavior of this.behaviors.splice(0)) behavior.destroy?.();
    for (const body of this.bodies.splice(0)) this.physics.world.removeRigidBody(body.rigid);
    this.motors.length = 0;
    this.joints.clear();
    this.bodiesById.clear();
  }

  /** @internal The bodies that unbroken joints hold to this one, itself included. */
  bodiesJoinedTo(body: Body): Body[] {
    const neighbours = new Map(this.bodies.map((each) => [each, [] as Body[]]));
    for (const { a, b, broken } of this.joints.values()) {
      if (broken) continue;
      neighbours.get(a)?.push(b);
      neighbours.get(b)?.push(a);
    }
    const found = new Set([body]);
    for (const each of found) for (const next of neighbours.get(each) ?? []) found.add(next);
    return [...found];
  }

  /** @internal */
  mountOf(id: string): Mount {
    this.plannedMounts ??= new Map(this.plan.mounts.map((mount) => [mount.id, mount]));
    const mount = this.plannedMounts.get(id);
    if (!mount) throw new InputError(`The machine has no mount "${id}"`);
    return { body: this.bodyOf(mount.bodyId), local: mount.localTransform };
  }

  private bodyOf(id: string): Body {
    const body = this.bodiesById.get(id);
    if (!body) throw new InputError(`The machine has no body "${id}"`);
    return body;
  }

  private createContext(plan: PlannedBehavior): BehaviorContext {
    const mount = this.mountOf(mountIdOf(plan));
    const { physics, surroundings, group, switchboard } = this;
    const read = switchboard.connect(plan.controls);
    const state = {};
    switchboard.offer(plan, state);
    return {
      plan,
      physics,
      surroundings,
      group,
      get world() {
        return physics.world;
      },
      get body() {
        return mount.body.rigid;
      },
      state,
      input: () => (plan.input ? shapeInput(read(plan.input.action), plan.input) : 0),
      read,
      mount,
      mountOf: (part) => this.mountOf(mountIdOf(part)),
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
