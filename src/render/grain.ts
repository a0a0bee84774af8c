import { DataTexture, LinearFilter, LinearMipmapLinearFilter, RepeatWrapping } from "three";
import { hashToUnit } from "../math/random.js";
import { lerp, smoothstep } from "../math/scalar.js";

const SIZE = 128;

let texels: Uint8Array | undefined;

/** Four channels of smooth noise that tile. Ground, water and clouds all take their texture from it. */
export function createGrain(): DataTexture {
  const layer = (x: number, y: number, cells: number, seed: number): number => {
    const [u, v] = [(x * cells) / SIZE, (y * cells) / SIZE];
    const [i, k] = [Math.floor(u), Math.floor(v)];
    const at = (di: number, dk: number): number => hashToUnit((i + di) % cells, (k + dk) % cells, seed + cells);
    const s = smoothstep(0, 1, u - i);
    return lerp(lerp(at(0, 0), at(1, 0), s), lerp(at(0, 1), at(1, 1), s), smoothstep(0, 1, v - k));
  };
  texels ??= new Uint8Array(4 * SIZE * SIZE).map((_, index) => {
    const [x, y, seed] = [(index >> 2) % SIZE, Math.floor((index >> 2) / SIZE), 100 * (index & 3)];
    return (
      255 *
      (0.45 * layer(x, y, 8, seed) +
        0.27 * layer(x, y, 16, seed) +
        0.17 * layer(x, y, 32, seed) +
        0.11 * layer(x, y, 64, seed))
    );
  });
  const texture = new DataTexture(texels, SIZE, SIZE);
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.magFilter = LinearFilter;
  texture.minFilter = LinearMipmapLinearFilter;
  texture.generateMipmaps = texture.needsUpdate = true;
  return texture;
}
