import type { Collider } from "@dimforge/rapier3d";
import type { PlannedBody } from "../../machine/plan.js";
import { clamp } from "../../math/scalar.js";
import { IDENTITY, transform, type Transform } from "../../math/transform.js";
import { copy, cross, length, normalize, scale, UNIT, vec3, type Vec3 } from "../../math/vec3.js";
import { sceneryAt, TRUNK_HEIGHT, TRUNK_RADIUS, type Scenery } from "../../terrain/scenery.js";
import type { Felled } from "../frame.js";
import { Body, type BodyState } from "../physics/body.js";
import { LOOSE_GROUP } from "../physics/collision-groups.js";
import { TICK_RATE } from "../tick-clock.js";
import { SURVEY_TICKS, type Environment } from "../world/environment.js";

/** N s that fell a tree or break a boulder of scale 1. It goes by the cross-section. */
const TOUGHNESS = { pine: 1500, oak: 1900, boulder: 2400 };
/** A push counts for this many ticks, so a steady force F comes to a blow of F × ¾ s. */
const STRAIN_TICKS = 90;
/** So many fallen trees lie where they fell. Of older ones only the stump is left. */
const MOST_FALLEN = 48;
/** Ticks after which one that still moves is let lie. */
const LONGEST_FALL = 12 * TICK_RATE;
/** m/s of its middle as it starts to fall: the least, and the most. */
const FALL_SPEEDS = [1.5, 9] as const;
/** A falling tree meets the ground and the level, and passes through machines, which it would wreck or trap. */
const PAST_MACHINES = ((LOOSE_GROUP << 16) | 0xff) >>> 0;

interface Fallen {
  readonly tree: Scenery;
  readonly born: number;
  pose: Transform;
  body?: Body;
}

export interface TreesState {
  fallen: (Omit<Fallen, "body"> & { body?: BodyState })[];
  strain: { cell: number; impulse: number; tick: number };
}

function planOf({ scale: size }: Scenery): PlannedBody {
  const shared = {
    id: "tree",
    blockId: "tree",
    partId: "main",
    includeInMass: true,
    sensor: false,
    friction: 1,
    collisionGroups: PAST_MACHINES,
  };
  const [halfHeight, crown] = [(TRUNK_HEIGHT * size) / 2, 1.2 * size];
  const at = (y: number): Transform => transform(vec3(0, y, 0));
  const colliders: PlannedBody["colliders"] = [
    {
      ...shared,
      kind: "capsule",
      axis: "y",
      radius: TRUNK_RADIUS * size,
      halfHeight,
      mass: 200,
      localTransform: at(halfHeight + 1),
    },
    { ...shared, kind: "box", halfExtents: vec3(crown, crown, crown), mass: 20, localTransform: at(1.9 * halfHeight) },
  ];
  return { id: "tree", kind: "dynamic", origin: IDENTITY, sourceBlocks: [], sourceParts: [], colliders };
}

/** Trees that snap and fall, and boulders that break. */
export class Trees {
  /** Oldest first. The list is replaced on each change. */
  fallen: readonly Fallen[] = [];
  private strain = { cell: 0, impulse: 0, tick: 0 };
  private described: Felled = { cells: [], fallen: [] };

  constructor(private readonly environment: Environment) {}

  get bodies(): Body[] {
    return this.fallen.flatMap(({ body }) => body ?? []);
  }

  /** It is the same object until another thing is felled. */
  get felled(): Felled {
    const cells = this.environment.ground.felled;
    if (this.described.cells !== cells) this.described = { cells, fallen: this.fallen.map(({ tree }) => tree) };
    return this.described;
  }

  /** A blow or a push on a collider with no body, by something at `velocity`. Returns the N s that it resisted with. */
  hit(collider: Collider, impulse: number, velocity: Vec3): number {
    const { environment } = this;
    const { ground, terrain, tick, physics } = environment;
    if (collider.shapeType() === physics.RAPIER.ShapeType.HeightField) return impulse;
    const { x, z } = collider.translation();
    const thing = sceneryAt(terrain, x, z);
    if (!thing) return impulse;
    const { cell, kind, scale: size } = thing;
    const before =
      this.strain.cell === cell ? this.strain.impulse * Math.max(1 - (tick - this.strain.tick) / STRAIN_TICKS, 0) : 0;
    this.strain = { cell, impulse: before + impulse, tick };
    const toughness = TOUGHNESS[kind] * size * size;
    if (before + impulse < toughness) return impulse;
    ground.fell(cell, collider);
    const point = vec3(thing.x, thing.y + 1, thing.z);
    const material = kind === "boulder" ? "concrete" : "wood";
    environment.emit({
      type: "shattered",
      material,
      point,
      velocity: scale(velocity, 0.5),
      volume: size * size * size,
    });
    if (kind !== "boulder") this.topple(thing, velocity);
    return Math.min(toughness, impulse);
  }

  update(): void {
    const { environment } = this;
    if (environment.tick % SURVEY_TICKS !== 0) return;
    for (const each of this.fallen) {
      if (!each.body) continue;
      if (each.body.rigid.isSleeping() || environment.tick - each.born > LONGEST_FALL) this.letLie(each);
      else environment.survey(each.body);
    }
  }

  save(): TreesState {
    return { fallen: this.fallen.map((each) => ({ ...each, body: each.body?.save() })), strain: this.strain };
  }

  load({ fallen, strain }: TreesState): void {
    this.fallen = fallen.map((each) => ({ ...each, body: each.body && this.bodyOf(each.tree).load(each.body) }));
    this.strain = strain;
  }

  private bodyOf(tree: Scenery): Body {
    return new Body(this.environment.physics, planOf(tree), { thing: { kind: "ground" }, group: LOOSE_GROUP });
  }

  private topple(tree: Scenery, velocity: Vec3): void {
    const pose = transform(vec3(tree.x, tree.y, tree.z));
    const body = this.bodyOf(tree).enter({ pose });
    const level = vec3(velocity.x, 0, velocity.z);
    const away = length(level) > 0.01 ? normalize(level) : UNIT.x;
    const speed = clamp(length(level) / (3 * tree.scale), ...FALL_SPEEDS);
    body.rigid.setAngularDamping(0.3);
    body.launch(scale(away, speed), scale(cross(UNIT.y, away), speed / body.massProperties.centre.y));
    this.environment.admit(body);
    if (this.fallen.length >= MOST_FALLEN) this.letLie(this.fallen[0]);
    this.fallen = [...this.fallen.slice(1 - MOST_FALLEN), { tree, born: this.environment.tick, pose, body }];
  }

  private letLie(fallen: Fallen): void {
    const { body } = fallen;
    if (!body) return;
    fallen.pose = transform(copy(body.motion.position), { ...body.motion.rotation });
    fallen.body = undefined;
    this.environment.release(body);
    this.environment.physics.world.removeRigidBody(body.rigid);
  }
}
