import { massOf, type MachinePlan, type PlannedBody } from "../../machine/plan.js";
import { compose, transform, transformPoint, type Transform } from "../../math/transform.js";
import { divide } from "../damage/divide.js";
import { Links } from "../damage/links.js";
import { Body, type Physics } from "../physics/body.js";
import { Joint } from "../physics/joint.js";
import { lumpsOf, type Lump } from "../physics/lumps.js";
import type { Restore } from "../time/snapshot.js";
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
  /** The links that still hold. */
  holding: ReadonlyMap<Body, readonly number[]>;
}

/** A machine's bodies and joints, and which body each part rides on. */
export class Linkage {
  readonly joints = new Map<string, Joint>();
  /** A new object whenever a body comes or goes. */
  layout: Layout;
  readonly links: Links;
  readonly effort: SolverEffort;
  private readonly leastInertia: number;

  constructor(
    private readonly physics: Physics,
    plan: MachinePlan,
    spawn: Transform,
    private readonly group: number,
  ) {
    this.links = new Links(plan);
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
      holding: new Map(plan.bodies.map(({ id }, i) => [byId.get(id)!, this.links.ofBodies[i]])),
    };
    for (const joint of plan.joints)
      this.joints.set(joint.id, new Joint(physics, joint, byId.get(joint.bodyAId)!, byId.get(joint.bodyBId)!));
  }

  linksOf(body: Body): readonly number[] {
    return this.layout.holding.get(body) ?? [];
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
  break(body: Body, broken: readonly number[]): Body[] {
    const { layout } = this;
    const isBroken = new Uint8Array(this.links.a.length);
    for (const link of broken) isBroken[link] = 1;
    const links = this.linksOf(body).filter((link) => !isBroken[link]);
    const holding = new Map(layout.holding);
    const { portions, shares } = divide(body, this.links, links, layout.owners.length);
    if (portions.length === 1) {
      this.layout = { ...layout, holding: holding.set(body, links) };
      return [];
    }
    const joints = [...this.joints.values()].filter(({ a, b }) => a === body || b === body);
    const jointed = new Set(joints.flatMap(({ plan }) => plan.mounts!.map((mount) => shares[mount])));
    const { position, rotation, spin } = body.motion;
    const pieces = portions.map((portion) => {
      const lumps = portion.whole.concat(lumpsOf(this.physics.RAPIER, portion.cut));
      const piece = this.create(portion.plan, transform(position, rotation), jointed.has(portion), lumps);
      piece.launch(body.velocityAt(transformPoint(body.motion, piece.massProperties.centre)), spin);
      holding.set(piece, portion.links);
      return piece;
    });
    holding.delete(body);
    const owners = layout.owners.map((owner, mount) => (owner === body ? pieces[shares[mount]!.index] : owner));
    this.physics.world.removeRigidBody(body.rigid);
    for (const joint of joints) joint.attach(owners[joint.plan.mounts![0]], owners[joint.plan.mounts![1]]);
    this.layout = { ...layout, bodies: [...layout.bodies.filter((each) => each !== body), ...pieces], owners, holding };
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

  private create(plan: PlannedBody, pose: Transform, jointed: boolean, lumps?: Lump[]): Body {
    const body = new Body(this.physics, plan, {
      pose,
      group: this.group,
      name: "machine",
      leastInertia: jointed ? this.leastInertia : 0,
      lumps,
    });
    if (jointed) {
      const { numInternalPgsIterations, numSolverIterations } = this.physics.world;
      body.rigid.setAdditionalPgsIterations(Math.max(this.effort.passes - numInternalPgsIterations, 0));
      body.rigid.setAdditionalSolverIterations(Math.max(this.effort.substeps - numSolverIterations, 0));
    }
    return body;
  }
}
