import { massOf, type MachinePlan } from "../../machine/plan.js";
import { compose, transform, transformPoint, type Transform } from "../../math/transform.js";
import { layoutAfter, type Layout, type Mishap } from "../damage/layout.js";
import { Links } from "../damage/links.js";
import { Body, type BodyOptions, type BodyState, type Physics } from "../physics/body.js";
import { Joint, type JointState } from "../physics/joint.js";
import { lumpsOf } from "../physics/lumps.js";
import { canCruise, CRUISING_EFFORT, solverEffortFor, type SolverEffort } from "./solver-effort.js";

/**
 * m². The solver cannot steady a heavy machine through a body that is very easy to turn, so wheels and other small
 * jointed bodies get at least this inertia for each kilogram of the heaviest body.
 */
const STEADYING_INERTIA = 0.02;

export interface LinkageState {
  history: readonly Mishap[];
  /** Those in use, then the retired. */
  bodies: BodyState[];
  joints: JointState[];
}

/** A machine's bodies and joints, and which body each part rides on. */
export class Linkage {
  readonly joints = new Map<string, Joint>();
  layout: Layout;
  /** Rises whenever what is joined to what may have changed. */
  revision = 0;
  readonly links: Links;
  readonly effort: SolverEffort;
  private readonly canCruise: boolean;
  private readonly leastInertia: number;
  private readonly asBuilt: Layout;
  /** So that going back to a snapshot need not work its fragments out again. An entry lasts as long as its snapshots. */
  private readonly layouts = new WeakMap<readonly Mishap[], Layout>();

  constructor(
    private readonly physics: Physics,
    readonly plan: MachinePlan,
    spawn: Transform,
    private readonly options: BodyOptions,
  ) {
    this.links = new Links(plan);
    this.effort = solverEffortFor(plan);
    this.canCruise = canCruise(plan, this.effort);
    this.leastInertia = STEADYING_INERTIA * plan.bodies.reduce((most, body) => Math.max(most, massOf(body)), 0);
    const jointed = new Set(plan.joints.flatMap((joint) => [joint.bodyAId, joint.bodyBId]));
    const byId = new Map(plan.bodies.map((planned) => [planned.id, new Body(physics, planned, options)]));
    for (const [id, body] of byId) this.enter(body, compose(spawn, body.plan.origin), jointed.has(id));
    this.asBuilt = {
      bodies: [...byId.values()],
      retired: [],
      owners: plan.mounts.map(({ bodyId }) => byId.get(bodyId)!),
      holding: new Map(plan.bodies.map(({ id }, i) => [byId.get(id)!, this.links.ofBodies[i]])),
      history: [],
    };
    this.layout = this.asBuilt;
    for (const joint of plan.joints)
      this.joints.set(
        joint.id,
        new Joint(physics, joint, byId.get(joint.bodyAId)!, byId.get(joint.bodyBId)!, () => this.revision++),
      );
  }

  linksOf(body: Body): readonly number[] {
    return this.layout.holding.get(body) ?? [];
  }

  /** The bodies that unbroken joints hold to this one, itself included, leaving one joint out if it is named. */
  joinedTo(body: Body, without?: Joint): Set<Body> {
    const neighbours = new Map(this.layout.bodies.map((each) => [each, [] as Body[]]));
    for (const joint of this.joints.values()) {
      const { a, b, broken } = joint;
      if (broken || joint === without) continue;
      neighbours.get(a)?.push(b);
      neighbours.get(b)?.push(a);
    }
    const found = new Set([body]);
    for (const each of found) for (const next of neighbours.get(each) ?? []) found.add(next);
    return found;
  }

  /**
   * Breaks some of one body's links. If that parts it, its fragments take its place and are returned. They keep its frame,
   * so whatever was placed in that frame stays right, and each moves on as its own part of the body was moving.
   */
  break(body: Body, broken: readonly number[]): Body[] {
    const { bodies } = this.layout;
    this.layout = this.after(this.layout, { body: bodies.indexOf(body), broken });
    if (this.layout.bodies === bodies) return [];
    this.revision++;
    const { owners } = this.layout;
    const fragments = this.layout.bodies.slice(bodies.length - 1);
    const joints = [...this.joints.values()].filter(({ a, b }) => a === body || b === body);
    const jointed = new Set(joints.flatMap(({ plan }) => plan.mounts!.map((mount) => owners[mount])));
    const { position, rotation, spin } = body.motion;
    for (const fragment of fragments) {
      this.enter(fragment, transform(position, rotation), jointed.has(fragment));
      fragment.launch(body.velocityAt(transformPoint(body.motion, fragment.massProperties.centre)), spin);
    }
    this.physics.world.removeRigidBody(body.rigid);
    for (const joint of joints) joint.attach(owners[joint.plan.mounts![0]], owners[joint.plan.mounts![1]]);
    return fragments;
  }

  retire(body: Body): void {
    for (const joint of this.joints.values()) if (joint.a === body || joint.b === body) joint.break();
    body.rigid.setEnabled(false);
    this.revision++;
    this.layout = this.after(this.layout, { body: this.layout.bodies.indexOf(body) });
  }

  /** Spares the solver while some bodies only roll over open ground. */
  setCruising(bodies: Iterable<Body>, cruising: boolean): void {
    if (this.canCruise) for (const body of bodies) this.setEffort(body, cruising ? CRUISING_EFFORT : this.effort);
  }

  save(): LinkageState {
    const { history, bodies, retired } = this.layout;
    this.layouts.set(history, this.layout);
    return {
      history,
      bodies: [...bodies, ...retired].map((body) => body.save()),
      joints: [...this.joints.values()].map((joint) => joint.save()),
    };
  }

  load({ history, bodies, joints }: LinkageState): void {
    this.layout =
      this.layouts.get(history) ?? history.reduce((layout, mishap) => this.after(layout, mishap), this.asBuilt);
    this.layouts.set(history, this.layout);
    this.revision++;
    [...this.layout.bodies, ...this.layout.retired].forEach((body, i) => body.load(bodies[i]));
    [...this.joints.values()].forEach((joint, i) => {
      const [a, b] = joint.plan.mounts!.map((mount) => this.layout.owners[mount]);
      joint.load(joints[i], a, b);
    });
  }

  destroy(): void {
    for (const body of [...this.layout.bodies, ...this.layout.retired]) this.physics.world.removeRigidBody(body.rigid);
    this.layout = { ...this.layout, bodies: [], retired: [] };
  }

  private after(layout: Layout, mishap: Mishap): Layout {
    const { physics, options } = this;
    return layoutAfter(layout, mishap, this.links, (plan, whole, cut) => {
      const fragmentLumps = whole.concat(lumpsOf(physics.RAPIER, cut));
      return new Body(physics, plan, { ...options, fragmentLumps });
    });
  }

  private enter(body: Body, pose: Transform, jointed: boolean): void {
    body.enter({ pose, leastInertia: jointed ? this.leastInertia : 0 });
    if (!jointed) return;
    this.setEffort(body, this.effort);
  }

  private setEffort(body: Body, effort: SolverEffort): void {
    const { numInternalPgsIterations, numSolverIterations } = this.physics.world;
    body.rigid.setAdditionalPgsIterations(Math.max(effort.passes - numInternalPgsIterations, 0));
    body.rigid.setAdditionalSolverIterations(Math.max(effort.substeps - numSolverIterations, 0));
  }
}
