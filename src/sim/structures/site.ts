import { isMasonry, MATERIALS } from "../../kit/materials.js";
import type { Placed } from "../../kit/placed.js";
import type { Structure } from "../../kit/structure.js";
import { distanceToBounds, growBounds, unionOf, type Bounds } from "../../math/bounds.js";
import { sum } from "../../math/scalar.js";
import { invert, transform, transformPoint, type Transform } from "../../math/transform.js";
import { copy, distance, type Vec3 } from "../../math/vec3.js";
import type { Body, BodyState } from "../physics/body.js";
import { TICK_SECONDS } from "../tick-clock.js";
import { LEAST_PUSH } from "../world/contacts.js";
import type { Environment } from "../world/environment.js";
import { around } from "../world/reach.js";
import { bodyOfParts } from "./part-bodies.js";

/** m/s in one tick. A smaller blow does a piece no harm. */
const BREAKING_JOLT = 1.5;
/** Of a piece's mass, the least that a blow at its corner has to stop. */
const CORNER_SHARE = 0.3;
/** Masonry of a greater radius than so many m breaks up under so many N for each of its kg. */
const [LARGEST_RUBBLE, CRUSHING_LOAD] = [4.5, 20];
/** 1/s. They stand in for rolling resistance and rubble, so that pieces come to rest. */
const [DAMPING, SPIN_DAMPING] = [0.05, 0.4];
/** m that a loose prop may have moved, and still count as where it was placed. */
const UNMOVED = 0.02;

/** Parts that have come loose, and hold together. */
export interface Piece {
  readonly parts: readonly number[];
  readonly born: number;
  /** Where it lay when it last left the world. */
  pose: Transform;
  body?: Body;
}

/** The numbers that say what is under way. Ticks are those of the run, and 0 is never. */
interface Timers {
  /** Something was last near. */
  visitedAt: number;
  /** Its joints are next to be looked over. */
  dueAt: number;
  explodesAt: number;
  /** N s of pushing that have added up, as of a tick. */
  strain: number;
  strainedAt: number;
  /** N that rested on it when it was last weighed. */
  load: number;
}

export interface SiteState {
  index: number;
  /** Left out while it is whole. */
  standing?: readonly number[];
  cracked: readonly number[];
  body?: BodyState;
  pieces: (Omit<Piece, "body"> & { body?: BodyState })[];
  present: boolean;
  timers: Timers;
}

const NONE: readonly number[] = [];

/** One placed structure in a run. It is in the physics world only while something is near it, and is plain data otherwise. */
export class Site {
  /** These three lists are replaced on each change. */
  standing!: readonly number[];
  cracked!: readonly number[];
  pieces!: readonly Piece[];
  /** Of what stands. */
  body?: Body;
  present = false;
  timers!: Timers;
  /** So that coming back to the world, or to a snapshot, need not work its bodies out again. */
  private readonly bodies = new WeakMap<readonly number[], Body>();
  /** While it is out of the world, neither changes. */
  private resting?: { state: SiteState; reach: Bounds };

  constructor(
    private readonly environment: Environment,
    readonly index: number,
    readonly placed: Placed,
    readonly structure: Structure,
    /** In the world, as it was placed. */
    readonly bounds: Bounds,
  ) {
    this.rebuild();
  }

  get isAsBuilt(): boolean {
    const { structure, pieces, placed } = this;
    if (!structure.prop.loose) return this.standing === structure.all && this.cracked.length === 0;
    return (
      pieces.length === 1 &&
      distance((pieces[0].body?.motion ?? pieces[0].pose).position, placed.pose.position) < UNMOVED
    );
  }

  /** The box round all that is left of it. */
  get reach(): Bounds {
    if (this.resting) return this.resting.reach;
    const reach = unionOf(this.standing.length > 0 ? [this.bounds] : []);
    for (const piece of this.pieces) {
      const { massProperties, size } = this.bodyOf(piece.parts, "dynamic");
      const centre = piece.body?.motion.centre ?? transformPoint(piece.pose, massProperties.centre);
      const { min, max } = around(centre, size.radius);
      growBounds(reach, min, max);
    }
    return reach;
  }

  /** Whether a ball meets the box that it was built in, which is turned with it. */
  isWithin(metres: number, point: Vec3): boolean {
    return distanceToBounds(this.structure.bounds, transformPoint(invert(this.placed.pose), point)) <= metres;
  }

  /** Makes it as it was placed, and out of the world. */
  rebuild(): void {
    const { all, prop } = this.structure;
    this.standing = prop.loose ? NONE : all;
    this.pieces = prop.loose ? [{ parts: all, born: 0, pose: this.placed.pose }] : [];
    this.cracked = NONE;
    this.present = false;
    this.body = this.resting = undefined;
    this.timers = { visitedAt: 0, dueAt: 0, explodesAt: 0, strain: 0, strainedAt: 0, load: 0 };
  }

  enter(): void {
    this.present = true;
    this.resting = undefined;
    this.stand(this.standing);
    for (const piece of this.pieces) this.admit(piece, true);
  }

  leave(): void {
    this.remove(this.body);
    for (const piece of this.pieces) {
      const { position, rotation } = piece.body!.motion;
      piece.pose = transform(copy(position), { ...rotation });
      this.remove(piece.body);
      piece.body = undefined;
    }
    this.body = undefined;
    this.present = false;
    this.rest();
  }

  /** Replaces what stands. */
  stand(parts: readonly number[]): void {
    const { physics } = this.environment;
    this.remove(this.body);
    this.standing = parts;
    this.body = parts.length > 0 ? this.bodyOf(parts, "fixed").enter({ pose: this.placed.pose }) : undefined;
    for (const { collider } of this.body?.surfaces ?? []) {
      // As on terrain, a tyre keeps its own grip.
      collider.setFriction(1);
      collider.setFrictionCombineRule(physics.RAPIER.CoefficientCombineRule.Multiply);
      this.environment.contacts.listenForPushes(collider, LEAST_PUSH);
    }
  }

  loosen(parts: readonly number[], pose: Transform): Body {
    const piece: Piece = { parts, born: this.environment.tick, pose };
    this.pieces = [...this.pieces, piece];
    return this.admit(piece, false);
  }

  /** Whether a piece is masonry, and too large to bear much more than its own weight. */
  crumbles({ parts, body }: Piece): boolean {
    const { structure } = this;
    if (structure.prop.loose || body!.size.radius <= LARGEST_RUBBLE) return false;
    return sum(parts, (part) => Number(isMasonry(structure.parts[part].material))) > Math.max(parts.length / 2, 4);
  }

  discard(piece: Piece): void {
    this.pieces = this.pieces.filter((each) => each !== piece);
    this.remove(piece.body);
    if (!this.present) this.rest();
  }

  save(): SiteState {
    const { index, standing, cracked, present } = this;
    return (
      this.resting?.state ?? {
        index,
        standing: standing === this.structure.all ? undefined : standing,
        cracked,
        body: this.body?.save(),
        pieces: this.pieces.map(({ parts, born, pose, body }) => ({ parts, born, pose, body: body?.save() })),
        present,
        timers: { ...this.timers },
      }
    );
  }

  load({ standing = this.structure.all, cracked, body, pieces, present, timers }: SiteState): void {
    Object.assign(this, { standing, cracked, present, timers: { ...timers }, resting: undefined });
    this.body = body && this.bodyOf(standing, "fixed").load(body);
    this.pieces = pieces.map((piece) => ({
      ...piece,
      body: piece.body && this.bodyOf(piece.parts, "dynamic").load(piece.body),
    }));
    if (!present) this.rest();
  }

  private rest(): void {
    this.resting = undefined;
    this.resting = { state: this.save(), reach: this.reach };
  }

  private bodyOf(parts: readonly number[], kind: "fixed" | "dynamic"): Body {
    let body = this.bodies.get(parts);
    if (body) return body;
    const { structure } = this;
    body = bodyOfParts(this.environment.physics, this.placed.id, structure, parts, kind);
    body.sinks = parts.some((part) => !MATERIALS[structure.parts[part].material].floats);
    this.bodies.set(parts, body);
    return body;
  }

  private admit(piece: Piece, asleep: boolean): Body {
    const body = (piece.body = this.bodyOf(piece.parts, "dynamic").enter({ pose: piece.pose }));
    const { rigid, massProperties, surfaces } = body;
    body.forgetMotion();
    body.forces.forget();
    body.asleep = asleep;
    rigid.setLinearDamping(DAMPING);
    rigid.setAngularDamping(SPIN_DAMPING);
    // Rubble needs no stiff joints, so it takes the fewest substeps.
    rigid.setAdditionalSolverIterations(0);
    const least = this.crumbles(piece) ? CRUSHING_LOAD : (BREAKING_JOLT * CORNER_SHARE) / TICK_SECONDS;
    for (const { collider } of surfaces)
      this.environment.contacts.listenForPushes(collider, least * massProperties.mass);
    if (asleep) rigid.sleep();
    this.environment.admit(body);
    return body;
  }

  private remove(body?: Body): void {
    if (!body) return;
    this.environment.release(body);
    this.environment.physics.world.removeRigidBody(body.rigid);
  }
}
