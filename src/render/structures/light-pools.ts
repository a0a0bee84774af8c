import { AdditiveBlending, PlaneGeometry, ShaderMaterial } from "three";
import { structureOf } from "../../kit/kit.js";
import type { Placed } from "../../kit/placed.js";
import { transformPoint } from "../../math/transform.js";
import { toTriple, vec3 } from "../../math/vec3.js";
import { Instances } from "../instances.js";
import { NIGHT } from "../night.js";

/** m above a structure's foot, which clears a plinth and the paint on a road. */
const LIFT = 0.14;

const vertexShader = /* glsl */ `
  uniform float night;
  attribute vec4 pool;
  varying vec2 vOut;
  void main() {
    vOut = position.xz;
    // By day it has no size, and so fills no pixels.
    gl_Position = projectionMatrix * viewMatrix * vec4(pool.xyz + position * pool.w * step(0.01, night), 1.0);
  }`;

const fragmentShader = /* glsl */ `
  uniform float night;
  varying vec2 vOut;
  void main() {
    float share = max(1.0 - dot(vOut, vOut), 0.0);
    gl_FragColor = vec4(vec3(0.36, 0.25, 0.07) * night * share * share * share, 1.0);
  }`;

/** The light that lamps throw on level ground at night. A real light for each would cost every pixel of the picture. */
export class LightPools {
  private readonly instances = new Instances(
    new PlaneGeometry(2, 2).rotateX(-Math.PI / 2),
    new ShaderMaterial({
      uniforms: { night: NIGHT },
      vertexShader,
      fragmentShader,
      blending: AdditiveBlending,
      transparent: true,
      depthWrite: false,
    }),
    ["pool"],
  );
  readonly mesh = this.instances.mesh;

  clear(): void {
    this.instances.count = 0;
  }

  add(placed: Placed): void {
    const { lights } = structureOf(placed).prop;
    if (!lights) return;
    const { pose, size } = placed;
    const middle = transformPoint(pose, vec3(0, LIFT, lights.ahead * size));
    this.instances.write(this.instances.count++, [...toTriple(middle), lights.radius * size]);
  }
}
