import { createNoise2D } from "simplex-noise";
import { seededRandom } from "../math/random.js";

/** Seeded simplex noise and its layered forms. Wavelengths are in metres; `channel` picks an unrelated field. */
export class Noise {
  private readonly simplex: (x: number, y: number) => number;

  constructor(seed: number) {
    this.simplex = createNoise2D(seededRandom(seed));
  }

  /** −1…1 */
  at(x: number, z: number, wavelength: number, channel: number): number {
    return this.simplex(x / wavelength + channel * 17.31, z / wavelength - channel * 9.73);
  }

  /** About −1…1. Each layer has half the wavelength and `gain` times the height of the one before. */
  layered(x: number, z: number, wavelength: number, channel: number, layers: number, gain: number): number {
    let total = 0;
    for (let i = 0, height = 1 - gain; i < layers; i++, height *= gain, wavelength /= 2.03) {
      total += height * this.at(x, z, wavelength, channel + i);
    }
    return total;
  }

  /** About 0…1, with crests where the noise crosses zero. Finer layers gather on the crests, as erosion leaves them. */
  ridged(x: number, z: number, wavelength: number, channel: number, layers: number, gain: number): number {
    let total = 0;
    for (let i = 0, height = 1 - gain, above = 1; i < layers; i++, height *= gain, wavelength /= 2.03) {
      const value = this.at(x, z, wavelength, channel + i);
      const crest = 1.05 - Math.sqrt(value * value + 0.0025);
      total += height * crest * crest * above;
      above = 0.3 + 0.7 * crest;
    }
    return total;
  }
}
