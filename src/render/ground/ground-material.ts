import { Color, MeshLambertMaterial, Vector2, type Texture } from "three";
import { ROAD_HALF_WIDTH, ROAD_REACH } from "../../terrain/roads.js";
import { TEXEL_POINTS } from "../../terrain/tile-picture.js";
import { TILE_CELLS, TILE_SIZE } from "../../terrain/tile.js";
import type { Look } from "../looks.js";
import { patchShader } from "../patch-shader.js";
import { PAVING } from "./paving.js";
import type { TileAtlas } from "./tile-atlas.js";

const COLORS = ["lush", "dry", "forest", "sand", "rock", "snow", "road"] as const;

/** GLSL: the atlas coordinate of a point 0…1 across a tile. The arrays run z fastest. */
export const TEXEL_OF = `vec3 texelOf(vec2 across, float layer) { return vec3((across.yx * ${TEXEL_POINTS - 1}.0 + 0.5) / ${TEXEL_POINTS}.0, layer); }`;

/** Lifts the tile grid to its heights and colours it by what covers the ground. A `tile` is x, z, width and layer. */
export class GroundMaterial {
  readonly material: MeshLambertMaterial;
  readonly showLevels = { value: 0 };
  /** The water's level and the time in seconds, for the light that plays on the bed. */
  readonly water = { value: new Vector2() };
  private readonly colors = Object.fromEntries(COLORS.map((name) => [name, { value: new Color() }]));

  constructor(atlas: TileAtlas, grain: Texture) {
    const shared = "varying vec3 vTexel; varying vec3 vGround; varying float vWidth;";
    this.material = patchShader(new MeshLambertMaterial(), {
      uniforms: {
        ...this.colors,
        showLevels: this.showLevels,
        water: this.water,
        grain: { value: grain },
        heights: { value: atlas.heights },
        relief: { value: atlas.relief },
        cover: { value: atlas.cover },
        paving: { value: atlas.paving },
      },
      vertex: {
        common: `${shared} ${TEXEL_OF} uniform highp sampler2DArray heights; attribute vec4 tile;`,
        begin_vertex: /* glsl */ `
          vec2 across = position.xz / ${TILE_CELLS}.0;
          transformed.xz = tile.xy + across * tile.z;
          transformed.y = texelFetch(heights, ivec3(position.z, position.x, tile.w), 0).r - position.y * tile.z * 0.06;
          vTexel = texelOf(across, tile.w);
          vGround = transformed;
          vWidth = tile.z;`,
      },
      fragment: {
        common: `${shared} uniform mediump sampler2DArray relief, cover, paving; uniform sampler2D grain; uniform vec3 ${COLORS.join()}; uniform float showLevels; uniform vec2 water;`,
        color_fragment: /* glsl */ `
          vec4 shape = texture(relief, vTexel);
          vec4 covering = texture(cover, vTexel);
          vec4 broad = texture(grain, vGround.xz * 0.0013);
          vec4 middling = texture(grain, mat2(0.8, 0.6, -0.6, 0.8) * vGround.xz * 0.017);
          vec4 fine = texture(grain, vGround.xz * 0.19);
          float ragged = middling.g + 0.5 * fine.g - 0.75;

          vec3 ground = mix(lush, dry, smoothstep(0.36, 0.72, 0.65 * broad.r + 0.35 * middling.r));
          ground = mix(ground, forest, smoothstep(0.05, 0.8, covering.a) * 0.75);
          ground *= 0.9 + 0.1 * smoothstep(0.44, 0.5, middling.b) + 0.12 * smoothstep(0.5, 0.6, fine.b);
          vec3 edges = smoothstep(0.4, 0.6, covering.rgb + 0.55 * ragged);
          ground = mix(ground, sand * mix(1.0, 0.72, smoothstep(0.15, 0.2, shape.a)), edges.r);
          float strata = texture(grain, vec2(vGround.y * 0.011, (vGround.x + vGround.z) * 0.0006)).a;
          ground = mix(ground, rock * (0.55 + 0.55 * strata + 0.35 * middling.a), edges.g);
          ground = mix(ground, snow, edges.b);

          float fromRoad = shape.b * ${ROAD_REACH}.0;
          float blur = vWidth / ${TEXEL_POINTS * 2}.0;
          float onRoad = 1.0 - smoothstep(${ROAD_HALF_WIDTH} - 0.3, ${ROAD_HALF_WIDTH} + blur, fromRoad + 2.6 * ragged);
          float ruts = (1.0 - smoothstep(0.2, 1.1, abs(fromRoad - 2.2 + ragged)));
          ground = mix(ground, road * (1.0 - 0.13 * ruts) * (0.85 + 0.3 * middling.a), onRoad * (1.0 - smoothstep(6.0, 16.0, blur)));
          ${PAVING}
          diffuseColor.rgb = ground * (0.86 + 0.28 * fine.r);
          float sunk = water.x - vGround.y;
          if (sunk > 0.0) {
            float one = textureLod(grain, vGround.xz * 0.043 + water.y * 0.011, 0.0).r;
            float other = textureLod(grain, vGround.zx * 0.057 - water.y * 0.014, 0.0).g;
            float near = 1.0 - smoothstep(30.0, 90.0, length(vViewPosition));
            float caustic = 1.0 - smoothstep(0.0, 0.06, abs(one - other));
            diffuseColor.rgb *= 1.0 + 0.6 * caustic * near * smoothstep(0.0, 1.5, sunk) / (1.0 + 0.05 * sunk);
          }
          if (showLevels > 0.5) {
            diffuseColor.rgb = 0.45 + 0.35 * cos(log2(vWidth / ${TILE_SIZE}.0) * 1.1 + vec3(0.0, 2.1, 4.2));
            diffuseColor.rgb *= 0.3 + 0.7 * step(max(abs(vTexel.x - 0.5), abs(vTexel.y - 0.5)), 0.485);
          }`,
        normal_fragment_begin: /* glsl */ `
          vec2 tilt = (shape.rg * 255.0 - 127.0) / 127.0;
          vec2 rough = (middling.ar - 0.5) * (0.12 + 0.8 * edges.g) * (1.0 - onAsphalt);
          normal = normalize(mat3(viewMatrix) * vec3(tilt.x + rough.x, sqrt(max(1.0 - dot(tilt, tilt), 0.0)), tilt.y + rough.y));`,
      },
    });
  }

  setLook(look: Look): void {
    const colors = { ...look, lush: look.ground[0], dry: look.ground[1] };
    for (const name of COLORS) this.colors[name].value.set(colors[name]);
  }
}
