import { MATERIALS } from "../../kit/materials.js";
import { volumeOf } from "../../kit/part.js";
import { findOverloads, type Burden } from "../../kit/stress.js";
import { divideBySupport } from "../../kit/support.js";
import { groupBy } from "../../math/group.js";
import { unrotate } from "../../math/quat.js";
import { sum } from "../../math/scalar.js";
import { invert, transform, transformPoint, type Transform } from "../../math/transform.js";
import {
  accumulate,
  add,
  copy,
  cross,
  length,
  normalize,
  reject,
  scale,
  sub,
  UNIT,
  vec3,
  ZERO,
  type Vec3,
} from "../../math/vec3.js";
import type { Body } from "../physics/body.js";
import type { Environment } from "../world/environment.js";
import { knockOut, nearestPart, shatter } from "./knock.js";
import type { Piece, Site } from "./site.js";

/** Of the parts that one tick takes out of a structure, so many fly. The rest are dust. */
const MOST_THROWN = 9;
/** The most pieces of one structure. */
const CROWDED = 48;
/** Once pieces of so many parts have broken up in a tick, the rest hold until a later one. It bounds the tick's cost. */
const MOST_BROKEN_UP = 150;
/** Of the speed that a landing takes from a piece, the share with which its lower chunks are squeezed out sideways. */
const SPREAD = 0.7;
/** Ticks between one set of joints giving way and the next, so that a collapse is seen to spread. */
const SPREAD_TICKS = 8;
/** A push counts for this many ticks, so a steady force F comes to a blow of F × ½ s. */
const STRAIN_TICKS = 60;
/** m/s in one blow: what turns a single part to dust, what flattens a loose prop, and what sets off an explosive. */
const [PULVERISING, FLATTENING, DETONATING] = [25, 50, 7];
/** A loose part is ground to dust by pushes of this many times what would knock it out. */
const GRINDING = 1.5;
/** Ticks from the blow to the bang, so that a row of barrels goes up one by one. */
const FUSE_TICKS = 12;

/** N at a point of the world. */
export interface Weight {
  point: Vec3;
  force: number;
}

/** What blows and loads do to structures. Parts are marked as they are hit, and `settle` then remakes each body once. */
export class Demolition {
  /** The parts that this tick has taken out, and the velocity of each. Those with none are dust. */
  private readonly knocked = new Map<Site, Map<number, Vec3 | undefined>>();
  /** The parts of the pieces that have broken up in this tick. */
  private brokenUp = 0;

  constructor(private readonly environment: Environment) {}

  /** A blow on what stands, by something that moves at `velocity`. Returns the N s that it resisted with. */
  hit(site: Site, point: Vec3, impulse: number, velocity: Vec3): number {
    const gone = this.knocked.get(site) ?? new Map<number, Vec3 | undefined>();
    const local = transformPoint(invert(site.placed.pose), point);
    const { parts, absorbed } = knockOut(site.structure, site.standing, gone, local, impulse);
    if (parts.length === 0) return absorbed;
    // They leave with no more momentum than they took.
    const mass = sum(parts, (part) => site.structure.masses[part]);
    const thrown = scale(velocity, Math.min(1.1, absorbed / (mass * length(velocity) || 1)));
    for (const part of parts) {
      const flies =
        gone.size < MOST_THROWN && site.pieces.length < CROWDED && site.structure.parts[part].material !== "glass";
      gone.set(part, flies ? thrown : undefined);
    }
    this.knocked.set(site, gone);
    return absorbed;
  }

  /** As `hit`, for a sideways push, which adds to those just before it. */
  push(site: Site, point: Vec3, impulse: number, velocity: Vec3): number {
    const strain = this.addStrain(site, impulse);
    const absorbed = this.hit(site, point, strain, velocity);
    if (absorbed < strain) site.timers.strain = 0;
    return Math.min(absorbed, impulse);
  }

  /** A machine that keeps pushing on a jammed piece grinds its way through, part by part. */
  grind(site: Site, piece: Piece, point: Vec3, impulse: number): void {
    const { structure, cracked } = site;
    if (structure.prop.loose || !site.pieces.includes(piece)) return;
    const struck = nearestPart(structure, piece.parts, transformPoint(invert(piece.body!.motion), point));
    if (this.addStrain(site, impulse) < GRINDING * structure.toughness[struck]) return;
    site.timers.strain = 0;
    const parts = piece.parts.filter((part) => part !== struck);
    this.breakUp(site, piece, shatter(structure, { parts, cracked }), copy(piece.body!.motion.velocity));
  }

  /** N s past which a small piece is crushed to nothing. Else one that wedged under a machine would throw it. */
  mostBorneBy({ structure: { prop } }: Site, { parts, body }: Piece): number {
    if (prop.explosive || (!prop.loose && parts.length > 1)) return Infinity;
    return (prop.loose ? FLATTENING : PULVERISING) * body!.massProperties.mass;
  }

  /** A blow on a piece, which may shake it apart or set it off. `fell` is its velocity before the blow. */
  jolt(site: Site, piece: Piece, point: Vec3, impulse: number, fell: Vec3): void {
    const { structure } = site;
    const body = piece.body!;
    const jolt = impulse / body.massProperties.mass;
    if (structure.prop.explosive) return jolt > DETONATING ? this.light(site) : undefined;
    if (impulse > this.mostBorneBy(site, piece)) return this.breakUp(site, piece, [], fell);
    if (structure.prop.loose || piece.parts.length === 1 || this.brokenUp >= MOST_BROKEN_UP) return;
    const local = transformPoint(invert(body.motion), point);
    if (!site.crumbles(piece)) {
      // A large piece that lands on a corner takes the blow with a small share of its mass.
      const atPoint = impulse / body.massAt(local, unrotate(body.motion.rotation, UNIT.y));
      const { material } = structure.parts[nearestPart(structure, piece.parts, local)];
      if (site.pieces.length >= CROWDED || atPoint < MATERIALS[material].shatters) return;
    }
    const crushed = new Set(knockOut(structure, piece.parts, new Set(), local, impulse).parts);
    // A small piece would be dust at its first landing, and leave no rubble.
    const parts =
      crushed.size > piece.parts.length / 4 ? piece.parts : piece.parts.filter((part) => !crushed.has(part));
    const chunks = shatter(structure, { parts, cracked: site.cracked });
    if (chunks[0]?.length !== piece.parts.length) this.breakUp(site, piece, chunks, fell);
  }

  light({ structure, timers }: Site): void {
    if (structure.prop.explosive) timers.explodesAt ||= this.environment.tick + FUSE_TICKS;
  }

  /** Looks over the joints of what stands, with these weights on it. */
  weigh(site: Site, weights: readonly Weight[]): void {
    const { structure, standing, cracked, placed } = site;
    site.timers.dueAt = 0;
    if (standing.length === 0) return;
    const burdens = weights.map(({ point, force }): Burden => {
      const local = transformPoint(invert(placed.pose), point);
      return { part: nearestPart(structure, standing, local), point: local, weight: force };
    });
    const gravity = -this.environment.physics.world.gravity.y;
    const overloads = findOverloads(structure, { parts: standing, cracked }, gravity, burdens);
    if (overloads.length === 0) return;
    site.cracked = [...cracked, ...overloads.map(({ joint }) => joint)];
    const gone = this.knocked.get(site) ?? new Map<number, Vec3 | undefined>();
    for (const { crushes } of overloads) if (crushes !== undefined) gone.set(crushes, undefined);
    this.knocked.set(site, gone);
  }

  /** Takes out what has been marked, and lets fall what that leaves with no support. */
  settle(): void {
    for (const [site, gone] of this.knocked) {
      const { pose } = site.placed;
      const parts = site.standing.filter((part) => !gone.has(part));
      const { standing, falling } = divideBySupport(site.structure, { parts, cracked: site.cracked });
      if (standing.length < site.standing.length) site.stand(standing);
      site.timers.dueAt = this.environment.tick + SPREAD_TICKS;
      for (const [part, velocity] of gone) if (velocity) site.loosen([part], pose).launch(velocity);
      this.loosenAll(site, falling, pose);
      this.announce(site, [...gone.keys()], pose, [...gone.values()].find(Boolean) ?? ZERO);
    }
    this.knocked.clear();
    this.brokenUp = 0;
  }

  /** Returns the N s that the site's recent pushes come to. */
  private addStrain({ timers }: Site, impulse: number): number {
    const { tick } = this.environment;
    timers.strain = impulse + timers.strain * Math.max(1 - (tick - timers.strainedAt) / STRAIN_TICKS, 0);
    timers.strainedAt = tick;
    return timers.strain;
  }

  /** Those of the chunks that are above the piece's middle have not felt the blow yet, and fall on. */
  private breakUp(site: Site, piece: Piece, chunks: number[][], fell: Vec3): void {
    // No longer in the world, the body keeps the motion that it last read.
    const { position, rotation, centre, velocity, spin } = piece.body!.motion;
    const pose = transform(copy(position), { ...rotation });
    this.brokenUp += piece.parts.length;
    site.discard(piece);
    const kept = new Set(chunks.flat());
    this.announce(
      site,
      piece.parts.filter((part) => !kept.has(part)),
      pose,
      ZERO,
    );
    for (const chunk of this.loosenAll(site, chunks, pose)) {
      const arm = sub(chunk.motion.centre, centre);
      const spreading = scale(normalize(reject(arm, UNIT.y)), SPREAD * Math.max(velocity.y - fell.y, 0));
      chunk.launch(add(arm.y > 1 ? fell : add(velocity, spreading), cross(spin, arm)), spin);
    }
  }

  /** Where there are too many pieces, the lightest are dust. */
  private loosenAll(site: Site, groups: number[][], pose: Transform): Body[] {
    const { masses, parts } = site.structure;
    const massOf = (group: readonly number[]): number => sum(group, (part) => masses[part]);
    const solid = groups.filter((group) => group.some((part) => parts[part].material !== "glass"));
    const all = [...solid, ...site.pieces.map((piece) => piece.parts)];
    const spare =
      all.length > CROWDED
        ? all
            .map((group) => ({ group, mass: massOf(group) }))
            .sort((a, b) => b.mass - a.mass)
            .slice(CROWDED)
        : [];
    const dust = new Set(spare.map(({ group }) => group));
    for (const piece of site.pieces) {
      if (!dust.has(piece.parts)) continue;
      this.announce(site, piece.parts, piece.body!.motion, ZERO);
      site.discard(piece);
    }
    const kept = solid.filter((group) => !dust.has(group));
    this.announce(site, groups.filter((group) => !kept.includes(group)).flat(), pose, ZERO);
    return kept.map((group) => site.loosen(group, pose));
  }

  private announce({ structure, placed }: Site, parts: readonly number[], pose: Transform, velocity: Vec3): void {
    const all = parts.map((part) => structure.parts[part]);
    for (const [material, alike] of groupBy(all, (part) => part.material)) {
      const middle = vec3();
      for (const { position } of alike) accumulate(middle, position, 1 / alike.length);
      const [point, volume] = [transformPoint(pose, middle), sum(alike, volumeOf)];
      this.environment.emit({ type: "shattered", id: placed.id, material, point, velocity: copy(velocity), volume });
    }
  }
}
