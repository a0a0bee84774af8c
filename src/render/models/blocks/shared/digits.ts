import type { Triple } from "../../../../math/vec3.js";

/** How many characters a display has. */
export const PLACES = 4;
/** m: between characters, along a segment and across one. */
const [PITCH, LONG, THICK] = [0.215, 0.12, 0.032];
/** The middle of the screen, which faces −Z: toward a driver who sits behind it. */
const [MIDDLE_Y, FACE_Z] = [-0.14, -0.125];

/** The seven segments, by their usual letters, and the point. Each is right and up, in half segments, and its shape. */
const SEGMENTS: Record<string, [right: number, up: number, width: number, height: number]> = {
  a: [0, 2, LONG, THICK],
  b: [1, 1, THICK, LONG],
  c: [1, -1, THICK, LONG],
  d: [0, -2, LONG, THICK],
  e: [-1, -1, THICK, LONG],
  f: [-1, 1, THICK, LONG],
  g: [0, 0, LONG, THICK],
  p: [1.55, -2.2, THICK, THICK],
};
const DIGITS = ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"];

/** A number in as many decimals as fit, up to two. One that is too large is all dashes. */
export function textOf(value: number): string {
  const fitting = [2, 1, 0]
    .map((decimals) => String(Number(value.toFixed(decimals))))
    .find((text) => text.replace(".", "").length <= PLACES && /^[-\d.]+$/.test(text));
  return fitting ?? "-".repeat(PLACES);
}

/** The bars that write a text on a display, in block space, set to the right. */
export function segmentsOf(text: string): { at: Triple; size: Triple }[] {
  const characters = text.match(/.\.?/g) ?? [];
  return characters.flatMap(([character, point], i) => {
    const place = PLACES - characters.length + i - (PLACES - 1) / 2;
    return [...((DIGITS[Number(character)] ?? "g") + (point ? "p" : ""))].map((letter) => {
      const [right, up, width, height] = SEGMENTS[letter];
      const at: Triple = [-(place * PITCH + right * 0.57 * LONG), MIDDLE_Y + up * 0.65 * LONG, FACE_Z];
      return { at, size: [width, height, 0.01] as Triple };
    });
  });
}
