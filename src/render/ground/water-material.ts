import { Color, DoubleSide, ShaderMaterial, UniformsLib, UniformsUtils, type Texture } from "three";
import { OPAQUE_DEPTH } from "../../terrain/tile-picture.js";
import { DAYLIGHT } from "../daylight.js";
import { TEXEL_OF } from "./ground-material.js";
import type { TileAtlas } from "./tile-atlas.js";

/** m under the surface, of the veils that hide what is in deep water by degrees. The last hides all. */
export const VEIL_DEPTHS = [0.8, 1.6, 2.5, 3.5, 4.6];
/** m from the eye within which the surface can be seen through, and there are veils under it. */
export const CLEAR_REACH = 160;

const vertexShader = /* glsl */ `
  #include <fog_pars_vertex>
  ${TEXEL_OF}
  uniform float level;
  attribute vec4 tile;
  varying vec3 vTexel, vWater;
  void main() {
    vWater = vec3(tile.x + position.x * tile.z, level + position.y, tile.y + position.z * tile.z);
    vTexel = texelOf(position.xz, tile.w);
    vec4 mvPosition = viewMatrix * vec4(vWater, 1.0);
    gl_Position = projectionMatrix * mvPosition;
    #include <fog_vertex>
  }`;

const shaderOf = (colouring: string): string => /* glsl */ `
  #include <fog_pars_fragment>
  uniform mediump sampler2DArray relief;
  uniform sampler2D grain;
  uniform vec3 shallow, deep, shade, horizon, zenith, sun, lightDirection;
  uniform float time, level;
  varying vec3 vTexel, vWater;
  void main() {
    float depth = (texture(relief, vTexel).a - 0.2) / 0.8 * ${OPAQUE_DEPTH}.0;
    vec3 body = shade * mix(shallow, deep, smoothstep(0.3, ${OPAQUE_DEPTH}.0, depth));
    ${colouring}
    #include <tonemapping_fragment>
    #include <colorspace_fragment>
    #include <fog_fragment>
  }`;

const SURFACE = /* glsl */ `
  vec4 swell = texture(grain, vWater.xz * 0.011 + time * vec2(0.006, 0.004));
  vec4 ripple = texture(grain, vWater.zx * 0.047 - time * vec2(0.013, 0.021));
  vec3 normal = normalize(vec3(swell.r + ripple.r - 1.0, 2.2, swell.g + ripple.g - 1.0));
  vec3 toEye = normalize(cameraPosition - vWater), sky = mix(horizon, zenith, 0.25);
  float fresnel = pow(clamp(1.0 - dot(normal, toEye), 0.0, 1.0), 5.0);
  vec3 color = mix(body, sky, 0.65 * fresnel) * (0.9 + 0.2 * swell.b);
  float glint = pow(max(dot(reflect(-toEye, normal), lightDirection), 0.0), 220.0);
  color += 2.4 * sun * glint;
  // Breakers follow the bed's contours in to the shore, and leave lace behind them.
  float lace = abs(texture(grain, vWater.xz * 0.09 + 0.08 * ripple.ba).a - 0.5);
  float lap = depth + 0.4 * (ripple.b - 0.5);
  float breaker = fract(0.85 * lap + 0.16 * time + 1.5 * swell.a);
  float froth = smoothstep(0.0, 0.04, breaker) * exp(-5.0 * breaker) * (1.0 - smoothstep(0.7, 2.4, lap)) + 1.0 - smoothstep(0.05, 0.45, lap);
  float foam = smoothstep(0.0, 0.08, 0.3 * froth - lace - 0.02);
  float far = smoothstep(${CLEAR_REACH / 2}.0, ${CLEAR_REACH}.0, distance(cameraPosition, vWater));
  float alpha = mix(0.5, mix(0.56, 1.0, far), smoothstep(0.0, ${OPAQUE_DEPTH}.0 * 0.7, depth));
  gl_FragColor = vec4(mix(color, shade, foam), max(max(alpha, glint), max(fresnel, 0.9 * foam)) * smoothstep(-0.05, 0.06, depth));
  if (!gl_FrontFacing) {
    // From below, the sky shows in a window overhead. Outside it the surface mirrors the depths, but for its ripples.
    float window = smoothstep(0.45, 0.75, dot(normal, -toEye));
    float crest = 1.0 - smoothstep(0.0, 0.07, abs(ripple.r + 0.6 * swell.g - 0.8));
    vec3 under = mix(shade * mix(deep, shallow, 0.25 + 0.6 * swell.r), 1.2 * sky, max(window, 0.55 * crest));
    under += 1.5 * sun * pow(max(dot(normalize(normal * 0.6 - toEye), lightDirection), 0.0), 40.0);
    gl_FragColor = vec4(under, 1.0 - 0.35 * window);
  }`;

/** A veil thins out toward the shallows, so that it meets the bed with no line. */
const VEIL = /* glsl */ `
  float sunk = level - vWater.y;
  gl_FragColor = vec4(body, smoothstep(max(sunk, 3.0), 8.0, depth) * (sunk > ${VEIL_DEPTHS.at(-1)} - 0.2 ? 1.0 : 0.3));`;

/** Water over the same tiles as the ground, taking its colour and its foam from their depth. The two share uniforms. */
export function createWaterMaterials(atlas: TileAtlas, grain: Texture): Record<"surface" | "veil", ShaderMaterial> {
  const values = {
    relief: atlas.relief,
    grain,
    time: 0,
    level: 0,
    shallow: new Color("#3fd0cb"),
    deep: new Color("#1673b8"),
  };
  const uniforms = {
    ...UniformsUtils.clone(UniformsLib.fog),
    ...DAYLIGHT,
    ...Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }])),
  };
  const shared = { uniforms, vertexShader, transparent: true, fog: true };
  return {
    surface: new ShaderMaterial({ ...shared, fragmentShader: shaderOf(SURFACE), side: DoubleSide }),
    veil: new ShaderMaterial({ ...shared, fragmentShader: shaderOf(VEIL), depthWrite: false }),
  };
}
