import { DirectionalLight, Group, HemisphereLight, PerspectiveCamera, Vector3, type Color } from "three";
import { SunLight } from "three/addons/lights/SunLight.js";
import { addScaled, distance, normalize, sub } from "../math/vec3.js";
import type { Viewpoint } from "./cameras/orbit.js";
import { DAYLIGHT } from "./daylight.js";
import type { Quality } from "./quality.js";

const INTENSITY = 2.7;
/** m toward the sun that shadow casters are looked for, with one map. */
const SHADOW_DEPTH = 250;
/** Degrees. Cascades are fitted to a view that widens by these steps, as any change of size makes their edges crawl. */
const VIEW_STEP = 12;

/** The sun or the moon, its shadows, and the light of the sky. */
export class Sunlight {
  /** Two maps along the view. Whatever casts a shadow is drawn into each, which the lowest quality cannot afford. */
  private readonly cascaded = new SunLight("#ffffff", INTENSITY);
  private readonly single = new DirectionalLight("#ffffff", INTENSITY);
  private readonly suns = [this.cascaded, this.single];
  private readonly sky = new HemisphereLight("#ffffff", "#ffffff", 1.35);
  private readonly steadyView = new PerspectiveCamera();
  readonly group = new Group().add(...this.suns, this.single.target, this.sky);
  private reach = 1;

  constructor() {
    for (const sun of this.suns) {
      sun.castShadow = true;
      sun.shadow.radius = 2;
    }
    this.single.shadow.camera.far = 2 * SHADOW_DEPTH;
    const { shadow } = this.cascaded;
    const fit = shadow.updateMatrices.bind(shadow);
    shadow.updateMatrices = (light) => fit(light, this.steadyView);
  }

  /** `filter` is what the light has come through. */
  setColors(filter: Color): void {
    for (const sun of this.suns) sun.color.copy(DAYLIGHT.sun.value).multiply(filter);
    this.sky.color.copy(DAYLIGHT.skyLight.value).multiply(filter);
    this.sky.groundColor.copy(DAYLIGHT.groundLight.value).multiply(filter);
  }

  setQuality({ cascades, shadowSize, shadowReach }: Quality): void {
    this.reach = shadowReach;
    this.cascaded.visible = cascades;
    this.single.visible = !cascades;
    for (const { shadow } of this.suns) {
      shadow.mapSize.set(shadowSize, shadowSize);
      shadow.dispose();
      shadow.map = null;
    }
  }

  /** Shadows cover the subject and what lies ahead of it. Their reach grows in steps, so that it seldom changes. */
  follow(camera: PerspectiveCamera, { eye, target }: Viewpoint): void {
    const wanted = (this.cascaded.visible ? 2.5 : 0.6) * distance(eye, target);
    const reach = this.reach * 2 ** Math.max(0, Math.ceil(Math.log2(wanted / this.reach)));
    if (this.cascaded.visible) return this.fitCascades(camera, reach);

    const { shadow, position } = this.single;
    const focus = this.single.target.position;
    const toward = DAYLIGHT.lightDirection.value;
    const sideways = new Vector3(0, 1, 0).cross(toward).normalize();
    const texel = (2 * reach) / shadow.mapSize.x;
    focus.copy(addScaled(target, { ...normalize(sub(target, eye)), y: 0 }, 0.3 * reach));
    // The map moves by whole texels, so that edges do not crawl.
    for (const axis of [sideways, toward.clone().cross(sideways)]) {
      const along = focus.dot(axis);
      focus.addScaledVector(axis, Math.round(along / texel) * texel - along);
    }
    position.copy(focus).addScaledVector(toward, SHADOW_DEPTH);
    shadow.normalBias = 1.6 * texel;
    shadow.bias = (-0.5 * texel) / SHADOW_DEPTH;
    Object.assign(shadow.camera, { left: -reach, right: reach, top: reach, bottom: -reach }).updateProjectionMatrix();
  }

  dispose(): void {
    for (const sun of this.suns) sun.dispose();
  }

  private fitCascades({ fov, aspect, matrixWorld }: PerspectiveCamera, reach: number): void {
    const { shadow, position } = this.cascaded;
    position.copy(DAYLIGHT.lightDirection.value);
    Object.assign(this.steadyView, { fov: VIEW_STEP * Math.ceil(fov / VIEW_STEP), aspect, far: reach });
    this.steadyView.updateProjectionMatrix();
    this.steadyView.matrixWorld.copy(matrixWorld);
    shadow.camera.far = reach;
    // The near map is about two thirds of the reach across, and both are about twice the reach deep.
    const texel = (0.65 * reach) / shadow.mapSize.x;
    shadow.normalBias = 1.6 * texel;
    shadow.bias = (-0.5 * texel) / reach;
  }
}
