/** The time in seconds by which plants sway, as a uniform. */
export const BREEZE = { value: 0 };

/** GLSL: how far the breeze bends a plant at a place, up to about 1. Gusts cross the land as waves. It reads `breeze`. */
export const GUST = /* glsl */ `
  uniform float breeze;
  vec2 gust(vec2 at, float pace) {
    float wave = sin(pace * breeze - dot(at, vec2(0.23, 0.11))) * (0.6 + 0.4 * sin(0.37 * breeze - 0.05 * at.y));
    return vec2(0.8, 0.45) * wave + 0.2 * sin(1.9 * pace * breeze + 1.7 * at.yx);
  }
`;
