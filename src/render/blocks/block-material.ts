import {
  DoubleSide,
  MeshDepthMaterial,
  MeshStandardMaterial,
  type IUniform,
  type MeshStandardMaterialParameters,
} from "three";
import { PAINT_FINISHES } from "../../machine/graph-schema.js";
import { patchShader } from "../patch-shader.js";
import { POSE_TABLE_WIDTH } from "./pose-table.js";
import { RUN_TEXELS, RUNS_ACROSS, VERTEX_TEXELS } from "./triangle-store.js";

/**
 * A row of instance data. Position's w is a span block's extra length; paint's w is its highlight. The last has the
 * finish's place in `PAINT_FINISHES`, and the run of triangles to draw.
 */
export const BLOCK_ATTRIBUTES = ["blockPosition", "blockRotation", "blockPoses", "blockPaint", "blockRun"];
/** How many of a block's parts can move apart from each other in the picture. */
export const POSES_PER_BLOCK = 4;

/** The textures of a `PoseTable` and a `TriangleStore`. */
export type BlockTables = Record<"poses" | "triangles", IUniform>;

const POSING = /* glsl */ `
  uniform highp sampler2D poses, triangles;
  attribute vec4 blockPosition, blockRotation, blockPoses, blockPaint, blockRun;
  vec4 ofVertex(int texel) {
    int run = int(blockRun.y);
    int across = run % ${RUNS_ACROSS} * ${RUN_TEXELS} + int(position.x) * ${VERTEX_TEXELS} + texel;
    return texelFetch(triangles, ivec2(across, run / ${RUNS_ACROSS}), 0);
  }
  vec3 turnBy(vec4 q, vec3 v) { return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v); }
  // With w = 1 moves a point, with w = 0 a direction, by the pose of one of the block's parts.
  vec3 poseBy(int part, vec3 v, float w) {
    int texel = 2 * int(blockPoses[min(part, ${POSES_PER_BLOCK - 1})]);
    ivec2 at = ivec2(texel % ${POSE_TABLE_WIDTH}, texel / ${POSE_TABLE_WIDTH});
    vec4 place = texelFetch(poses, at, 0);
    return turnBy(texelFetch(poses, at + ivec2(1, 0), 0), v) * mix(1.0, place.w, w) + place.xyz * w;
  }
  vec3 toWorld(vec3 v, float w, float part) {
    v = turnBy(blockRotation, v) + blockPosition.xyz * w;
    vec3 first = poseBy(int(part), v, w);
    float blend = fract(part);
    return blend > 0.0 ? mix(first, poseBy(int(part) + 1, v, w), blend) : first;
  }`;
const FETCHING = "vec4 corner = ofVertex(0), facing = ofVertex(1);";
const PLACING = "transformed = toWorld(corner.xyz + vec3(0.0, 0.0, facing.w * blockPosition.w), 1.0, corner.w);";

const wears = (finish: (typeof PAINT_FINISHES)[number]): string =>
  `tint.a * float(int(blockRun.x) == ${PAINT_FINISHES.indexOf(finish)})`;

const PAINTING = /* glsl */ `
  vec4 tint = ofVertex(2), surface = ofVertex(3);
  float metal = ${wears("metal")}, glass = ${wears("glass")}, glow = ${wears("glow")};
  vTint = tint.rgb * mix(vec3(1.0), blockPaint.rgb, tint.a);
  // A glow's colour is deepened, as bright light pales it, and it dims toward its edges, which keeps its shape.
  vTint = mix(vTint, vTint * vTint / max(max(vTint.r, vTint.g), max(vTint.b, 0.01)), glow);
  float shine = glow * (0.8 + 0.8 * abs(normalize(transformedNormal).z));
  vFinish = vec4(mix(mix(surface.x, 0.3, metal), 0.06, glass), surface.y + shine, blockPaint.w, metal);
  vDull = 1.0 - 0.8 * glow;`;

/**
 * The sky alone is too even to show a shine, so metal and glass also mirror bands of light and shade, which slide over a
 * flat face as it turns. On a bevel they would be finer than a pixel, and are evened out.
 */
const mirroring = (share: string): string => /* glsl */ `
  vec3 mirrored = (vec4(reflect(-geometryViewDir, geometryNormal), 0.0) * viewMatrix).xyz;
  float phase = dot(mirrored, vec3(9.0, 11.0, 7.0));
  float band = smoothstep(-0.3, 1.0, 0.7 * sin(phase) + 0.3 * sin(2.7 * phase));
  radiance += ${share} * mix(0.03 + 0.95 * band, 0.3, min(2.0 * fwidth(phase), 1.0));`;

/** Glass hides more of what is behind it at a glancing angle, under a glint, and when it is highlighted. */
const GLAZING = /* glsl */ `
  float glancing = pow(clamp(1.0 - abs(dot(geometryNormal, geometryViewDir)), 0.0, 1.0), 3.0);
  float glint = dot(totalSpecular, vec3(0.33));
  float cover = min((gl_FrontFacing ? 0.3 : 0.14) + 0.5 * glancing + glint + 0.5 * abs(vFinish.z), 1.0);
  gl_FragColor = vec4(outgoingLight + totalSpecular * (1.0 / cover - 1.0), cover * opacity);`;

function patch(material: MeshStandardMaterial, tables: BlockTables, glass: boolean): MeshStandardMaterial {
  const shared = "varying vec3 vTint; varying vec4 vFinish; varying float vDull;";
  return patchShader(material, {
    uniforms: tables,
    vertex: {
      common: shared + POSING,
      beginnormal_vertex: `${FETCHING} objectNormal = toWorld(facing.xyz, 0.0, corner.w);`,
      begin_vertex: PLACING + PAINTING,
    },
    fragment: {
      common: shared,
      // A positive highlight selects, in the accent colour; a negative one warns, in red.
      color_fragment: `vec3 marking = vFinish.z > 0.0 ? vec3(0.05, 0.42, 1.0) : vec3(1.0, 0.03, 0.02);
        diffuseColor.rgb *= mix(vTint * vDull, marking, abs(vFinish.z));`,
      roughnessmap_fragment: "roughnessFactor = vFinish.x;",
      metalnessmap_fragment: "metalnessFactor = 0.88 * vFinish.w;",
      emissivemap_fragment: "totalEmissiveRadiance += mix(vTint * vFinish.y, marking * 0.35, abs(vFinish.z));",
      lights_fragment_maps: mirroring(glass ? "2.5" : "vFinish.w"),
      ...(glass && { opaque_fragment: GLAZING }),
    },
  });
}

export function createBlockMaterial(
  tables: BlockTables,
  parameters: MeshStandardMaterialParameters,
): MeshStandardMaterial {
  return patch(new MeshStandardMaterial(parameters), tables, false);
}

export function createGlassMaterial(
  tables: BlockTables,
  parameters: MeshStandardMaterialParameters,
): MeshStandardMaterial {
  const glass = { transparent: true, depthWrite: false, side: DoubleSide, forceSinglePass: true };
  return patch(new MeshStandardMaterial({ ...parameters, ...glass }), tables, true);
}

export function createBlockShadowMaterial(tables: BlockTables): MeshDepthMaterial {
  return patchShader(new MeshDepthMaterial(), {
    uniforms: tables,
    vertex: { common: POSING, begin_vertex: FETCHING + PLACING },
  });
}
