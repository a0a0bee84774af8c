import { DoubleSide, PlaneGeometry, ShaderMaterial } from "three";
import type { Vec3 } from "../../math/vec3.js";
import { Instances } from "../instances.js";

const CAPACITY = 2400;

const vertexShader = /* glsl */ `
  uniform float made;
  attribute vec4 from, to, across;
  varying float vStrength;
  varying vec2 vCorner;
  void main() {
    vCorner = position.xy;
    vec3 at = mix(from.xyz, to.xyz, position.y + 0.5) + across.xyz * position.x + vec3(0.0, 0.03, 0.0);
    // The oldest marks fade before their rows are used again.
    vStrength = from.w * (1.0 - smoothstep(${CAPACITY / 2}.0, ${CAPACITY}.0, made - to.w));
    gl_Position = projectionMatrix * viewMatrix * vec4(at, 1.0);
  }`;

const fragmentShader = /* glsl */ `
  varying float vStrength;
  varying vec2 vCorner;
  void main() {
    float tread = 0.8 + 0.2 * sin(vCorner.y * 18.85 + abs(vCorner.x) * 8.0);
    gl_FragColor = vec4(0.06, 0.04, 0.02, vStrength * tread * (1.0 - smoothstep(0.36, 0.5, abs(vCorner.x))));
  }`;

/** A ring of dark strips on the ground. */
export class TyreMarks {
  private readonly made = { value: 0 };
  private readonly instances = new Instances(
    new PlaneGeometry(),
    new ShaderMaterial({
      uniforms: { made: this.made },
      vertexShader,
      fragmentShader,
      transparent: true,
      depthWrite: false,
      side: DoubleSide,
      forceSinglePass: true,
      polygonOffset: true,
      polygonOffsetFactor: -2,
      polygonOffsetUnits: -8,
    }),
    ["from", "to", "across"],
    CAPACITY,
  );
  readonly mesh = this.instances.mesh;

  add(from: Vec3, to: Vec3, across: Vec3, strength: number): void {
    const row = this.made.value++ % CAPACITY;
    this.instances.count = Math.min(this.made.value, CAPACITY);
    this.instances.write(row, [
      from.x,
      from.y,
      from.z,
      strength,
      to.x,
      to.y,
      to.z,
      this.made.value,
      across.x,
      across.y,
      across.z,
      0,
    ]);
  }

  clear(): void {
    this.instances.count = this.made.value = 0;
  }
}
