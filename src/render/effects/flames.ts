import { LatheGeometry, ShaderMaterial, Vector2 } from "three";
import type { Vec3 } from "../../math/vec3.js";
import { Instances } from "../instances.js";

const PROFILE = [
  [0.26, 0],
  [0.36, 0.16],
  [0.24, 0.55],
  [0, 1],
].map(([radius, along]) => new Vector2(radius, along));

const vertexShader = /* glsl */ `
  attribute vec4 nozzle, jet;
  varying float vAlong;
  void main() {
    vAlong = position.y;
    vec3 u = normalize(cross(jet.xyz, abs(jet.y) < 0.9 ? vec3(0, 1, 0) : vec3(1, 0, 0)));
    vec3 at = nozzle.xyz + jet.xyz * jet.w * position.y + (u * position.x + cross(u, jet.xyz) * position.z) * nozzle.w;
    gl_Position = projectionMatrix * viewMatrix * vec4(at, 1.0);
  }`;

const fragmentShader = /* glsl */ `
  varying float vAlong;
  void main() {
    // With multisampling, a pixel at the edge is shaded from outside its triangle.
    gl_FragColor = vec4(mix(vec3(4.0, 2.6, 0.7), vec3(2.2, 0.3, 0.02), sqrt(clamp(vAlong, 0.0, 1.0))), max(1.0 - vAlong * vAlong, 0.0));
    #include <tonemapping_fragment>
    #include <colorspace_fragment>
  }`;

/** The jets of burning thrusters, listed afresh each frame. */
export class Flames {
  private readonly instances = new Instances(
    new LatheGeometry(PROFILE, 10),
    new ShaderMaterial({ vertexShader, fragmentShader, transparent: true, depthWrite: false }),
    ["nozzle", "jet"],
  );
  readonly mesh = this.instances.mesh;

  add(at: Vec3, direction: Vec3, length: number, width: number): void {
    const flicker = 0.85 + 0.3 * Math.random();
    this.instances.write(this.instances.count++, [
      at.x,
      at.y,
      at.z,
      width,
      direction.x,
      direction.y,
      direction.z,
      length * flicker,
    ]);
  }

  clear(): void {
    this.instances.count = 0;
  }
}
