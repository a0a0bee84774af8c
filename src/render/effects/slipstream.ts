import { BufferGeometry, Float32BufferAttribute, LineSegments, ShaderMaterial, Vector3 } from "three";
import { smoothstep } from "../../math/scalar.js";
import { ZERO, type Vec3 } from "../../math/vec3.js";
import { DAYLIGHT } from "../daylight.js";

const STREAKS = 220;
/** m across the box of specks, which repeats through all the air. */
const BOX = 40;
/** m/s at which streaks begin to show, and at which they are strongest. */
const SPEEDS = [18, 45] as const;
/** s of travel that a streak is long. */
const EXPOSURE = 0.07;

const vertexShader = /* glsl */ `
  uniform vec3 trail;
  attribute float tail;
  varying float vShown;
  void main() {
    vec3 offset = (fract(position - cameraPosition / ${BOX}.0) - 0.5) * ${BOX}.0;
    gl_Position = projectionMatrix * viewMatrix * vec4(cameraPosition + offset + tail * trail, 1.0);
    // They keep to the edges of the picture, clear of the machine and the way ahead.
    float aside = length(gl_Position.xy) / max(gl_Position.w, 0.1);
    vShown = (1.0 - tail) * smoothstep(0.45, 0.9, aside) * (1.0 - smoothstep(10.0, ${BOX / 2}.0, length(offset)));
  }`;

const fragmentShader = /* glsl */ `
  uniform vec3 shade;
  uniform float strength;
  varying float vShown;
  void main() {
    gl_FragColor = vec4(shade, 0.9 * strength * vShown);
    #include <colorspace_fragment>
  }`;

/** Specks that hang in the air and streak past a fast camera. High up, nothing else shows its speed. */
export class Slipstream {
  private readonly uniforms = { trail: { value: new Vector3() }, strength: { value: 0 }, shade: DAYLIGHT.shade };
  readonly mesh: LineSegments;

  constructor() {
    const specks = Array.from({ length: STREAKS }, () => [0, 0, 0].map(Math.random));
    const [places, tails] = [specks.flatMap((speck) => [...speck, ...speck]), specks.flatMap(() => [0, 1])];
    const { uniforms } = this;
    this.mesh = new LineSegments(
      new BufferGeometry()
        .setAttribute("position", new Float32BufferAttribute(places, 3))
        .setAttribute("tail", new Float32BufferAttribute(tails, 1)),
      new ShaderMaterial({ uniforms, vertexShader, fragmentShader, transparent: true, depthWrite: false }),
    );
    this.mesh.frustumCulled = this.mesh.visible = false;
  }

  show(velocity: Vec3 = ZERO): void {
    const { trail, strength } = this.uniforms;
    strength.value = smoothstep(...SPEEDS, trail.value.copy(velocity).length());
    trail.value.multiplyScalar(EXPOSURE);
    this.mesh.visible = strength.value > 0;
  }
}
