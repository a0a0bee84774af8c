import { massOf, type Link, type MachinePlan, type PlannedBody } from "../machine/plan.js";
import { DisjointSets } from "../math/disjoint-sets.js";
import { compose, transform, transformPoint, type Transform } from "../math/transform.js";
import { Body, type Physics } from "./body.js";
import { Joint } from "./joint.js";
import type { Restore } from "./snapshot.js";
import { solverEffortFor, type SolverEffort } from "./solver-effort.js";

/**
 * m². The solver cannot steady a heavy machine through a body that is very easy to turn, so wheels and other small
 * jointed bodies get at least this inertia for each kilogram of the heaviest body.
 */
const STEADYING_INERTIA = 0.02;

/** Replaced whole on each change, so a snapshot need only point at it. */
interface Layout {
  bodies: readonly Body[];
  /** Debris that has been cleared away. It stays in the world, switched off, as joints and behaviours point at it. */
  retired: readonly Body[];
  /** By mount index. */
  owners: readonly Body[];
  /** The links that still hold, for bodies that have lost some. */
  holding: ReadonlyMap<Body, readonly Link[]>;
}

/** A machine's bodies and joints, and which body each part rides on. */
export class MachineBodies {
  readonly joints = new Map<string, Joint>();
  /** A new object whenever a body comes or goes. */
  layout: Layout;
  private readonly effort: SolverEffort;
  private readonly leastInertia: number;

  constructor(
    private readonly physics: Physics,
    plan: MachinePlan,
    spawn: Transform,
    private readonly group: number,
  ) {
    this.effort = solverEffortFor(plan);
    this.leastInertia = STEADYING_INERTIA * plan.bodies.reduce((most, body) => Math.max(most, massOf(body)), 0);
    const jointed = new Set(plan.joints.flatMap((joint) => [joint.bodyAId, joint.bodyBId]));
    const byId = new Map(
      plan.bodies.map((planned) => [
        planned.id,
        this.create(planned, compose(spawn, planned.origin), jointed.has(planned.id)),
      ]),
    );
    this.layout = {
      bodies: [...byId.values()],
      retired: [],
      owners: plan.mounts.map(({ bodyId }) => byId.get(bodyId)!),
      holding: new Map(),
    };
    for (const joint of plan.joints)
      this.joints.set(joint.id, new Joint(physics, joint, byId.get(joint.bodyAId)!, byId.get(joint.bodyBId)!));
  }

  linksOf(body: Body): readonly Link[] {
    return this.layout.holding.get(body) ?? body.plan.links ?? [];
  }

  /** The bodies that unbroken joints hold to this one, itself included. */
  joinedTo(body: Body): Set<Body> {
    const neighbours = new Map(this.layout.bodies.map((each) => [each, [] as Body[]]));
    for (const { a, b, broken } of this.joints.values()) {
      if (broken) continue;
      neighbours.get(a)?.push(b);
      neighbours.get(b)?.push(a);
    }
    const found = new Set([body]);
    for (const each of found) for (const next of neighbours.get(each) ?? []) found.add(next);
    return found;
  }

  /**
   * Breaks some of one body's links. If that parts it, its pieces take its place and are returned. They keep its frame,
   * so whatever was placed in that frame stays right, and each moves on as its own part of the body was moving.
   */
  break(body: Body, broken: ReadonlySet<Link>): Body[] {
    const { layout } = this;
    const links = this.linksOf(body).filter((link) => !broken.has(link));
    const plans = divide(body.plan, links, layout.owners.length);
    if (plans.length === 1) {
      this.layout = { ...layout, holding: new Map(layout.holding).set(body, links) };
      return [];
    }
    const joints = [...this.joints.values()].filter(({ a, b }) => a === body || b === body);
    const jointed = new Set(joints.flatMap(({ plan }) => plan.mounts ?? []));
    const { position, rotation, spin } = body.motion;
    const owners = [...layout.owners];
    const pieces = plans.map((plan) => {
      const piece = this.create(
        plan,
        transform(position, rotation),
        plan.colliders.some(({ mount }) => jointed.has(mount!)),
      );
      piece.launch(body.velocityAt(transformPoint(body.motion, piece.massProperties.centre)), spin);
      for (const { mount } of plan.colliders) owners[mount!] = piece;
      return piece;
    });
    this.physics.world.removeRigidBody(body.rigid);
    for (const joint of joints) joint.attach(owners[joint.plan.mounts![0]], owners[joint.plan.mounts![1]]);
    this.layout = { ...layout, bodies: [...layout.bodies.filter((each) => each !== body), ...pieces], owners };
    return pieces;
  }

  retire(body: Body): void {
    const { layout } = this;
    for (const joint of this.joints.values()) if (joint.a === body || joint.b === body) joint.break();
    body.rigid.setEnabled(false);
    this.layout = {
      ...layout,
      bodies: layout.bodies.filter((each) => each !== body),
      retired: [...layout.retired, body],
    };
  }

  save(): Restore {
    const { layout } = this;
    const joints = [...this.joints.values()].map((joint) => joint.save());
    return () => {
      this.layout = layout;
      for (const body of [...layout.bodies, ...layout.retired]) body.rebind(this.physics.world);
      for (const restore of joints) restore();
    };
  }

  destroy(): void {
    for (const body of [...this.layout.bodies, ...this.layout.retired]) this.physics.world.removeRigidBody(body.rigid);
    this.layout = { ...this.layout, bodies: [], retired: [] };
  }

  private create(plan: PlannedBody, pose: Transform, jointed: boolean): Body {
    const body = new Body(this.physics, plan, {
      pose,
      group: this.group,
      name: "machine",
      leastInertia: jointed ? this.leastInertia : 0,
    });
    if (jointed) {
      body.rigid.setAdditionalPgsIterations(this.effort.passes);
      body.rigid.setAdditionalSolverIterations(this.effort.substeps);
    }
    return body;
  }
}

/** The plans of the pieces that these links leave. A fixed body's pieces are fixed only where they hold the anchor. */
function divide(plan: PlannedBody, links: Link[], mountCount: number): PlannedBody[] {
  const held = new DisjointSets(mountCount);
  for (const { a, b } of links) held.join(a, b);
  const pieces = new Map<number, PlannedBody>();
  for (const collider of plan.colliders) {
    const root = held.find(collider.mount!);
    if (!pieces.has(root))
      pieces.set(root, {
        ...plan,
        id: `${plan.id}.${pieces.size}`,
        kind: "dynamic",
        colliders: [],
        sourceBlocks: [],
        sourceParts: [],
        links: [],
      });
    const piece = pieces.get(root)!;
    piece.colliders.push(collider);
    if (collider.anchored) piece.kind = plan.kind;
  }
  for (const link of links) pieces.get(held.find(link.a))!.links!.push(link);
  return [...pieces.values()];
}
