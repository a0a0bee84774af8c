import { PAVING_REACH, TEXEL_POINTS } from "../../terrain/tile-picture.js";

/**
 * GLSL: lays a level's gravel, asphalt and painted lines over `ground`. Edges are a pixel wide on the near tiles, and
 * soften on those whose texels are too far apart to hold a road.
 */
export const PAVING = /* glsl */ `
  vec4 paved = texture(paving, vTexel);
  float texel = vWidth / ${TEXEL_POINTS - 1}.0;
  vec3 within = (2.0 * paved.rgb - 1.0) * ${PAVING_REACH}.0 * texel;
  vec3 pixel = fwidth(within) * 0.7 + 0.01;
  float soft = 0.4 * max(texel - 3.0, 0.0);
  vec4 grit = texture(grain, vGround.xz * 0.83);
  float onGravel = smoothstep(-0.4 - soft, 0.4 + soft, within.g + 0.6 + 1.6 * ragged);
  ground = mix(ground, mix(rock, sand, 0.3) * (0.62 + 0.25 * middling.a + 0.5 * grit.b), onGravel);
  float onAsphalt = smoothstep(-pixel.r - soft, pixel.r + soft, within.r + soft);
  ground = mix(ground, vec3(0.082, 0.088, 0.104) * (0.75 + 0.25 * middling.r + 0.3 * grit.g), onAsphalt);
  vec2 offLine = abs(within.rb - vec2(0.55, 0.0));
  vec2 line = clamp((0.12 - offLine) / (2.0 * pixel.rb) + 0.5, 0.0, 1.0) * min(0.24 / pixel.rb, 1.0);
  float painted = max(line.x * smoothstep(0.35, 0.45, paved.a), line.y * smoothstep(0.77, 0.78, paved.a));
  ground = mix(ground, vec3(0.85, 0.84, 0.78), painted * onAsphalt * step(texel, 4.5));`;
