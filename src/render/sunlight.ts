import { DirectionalLight, Group, HemisphereLight, Vector3, type Color } from "three";
import type { Vec3 } from "../math/vec3.js";
import type { Look } from "./looks.js";
import { SUN_DIRECTION } from "./sky.js";

/** m toward the sun that shadow casters are looked for. */
const SHADOW_DEPTH = 250;
const SIDEWAYS = new Vector3(0, 1, 0).cross(SUN_DIRECTION).normalize();
const UPWARD = SUN_DIRECTION.clone().cross(SIDEWAYS);

/** The sun, its shadows, and the light of the sky. */
export class Sunlight {
  private readonly sun = new DirectionalLight("#ffffff", 2.7);
  private readonly sky = new HemisphereLight("#ffffff", "#ffffff", 1.35);
  readonly group = new Group().add(this.sun, this.sun.target, this.sky);

  constructor() {
    this.sun.castShadow = true;
    this.sun.shadow.radius = 2;
    this.sun.shadow.camera.far = 2 * SHADOW_DEPTH;
  }

  /** `filter` is what the light has come through. */
  setLook(look: Look, filter: Color): void {
    this.sun.color.set(look.sun).multiply(filter);
    this.sky.color.set(look.skyLight).multiply(filter);
    this.sky.groundColor.set(look.groundLight).multiply(filter);
  }

  setShadowSize(texels: number): void {
    const { shadow } = this.sun;
    if (shadow.mapSize.x === texels) return;
    shadow.mapSize.set(texels, texels);
    shadow.dispose();
    shadow.map = null;
  }

  /** Casts shadows within `reach` of a point. The map moves by whole texels, so their edges do not crawl. */
  follow(focus: Vec3, reach: number): void {
    const { shadow, target, position } = this.sun;
    const texel = (2 * reach) / shadow.mapSize.x;
    target.position.copy(focus);
    for (const axis of [SIDEWAYS, UPWARD]) {
      const along = target.position.dot(axis);
      target.position.addScaledVector(axis, Math.round(along / texel) * texel - along);
    }
    position.copy(target.position).addScaledVector(SUN_DIRECTION, SHADOW_DEPTH);
    shadow.normalBias = 1.6 * texel;
    shadow.bias = (-0.5 * texel) / SHADOW_DEPTH;
    Object.assign(shadow.camera, { left: -reach, right: reach, top: reach, bottom: -reach }).updateProjectionMatrix();
  }

  dispose(): void {
    this.sun.dispose();
  }
}
