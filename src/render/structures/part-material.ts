import { BackSide, DoubleSide, MeshDepthMaterial, MeshLambertMaterial, type Material } from "three";
import { PATTERNS } from "../../kit/materials.js";
import { POSE_TABLE_WIDTH, type PoseTable } from "../blocks/pose-table.js";
import { NIGHT } from "../night.js";
import { patchShader } from "../patch-shader.js";

/** A row is a place and its pose's slot; a rotation; a size and a pattern; a colour and a glow; a taper, a shift and a shape. */
export const PART_ATTRIBUTES = ["place", "turn", "size", "look", "form"];

const is = (pattern: (typeof PATTERNS)[number]): string => `kind == ${PATTERNS.indexOf(pattern)}`;

/** vFace is in metres along the surface, and runs on from part to part. vEdge is from the face's middle, and its half size. */
const SHARED = "varying vec2 vFace; varying vec4 vEdge; flat varying vec4 vLook; flat varying vec2 vKind;";

const VERTEX = /* glsl */ `
  ${SHARED}
  uniform highp sampler2D poses;
  attribute vec4 ${PART_ATTRIBUTES.join()};
  vec3 turned(vec4 q, vec3 v) { return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v); }
  vec3 toWorld(vec3 v, float w) {
    int texel = 2 * int(place.w);
    ivec2 at = ivec2(texel % ${POSE_TABLE_WIDTH}, texel / ${POSE_TABLE_WIDTH});
    vec4 origin = texelFetch(poses, at, 0);
    return turned(texelFetch(poses, at + ivec2(1, 0), 0), turned(turn, v) + place.xyz * w) * mix(1.0, origin.w, w) + origin.xyz * w;
  }`;

const PLACING = /* glsl */ `
  float up = position.y + 0.5;
  vec3 own = vec3(position.x * mix(1.0, form.x, up), position.y, position.z * mix(1.0, form.y, up) + form.z * up) * size.xyz;
  transformed = toWorld(own, 1.0);
  vec3 along = own + turned(vec4(-turn.xyz, turn.w), place.xyz), whole = position * size.xyz, side = abs(normal);
  vFace = side.y > 0.9 ? along.xz : side.x > side.z ? along.zy : along.xy;
  vEdge = side.y > 0.9 ? vec4(whole.xz, size.xz / 2.0) : side.x > side.z ? vec4(whole.zy, size.zy / 2.0) : vec4(whole.xy, size.xy / 2.0);
  if (form.w > 0.5 && side.y <= 0.9) {
    vFace.x = uv.x * floor(1.57 * (size.x + size.z) / 2.0 + 0.5) * 2.0;
    vEdge.xz = vec2(0.0, 1.0);
  }
  if (form.w > 1.5) vFace = uv * vec2(3.14, 1.57) * size.xy;
  if (form.w > 1.5 || (form.w > 0.5 && side.y > 0.9)) vEdge = vec4(position.xz, 1.0, 1.0);
  vLook = look;
  vKind = vec2(size.w, fract(dot(place.xyz, vec3(0.731, 0.913, 0.377)) + 0.618 * place.w));`;

const NORMAL = /* glsl */ `
  vec3 slanted = normal;
  slanted.y += 0.5 * (normal.x * normal.x * (1.0 - form.x) + normal.z * normal.z * (1.0 - form.y)) - normal.z * form.z;
  objectNormal = toWorld(normalize(slanted / size.xyz), 0.0);`;

/** Struts round each face, and crosses along it. From afar they close up, so that a mast never vanishes. */
const LATTICE = /* glsl */ `
  int kind = int(vKind.x + 0.5);
  vec2 inset = vEdge.zw - abs(vEdge.xy);
  float pixel = length(fwidth(vFace)) + 1e-4;
  if (${is("lattice")}) {
    float bay = 2.0 * min(vEdge.z, vEdge.w), strut = 0.03 + 0.06 * bay + 0.3 * pixel;
    vec2 across = abs(fract((vEdge.xy + vEdge.zw) / bay) - 0.5) * bay;
    if (min(inset.x, inset.y) > 1.3 * strut && abs(across.x - across.y) > 0.8 * strut) discard;
  }
  if (${is("pickets")} && pixel < 0.2) {
    float aside = abs(fract(vFace.x / 0.5) - 0.5) * 0.5;
    bool isRail = abs(abs(vEdge.y) - 0.4 * vEdge.w) < 0.07;
    if (!isRail && aside > min(0.13 + 0.3 * pixel, vEdge.w - vEdge.y)) discard;
  }`;

const SURFACES = /* glsl */ `
  const vec3 WHITE = vec3(0.9, 0.87, 0.78);
  float scatter(vec2 cell) { return fract(sin(dot(cell, vec2(12.99, 78.23))) * 43758.55); }
  /** The shade of courses of one size, every other row moved along by a share. It fades to even as it nears a pixel. */
  float courses(vec2 size, float offset, float gap, float mortar, float variety, float pixel) {
    vec2 at = vFace / size + 0.013;
    at.x += offset * floor(at.y);
    vec2 inside = (0.5 - abs(fract(at) - 0.5)) * size;
    float line = 1.0 - smoothstep(gap - 0.5 * pixel, gap + 0.5 * pixel, min(inside.x, inside.y));
    float shade = mix(1.0 + variety * (scatter(floor(at)) - 0.5), mortar, line);
    return mix(shade, 1.0, smoothstep(0.15, 0.6, pixel / min(size.x, size.y)));
  }
  /** 0 and 1 by turns, each for a unit, blurred by a pixel. */
  float alternate(float at, float pixel) {
    return clamp(0.5 + (abs(fract(0.5 * at + 0.25) - 0.5) - 0.25) * 2.0 / pixel, 0.0, 1.0);
  }
  /** The distance to the nearest of some scattered points, one to a unit square, and that point's own number. */
  vec2 blotch(vec2 at) {
    vec2 nearest = vec2(9.0);
    for (int i = 0; i < 4; i++) {
      vec2 cell = floor(at - 0.5) + vec2(i & 1, i >> 1);
      float own = scatter(cell), gap = distance(at, cell + 0.2 + 0.6 * vec2(own, fract(17.0 * own)));
      if (gap < nearest.x) nearest = vec2(gap, fract(91.0 * own));
    }
    return nearest;
  }`;

const COLORING = /* glsl */ `
  ${LATTICE}
  vec3 color = vLook.rgb, shine = color * vLook.a * (0.15 + 1.1 * night);
  float sharp = 1.0 - smoothstep(0.05, 0.3, pixel);
  if (${is("bricks")}) color *= courses(vec2(0.8, 0.375), 0.5, 0.02, 0.8, 0.16, pixel);
  else if (${is("blocks")}) color *= courses(vec2(1.5, 0.75), 0.5, 0.035, 0.7, 0.22, pixel);
  else if (${is("planks")}) color *= courses(vec2(3.0, 0.4), 0.37, 0.018, 0.62, 0.2, pixel);
  else if (${is("panels")}) color *= courses(vec2(4.0, 2.0), 0.0, 0.025, 0.82, 0.07, pixel);
  else if (${is("tiles")}) color *= courses(vec2(0.55, 0.6), 0.5, 0.02, 0.75, 0.2, pixel) * (1.0 + 0.2 * sharp * (fract(vFace.y / 0.6 + 0.013) - 0.5));
  else if (${is("straw")}) color *= courses(vec2(0.09, 0.8), 3.3, 0.0, 1.0, 0.35, 0.5 * pixel);
  else if (${is("ribs")}) color *= 0.94 + 0.12 * sharp * clamp(2.0 * sin(12.566 * vFace.x), -1.0, 1.0);
  else if (${is("stripes")}) color = mix(color, vec3(0.03, 0.035, 0.045), clamp(0.5 + 0.15 * sin(6.283 * (vFace.x + vFace.y)) / pixel, 0.0, 1.0));
  else if (${is("bands")}) color = mix(color, WHITE, alternate(vFace.x, pixel));
  else if (${is("chequer")}) color = mix(color, WHITE, abs(alternate(vFace.x / 1.2, pixel) - alternate(vFace.y / 1.2, pixel)));
  else if (${is("tyres")}) color *= courses(vec2(99.0, 0.5), 0.0, 0.05, 0.35, 0.1, pixel) * (vEdge.w == 1.0 ? 0.3 + 0.7 * smoothstep(0.24, 0.28, length(vEdge.xy)) : 1.0);
  else if (${is("timbers")}) {
    vec2 bay = abs(fract(vFace / vec2(2.0, 3.0) + vec2(0.5, -0.1)) - 0.5) * vec2(2.0, 3.0);
    float brace = abs(fract(vFace.x / 4.0 + 0.5) - 0.5) < 0.25 ? 0.8 * abs(bay.x - bay.y / 1.5) : 1.0;
    float beam = min(min(1.0 - bay.x, 1.5 - bay.y), brace);
    color = mix(vec3(0.13, 0.065, 0.03), color, clamp(0.5 + (beam - 0.11) / pixel, 0.0, 1.0));
  } else if (${is("leaves")} || ${is("flowers")}) {
    vec2 leaf = blotch(vFace / 0.55);
    if (${is("flowers")}) color = mix(color, vec3(0.07, 0.27, 0.05), mix(0.5, smoothstep(0.3, 0.36, leaf.x), sharp));
    color *= 1.0 + 0.3 * (leaf.y - 0.5) * (1.0 - smoothstep(0.2, 0.6, pixel));
  } else if (${is("window")}) {
    vec2 panes = max(floor(vEdge.zw * 2.0 + 0.3), 1.0), pane = 2.0 * vEdge.zw / panes;
    vec2 bar = (0.5 - abs(fract((vEdge.xy + vEdge.zw) / pane) - 0.5)) * pane;
    float frame = 1.0 - smoothstep(-0.5 * pixel, 0.5 * pixel, min(min(inset.x, inset.y) - 0.13, min(bar.x, bar.y) - 0.035));
    frame *= 1.0 - 0.7 * smoothstep(0.1, 0.5, pixel);
    float glint = smoothstep(0.3, 0.5, sin(2.2 * (vEdge.x + vEdge.y) + 6.0 * vKind.y));
    color = mix(color * (0.75 + 0.3 * vEdge.y / vEdge.w + 0.25 * glint), WHITE, frame);
    shine += vec3(1.15, 0.62, 0.12) * night * (1.0 - frame) * step(0.3, vKind.y);
  }
  // A worn rim stands in for a bevel, which would take four times the triangles.
  color *= 1.0 + 0.22 * sharp * (1.0 - smoothstep(0.04, 0.05 + pixel, min(inset.x, inset.y)));
  diffuseColor.rgb = color;`;

/** Draws any part of any structure from a unit shape. Its surface is worked out, so there is no texture to fetch. */
export function createPartMaterials(poses: PoseTable): { material: Material; shadow: Material } {
  const uniforms = { poses: poses.uniform, night: NIGHT };
  const material = patchShader(new MeshLambertMaterial({ side: DoubleSide }), {
    uniforms,
    vertex: { common: VERTEX, beginnormal_vertex: NORMAL, begin_vertex: PLACING },
    fragment: {
      common: `${SHARED} uniform float night; ${SURFACES}`,
      color_fragment: COLORING,
      emissivemap_fragment: "totalEmissiveRadiance += shine;",
    },
  });
  material.shadowSide = BackSide;
  const shadow = patchShader(new MeshDepthMaterial(), {
    uniforms,
    vertex: { common: VERTEX, begin_vertex: PLACING },
    fragment: { common: SHARED, clipping_planes_fragment: LATTICE },
  });
  return { material, shadow };
}
