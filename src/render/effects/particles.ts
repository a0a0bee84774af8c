import { Color, PlaneGeometry, ShaderMaterial } from "three";
import type { Vec3 } from "../../math/vec3.js";
import { DAYLIGHT } from "../daylight.js";
import { Instances } from "../instances.js";

export interface Puff {
  /** s */
  life: number;
  /** m, at birth and at death. */
  size: [number, number];
  color: Color;
  opacity: number;
  /** m/s² downward. */
  fall: number;
  /** m/s of random velocity. */
  scatter: number;
}

const CAPACITY = 2048;

const vertexShader = /* glsl */ `
  uniform float time;
  uniform vec3 shade;
  attribute vec4 birth, flight, look, growth;
  varying vec4 vLook;
  varying vec2 vCorner;
  void main() {
    float age = time - birth.w, share = age / flight.w;
    vec3 at = birth.xyz + flight.xyz * age - vec3(0.0, 0.5 * growth.z * age * age, 0.0);
    float size = share < 0.0 || share > 1.0 ? 0.0 : mix(growth.x, growth.y, sqrt(max(share, 0.0)));
    vec4 seen = viewMatrix * vec4(at, 1.0);
    // Puffs fade as they near the lens, so that they never fill the screen.
    // What is brighter than white shines by itself.
    vLook = vec4(look.r > 1.0 ? look.rgb : look.rgb * shade, look.a * (1.0 - share) * smoothstep(2.0, 7.0, -seen.z));
    vCorner = position.xy * 2.0;
    gl_Position = projectionMatrix * (seen + vec4(position.xy * size, 0.0, 0.0));
  }`;

const fragmentShader = /* glsl */ `
  varying vec4 vLook;
  varying vec2 vCorner;
  void main() {
    gl_FragColor = vec4(vLook.rgb * (0.92 + 0.1 * vCorner.y), vLook.a * (1.0 - smoothstep(0.6, 1.0, length(vCorner))));
    #include <tonemapping_fragment>
    #include <colorspace_fragment>
  }`;

/** A ring of puffs that the GPU moves by their age. Nothing is done for a puff after it is made. */
export class Particles {
  private readonly time = { value: 0 };
  private readonly instances = new Instances(
    new PlaneGeometry(),
    new ShaderMaterial({
      uniforms: { time: this.time, shade: DAYLIGHT.shade },
      vertexShader,
      fragmentShader,
      transparent: true,
      depthWrite: false,
    }),
    ["birth", "flight", "look", "growth"],
    CAPACITY,
  );
  readonly mesh = this.instances.mesh;
  /** The share of puffs that are made. */
  density = 1;
  private made = 0;

  setTime(seconds: number): void {
    this.time.value = seconds;
  }

  /** A fractional count is met on average. */
  emit({ life, size, color, opacity, fall, scatter }: Puff, at: Vec3, velocity: Vec3, count: number): void {
    const stray = (): number => (2 * Math.random() - 1) * scatter;
    for (let left = Math.min(count * this.density, 60) - Math.random(); left > 0; left--) {
      const row = this.made++ % CAPACITY;
      this.instances.count = Math.min(this.made, CAPACITY);
      const flight = [
        velocity.x + stray(),
        velocity.y + stray(),
        velocity.z + stray(),
        life * (0.6 + 0.4 * Math.random()),
      ];
      this.instances.write(row, [
        at.x,
        at.y,
        at.z,
        this.time.value,
        ...flight,
        color.r,
        color.g,
        color.b,
        opacity,
        ...size,
        fall,
        0,
      ]);
    }
  }

  clear(): void {
    this.instances.count = this.made = 0;
  }
}

export const SPRAY: Puff = {
  life: 0.9,
  size: [0.16, 0.36],
  color: new Color("#f2fbff"),
  opacity: 0.8,
  fall: 9,
  scatter: 2.2,
};
export const SMOKE: Puff = {
  life: 1.1,
  size: [0.4, 1.8],
  color: new Color("#e8e4e0"),
  opacity: 0.3,
  fall: -0.8,
  scatter: 1,
};
export const SPARKS: Puff = {
  life: 0.6,
  size: [0.2, 0.06],
  color: new Color(6, 3, 0.7),
  opacity: 1,
  fall: 9,
  scatter: 8,
};
export const DUST: Puff = { life: 1, size: [0.5, 2.2], color: new Color(), opacity: 0.3, fall: -0.3, scatter: 0.8 };

export const CHIPS: Puff = {
  life: 1.4,
  size: [0.22, 0.2],
  color: new Color("#39414d"),
  opacity: 1.6,
  fall: 9,
  scatter: 6,
};
export const FIRE: Puff = {
  life: 0.55,
  size: [1.2, 3.6],
  color: new Color(4, 1.3, 0.15),
  opacity: 0.9,
  fall: -6,
  scatter: 7,
};
export const GLITTER: Puff = {
  life: 1,
  size: [0.3, 0.12],
  color: new Color(3, 2.4, 0.3),
  opacity: 1.4,
  fall: 6,
  scatter: 5,
};
