import { Color, Group } from "three";
import { rotate } from "../../math/quat.js";
import { clamp } from "../../math/scalar.js";
import { compose, transformPoint, type Transform } from "../../math/transform.js";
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
  UNIT,
  vec3,
  type Vec3,
} from "../../math/vec3.js";
import type { Body } from "../../sim/physics/body.js";
import type { Simulation } from "../../sim/simulation.js";
import type { Surface } from "../../terrain/landscape.js";
import { LOOKS } from "../looks.js";
import { Flames } from "./flames.js";
import { CHIPS, DUST, FIRE, GLITTER, Particles, SMOKE, SPARKS, SPRAY } from "./particles.js";
import { TyreMarks } from "./tyre-marks.js";

/** How readily each surface raises dust and takes a mark, 0…1. */
const LOOSENESS: Record<Surface, number> = { road: 0.7, grass: 0.15, rock: 0.1, sand: 1, snow: 1, dust: 1 };
/** Effects follow no more wheels and thrusters than this, however many the machine has. */
const MOST_SOURCES = 24;
/** m of travel to each strip of a tyre mark. */
const MARK_LENGTH = 1.2;
const WHITE = new Color("#ffffff");

interface Tyre {
  body: Body;
  radius: number;
  width: number;
  lastMark?: Vec3;
}

/** Dust, tyre marks, spray, sparks and flame, read off a running simulation. */
export class Effects {
  readonly particles = new Particles();
  private readonly marks = new TyreMarks();
  private readonly flames = new Flames();
  readonly group = new Group().add(this.marks.mesh, this.flames.mesh, this.particles.mesh);
  private tyres: Tyre[] = [];
  private tracked?: readonly Body[];
  private time = 0;

  /** Starts afresh, following a simulation or nothing. */
  follow(sim?: Simulation): void {
    for (const effect of [this.particles, this.marks, this.flames]) effect.clear();
    this.tracked = undefined;
    sim?.events.on("splash", ({ point, speed }) => {
      if (speed > 2)
        this.particles.emit(
          SPRAY,
          { ...point, y: sim.stage.terrain.waterLevel },
          vec3(0, Math.min(2 + speed / 4, 9), 0),
          speed,
        );
    });
    sim?.events.on("shot", ({ point, direction }) => {
      this.particles.emit(SMOKE, point, scale(direction, 5), 14);
      this.particles.emit(SPARKS, point, scale(direction, 22), 16);
    });
    sim?.events.on(
      "contactForce",
      ({ name, point, jolt }) =>
        name === "machine" && this.particles.emit(SPARKS, point, vec3(0, 3, 0), 4 * (jolt - 2)),
    );
    sim?.events.on("broke", ({ point, velocity, links }) => {
      this.particles.emit(SPARKS, point, addScaled(vec3(0, 4, 0), velocity, 0.4), 20 + 3 * links);
      this.particles.emit(CHIPS, point, addScaled(vec3(0, 5, 0), velocity, 0.4), 10 + 2 * links);
      this.particles.emit(SMOKE, point, vec3(0, 1, 0), 10);
    });
    sim?.events.on("explosion", ({ point }) =>
      [SMOKE, FIRE, SPARKS, CHIPS].forEach((puff) => this.particles.emit(puff, point, vec3(0, 3, 0), 45)),
    );
    sim?.events.on("progress", () =>
      this.particles.emit(GLITTER, sim.chassis.motion.centre, add(sim.chassis.motion.velocity, vec3(0, 5, 0)), 40),
    );
  }

  /** `poseOf` gives a body as it is drawn; `dt` is the simulated time since the last frame. */
  update(sim: Simulation, poseOf: (body: Body) => Transform, dt: number): void {
    this.particles.setTime((this.time += dt));
    if (this.tracked !== sim.machine.bodies) {
      this.tracked = sim.machine.bodies;
      const tyreOf = (body: Body): Tyre[] =>
        body.surfaces.flatMap(({ sample: solid }) =>
          solid.tyre && solid.kind === "cylinder" ? [{ body, radius: solid.radius, width: 2 * solid.halfHeight }] : [],
        );
      this.tyres = this.tracked.flatMap(tyreOf).slice(0, MOST_SOURCES);
    }
    if (dt > 0) for (const tyre of this.tyres) this.trackTyre(sim, tyre, poseOf(tyre.body), dt);
    this.flames.clear();
    let burning = 0;
    for (const { plan, state, mount } of sim.machine.contexts) {
      if (!state.effort) continue;
      if (plan.props.medium === "water") this.churn(sim, compose(poseOf(mount.body), mount.local), dt);
      if (plan.kind !== "thruster") continue;
      const pose = compose(poseOf(mount.body), mount.local);
      const jet = rotate(
        pose.rotation,
        scale((plan.props.localDirection as Vec3 | undefined) ?? UNIT.z, -Math.sign(state.effort)),
      );
      const nozzle = addScaled(transformPoint(pose, (plan.props.localPoint as Vec3 | undefined) ?? vec3()), jet, 0.45);
      this.flames.add(nozzle, jet, 0.8 + 2 * Math.min(Math.abs(state.effort), 1), 1);
      if (burning++ < MOST_SOURCES)
        this.particles.emit(
          SMOKE,
          addScaled(nozzle, jet, 2.2),
          addScaled(scale(mount.body.motion.velocity, 0.4), jet, 7),
          30 * dt,
        );
    }
  }

  private churn({ stage: { terrain } }: Simulation, { position, rotation }: Transform, dt: number): void {
    if (position.y - terrain.waterLevel < 1)
      this.particles.emit(SPRAY, { ...position, y: terrain.waterLevel }, rotate(rotation, vec3(0, 3, -2)), 60 * dt);
  }

  private trackTyre({ stage: { terrain } }: Simulation, tyre: Tyre, { position }: Transform, dt: number): void {
    const { body, radius, width } = tyre;
    const { velocity, spin } = body.motion;
    if (Math.abs(position.y - terrain.waterLevel) < radius) {
      const pace = length(spin) * radius;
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
    if (contact.y - ground > 0.08 || ground < terrain.waterLevel) return void (tyre.lastMark = undefined);
    contact.y = ground;

    const surface = terrain.surfaceAt(contact.x, contact.z);
    const slip = length(reject(add(velocity, cross(spin, scale(normal, -radius))), normal));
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
