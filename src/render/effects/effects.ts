import { Group } from "three";
import { swungBy } from "../../machine/gimbal.js";
import { rotate } from "../../math/quat.js";
import { compose, type Transform, transformPoint } from "../../math/transform.js";
import { add, addScaled, length, normalize, scale, UNIT, vec3, type Vec3 } from "../../math/vec3.js";
import type { SimulationEvent } from "../../sim/events.js";
import { chassisMotionOf, type EntrantFrame, type Frame, motionAt } from "../../sim/frame.js";
import { blocksOfKind } from "../../sim/working-blocks.js";
import type { Terrain } from "../../terrain/terrain.js";
import { Canopies } from "./canopies.js";
import { Flames } from "./flames.js";
import { GunSights } from "./gun-sights.js";
import { Headlamps } from "./headlamps.js";
import { CHIPS, FIRE, GLITTER, Particles, SMOKE, SPARKS, SPRAY } from "./particles.js";
import { Readouts } from "./readouts.js";
import { showShattering } from "./rubble.js";
import { TrackLinks } from "./track-links.js";
import { TyreMarks } from "./tyre-marks.js";
import { TyreTrails } from "./tyre-trails.js";
import { Wakes } from "./wakes.js";

/** No more of a machine's thrusters than this leave smoke. */
const MOST_SMOKERS = 24;
/** m/s. A slower bullet is spent. */
const TRACER_SPEED = 45;

/** Dust, tyre marks, spray, sparks and flame, read off a run's frames. */
export class Effects {
  readonly particles = new Particles();
  private readonly marks = new TyreMarks();
  private readonly flames = new Flames();
  private readonly links = new TrackLinks();
  private readonly readouts = new Readouts();
  private readonly canopies = new Canopies();
  private readonly wakes = new Wakes();
  readonly sights = new GunSights();
  readonly headlamps = new Headlamps();
  readonly group = new Group().add(
    this.readouts.mesh,
    this.sights.mesh,
    this.headlamps.group,
    this.canopies.group,
    this.links.mesh,
    this.marks.mesh,
    this.wakes.mesh,
    this.flames.mesh,
    this.particles.mesh,
  );
  /** By entrant number. */
  private trails: TyreTrails[] = [];
  private time = 0;
  private tick = 0;

  /** Whether what only helps the driver is drawn. */
  showAids(shown: boolean): void {
    this.sights.mesh.layers.set(shown ? 0 : 1);
  }

  clear(): void {
    for (const effect of [this.particles, this.marks, this.flames, this.links, this.readouts, this.canopies])
      effect.clear();
    this.wakes.clear();
    this.sights.show();
    this.headlamps.show();
    this.trails = [];
  }

  /** `dt` is the simulated time since the last frame. */
  update(frame: Frame, terrain: Terrain, dt: number): void {
    // The marks of a drive that has been wound back would lie ahead of the machine.
    if (frame.tick < this.tick) this.marks.clear();
    this.tick = frame.tick;
    this.time += dt;
    this.particles.setTime(this.time);
    this.wakes.setTime(this.time);
    for (const event of frame.events) this.show(event, frame, terrain);
    this.flames.clear();
    this.links.clear();
    this.readouts.clear();
    this.showShots(frame, dt);
    this.canopies.clear();
    frame.entrants.forEach((entrant, number) => {
      if (!entrant) return;
      if (this.trails[number]?.facts !== entrant.facts)
        this.trails[number] = new TyreTrails(entrant.facts, this.particles, this.marks);
      if (dt > 0) this.trails[number].update(entrant, terrain, dt);
      this.wakes.follow(entrant, terrain, dt);
      this.links.add(entrant);
      this.readouts.add(entrant);
      this.showCuts(entrant, dt);
      this.canopies.add(entrant);
      this.showEngines(entrant, terrain, dt);
    });
  }

  private show(event: SimulationEvent, { entrants }: Frame, { waterLevel }: Terrain): void {
    const { particles } = this;
    switch (event.type) {
      case "splash": {
        const { point, speed } = event;
        if (speed <= 2) return;
        particles.emit(SPRAY, { ...point, y: waterLevel }, vec3(0, Math.min(2 + speed / 4, 9), 0), 2 * speed);
        this.wakes.add({ ...point, y: waterLevel }, vec3(), 3, 1, 1);
        return;
      }
      case "shot":
        if (event.kind === "bullet") return particles.emit(SPARKS, event.point, scale(event.direction, 22), 5);
        particles.emit(SMOKE, event.point, scale(event.direction, 5), 14);
        return particles.emit(SPARKS, event.point, scale(event.direction, 22), 16);
      case "contactForce":
        if (event.thing.kind === "machine") particles.emit(SPARKS, event.point, vec3(0, 3, 0), 4 * (event.jolt - 2));
        return;
      case "broke": {
        const { point, velocity, links } = event;
        particles.emit(SPARKS, point, addScaled(vec3(0, 4, 0), velocity, 0.4), 20 + 3 * links);
        particles.emit(CHIPS, point, addScaled(vec3(0, 5, 0), velocity, 0.4), 10 + 2 * links);
        return particles.emit(SMOKE, point, vec3(0, 1, 0), 10);
      }
      case "shattered":
        return showShattering(particles, event);
      case "explosion":
        for (const puff of [SMOKE, FIRE, SPARKS, CHIPS]) particles.emit(puff, event.point, vec3(0, 3, 0), 45);
        return;
      case "joined":
      case "progress": {
        const entrant = entrants[event.entrant];
        if (!entrant) return;
        const { centre, velocity } = chassisMotionOf(entrant);
        return particles.emit(GLITTER, centre, add(velocity, vec3(0, 5, 0)), 40);
      }
    }
  }

  /** A bullet in flight draws a streak, and a rocket a flame and smoke. */
  private showShots({ props, propMotions }: Frame, dt: number): void {
    props.forEach((kind, i) => {
      if (kind !== "bullet" && kind !== "rocket") return;
      const { position, rotation, velocity } = motionAt(propMotions, i);
      if (kind === "bullet") {
        if (length(velocity) > TRACER_SPEED) this.flames.add(position, scale(normalize(velocity), -1), 3, 0.3);
        return;
      }
      const back = rotate(rotation, vec3(0, 0, -1));
      this.flames.add(addScaled(position, back, 0.9), back, 2, 0.7);
      this.particles.emit(SMOKE, addScaled(position, back, 2), scale(back, 3), 90 * dt);
    });
  }

  private showCuts(entrant: EntrantFrame, dt: number): void {
    for (const { state, props, pose } of blocksOfKind(entrant, "cutter")) {
      if (!state.cutFor) continue;
      const edge = addScaled(props.centre as Vec3, UNIT.z, 0.7 * Number(props.reach));
      this.particles.emit(SPARKS, transformPoint(pose, edge), rotate(pose.rotation, vec3(0, 7, -2)), 160 * dt);
    }
  }

  private showEngines({ facts, map, motions, readings }: EntrantFrame, terrain: Terrain, dt: number): void {
    let burning = 0;
    facts.plan.behaviors.forEach(({ kind, props }, i) => {
      const { effort } = readings[i];
      const burns = kind === "thruster" || kind === "jet";
      if (!effort || (!burns && props.medium !== "water")) return;
      const mount = facts.behaviorMounts[i];
      const motion = motionAt(motions, map.owners[mount]);
      const { localTransform } = facts.plan.mounts[mount];
      const pose = compose(motion, localTransform);
      if (!burns) return this.churn(pose, terrain, dt);
      const { localDirection = UNIT.z, localPoint = vec3() } = props as Record<string, Vec3 | undefined>;
      const axis = rotate(localTransform.rotation, localDirection);
      const against = (push: Vec3): Vec3 => rotate(motion.rotation, scale(push, -Math.sign(effort)));
      const nozzle = addScaled(transformPoint(pose, localPoint), against(axis), 0.45);
      const jet = against(swungBy(readings[i], axis));
      this.flames.add(nozzle, jet, 0.8 + 2 * Math.min(Math.abs(effort), 1), 1);
      if (kind === "thruster" && burning++ < MOST_SMOKERS)
        this.particles.emit(
          SMOKE,
          addScaled(nozzle, jet, 2.2),
          addScaled(scale(motion.velocity, 0.4), jet, 7),
          30 * dt,
        );
    });
  }

  private churn({ position, rotation }: Transform, terrain: Terrain, dt: number): void {
    if (Math.abs(position.y - terrain.waterLevel) < 1)
      this.wakes.add({ ...position, y: terrain.waterLevel }, rotate(rotation, vec3(0, 0, -1.5)), 1.8, 1.2, 14 * dt);
  }
}
