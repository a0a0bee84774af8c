import { Color } from "three";
import { clamp } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import {
  add,
  addScaled,
  cross,
  distance,
  length,
  normalize,
  reject,
  scale,
  sub,
  vec3,
  type Vec3,
} from "../../math/vec3.js";
import { motionAt, type EntrantFrame, type MachineFacts, type Motion } from "../../sim/frame.js";
import type { Surface } from "../../terrain/landscape.js";
import type { Terrain } from "../../terrain/terrain.js";
import { LOOKS } from "../looks.js";
import { DUST, SPRAY, type Particles } from "./particles.js";
import type { TyreMarks } from "./tyre-marks.js";

/** How readily each surface raises dust and takes a mark, 0…1. */
const LOOSENESS: Record<Surface, number> = {
  road: 0.7,
  asphalt: 0,
  gravel: 0.9,
  grass: 0.15,
  rock: 0.1,
  sand: 1,
  snow: 1,
  dust: 1,
};
/** No more of a machine's tyres than this are followed. */
const MOST_TYRES = 24;
/** m of travel to each strip of a tyre mark. */
const MARK_LENGTH = 1.2;
/** m. A tyre that is further above the terrain is in the air, or on something that takes no mark. */
const LEAST_CLEARANCE = 0.08;
const WHITE = new Color("#ffffff");

interface Tyre {
  mount: number;
  /** In its body's frame. */
  hub: Vec3;
  /** The index of the wheel behaviour whose readings tell of it. A tyre that is a body of its own has none. */
  behavior?: number;
  radius: number;
  width: number;
  lastMark?: Vec3;
}

/** The dust, spray and marks that one machine's tyres leave. */
export class TyreTrails {
  private readonly tyres: Tyre[];

  constructor(
    readonly facts: MachineFacts,
    private readonly particles: Particles,
    private readonly marks: TyreMarks,
  ) {
    const { bodies, behaviors } = facts.plan;
    const castWheels = new Map(
      behaviors.flatMap(({ kind, props, blockId }, i) => (kind === "wheel" && props.tyre ? [[blockId, i]] : [])),
    );
    const tyres = bodies.flatMap(({ colliders }) =>
      colliders.flatMap((each): Tyre[] => {
        if (!each.tyre || each.kind !== "cylinder") return [];
        const { mount, localTransform, radius, halfHeight, blockId } = each;
        const behavior = castWheels.get(blockId);
        return [{ mount: mount!, hub: localTransform.position, behavior, radius, width: 2 * halfHeight }];
      }),
    );
    this.tyres = tyres.slice(0, MOST_TYRES);
  }

  update({ map, motions, readings }: EntrantFrame, terrain: Terrain, dt: number): void {
    for (const tyre of this.tyres) {
      const body = map.owners[tyre.mount];
      const reading = tyre.behavior === undefined ? undefined : readings[tyre.behavior];
      if (!map.bodies[body].retired) this.follow(tyre, motionAt(motions, body), reading, terrain, dt);
    }
  }

  private follow(
    tyre: Tyre,
    motion: Motion,
    reading: Record<string, number> | undefined,
    terrain: Terrain,
    dt: number,
  ): void {
    const { radius, width } = tyre;
    const { spin } = motion;
    const position = transformPoint(motion, tyre.hub);
    const velocity = add(motion.velocity, cross(spin, sub(position, motion.centre)));
    if (Math.abs(position.y - terrain.waterLevel) < radius) {
      const pace = reading ? Math.abs(reading.tread) : length(spin) * radius;
      this.particles.emit(
        SPRAY,
        { ...position, y: terrain.waterLevel },
        vec3(velocity.x / 2, 2 + pace / 5, velocity.z / 2),
        3 * pace * dt,
      );
    }
    const normal = terrain.normalAt(position.x, position.z);
    const contact = addScaled(position, normal, -radius);
    const ground = terrain.heightAt(contact.x, contact.z);
    const bears = !reading || reading.press > 0;
    if (!bears || contact.y - ground > LEAST_CLEARANCE || ground < terrain.waterLevel) {
      tyre.lastMark = undefined;
      return;
    }
    contact.y = ground;

    const surface = terrain.surfaceAt(contact.x, contact.z);
    const slip = reading?.slip ?? length(reject(add(velocity, cross(spin, scale(normal, -radius))), normal));
    const stir = clamp(LOOSENESS[surface] * (length(velocity) / 25) + (slip - 0.8) / 5, 0, 1);
    const look = LOOKS[terrain.settings.landscape];
    DUST.color
      .set(
        surface === "snow"
          ? look.snow
          : surface === "dust"
            ? look.ground[1]
            : surface === "sand"
              ? look.sand
              : surface === "asphalt" || surface === "gravel"
                ? look.rock
                : look.road,
      )
      .lerp(WHITE, 0.25);
    this.particles.emit(
      DUST,
      addScaled(contact, normal, 0.3),
      addScaled(scale(velocity, 0.3), normal, 1),
      36 * stir * dt,
    );

    const from = (tyre.lastMark ??= contact);
    const travelled = distance(from, contact);
    if (travelled < MARK_LENGTH) return;
    const strength = clamp(0.08 + 0.12 * LOOSENESS[surface] + slip / 14, 0, 0.45);
    if (travelled < 5 * MARK_LENGTH)
      this.marks.add(from, contact, scale(normalize(cross(sub(contact, from), normal)), width), strength);
    tyre.lastMark = contact;
  }
}
