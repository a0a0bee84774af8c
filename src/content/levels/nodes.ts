import type { PrefabNode } from "../../level/prefab.js";
import type { Triple } from "../../math/vec3.js";

/** A node whose components are keyed by their type. */
export function node(
  id: string,
  components: Record<string, Record<string, unknown>>,
  children?: PrefabNode[],
): PrefabNode {
  const entries = Object.entries(components).map(([type, properties]) => [type.toLowerCase(), { type, properties }]);
  return { id, components: Object.fromEntries(entries), ...(children && { children }) };
}

/** A solid strip that is `width` across and follows a side view, given as [z, y] points. Its sides drop below ground. */
export function strip(profile: [number, number][], width: number): { positions: number[]; indices: number[] } {
  const [half, floor] = [width / 2, -0.5];
  const positions = profile.flatMap(([z, y]) => [half, floor, z, half, y, z, -half, y, z, -half, floor, z]);
  const quad = (a: number, b: number, c: number, d: number): number[] => [a, b, c, a, c, d];
  const last = 4 * (profile.length - 1);
  const sides = profile
    .slice(1)
    .flatMap((_, i) => [0, 1, 2].flatMap((k) => quad(4 * i + k, 4 * i + k + 1, 4 * i + k + 5, 4 * i + k + 4)));
  return { positions, indices: [...sides, ...quad(3, 2, 1, 0), ...quad(last, last + 1, last + 2, last + 3)] };
}

/** The side view of a ramp that curves up from the ground, so that its foot gives no kick. */
export function kicker(length: number, height: number): [number, number][] {
  return Array.from({ length: 11 }, (_, i) => [(length * i) / 10, (height * i * (i + 2)) / 120 - 0.02]);
}

export function ramp(
  id: string,
  profile: [number, number][],
  width: number,
  position: Triple,
  heading: number,
  color: string,
): PrefabNode {
  return node(id, {
    Transform: { position, rotation: [0, heading, 0] },
    Grounded: {},
    BufferGeometry: strip(profile, width),
    Material: { color },
    Physics: { type: "fixed" },
  });
}
