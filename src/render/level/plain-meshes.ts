import {
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  Mesh,
  MeshDepthMaterial,
  MeshStandardMaterial,
} from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
import type { Drawable } from "../../level/level.js";
import { POSE_TABLE_WIDTH, PoseTable } from "../blocks/pose-table.js";
import { patchShader } from "../patch-shader.js";
import { geometryOfMesh } from "./level-geometry.js";

export type PlainDrawable = Extract<Drawable, { type: "mesh" }>;

/** `style` is the pose to ride on, roughness, metalness and glow. */
const POSING = /* glsl */ `
  uniform highp sampler2D poses;
  attribute vec4 style;
  vec3 toWorld(vec3 v, float w) {
    int texel = 2 * int(style.x);
    ivec2 at = ivec2(texel % ${POSE_TABLE_WIDTH}, texel / ${POSE_TABLE_WIDTH});
    vec4 place = texelFetch(poses, at, 0), q = texelFetch(poses, at + ivec2(1, 0), 0);
    return (v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v)) * mix(1.0, place.w, w) + place.xyz * w;
  }`;

/** All of a level's untextured meshes as one: each vertex stands where it starts, and names the pose that moves it. */
export class PlainMeshes {
  readonly poses = new PoseTable();
  readonly mesh: Mesh;
  /** The node of each run of triangles, by the triangle that it ends before. */
  private owners: [end: number, nodeId: string][] = [];

  constructor() {
    const uniforms = { poses: this.poses.uniform };
    const shared = "varying vec4 vStyle; varying vec3 vPlace;";
    const placing = "transformed = toWorld(position, 1.0);";
    const material = patchShader(new MeshStandardMaterial({ vertexColors: true, side: DoubleSide }), {
      uniforms,
      vertex: {
        common: shared + POSING,
        beginnormal_vertex: "objectNormal = toWorld(normal, 0.0);",
        begin_vertex: `${placing} vStyle = style; vPlace = position * 1.5708 + vec3(0.37, 0.61, 0.29);`,
      },
      fragment: {
        common: shared,
        // Faint two-metre checks on what stands still show the slope and the speed of a plain surface.
        color_fragment: `float check = sin(vPlace.x) * sin(vPlace.y) * sin(vPlace.z);
          if (vStyle.x < 0.5 && vStyle.w == 0.0) diffuseColor.rgb *= 0.94 + 0.06 * clamp(check / (fwidth(check) + 1e-4), -1.0, 1.0);`,
        metalnessmap_fragment: "roughnessFactor = vStyle.y; metalnessFactor = 0.7 * vStyle.z;",
        emissivemap_fragment: "totalEmissiveRadiance += diffuseColor.rgb * vStyle.w;",
      },
    });
    // Lit faces cast shadows too, and in the coarse far map would cast them on themselves.
    const offset = { polygonOffset: true, polygonOffsetFactor: 2.5 };
    const customDepthMaterial = patchShader(new MeshDepthMaterial(offset), {
      uniforms,
      vertex: { common: POSING, begin_vertex: placing },
    });
    this.mesh = Object.assign(new Mesh(new BufferGeometry(), material), {
      customDepthMaterial,
      castShadow: true,
      receiveShadow: true,
      frustumCulled: false,
    });
  }

  show(drawables: PlainDrawable[], poseOf: (drawable: Drawable) => number): void {
    let triangles = 0;
    this.owners = [];
    const parts = drawables.map((drawable) => {
      const { mesh, matrix, smooth, surface, glow = 0, nodeId } = drawable;
      const geometry = geometryOfMesh(mesh, matrix, smooth).deleteAttribute("uv");
      const { count } = geometry.attributes.position;
      const repeated = (values: number[]): Float32BufferAttribute =>
        new Float32BufferAttribute(
          new Float32Array(count * values.length).map((_, i) => values[i % values.length]),
          values.length,
        );
      this.owners.push([(triangles += count / 3), nodeId]);
      return geometry
        .setAttribute("color", repeated(new Color(surface.color).toArray()))
        .setAttribute("style", repeated([poseOf(drawable), surface.roughness, surface.metalness, glow]));
    });
    this.mesh.geometry.dispose();
    this.mesh.geometry = parts.length > 0 ? mergeGeometries(parts) : new BufferGeometry();
    this.mesh.visible = parts.length > 0;
  }

  ownerOf(triangle: number): string | undefined {
    return this.owners.find(([end]) => triangle < end)?.[1];
  }
}
