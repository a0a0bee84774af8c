import { MeshDepthMaterial, MeshStandardMaterial, type MeshStandardMaterialParameters } from "three";
import { patchShader } from "../patch-shader.js";
import { POSE_TABLE_WIDTH, type PoseTable } from "./pose-table.js";

/** A row of instance data. Position's w is a span block's extra length; paint's w is its highlight. */
export const BLOCK_ATTRIBUTES = ["blockPosition", "blockRotation", "blockPoses", "blockPaint"];
/** How many of a block's parts can move apart from each other in the picture. */
const POSES_PER_BLOCK = 4;

const POSING = /* glsl */ `
  uniform highp sampler2D poses;
  attribute vec4 blockPosition, blockRotation, blockPoses, blockPaint, tint, finish;
  vec3 turnBy(vec4 q, vec3 v) { return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v); }
  // With w = 1 moves a point, with w = 0 a direction, by the pose of one of the block's parts.
  vec3 poseBy(int part, vec3 v, float w) {
    int texel = 2 * int(blockPoses[min(part, ${POSES_PER_BLOCK - 1})]);
    ivec2 at = ivec2(texel % ${POSE_TABLE_WIDTH}, texel / ${POSE_TABLE_WIDTH});
    vec4 place = texelFetch(poses, at, 0);
    return turnBy(texelFetch(poses, at + ivec2(1, 0), 0), v) * mix(1.0, place.w, w) + place.xyz * w;
  }
  vec3 toWorld(vec3 v, float w) {
    v = turnBy(blockRotation, v + vec3(0.0, 0.0, w * finish.w * blockPosition.w)) + blockPosition.xyz * w;
    vec3 first = poseBy(int(finish.x), v, w);
    float blend = fract(finish.x);
    return blend > 0.0 ? mix(first, poseBy(int(finish.x) + 1, v, w), blend) : first;
  }`;
const PLACING = "transformed = toWorld(position, 1.0);";

export function createBlockMaterial(
  poses: PoseTable,
  parameters: MeshStandardMaterialParameters,
): MeshStandardMaterial {
  const shared = "varying vec3 vTint; varying vec3 vFinish;";
  return patchShader(new MeshStandardMaterial(parameters), {
    uniforms: { poses: poses.uniform },
    vertex: {
      common: shared + POSING,
      beginnormal_vertex: "objectNormal = toWorld(normal, 0.0);",
      begin_vertex: `${PLACING}
        vTint = tint.rgb * mix(vec3(1.0), blockPaint.rgb, tint.a);
        vFinish = vec3(finish.yz, blockPaint.w);`,
    },
    fragment: {
      common: shared,
      // A positive highlight selects, in the accent colour; a negative one warns, in red.
      color_fragment: `vec3 marking = vFinish.z > 0.0 ? vec3(0.05, 0.42, 1.0) : vec3(1.0, 0.03, 0.02);
        diffuseColor.rgb *= mix(vTint, marking, abs(vFinish.z));`,
      roughnessmap_fragment: "roughnessFactor = vFinish.x;",
      emissivemap_fragment: "totalEmissiveRadiance += vTint * vFinish.y + marking * abs(vFinish.z) * 0.35;",
    },
  });
}

export function createBlockShadowMaterial(poses: PoseTable): MeshDepthMaterial {
  return patchShader(new MeshDepthMaterial(), {
    uniforms: { poses: poses.uniform },
    vertex: { common: POSING, begin_vertex: PLACING },
  });
}
