import { PlaneGeometry, ShaderMaterial } from "three";
import { cornersOf } from "../../math/bounds.js";
import { transformPoint } from "../../math/transform.js";
import { addScaled, dot, scale, sub, vec3, type Vec3 } from "../../math/vec3.js";
import { chassisMotionOf, machinePoseOf, type EntrantFrame } from "../../sim/frame.js";
import type { Terrain } from "../../terrain/terrain.js";
import { DAYLIGHT } from "../daylight.js";
import { createGrain } from "../grain.js";
import { Instances } from "../instances.js";

const CAPACITY = 1024;
/** s that foam lasts. */
const LIFE = 5;
/** A wake's arms spread at this share of the boat's speed: the tangent of Kelvin's angle of 19.5°. */
const KELVIN = 0.354;
/** m/s at which a hull starts to leave foam, and at which it leaves the most. */
const [LEAST_SPEED, FULL_SPEED] = [0.8, 7];
/** m of travel between patches. */
const SPACING = 0.7;

const vertexShader = /* glsl */ `
  uniform float time;
  attribute vec4 birth, drift;
  varying vec2 vCorner, vPlace;
  varying float vFroth;
  void main() {
    float age = time - birth.w, share = clamp(age / ${LIFE}.0, 0.0, 1.0);
    vCorner = 2.0 * position.xz;
    vPlace = birth.xz + drift.xy * age * (1.0 - 0.4 * share) + position.xz * drift.z * (1.0 + 1.8 * share) * step(share, 0.999);
    vFroth = drift.w * (1.0 - share) * (1.0 - share);
    gl_Position = projectionMatrix * viewMatrix * vec4(vPlace.x, birth.y, vPlace.y, 1.0);
  }`;

/** The lace belongs to the water and not to a patch, so that patches run together into one trail. */
const fragmentShader = /* glsl */ `
  uniform sampler2D grain;
  uniform vec3 shade;
  varying vec2 vCorner, vPlace;
  varying float vFroth;
  void main() {
    float froth = vFroth * (1.0 - smoothstep(0.1, 1.0, length(vCorner)));
    float lace = abs(texture(grain, vPlace * 0.085).a - 0.5);
    gl_FragColor = vec4(shade, 0.1 * froth + 0.55 * smoothstep(0.0, 0.07, 0.2 * froth - lace - 0.01));
    #include <tonemapping_fragment>
    #include <colorspace_fragment>
  }`;

/** Foam that lies on the water, spreads and thins: a V from each bow, and a trail from each stern and screw. */
export class Wakes {
  private readonly time = { value: 0 };
  private readonly instances: Instances;
  readonly mesh;
  private made = 0;

  constructor() {
    const material = new ShaderMaterial({
      uniforms: { time: this.time, shade: DAYLIGHT.shade, grain: { value: createGrain() } },
      vertexShader,
      fragmentShader,
      transparent: true,
      depthWrite: false,
      polygonOffset: true,
      polygonOffsetUnits: -8,
    });
    this.instances = new Instances(new PlaneGeometry().rotateX(-Math.PI / 2), material, ["birth", "drift"], CAPACITY);
    this.mesh = this.instances.mesh;
    // Over the water, and under spray.
    this.mesh.renderOrder = -0.5;
  }

  setTime(seconds: number): void {
    this.time.value = seconds;
  }

  /** A patch `width` metres across at a point of the surface, with 0…1 of froth. A fractional count is met on average. */
  add(at: Vec3, velocity: Vec3, width: number, froth: number, count: number): void {
    if (Math.random() >= count) return;
    const row = this.made++ % CAPACITY;
    this.instances.count = Math.min(this.made, CAPACITY);
    this.instances.write(row, [at.x, at.y + 0.03, at.z, this.time.value, velocity.x, velocity.z, width, froth]);
  }

  /** Lays the foam of a machine that is cutting the surface, over the way that it has come in `dt`. */
  follow(entrant: EntrantFrame, terrain: Terrain, dt: number): void {
    const { waterLevel } = terrain;
    const { centre, velocity } = chassisMotionOf(entrant);
    const speed = Math.hypot(velocity.x, velocity.z);
    if (speed < LEAST_SPEED || terrain.heightAt(centre.x, centre.z) > waterLevel) return;
    const pose = machinePoseOf(entrant);
    const corners = cornersOf(entrant.facts.bounds).map((corner) => sub(transformPoint(pose, corner), centre));
    const spanAlong = (way: Vec3): number[] =>
      [Math.min, Math.max].map((most) => most(...corners.map((corner) => dot(corner, way))));
    const [keel, top] = spanAlong(vec3(0, 1, 0));
    if (centre.y + keel > waterLevel || centre.y + top < waterLevel) return;

    const ahead = vec3(velocity.x / speed, 0, velocity.z / speed);
    const aside = vec3(ahead.z, 0, -ahead.x);
    const [[stern, bow], [port, starboard]] = [spanAlong(ahead), spanAlong(aside)];
    const beam = starboard - port;
    const froth = Math.min(speed / FULL_SPEED, 1);
    const middle = addScaled({ ...centre, y: waterLevel }, aside, (port + starboard) / 2);
    for (let back = 0; back < speed * dt; back += SPACING) {
      const count = (speed * dt - back) / SPACING;
      this.add(addScaled(middle, ahead, 0.8 * stern - back), vec3(), 0.9 * beam, 0.7 * froth, count / 2);
      for (const side of [-1, 1]) {
        const shoulder = addScaled(addScaled(middle, ahead, 0.65 * bow - back), aside, 0.25 * side * beam);
        this.add(shoulder, scale(aside, side * KELVIN * speed), 1.2 + 0.15 * beam, froth, count);
      }
    }
  }

  clear(): void {
    this.instances.count = this.made = 0;
  }
}
