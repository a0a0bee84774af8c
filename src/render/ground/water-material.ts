import { Color, DoubleSide, ShaderMaterial, UniformsLib, UniformsUtils, type Texture } from "three";
import { OPAQUE_DEPTH } from "../../terrain/tile-picture.js";
import { SUN_DIRECTION } from "../sky.js";
import { TEXEL_OF } from "./ground-material.js";
import type { TileAtlas } from "./tile-atlas.js";

const vertexShader = /* glsl */ `
  #include <fog_pars_vertex>
  ${TEXEL_OF}
  uniform float level;
  attribute vec4 tile;
  varying vec3 vTexel, vWater;
  void main() {
    vWater = vec3(tile.x + position.x * tile.z, level, tile.y + position.z * tile.z);
    vTexel = texelOf(position.xz, tile.w);
    vec4 mvPosition = viewMatrix * vec4(vWater, 1.0);
    gl_Position = projectionMatrix * mvPosition;
    #include <fog_vertex>
  }`;

const fragmentShader = /* glsl */ `
  #include <fog_pars_fragment>
  uniform mediump sampler2DArray relief;
  uniform sampler2D grain;
  uniform vec3 shallow, deep, sky, sunDirection;
  uniform float time;
  varying vec3 vTexel, vWater;
  void main() {
    float depth = (texture(relief, vTexel).a - 0.2) / 0.8 * ${OPAQUE_DEPTH}.0;
    vec4 swell = texture(grain, vWater.xz * 0.011 + time * vec2(0.006, 0.004));
    vec4 ripple = texture(grain, vWater.zx * 0.047 - time * vec2(0.013, 0.021));
    vec3 normal = normalize(vec3(swell.r + ripple.r - 1.0, 2.2, swell.g + ripple.g - 1.0));
    vec3 toEye = normalize(cameraPosition - vWater);
    float fresnel = pow(clamp(1.0 - dot(normal, toEye), 0.0, 1.0), 5.0);
    vec3 color = mix(mix(shallow, deep, smoothstep(0.3, ${OPAQUE_DEPTH}.0, depth)), sky, 0.55 * fresnel);
    color *= 0.92 + 0.16 * swell.b;
    color += 2.0 * pow(max(dot(reflect(-toEye, normal), sunDirection), 0.0), 220.0);
    float lap = depth + 0.5 * (ripple.b - 0.5) + 0.08 * sin(time * 1.3 + swell.a * 12.0);
    float foam = (1.0 - smoothstep(0.16, 0.24, lap)) + 0.5 * (1.0 - smoothstep(0.02, 0.06, abs(lap - 0.55)));
    float alpha = max(mix(0.5, 1.0, smoothstep(0.0, ${OPAQUE_DEPTH}.0 * 0.7, depth)), max(fresnel, 0.85 * foam));
    gl_FragColor = vec4(mix(color, vec3(1.0), foam), alpha * smoothstep(-0.05, 0.06, depth));
    if (!gl_FrontFacing) {
      // From below, the sky shows in a window overhead. Outside it the surface mirrors the depths, but for its ripples.
      float window = smoothstep(0.45, 0.75, dot(normal, -toEye));
      float crest = 1.0 - smoothstep(0.0, 0.07, abs(ripple.r + 0.6 * swell.g - 0.8));
      vec3 under = mix(mix(deep, shallow, 0.25 + 0.6 * swell.r), 1.2 * sky, max(window, 0.55 * crest));
      under += 1.5 * pow(max(dot(normalize(normal * 0.6 - toEye), sunDirection), 0.0), 40.0);
      gl_FragColor = vec4(under, 1.0 - 0.35 * window);
    }
    #include <tonemapping_fragment>
    #include <colorspace_fragment>
    #include <fog_fragment>
  }`;

/** Water over the same tiles as the ground, taking its colour and its foam from their depth. */
export function createWaterMaterial(atlas: TileAtlas, grain: Texture): ShaderMaterial {
  const values = {
    relief: atlas.relief,
    grain,
    time: 0,
    level: 0,
    sunDirection: SUN_DIRECTION,
    shallow: new Color("#3fd0cb"),
    deep: new Color("#1673b8"),
    sky: new Color("#b5dcf7"),
  };
  const uniforms = {
    ...UniformsUtils.clone(UniformsLib.fog),
    ...Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }])),
  };
  return new ShaderMaterial({ uniforms, vertexShader, fragmentShader, transparent: true, side: DoubleSide, fog: true });
}
