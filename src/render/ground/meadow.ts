import {
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  MeshLambertMaterial,
  Vector3,
  type PerspectiveCamera,
  type Texture,
} from "three";
import type { Stage } from "../../sim/stage.js";
import { BoundedCache } from "../../terrain/bounded-cache.js";
import { tileKey } from "../../terrain/tile.js";
import { Instances } from "../instances.js";
import { LOOKS } from "../looks.js";
import { patchShader } from "../patch-shader.js";
import type { Quality } from "../quality.js";
import { BREEZE, GUST } from "./breeze.js";
import { PATCH_SIZE, Sower, type Patch } from "./sower.js";

/** Patches that are sown in one frame, nearest first. At 60 m/s the widest meadow needs two. */
const SOWN_AT_ONCE = 12;
const KEPT_PATCHES = 400;
/** Of the meadow's reach: how far its middle lies ahead of the eye. */
const AHEAD = 0.75;

/** Each vertex has its share of the petals' colour. */
function geometryOf(corners: number[][]): BufferGeometry {
  const attribute = (pick: (corner: number[]) => number[], size: number): Float32BufferAttribute =>
    new Float32BufferAttribute(corners.flatMap(pick), size);
  return new BufferGeometry()
    .setAttribute(
      "position",
      attribute((corner) => corner.slice(0, 3), 3),
    )
    .setAttribute(
      "petal",
      attribute((corner) => [corner[3] ?? 0], 1),
    )
    .setAttribute(
      "normal",
      attribute(() => [0, 1, 0], 3),
    );
}

const around = (angle: number, radius: number, y: number, petal = 0): number[] => [
  radius * Math.cos(angle),
  y,
  radius * Math.sin(angle),
  petal,
];

/** Five blades that lean outward. */
const TUFT = [0.42, 0.3, 0.36, 0.26, 0.33].flatMap((height, i) => [
  around(1.26 * i - 0.42, 0.13, -0.03),
  around(1.26 * i + 0.42, 0.13, -0.03),
  around(1.26 * i + 0.3, 0.48 - 0.55 * height, height),
]);
/** A stalk, and a cup of five petals round a yellow eye. */
const FLOWER = [
  ...[around(0, 0.025, 0), around(Math.PI, 0.025, 0), around(0, 0, 0.42)],
  ...[0, 1, 2, 3, 4].flatMap((i) => [
    around(0, 0, 0.4, 2),
    around(1.257 * i - 0.55, 0.115, 0.47, 1),
    around(1.257 * i + 0.55, 0.115, 0.47, 1),
  ]),
];

/** A `plant` is its place and the forest's share of the ground there. Its colour is worked out as the ground's is. */
const GROWING = /* glsl */ `
  float variety = fract(plant.x * 7.31 + plant.z * 3.77), c = cos(variety * 40.0), s = sin(variety * 40.0);
  vec4 broad = textureLod(grain, plant.xz * 0.0013, 0.0);
  vec4 middling = textureLod(grain, mat2(0.8, 0.6, -0.6, 0.8) * plant.xz * 0.017, 0.0);
  float edge = 1.0 - smoothstep(0.5, 1.0, distance(plant.xz, middle.xy) / middle.z + 0.15 * variety);
  transformed.xz = mat2(c, s, -s, c) * transformed.xz;
  transformed *= edge * (0.7 + 0.55 * fract(variety * 9.0) + 0.6 * middling.b);
  transformed.xz += 0.4 * transformed.y * gust(plant.xz, 2.2);
  transformed += plant.xyz;
  vTint = mix(mix(lush, dry, smoothstep(0.36, 0.72, 0.65 * broad.r + 0.35 * middling.r)), forest, 0.75 * smoothstep(0.05, 0.8, plant.w));
  vTint *= mix(vec3(0.95), vec3(1.75, 1.6, 1.2), position.y * (1.4 + 1.4 * variety));
  float kind = fract(7.0 * middling.a + 0.25 * variety);
  vec3 bloom = kind < 0.4 ? vec3(0.9) : kind < 0.65 ? vec3(0.95, 0.62, 0.02) : kind < 0.83 ? vec3(0.85, 0.06, 0.04) : vec3(0.3, 0.2, 0.85);
  if (petal > 0.5) vTint = petal > 1.5 ? vec3(0.95, 0.6, 0.05) : bloom;`;

/** Grass and flowers on the ground ahead of the eye: two draw calls. They shrink to nothing at its edge. */
export class Meadow {
  readonly group = new Group();
  private readonly uniforms = {
    lush: { value: new Color() },
    dry: { value: new Color() },
    forest: { value: new Color() },
    /** x, z and the reach. */
    middle: { value: new Vector3() },
  };
  private readonly plants: Record<keyof Patch, Instances>;
  private field?: { stage: Stage; quality: Quality; sower: Sower; patches: BoundedCache<number, Patch> };
  private shown: Patch[] = [];

  constructor(grain: Texture) {
    const material = patchShader(new MeshLambertMaterial({ side: DoubleSide }), {
      uniforms: { ...this.uniforms, breeze: BREEZE, grain: { value: grain } },
      vertex: {
        common: `${GUST} uniform sampler2D grain; uniform vec3 lush, dry, forest, middle; attribute vec4 plant; attribute float petal; varying vec3 vTint;`,
        begin_vertex: GROWING,
      },
      fragment: {
        common: "varying vec3 vTint;",
        color_fragment: "diffuseColor.rgb = vTint;",
        // Both sides of a blade are lit as the ground is.
        normal_fragment_begin: "normal = normalize(vNormal);",
      },
    });
    const [tufts, flowers] = [TUFT, FLOWER].map((shape) => new Instances(geometryOf(shape), material, ["plant"], 1024));
    this.plants = { tufts, flowers };
    for (const { mesh } of [tufts, flowers]) this.group.add(Object.assign(mesh, { receiveShadow: true }));
  }

  /** Returns whether the plants have changed. */
  update(camera: PerspectiveCamera, stage: Stage, quality: Quality): boolean {
    const old = this.field;
    if (
      old?.stage.terrain !== stage.terrain ||
      old.stage.level.drawables !== stage.level.drawables ||
      old.quality !== quality
    )
      this.clearFor(stage, quality);
    const { sower, patches } = this.field!;
    const { x, y, z } = camera.position;
    // From high above, blades are smaller than pixels.
    const above = Math.max(y - stage.terrain.heightAt(x, z), 0) / quality.grassReach;
    const reach = quality.grassReach * Math.min(Math.max(3 - 2 * above, 0), 1);
    const middle = camera
      .getWorldDirection(new Vector3())
      .multiplyScalar(AHEAD * reach)
      .add(camera.position);
    this.uniforms.middle.value.set(middle.x, middle.z, Math.max(reach, 1));

    let sown = 0;
    const wanted = patchesAround(middle, reach).flatMap(([i, k]) => {
      const key = tileKey(i, k);
      return patches.peek(key) || sown++ < SOWN_AT_ONCE ? [patches.obtain(key, () => sower.sow(i, k))] : [];
    });
    const before = new Set(this.shown);
    if (wanted.length === before.size && wanted.every((patch) => before.has(patch))) return false;
    this.shown = wanted;
    for (const kind of ["tufts", "flowers"] as const) {
      const instances = this.plants[kind];
      instances.count = 0;
      for (const patch of wanted) {
        const first = instances.count;
        instances.count += patch[kind].length / 4;
        instances.write(first, patch[kind]);
      }
    }
    return true;
  }

  private clearFor(stage: Stage, quality: Quality): void {
    const sower = new Sower(stage, quality.grassDensity);
    this.field = { stage, quality, sower, patches: new BoundedCache(KEPT_PATCHES) };
    const { ground, forest } = LOOKS[stage.terrain.settings.landscape];
    this.uniforms.lush.value.set(ground[0]);
    this.uniforms.dry.value.set(ground[1]);
    this.uniforms.forest.value.set(forest);
  }
}

/** Nearest first. */
function patchesAround({ x, z }: Vector3, reach: number): number[][] {
  const found: number[][] = [];
  const [u, v, radius] = [x / PATCH_SIZE, z / PATCH_SIZE, reach / PATCH_SIZE];
  for (let i = Math.floor(u - radius); i < u + radius; i++) {
    for (let k = Math.floor(v - radius); k < v + radius; k++) {
      const away = Math.hypot(i + 0.5 - u, k + 0.5 - v);
      if (reach > 0 && away < radius + 0.3) found.push([i, k, away]);
    }
  }
  return found.sort((a, b) => a[2] - b[2]);
}
