import { structureOf } from "../../kit/kit.js";
import type { Placed } from "../../kit/placed.js";
import { siteMapOf } from "../../kit/site-map.js";
import { boundsOverlap, type Bounds } from "../../math/bounds.js";
import { fileUnder } from "../../math/group.js";
import { minBy, sum } from "../../math/scalar.js";
import { copy, distance, length, ZERO, type Vec3 } from "../../math/vec3.js";
import { BLAST } from "../damage/blast.js";
import type { Ruin } from "../frame.js";
import type { Body } from "../physics/body.js";
import { TICK_RATE } from "../tick-clock.js";
import { SURVEY_TICKS, type Environment } from "../world/environment.js";
import { around, LINGER, rangeOf, reachOf } from "../world/reach.js";
import { Demolition, type Weight } from "./demolition.js";
import { Site, type SiteState } from "./site.js";

/** In the whole level. Beyond this many, the oldest pieces are cleared away. */
export const MOST_PIECES = 240;
/** Ticks between two weighings of what rests on a structure, and the N under which it is not worth it. */
const [WEIGHING_TICKS, LEAST_LOAD] = [12, 4000];
/** A piece that is this many ticks old and still shivers, under so many m/s, is put to sleep. */
const [SETTLING_TICKS, SHIVER] = [6 * TICK_RATE, 0.6];
/** m/s at a piece's far end. */
const LEANING = 0.15;
/** m under the ground at which a piece has fallen out of the world. */
const LOST = 6;

export type StructuresState = SiteState[];

/** A closer test than of their boxes in the world's axes, for a structure with no pieces lying about. */
const isInRange = (site: Site, body: Body): boolean =>
  site.pieces.length > 0 || site.isWithin(rangeOf(body), body.motion.centre);

/** A level's structures. One that is whole, with nothing near it, costs neither a tick nor a snapshot anything. */
export class Structures {
  readonly demolition: Demolition;
  /** Those that are in the world or not as built, in the order that they became so. */
  private active: Site[] = [];
  private present: Site[] = [];
  /** By index, each made when first needed. */
  private readonly sites: (Site | undefined)[] = [];
  private readonly byId = new Map<string, Site>();
  /** What rests on each in this tick. */
  private readonly weights = new Map<Site, Weight[]>();
  private described: readonly Ruin[] = [];

  constructor(
    private readonly environment: Environment,
    private readonly placed: readonly Placed[],
  ) {
    this.demolition = new Demolition(environment);
  }

  get anyPresent(): boolean {
    return this.present.length > 0;
  }

  /** The pieces that are in the world. */
  get bodies(): Body[] {
    return this.present.flatMap(({ pieces }) => pieces.map(({ body }) => body!));
  }

  /** Every structure that is not known to be as built. It is the same list until one of them changes. */
  get ruins(): readonly Ruin[] {
    const { active, described } = this;
    const isCurrent = ({ index, standing, pieces }: Site, i: number): boolean =>
      described[i].index === index &&
      described[i].standing === standing &&
      described[i].pieces.length === pieces.length &&
      pieces.every(({ parts }, k) => parts === described[i].pieces[k]);
    if (described.length !== active.length || !active.every(isCurrent))
      this.described = active.map(({ index, standing, pieces }) => ({
        index,
        standing,
        pieces: pieces.map(({ parts }) => parts),
      }));
    return this.described;
  }

  /** In the order of the ruins' pieces. */
  get pieces(): Site["pieces"] {
    return this.active.flatMap(({ pieces }) => pieces);
  }

  siteOf({ thing }: Body): Site | undefined {
    return thing.kind === "structure" ? this.byId.get(thing.id) : undefined;
  }

  /** One that has never been needed has none, and is as built. */
  knownSiteAt(index: number): Site | undefined {
    return this.sites[index];
  }

  /** Brings into the world whatever a body may soon touch. */
  approach(body: Body): void {
    if (this.placed.length > 0) this.visit(reachOf(body), (site) => isInRange(site, body));
  }

  /** Brings into the world, and returns, the structures that have something in a box and pass a test. */
  visit(bounds: Bounds, isWanted: (site: Site) => boolean = () => true): Site[] {
    const near = this.active.filter((site) => !site.present && boundsOverlap(site.reach, bounds));
    for (const index of siteMapOf(this.placed).near(bounds)) {
      const site = this.siteAt(index);
      if ((site.present || !this.active.includes(site)) && isWanted(site)) near.push(site);
    }
    for (const site of near) {
      site.timers.visitedAt = this.environment.tick;
      if (site.present) continue;
      if (!this.active.includes(site)) this.active.push(site);
      site.enter();
      this.present = this.active.filter(({ present }) => present);
    }
    return near;
  }

  bear(site: Site, weight: Weight): void {
    if (this.environment.tick % WEIGHING_TICKS === 0) fileUnder(this.weights, site, weight);
  }

  blast(point: Vec3, power: number): void {
    const { demolition } = this;
    const reach = BLAST.reach * Math.sqrt(power);
    this.visit(around(point, reach));
    for (const site of this.present) {
      if (site.body && boundsOverlap(site.bounds, around(point, reach)))
        demolition.hit(site, point, BLAST.damage * power, ZERO);
      if (site.pieces.some(({ body }) => distance(body!.motion.centre, point) < reach * 0.7)) demolition.light(site);
    }
    this.settle();
  }

  /** Takes away the explosives whose time has come, and returns where each goes off. */
  spendExplosives(): { point: Vec3; power: number }[] {
    const due = this.present.filter(
      ({ timers }) => timers.explodesAt > 0 && timers.explodesAt <= this.environment.tick,
    );
    return due.flatMap((site) => {
      site.timers.explodesAt = 0;
      return site.pieces.map((piece) => {
        const point = copy(piece.body!.motion.centre);
        site.discard(piece);
        return { point, power: site.structure.prop.explosive! };
      });
    });
  }

  /** Before the step. `visitors` gives every body that is no part of a structure. */
  update(visitors: () => Body[]): void {
    const { environment } = this;
    const { tick } = environment;
    for (const site of this.present) {
      if (site.pieces.length > 0 && (tick + site.index) % SURVEY_TICKS === 0) this.surveyPieces(site);
      if (tick - site.timers.visitedAt < LINGER) continue;
      if (this.isInUse(site, visitors())) site.timers.visitedAt = tick;
      else this.dismiss(site);
    }
  }

  /** After the step, once its blows have been dealt. */
  afterBlows(): void {
    const { tick } = this.environment;
    for (const site of this.present) {
      const { timers } = site;
      const weights = this.weights.get(site);
      if (tick % WEIGHING_TICKS === 0) {
        const load = sum(weights ?? [], ({ force }) => force);
        // A load counts as far as it has lasted since the weighing before. What does not last is a blow.
        const lasting = Math.min(load, timers.load) / load;
        timers.load = load;
        if (lasting * load > LEAST_LOAD)
          this.demolition.weigh(
            site,
            weights!.map(({ point, force }) => ({ point, force: lasting * force })),
          );
      }
      if (timers.dueAt > 0 && timers.dueAt <= tick) this.demolition.weigh(site, []);
    }
    this.weights.clear();
    if (this.anyPresent) this.settle();
  }

  save(): StructuresState {
    return this.active.map((site) => site.save());
  }

  load(states: StructuresState): void {
    for (const site of this.active) site.rebuild();
    this.active = states.map((state) => {
      const site = this.siteAt(state.index);
      site.load(state);
      return site;
    });
    this.present = this.active.filter(({ present }) => present);
  }

  private siteAt(index: number): Site {
    let site = this.sites[index];
    if (site) return site;
    const placed = this.placed[index];
    site = new Site(this.environment, index, placed, structureOf(placed), siteMapOf(this.placed).bounds[index]);
    this.byId.set(placed.id, site);
    return (this.sites[index] = site);
  }

  private settle(): void {
    this.demolition.settle();
    for (let count = sum(this.active, ({ pieces }) => pieces.length); count > MOST_PIECES; count--) {
      const littered = this.active.filter(({ pieces, structure }) => pieces.length > 0 && !structure.prop.loose);
      const oldest = minBy(littered, ({ pieces }) => pieces[0].born);
      oldest?.discard(oldest.pieces[0]);
    }
  }

  private surveyPieces(site: Site): void {
    const { environment } = this;
    const shivering: Body[] = [];
    let isSettling = false;
    for (const piece of site.pieces) {
      const body = piece.body!;
      body.asleep = body.rigid.isSleeping();
      if (body.asleep) continue;
      site.timers.visitedAt = environment.tick;
      const { centre, velocity, spin } = body.motion;
      if (centre.y < environment.terrain.heightAt(centre.x, centre.z) - LOST - body.size.radius) {
        site.discard(piece);
        continue;
      }
      const speed = length(velocity) + length(spin) * body.size.radius;
      const isOld = environment.tick - piece.born > SETTLING_TICKS;
      if (isOld && speed < SHIVER && !site.structure.prop.loose) shivering.push(body);
      else isSettling = true;
      // Rapier would put a tall thing to sleep in its first slow lean.
      if (!isOld && speed > LEANING) body.rigid.wakeUp();
      environment.survey(body);
    }
    // One that stayed awake would wake the whole heap again.
    if (!isSettling) for (const { rigid } of shivering) rigid.sleep();
  }

  /** What sleeps does not survey, and must not lose what it lies on. */
  private isInUse(site: Site, visitors: Body[]): boolean {
    const { reach, timers } = site;
    const mayRestOnIt = (other: Site): boolean =>
      other !== site && other.pieces.length > 0 && visitors.some((body) => boundsOverlap(other.reach, reachOf(body)));
    return (
      timers.dueAt > 0 ||
      timers.explodesAt > 0 ||
      visitors.some((body) => boundsOverlap(reach, reachOf(body)) && isInRange(site, body)) ||
      this.present.some((other) => boundsOverlap(reach, other.reach, -0.1) && mayRestOnIt(other))
    );
  }

  private dismiss(site: Site): void {
    const { isAsBuilt } = site;
    site.leave();
    this.present = this.present.filter((each) => each !== site);
    if (!isAsBuilt) return;
    site.rebuild();
    this.active = this.active.filter((each) => each !== site);
  }
}
