import {
  ConeGeometry,
  CylinderGeometry,
  Group,
  IcosahedronGeometry,
  MeshDepthMaterial,
  MeshLambertMaterial,
  OctahedronGeometry,
  type BufferGeometry,
} from "three";
import { poseAt, type Felled, type Frame } from "../../sim/frame.js";
import {
  BOULDER_RADIUS,
  middleOfCell,
  sceneryAt,
  sceneryCellAt,
  TRUNK_RADIUS,
  type SceneryKind,
} from "../../terrain/scenery.js";
import type { Terrain } from "../../terrain/terrain.js";
import { Instances } from "../instances.js";
import { Model, type Finish } from "../models/model.js";
import { patchShader } from "../patch-shader.js";
import type { Quality } from "../quality.js";
import type { StoredTile } from "./tile-atlas.js";

const BARK: Finish = { color: "#7d5a3e", roughness: 1 };
const NEEDLES: Finish = { color: "#35804f", roughness: 1 };
const LEAVES: Finish = { color: "#5da544", roughness: 1 };
const STONE: Finish = { color: "#9d968f", roughness: 1 };

const cone = (radius: number, height: number, sides: number): BufferGeometry =>
  new ConeGeometry(radius, height, sides, 1, sides < 7);
const trunk = (sides: number): Model =>
  new Model().add(new CylinderGeometry(0.75 * TRUNK_RADIUS, 1.15 * TRUNK_RADIUS, 7, sides, 1, true), BARK, {
    at: [0, 1.5, 0],
  });

/** For each kind: in full, and as a simple shape for the distance. */
const SHAPES: Record<SceneryKind, [Model, Model]> = {
  pine: [
    trunk(6)
      .add(cone(3.5, 5.5, 7), NEEDLES, { at: [0, 5.6, 0] })
      .add(cone(2.7, 4.8, 7), NEEDLES, { at: [0, 8.3, 0], turn: [0, 1, 0] })
      .add(cone(1.8, 4, 7), NEEDLES, { at: [0, 10.9, 0] }),
    new Model().add(cone(3.6, 12.5, 6), NEEDLES, { at: [0, 6.7, 0] }),
  ],
  oak: [
    trunk(6)
      .add(new IcosahedronGeometry(3.5), LEAVES, { at: [0, 7.2, 0] })
      .add(new IcosahedronGeometry(2.5), LEAVES, { at: [2.2, 5.6, 0.8], turn: [1, 0, 0] })
      .add(new IcosahedronGeometry(2.4), LEAVES, { at: [-1.9, 5.9, -1.2], turn: [0, 1, 1] }),
    trunk(3).add(new IcosahedronGeometry(4.1), LEAVES, { at: [0, 6.6, 0], scale: [1.08, 0.92, 1] }),
  ],
  boulder: [
    new Model().add(new IcosahedronGeometry(1.12 * BOULDER_RADIUS), STONE, { turn: [0.4, 0, 0.3] }),
    new Model().add(new OctahedronGeometry(1.25 * BOULDER_RADIUS), STONE, { turn: [0.5, 0, 0.5] }),
  ],
};
const KINDS = Object.keys(SHAPES) as SceneryKind[];

const PLACING = {
  common: "attribute vec4 thing, fall, tint; varying vec3 vTint;",
  begin_vertex: /* glsl */ `
    float variety = fract(thing.w * 97.31);
    float c = cos(variety * 40.0), s = sin(variety * 40.0);
    transformed.xz = mat2(c, s, -s, c) * transformed.xz;
    transformed *= thing.w;
    #ifdef FALLEN
      transformed.y = max(transformed.y, 0.6);
      transformed += 2.0 * cross(fall.xyz, cross(fall.xyz, transformed) + fall.w * transformed);
    #endif
    transformed += thing.xyz;
    float leafy = step(tint.r * 1.5, tint.g);
    vTint = tint.rgb * (0.85 + 0.3 * fract(variety * 7.0)) + leafy * vec3(0.2, 0.05, 0.0) * pow(max(variety, 0.0), 5.0);`,
};

const MOST_STUMPS = 100;
const STUMP = new Model()
  .add(new CylinderGeometry(1.05 * TRUNK_RADIUS, 1.2 * TRUNK_RADIUS, 1.4, 6, 1, true), BARK, { at: [0, -0.3, 0] })
  .add(
    new ConeGeometry(1.05 * TRUNK_RADIUS, 0.35, 6, 1, true),
    { color: "#e0b880", roughness: 1 },
    { at: [0, 0.57, 0] },
  );

/** Trees and boulders: six draw calls for all that stand, and three for what has been felled. */
export class SceneryMeshes {
  readonly group = new Group();
  private readonly batches: Instances[][];
  private readonly fallen: Partial<Record<SceneryKind, Instances>>;
  private readonly stumps: Instances;
  private felled?: Felled;
  private gone = new Set<number>();
  private shown?: [StoredTile[], Quality];

  constructor() {
    const [standing, lying] = [{}, { FALLEN: "" }].map((defines) => ({
      material: patchShader(Object.assign(new MeshLambertMaterial({ flatShading: true }), { defines }), {
        vertex: PLACING,
        fragment: { common: "varying vec3 vTint;", color_fragment: "diffuseColor.rgb = vTint;" },
      }),
      shadow: patchShader(Object.assign(new MeshDepthMaterial(), { defines }), { vertex: PLACING }),
    }));
    const batch = (model: Model, { material, shadow }: typeof standing, castShadow: boolean): Instances => {
      const instances = new Instances(
        model.build(),
        material,
        material === lying.material ? ["thing", "fall"] : ["thing"],
        64,
      );
      Object.assign(instances.mesh, { castShadow, customDepthMaterial: shadow });
      this.group.add(instances.mesh);
      return instances;
    };
    this.batches = KINDS.map((kind) => SHAPES[kind].map((model, far) => batch(model, standing, !far)));
    this.fallen = { pine: batch(SHAPES.pine[0], lying, true), oak: batch(SHAPES.oak[0], lying, true) };
    this.stumps = batch(STUMP, standing, false);
  }

  /** Takes tiles nearest first, and draws their scenery until the budgets are spent. */
  show(tiles: StoredTile[], quality: Quality): void {
    const { nearScenery, farScenery } = quality;
    this.shown = [tiles, quality];
    for (const instances of this.batches.flat()) instances.count = 0;
    let drawn = 0;
    for (const { scenery } of tiles) {
      drawn += (scenery.pine.length + scenery.oak.length + scenery.boulder.length) / 4;
      if (drawn > nearScenery + farScenery) break;
      KINDS.forEach((kind, i) => {
        const things = this.withoutFelled(scenery[kind]);
        const instances = this.batches[i][drawn > nearScenery ? 1 : 0];
        const first = instances.count;
        instances.count += things.length / 4;
        instances.write(first, things);
      });
    }
  }

  showFelled({ felled, fallenMotions }: Pick<Frame, "felled" | "fallenMotions">, terrain?: Terrain): void {
    if (felled !== this.felled) {
      this.felled = felled;
      this.gone = new Set(felled.cells);
      if (this.shown) this.show(...this.shown);
      this.stumps.count = 0;
      for (const cell of felled.cells.slice(-MOST_STUMPS)) {
        const thing = terrain && sceneryAt(terrain, ...middleOfCell(cell));
        if (thing && thing.kind !== "boulder")
          this.stumps.write(this.stumps.count++, [thing.x, thing.y, thing.z, thing.scale]);
      }
    }
    for (const instances of Object.values(this.fallen)) instances.count = 0;
    felled.fallen.forEach(({ kind, scale }, i) => {
      const { position: p, rotation: q } = poseAt(fallenMotions, i);
      const instances = this.fallen[kind]!;
      instances.write(instances.count++, [p.x, p.y, p.z, scale, q.x, q.y, q.z, q.w]);
    });
  }

  private withoutFelled(things: Float32Array): Float32Array {
    if (this.gone.size === 0) return things;
    return things.filter((_, i) => !this.gone.has(sceneryCellAt(things[i - (i % 4)], things[i - (i % 4) + 2])));
  }
}
