// What turns a bare box or a ramp into a made thing. None of it stands out far enough to need a collider.
import { PAINT } from "../../../content/palette.js";
import type { Builder } from "../../../kit/builder.js";
import type { Ornament } from "../../../level/ornament.js";
import { clamp, lerp } from "../../../math/scalar.js";
import type { Triple } from "../../../math/vec3.js";
import { painted } from "./styles.js";

/** m that it stands out from a side, and from a top. */
const [PROUD, FLUSH] = [0.07, 0.025];
/** m between posts, and along one stripe of a kerb. */
const [BAY, STRIPE] = [4, 1.5];
/** Of either, on one side. */
const MOST = 120;
/** m under the origin at which a strip's sides end. */
const FOOT = 0.5;

const countIn = (length: number, gap: number): number => clamp(Math.round(length / gap), 1, MOST);

export function drawTrim(builder: Builder, [width, height, depth]: Triple, color: string): void {
  const rail = Math.min(clamp(Math.min(width, depth) / 8, 0.3, 0.7), height / 2, width / 3, depth / 3);
  const style = painted(color);
  builder.around(4, (side) => {
    const [length, out] = side % 2 ? [depth, width / 2] : [width, depth / 2];
    const z = out + PROUD - rail / 2;
    // Each rail takes in one corner, so that no two overlap.
    builder.box([rail / 2, height / 2 + FLUSH - rail / 2, z], [length + 2 * PROUD - rail, rail, rail], style);
    const bays = countIn(length, BAY);
    for (let i = 1; i <= bays && height > 2 * rail; i++) {
      const x = (i / bays - 0.5) * (length + 2 * PROUD - rail);
      builder.box([x, (FLUSH - rail) / 2, z], [rail, height - rail + FLUSH, rail], style);
      builder.ball([x, height / 2 - rail / 2, out + PROUD], [rail / 4, rail / 4, rail / 8], painted(PAINT.slate));
    }
  });
}

export function drawEdging(builder: Builder, { profile, width, color }: Extract<Ornament, { kind: "edging" }>): void {
  const kerb = clamp(width / 16, 0.2, 0.8);
  const stretches = profile.slice(1).map((to, i) => [...profile[i], ...to]);
  const heightAt = (z: number): number => {
    const [fromZ, fromY, toZ, toY] = stretches.find((each) => z <= each[2]) ?? stretches.at(-1)!;
    return toZ > fromZ ? lerp(fromY, toY, (z - fromZ) / (toZ - fromZ)) : fromY;
  };
  if (stretches.length === 0) return;
  const [first, last] = [profile[0][0], profile.at(-1)![0]];
  const stripe = Math.max(STRIPE, (last - first) / MOST);
  for (const side of [-1, 1]) {
    let laid = 0;
    for (const [fromZ, fromY, toZ, toY] of stretches) {
      const length = Math.hypot(toZ - fromZ, toY - fromY);
      const count = countIn(length, stripe);
      const at: Triple = [side * (width / 2 + PROUD - kerb / 2), fromY, fromZ];
      builder.within(at, [-Math.atan2(toY - fromY, toZ - fromZ), 0, 0], () => {
        for (let i = 0; i < count && length > 0; i++) {
          const style = painted(laid++ % 2 ? color : PAINT.white);
          builder.box([0, FLUSH - 0.15, ((i + 0.5) * length) / count], [kerb, 0.3, length / count], style);
        }
      });
    }
    const bays = countIn(last - first, BAY);
    const x = side * (width / 2 - 0.1);
    for (let i = 0; i <= bays; i++) {
      const [z, next] = [i, i + 1].map((post) => lerp(first + 0.2, last - 0.2, post / bays));
      const top = heightAt(z) - 0.25;
      if (top < 0.3) continue;
      builder.box([x, (top - FOOT) / 2, z], [0.32, top + FOOT, 0.4], painted(PAINT.white));
      const brace = Math.min(top, heightAt(next) - 0.25);
      if (i < bays && brace > 1)
        builder.beam([x, i % 2 ? brace : 0, z], [x, i % 2 ? 0 : brace, next], 0.26, painted(color));
    }
  }
}
