import { BufferGeometry, Color, Float32BufferAttribute, Group, Points, ShaderMaterial, type Fog } from "three";
import { DAYLIGHT } from "./daylight.js";

const [SHALLOW, DEEP] = [new Color("#2aa5bd"), new Color("#0b3f70")];
/** What is left of daylight just under the surface, and far below it. Red goes first. */
const [SHALLOW_LIGHT, DEEP_LIGHT] = [new Color("#c4f0f5"), new Color("#6fa6cf")];
/** m of depth in which the water goes two thirds of the way from one to the other. */
const DARKENING = 25;
/** m that can be seen beyond the subject. */
const VISIBILITY = 75;
const MOTES = 500;
/** m across the box of motes, which repeats through all the water. */
const MOTE_BOX = 36;

const vertexShader = /* glsl */ `
  uniform float time, level, pixels;
  varying float vShown;
  void main() {
    vec3 drift = vec3(0.3 * sin(0.4 * time + 40.0 * position.y), 0.25 * time * position.z, 0.0);
    vec3 offset = (fract(position + (drift - cameraPosition) / ${MOTE_BOX}.0) - 0.5) * ${MOTE_BOX}.0;
    vec3 mote = cameraPosition + offset;
    float away = length(offset);
    vShown = step(mote.y, level) * smoothstep(1.0, 3.0, away) * (1.0 - smoothstep(6.0, ${MOTE_BOX / 2}.0, away));
    gl_Position = projectionMatrix * viewMatrix * vec4(mote, 1.0);
    gl_PointSize = (0.04 + 0.06 * position.z) * pixels / max(away, 1.0);
  }`;

const fragmentShader = /* glsl */ `
  varying float vShown;
  void main() {
    gl_FragColor = vec4(0.8, 0.95, 1.0, 0.55 * vShown * (1.0 - smoothstep(0.2, 0.5, length(gl_PointCoord - 0.5))));
  }`;

/** How the world looks to an eye under water: its haze, its light, and the motes that show that the eye is moving. */
export class Underwater {
  readonly group = new Group();
  /** Multiplies the daylight. */
  readonly light = new Color();
  private readonly uniforms = { time: { value: 0 }, level: { value: 0 }, pixels: { value: 1 } };
  private depth = 0;

  constructor() {
    const places = new Float32BufferAttribute(Array.from({ length: 3 * MOTES }, Math.random), 3);
    const { uniforms } = this;
    const material = new ShaderMaterial({
      uniforms,
      vertexShader,
      fragmentShader,
      transparent: true,
      depthWrite: false,
    });
    const motes = new Points(new BufferGeometry().setAttribute("position", places), material);
    motes.frustumCulled = this.group.visible = false;
    this.group.add(motes);
  }

  get isOn(): boolean {
    return this.depth > 0;
  }

  setEye(height: number, waterLevel: number): void {
    this.depth = waterLevel - height;
    this.group.visible = this.isOn;
    if (!this.isOn) return void this.light.setScalar(1);
    this.uniforms.level.value = waterLevel;
    this.light.lerpColors(SHALLOW_LIGHT, DEEP_LIGHT, this.gloom);
  }

  /** Makes the fog the water's. The subject, `away` metres from the eye, stays clear however far that is. */
  thicken(fog: Fog, away: number): void {
    fog.color.lerpColors(SHALLOW, DEEP, this.gloom).multiply(DAYLIGHT.shade.value);
    fog.far = VISIBILITY + 1.5 * away;
    fog.near = -0.15 * fog.far;
  }

  /** `pixels` is the picture's height. */
  animate(seconds: number, pixels: number): void {
    this.uniforms.time.value = seconds;
    this.uniforms.pixels.value = pixels;
  }

  private get gloom(): number {
    return 1 - Math.exp(-this.depth / DARKENING);
  }
}
