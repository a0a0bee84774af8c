import { PlaneGeometry, ShaderMaterial } from "three";
import type { Vec3 } from "../../math/vec3.js";
import { Instances } from "../instances.js";

/** Shares of the picture's height. */
const [DOT, RING] = [0.011, 0.06];

const vertexShader = /* glsl */ `
  attribute vec4 mark;
  varying vec2 vCorner;
  varying float vHole;
  void main() {
    vCorner = position.xy * 2.0;
    vHole = step(${(DOT + RING) / 2}, mark.w);
    vec4 seen = viewMatrix * vec4(mark.xyz, 1.0);
    seen.xy += position.xy * mark.w * -2.0 * seen.z / projectionMatrix[1][1];
    gl_Position = projectionMatrix * seen;
    // A ring lies on what it marks, and must not sink into it.
    if (vHole > 0.5) gl_Position.z = -0.999 * gl_Position.w;
  }`;

const fragmentShader = /* glsl */ `
  varying vec2 vCorner;
  varying float vHole;
  void main() {
    float radius = length(vCorner);
    float fromLine = vHole > 0.5 ? min(abs(radius - 0.74), radius) * 5.0 : radius;
    vec3 color = mix(vHole > 0.5 ? vec3(1.0, 0.25, 0.15) : vec3(1.0), vec3(vHole), smoothstep(0.45, 0.65, fromLine));
    gl_FragColor = vec4(color, (1.0 - smoothstep(0.8, 1.0, fromLine)) * mix(0.55, 0.95, vHole));
  }`;

/** A dotted line along each gun's shot, and a ring where it will land. They keep their size at any distance. */
export class GunSights {
  private readonly instances = new Instances(
    new PlaneGeometry(),
    new ShaderMaterial({ vertexShader, fragmentShader, transparent: true, depthWrite: false }),
    ["mark"],
  );
  readonly mesh = this.instances.mesh;

  show(trajectories: { path: Vec3[]; landing?: Vec3 }[] = []): void {
    const { instances } = this;
    const put = ({ x, y, z }: Vec3, size: number): void => instances.write(instances.count++, [x, y, z, size]);
    instances.count = 0;
    for (const { path, landing } of trajectories) {
      for (const point of path.slice(1)) put(point, DOT);
      if (landing) put(landing, RING);
    }
  }
}
