import { AdditiveBlending, ConeGeometry, Group, Mesh, ShaderMaterial, SpotLight } from "three";
import { transformPoint } from "../../math/transform.js";
import { addScaled, dot, sub, UNIT, vec3, type Vec3 } from "../../math/vec3.js";
import { cornersOf } from "../../math/bounds.js";
import { machinePoseOf, type EntrantFrame } from "../../sim/frame.js";
import { blocksOfKind } from "../../sim/working-blocks.js";
import { NIGHT } from "../night.js";

/** Each light costs every lit pixel. Further headlamps only glow. */
const MOST_BEAMS = 2;
/** In the lamp's space: the lens, and a point of a beam that is dipped toward the road. */
const [LENS, DIPPED] = [vec3(0, 0, 0.1), vec3(0, -1.2, 10)];
/** Bright enough to show in sunlight. It fades more slowly than a real lamp, to light far ground without glare nearby. */
const BEAM = { intensity: 70, distance: 90, angle: 0.42, penumbra: 0.7, decay: 0.6 };
/** The share of that which is left at night, when eyes are used to the dark. */
const NIGHT_SHARE = 0.55;
/** A wide, dim light from over the nose of a machine that has no headlamp, so that any can be driven at night. */
const GLIMMER = { intensity: 30, angle: 0.75, height: 2.5, reach: 16 };
/** m of a beam that shows in the night air. */
const SHAFT_LENGTH = 16;

const vertexShader = /* glsl */ `
  varying vec3 vNormal, vSeen;
  varying float vAlong;
  void main() {
    vAlong = position.z / ${SHAFT_LENGTH}.0;
    vNormal = normalMatrix * normal;
    vSeen = (modelViewMatrix * vec4(position, 1.0)).xyz;
    gl_Position = projectionMatrix * vec4(vSeen, 1.0);
  }`;

const fragmentShader = /* glsl */ `
  uniform float night;
  varying vec3 vNormal, vSeen;
  varying float vAlong;
  void main() {
    float thickness = dot(normalize(vNormal), normalize(vSeen));
    gl_FragColor = vec4(1.0, 0.9, 0.68, 0.3 * night * thickness * thickness * pow(max(1.0 - vAlong, 0.0), 3.0));
  }`;

/** The beams of one machine's headlamps. By day, a machine with none adds no light, and so no work, to the scene. */
export class Headlamps {
  private readonly lights = Array.from({ length: MOST_BEAMS }, () => Object.assign(new SpotLight("#fff0c8"), BEAM));
  private readonly shafts: Mesh[];
  readonly group = new Group().add(...this.lights.flatMap((light) => [light, light.target]));
  private hasLamps = false;
  private isDriven = false;
  private lit = 0;

  constructor() {
    const cone = new ConeGeometry(0.24 * SHAFT_LENGTH, SHAFT_LENGTH, 16, 1, true)
      .translate(0, -SHAFT_LENGTH / 2, 0)
      .rotateX(-Math.PI / 2);
    const glow = { transparent: true, depthWrite: false, blending: AdditiveBlending };
    const material = new ShaderMaterial({ uniforms: { night: NIGHT }, vertexShader, fragmentShader, ...glow });
    this.shafts = this.lights.map(() => new Mesh(cone, material));
    this.group.add(...this.shafts);
    this.show();
  }

  show(entrant?: EntrantFrame): void {
    const lamps = entrant ? blocksOfKind(entrant, "lamp").filter(({ props }) => props.beam) : [];
    const lit = lamps.filter(({ state }) => state.on).slice(0, MOST_BEAMS);
    Object.assign(this, { hasLamps: lamps.length > 0, isDriven: !!entrant, lit: lit.length });
    lit.forEach(({ pose }, i) => this.point(i, transformPoint(pose, LENS), transformPoint(pose, DIPPED)));
    if (entrant && !this.hasLamps) {
      const { bounds, centre, forward } = entrant.facts;
      const length = Math.max(...cornersOf(bounds).map((corner) => dot(sub(corner, centre), forward)));
      const [pose, nose] = [machinePoseOf(entrant), addScaled(centre, forward, length)];
      const [from, to] = [addScaled(nose, UNIT.y, GLIMMER.height), addScaled(nose, forward, GLIMMER.reach)];
      this.point(0, transformPoint(pose, from), transformPoint(pose, to));
    }
    this.followNight();
  }

  /** The hour can change while the run stands still. */
  followNight(): void {
    const { hasLamps, lit } = this;
    const night = NIGHT.value;
    // Shaders are compiled for a number of lights, so a lamp that is put out only dims its own.
    this.group.visible = hasLamps || (this.isDriven && night > 0);
    this.lights.forEach((light, i) => {
      light.angle = (hasLamps ? BEAM : GLIMMER).angle;
      if (hasLamps) light.intensity = i < lit ? BEAM.intensity * (1 - (1 - NIGHT_SHARE) * night) : 0;
      else light.intensity = i === 0 ? GLIMMER.intensity * night : 0;
      this.shafts[i].visible = i < lit && night > 0;
    });
  }

  private point(beam: number, from: Vec3, to: Vec3): void {
    const [light, shaft] = [this.lights[beam], this.shafts[beam]];
    light.position.copy(from);
    shaft.position.copy(from);
    shaft.lookAt(light.target.position.copy(to));
  }
}
