// The nodes that levels are made of. The editor's palette offers the same ones.
import { joinMeshes, sheet, type Mesh } from "../../level/meshes.js";
import { createNode, type PrefabNode } from "../../level/prefab.js";
import { atan2, cos, sin } from "../../math/trig.js";
import type { Triple } from "../../math/vec3.js";
import { PAINT } from "../palette.js";

export type Components = Record<string, Record<string, unknown>>;
/** A side view, as [z, y] points. */
export type Profile = [number, number][];

export const FIXED = { Physics: { type: "fixed" } };

/** A node whose height is measured from the ground. */
export function grounded(
  id: string,
  position: Triple,
  components: Components,
  heading = 0,
  children?: PrefabNode[],
): PrefabNode {
  return createNode(
    id,
    { Transform: { position, ...(heading !== 0 && { rotation: [0, heading, 0] }) }, Grounded: {}, ...components },
    children,
  );
}

/** A node that is placed in its parent's space. */
export function part(id: string, position: Triple, components: Components): PrefabNode {
  return createNode(id, { Transform: { position }, ...components });
}

export const box = (size: Triple, color: string): Components => ({
  Geometry: { geometryType: "box", args: size },
  Material: { color },
});
export const ball = (radius: number, color: string): Components => ({
  Geometry: { geometryType: "sphere", args: [radius, 16, 10] },
  Material: { color },
});
export const column = (top: number, bottom: number, height: number, color: string): Components => ({
  Geometry: { geometryType: "cylinder", args: [top, bottom, height, 12] },
  Material: { color },
});

/** It sleeps until something touches it. */
export const loose = (mass: number): Components => ({
  Physics: { type: "dynamic", mass, friction: 0.7, angularDamping: 0.3, asleep: true },
});

function solid({ positions, indices }: Mesh, color: string): Components {
  return {
    BufferGeometry: { positions: positions.map((metres) => Math.round(metres * 1000) / 1000 + 0), indices },
    Material: { color },
    ...FIXED,
  };
}

/** A solid strip that follows a side view. Its sides drop below ground. */
export function strip(profile: Profile, width: number, color: string): Components {
  const [half, floor, last] = [width / 2, -0.5, profile.length - 1];
  const across = (u: number, v: number): Triple => {
    const [z, y] = profile[Math.round(v * last)];
    const corner = Math.round(3 * u);
    return [corner < 2 ? half : -half, corner % 3 === 0 ? floor : y, z];
  };
  const end = (v: number): Mesh => sheet(1, 1, (u, up) => across(u === v ? up / 3 : 1 - up / 3, v));
  return solid(joinMeshes(sheet(3, last, across), end(0), end(1)), color);
}

/** The side view of a ramp that curves up from the ground, so that its foot gives no kick. */
export function kicker(length: number, height: number): Profile {
  return Array.from({ length: 11 }, (_, i) => [(length * i) / 10, (height * i * (i + 2)) / 120 - 0.02]);
}

/** m. A loop's sides are banked, to turn back a machine that strays. */
const BANK = { width: 2.5, height: 1.2 };
/**
 * m. Rapier lets a triangle that has an outer edge push along its own face, which stops a scraping machine dead. So
 * only a verge this wide has outer edges.
 */
const VERGE = 0.05;
const LOOP_THICKNESS = 0.6;

/** A loop that is entered along the node's +Z. It is a helix about a slanted axis, so driving straight follows it. */
export function loop(radius: number, width: number, color: string): Components {
  const shift = width + 0.5;
  const slant = atan2(shift, 2 * Math.PI * radius);
  const edge = width / 2;
  // The left half of its cross-section, from the middle out, as [left, up].
  const half = [
    [edge - BANK.width, 0],
    [edge - VERGE, BANK.height * (1 - VERGE / BANK.width)],
    [edge, BANK.height],
    [edge, -LOOP_THICKNESS],
  ];
  const section = [...half.toReversed(), ...half.map(([left, up]) => [-left, up]), half[3]];
  const round = (u: number, v: number): Triple => {
    const [left, up] = section[Math.round(8 * u)];
    // The banks rise from the ground at each end.
    const out = radius - (up > 0 ? up * Math.min(1, 12 * v, 12 * (1 - v)) : up);
    const [x, z] = [shift * v + left, out * sin(2 * Math.PI * v)];
    const y = radius - out * cos(2 * Math.PI * v) - 0.02;
    return [x * cos(slant) - z * sin(slant), y, x * sin(slant) + z * cos(slant)];
  };
  return solid(sheet(8, 96, round), color);
}

/** Hoops along a path of [x, height, z] points, each facing the way from the one before. */
export function gates(path: Triple[], radius: number, from: [x: number, z: number] = [0, 0]): PrefabNode[] {
  return path.map(([x, y, z], i) => {
    const [fromX, fromZ] = i === 0 ? from : [path[i - 1][0], path[i - 1][2]];
    return grounded(
      `gate ${i + 1}`,
      [x, y, z],
      { Checkpoint: { radius, shape: y > 0 ? "ring" : "arch" } },
      atan2(x - fromX, z - fromZ),
    );
  });
}

/** A wall of loose crates, each row a crate shorter than the one below. */
export function pyramid(id: string, position: Triple, rows: number, heading = 0): PrefabNode {
  const crates = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: rows - row }, (_, i) =>
      part(`${id} ${row}.${i}`, [1.5 * (i - (rows - row - 1) / 2), 0.7 + 1.4 * row, 0], {
        ...box([1.4, 1.4, 1.4], row % 2 ? PAINT.wood : PAINT.yellow),
        ...loose(20),
      }),
    ),
  );
  return grounded(id, position, {}, heading, crates.flat());
}
