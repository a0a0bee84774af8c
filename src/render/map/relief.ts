// The land from above, as a painted map has it: coloured by cover, shaded from the north-west, with contours.
import { clamp, length2, smoothstep } from "../../math/scalar.js";
import type { Terrain } from "../../terrain/terrain.js";
import { LOOKS } from "../looks.js";
import { toWorld, type MapFrame } from "./map-frame.js";

type Colour = number[];

const colourOf = (hex: string): Colour => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const [SHALLOWS, DEEPS, SURF] = ["#7fdcd6", "#2f86c6", "#f2fbf8"].map(colourOf);
const [SUNLIT, SHADED] = ["#fff6d8", "#27385c"].map(colourOf);
/** m of water over which it turns from the one blue to the other. */
const DEEP = 28;
/** m of height over which lowland turns to upland. */
const UPLAND = 160;
/** Slopes are shaded as if this much steeper, or rolling country would look flat. */
const EXAGGERATION = 2.2;
/** m between contours, for each m to a pixel, before it is rounded to a power of two times five. */
const CONTOUR_SPACING = 4;

function mix(colour: Colour, toward: Colour, share: number): void {
  for (let i = 0; i < 3; i++) colour[i] += (toward[i] - colour[i]) * share;
}

/** Four bytes a pixel, in rows from the top. */
export function paintRelief(
  { landscape, settings, waterLevel }: Terrain,
  frame: MapFrame,
): Uint8ClampedArray<ArrayBuffer> {
  const { width, height, scale } = frame;
  const look = LOOKS[settings.landscape];
  const [low, high, forest, sand, rock, snow] = [...look.ground, look.forest, look.sand, look.rock, look.snow].map(
    colourOf,
  );
  const interval = 5 * 2 ** Math.round(Math.log2((CONTOUR_SPACING * scale) / 5));
  // One more sample all round gives the edge its slopes.
  const stride = width + 2;
  const corner = toWorld(frame, [-0.5, -0.5]);
  const heights = new Float32Array(stride * (height + 2)).map((_, at) =>
    landscape.elevation(corner.x - (at % stride) * scale, corner.z - Math.floor(at / stride) * scale),
  );

  const pixels = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let row = 1; row <= height; row++) {
    for (let column = 1; column <= width; column++) {
      const at = row * stride + column;
      const y = heights[at];
      const riseRight = (heights[at + 1] - heights[at - 1]) / (2 * scale);
      const riseDown = (heights[at + stride] - heights[at - stride]) / (2 * scale);
      const slope = length2(riseRight, riseDown);
      /** m of height from one pixel to the next, which turns a height into a distance on the map. */
      const step = Math.max(slope * scale, 1e-3);
      const ashore = (y - waterLevel) / step;
      const colour = [...low];
      if (ashore > -1) {
        const cover = landscape.cover(corner.x - column * scale, corner.z - row * scale, y, slope);
        mix(colour, high, 0.35 + 0.65 * smoothstep(0, UPLAND, y));
        mix(colour, forest, 0.8 * cover.forest);
        mix(colour, sand, cover.sand);
        mix(colour, rock, cover.rock);
        mix(colour, snow, cover.snow);
        const light = (EXAGGERATION * Math.SQRT1_2 * (riseRight + riseDown)) / length2(EXAGGERATION * slope, 1);
        mix(colour, light > 0 ? SUNLIT : SHADED, Math.abs(light) * (light > 0 ? 0.42 : 0.55));
        const offContour = Math.abs(y - interval * (Math.floor(y / interval) + 0.5)) / step;
        mix(colour, SHADED, 0.11 * smoothstep(0.9, 0.2, offContour) * smoothstep(0.5, 0.2, step / interval));
      }
      if (ashore < 1) {
        const water = [...SHALLOWS];
        mix(water, DEEPS, Math.sqrt(clamp((waterLevel - y) / DEEP, 0, 1)));
        mix(water, SURF, 0.75 * smoothstep(-2.2, -0.6, ashore));
        mix(colour, water, smoothstep(0.6, -0.6, ashore));
      }
      pixels.set(colour, 4 * ((row - 1) * width + column - 1));
    }
  }
  return pixels;
}
