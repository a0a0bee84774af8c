import {
  ConeGeometry,
  CylinderGeometry,
  Group,
  IcosahedronGeometry,
  MeshDepthMaterial,
  MeshLambertMaterial,
  OctahedronGeometry,
  Vector3,
  type BufferGeometry,
  type Material,
} from "three";
import { vec3 } from "../../math/vec3.js";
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
import type { Viewpoint } from "../cameras/orbit.js";
import { Instances } from "../instances.js";
import { Model, type Finish } from "../models/model.js";
import { patchShader } from "../patch-shader.js";
import type { Quality } from "../quality.js";
import { BREEZE, GUST } from "./breeze.js";
import type { StoredTile } from "./tile-atlas.js";

export const BARK: Finish = { color: "#7d5a3e", roughness: 1 };
export const NEEDLES: Finish = { color: "#35804f", roughness: 1 };
export const LEAVES: Finish = { color: "#5da544", roughness: 1 };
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
  common: `${GUST} uniform vec3 subject; attribute vec4 thing, fall, tint; varying vec3 vTint; varying float vFade;`,
  begin_vertex: /* glsl */ `
    float variety = fract(thing.w * 97.31);
    float c = cos(variety * 40.0), s = sin(variety * 40.0);
    transformed.xz = mat2(c, s, -s, c) * transformed.xz;
    transformed *= thing.w;
    #ifdef FALLEN
      transformed.y = max(transformed.y, 0.6);
      vec3 stem = vec3(0.0, 1.0, 0.0);
      stem += 2.0 * cross(fall.xyz, cross(fall.xyz, stem) + fall.w * stem);
      vec3 onStem = stem * transformed.y;
      transformed += 2.0 * cross(fall.xyz, cross(fall.xyz, transformed) + fall.w * transformed);
      // The crown is three times as wide as what it rests on, so its underside is crushed as it comes down.
      float under = max(onStem.y - transformed.y - 0.5 * thing.w, 0.0);
      transformed.y += 0.85 * under * (1.0 - stem.y * stem.y);
      vFade = 0.0;
    #else
      float high = max(position.y - 2.0, 0.0);
      transformed.xz += 0.004 * high * high * gust(thing.xz, 1.1) + 0.008 * high * gust(5.0 * transformed.xz + thing.xz, 2.6);
      // A crown fades away if the eye is in it, or it is between the eye and its subject.
      vec3 sight = 0.7 * (subject - cameraPosition), off = thing.xyz + vec3(0.0, 7.5 * thing.w, 0.0) - cameraPosition;
      off -= sight * clamp(dot(off.xz, sight.xz) / (dot(sight.xz, sight.xz) + 0.01), 0.0, 1.0);
      off.y = max(abs(off.y) - 2.0 * thing.w, 0.0) * 1.5;
      vFade = step(2.2, position.y) * (1.0 - smoothstep(0.0, 1.0, length(off) - 4.0 * thing.w));
    #endif
    transformed += thing.xyz;
    float leafy = step(tint.r * 1.5, tint.g);
    vTint = tint.rgb * (0.85 + 0.3 * fract(variety * 7.0)) + leafy * vec3(0.2, 0.05, 0.0) * pow(max(variety, 0.0), 5.0);
    vTint *= mix(1.0, 0.62 + 0.065 * position.y, leafy);`,
};

const COLORING = {
  common: "varying vec3 vTint; varying float vFade;",
  color_fragment: /* glsl */ `
    if (vFade > 0.001 + 0.99 * fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.06711, 0.00584))))) discard;
    diffuseColor.rgb = vTint;`,
};

/** m that the eye moves before the trees that are close to it are chosen again. */
const STEP = 10;
/** m beyond which a finer model would not show. */
const CLOSE = 140;
const MOST_STUMPS = 100;
const STUMP = new Model()
  .add(new CylinderGeometry(1.05 * TRUNK_RADIUS, 1.2 * TRUNK_RADIUS, 1.4, 6, 1, true), BARK, { at: [0, -0.3, 0] })
  .add(
    new ConeGeometry(1.05 * TRUNK_RADIUS, 0.35, 6, 1, true),
    { color: "#e0b880", roughness: 1 },
    { at: [0, 0.57, 0] },
  );

type Materials = Record<"material" | "shadow", Material>;

/** Trees and boulders: eight draw calls for all that stand, and three for what has been felled. */
export class SceneryMeshes {
  readonly group = new Group();
  private readonly batches: Instances[][];
  private readonly fallen: Partial<Record<SceneryKind, Instances>>;
  private readonly stumps: Instances;
  private readonly standing: Materials;
  private readonly close: Partial<Record<SceneryKind, Instances>> = {};
  private readonly subject = { value: new Vector3() };
  private readonly chosenFrom = new Vector3();
  private felled?: Felled;
  private gone = new Set<number>();
  private shown?: [StoredTile[], Quality];

  constructor() {
    const uniforms = { breeze: BREEZE, subject: this.subject };
    const [standing, lying] = [{}, { FALLEN: "" }].map((defines) => ({
      material: patchShader(Object.assign(new MeshLambertMaterial({ flatShading: true }), { defines }), {
        uniforms,
        vertex: PLACING,
        fragment: COLORING,
      }),
      shadow: patchShader(Object.assign(new MeshDepthMaterial(), { defines }), { uniforms, vertex: PLACING }),
    }));
    this.standing = standing;
    this.batches = KINDS.map((kind) => SHAPES[kind].map((model, far) => this.batch(model, standing, !far)));
    this.fallen = { pine: this.batch(SHAPES.pine[0], lying, true), oak: this.batch(SHAPES.oak[0], lying, true) };
    this.stumps = this.batch(STUMP, standing, false);
  }

  /** Gives some kinds a finer model, for those that are close to the eye. */
  setCloseModels(models: Partial<Record<SceneryKind, Model>>): void {
    for (const kind of KINDS) if (models[kind]) this.close[kind] ??= this.batch(models[kind], this.standing, true);
    if (this.shown) this.show(...this.shown);
  }

  follow({ eye, target }: Viewpoint): void {
    this.subject.value.copy(target);
    if (this.chosenFrom.distanceTo(eye) < STEP) return;
    this.chosenFrom.copy(eye);
    if (this.shown) this.show(...this.shown);
  }

  /** Takes tiles nearest first, and draws their scenery until the budgets are spent. */
  show(tiles: StoredTile[], quality: Quality): void {
    const { closeScenery, nearScenery, farScenery } = quality;
    this.shown = [tiles, quality];
    for (const instances of [...this.batches.flat(), ...Object.values(this.close)]) instances.count = 0;
    const near: { kind: SceneryKind; row: Float32Array; away: number }[] = [];
    let drawn = 0;
    for (const { scenery } of tiles) {
      drawn += (scenery.pine.length + scenery.oak.length + scenery.boulder.length) / 4;
      if (drawn > nearScenery + farScenery) break;
      KINDS.forEach((kind, i) => {
        const things = this.withoutFelled(scenery[kind]);
        if (drawn <= nearScenery) {
          for (let at = 0; at < things.length; at += 4) {
            const row = things.subarray(at, at + 4);
            near.push({ kind, row, away: this.chosenFrom.distanceTo(vec3(row[0], row[1], row[2])) });
          }
          return;
        }
        const instances = this.batches[i][1];
        const first = instances.count;
        instances.count += things.length / 4;
        instances.write(first, things);
      });
    }
    near.sort((a, b) => a.away - b.away);
    near.forEach(({ kind, row, away }, rank) => {
      const close = rank < closeScenery && away < CLOSE ? this.close[kind] : undefined;
      const instances = close ?? this.batches[KINDS.indexOf(kind)][0];
      instances.write(instances.count++, row);
    });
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

  private batch(model: Model, materials: Materials, castShadow: boolean): Instances {
    const attributes = materials === this.standing ? ["thing"] : ["thing", "fall"];
    const instances = new Instances(model.build(), materials.material, attributes, 64);
    Object.assign(instances.mesh, { castShadow, customDepthMaterial: materials.shadow });
    this.group.add(instances.mesh);
    return instances;
  }

  private withoutFelled(things: Float32Array): Float32Array {
    if (this.gone.size === 0) return things;
    return things.filter((_, i) => !this.gone.has(sceneryCellAt(things[i - (i % 4)], things[i - (i % 4) + 2])));
  }
}
