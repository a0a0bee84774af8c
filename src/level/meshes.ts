// Triangles for a level's shapes. One mesh is both drawn and hit, so they are made here and not by Three.
import { cos, sin } from "../math/trig.js";
import { vec3, type Triple, type Vec3 } from "../math/vec3.js";

export interface Mesh {
  positions: number[];
  indices: number[];
  uvs?: number[];
  /** The exact shape that it stands for, where there is one. */
  primitive?: "cuboid" | "ball" | "cylinder";
}

/** A sheet of `columns` × `rows` cells, wound so that its face is toward ∂u × ∂v. */
export function sheet(columns: number, rows: number, pointAt: (u: number, v: number) => Triple): Mesh {
  const mesh = { positions: [] as number[], indices: [] as number[], uvs: [] as number[] };
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      mesh.positions.push(...pointAt(column / columns, row / rows));
      mesh.uvs.push(column / columns, row / rows);
      const at = row * (columns + 1) + column;
      if (row < rows && column < columns)
        mesh.indices.push(at, at + 1, at + columns + 2, at, at + columns + 2, at + columns + 1);
    }
  }
  return mesh;
}

export function joinMeshes(...meshes: Mesh[]): Mesh {
  let before = 0;
  const indices = meshes.flatMap((mesh) => {
    const first = before;
    before += mesh.positions.length / 3;
    return mesh.indices.map((index) => index + first);
  });
  return {
    positions: meshes.flatMap(({ positions }) => positions),
    uvs: meshes.flatMap(({ uvs = [] }) => uvs),
    indices,
  };
}

export function cornersOf({ positions }: Mesh): Vec3[] {
  return Array.from({ length: positions.length / 3 }, (_, i) =>
    vec3(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]),
  );
}

/** Spins a profile about Y. */
function turned(segments: number, rows: number, profile: (v: number) => [radius: number, y: number]): Mesh {
  return sheet(segments, rows, (u, v) => {
    const [radius, y] = profile(v);
    const angle = u === 1 ? 0 : 2 * Math.PI * u;
    return [radius * sin(angle), y, radius * cos(angle)];
  });
}

const segmentsOf = (count: number, least: number): number => Math.min(Math.max(Math.round(count), least), 64);

/** The faces of a cube from 0 to 1. */
const FACES: ((u: number, v: number) => Triple)[] = [
  (u, v) => [u, v, 1],
  (u, v) => [1 - u, v, 0],
  (u, v) => [1, v, 1 - u],
  (u, v) => [0, v, u],
  (u, v) => [u, 1, 1 - v],
  (u, v) => [u, 0, v],
];

/** By Three.js's geometry type, taking its `args`. "bevelled" is our own: a box whose edges are cut back. */
export const PRIMITIVES = {
  box(width = 1, height = 1, depth = 1): Mesh {
    const sized = FACES.map((face) =>
      sheet(1, 1, (u, v) => face(u, v).map((at, axis) => (at - 0.5) * [width, height, depth][axis]) as Triple),
    );
    return { ...joinMeshes(...sized), primitive: "cuboid" };
  },
  bevelled(width = 1, height = 1, depth = 1, bevel = 0.1): Mesh {
    const size = [width, height, depth];
    const cut = Math.min(bevel, Math.min(...size) / 2);
    // Each face has three cells by three, and the outer ones fold over to meet those of its neighbours.
    const fold = (at: Triple): Triple => {
      const outs = at.map((share) => Math.trunc(2 * share - 1));
      const reach = cut / outs.filter(Boolean).length;
      return at.map((share, axis) => Math.sign(share - 0.5) * (size[axis] / 2 - cut) + outs[axis] * reach) as Triple;
    };
    return { ...joinMeshes(...FACES.map((face) => sheet(3, 3, (u, v) => fold(face(u, v))))), primitive: "cuboid" };
  },
  sphere(radius = 1, around = 24, down = 12): Mesh {
    return {
      ...turned(4 * segmentsOf(around / 4, 1), 2 * segmentsOf(down / 2, 1), (v) => [
        radius * sin(Math.PI * v),
        -radius * cos(Math.PI * v),
      ]),
      primitive: "ball",
    };
  },
  plane(width = 1, height = 1): Mesh {
    return sheet(1, 1, (u, v) => [(u - 0.5) * width, (v - 0.5) * height, 0]);
  },
  cylinder(top = 1, bottom = 1, height = 1, around = 24): Mesh {
    const segments = segmentsOf(around, 3);
    const parts = [
      (v: number) => [bottom * v, -0.5],
      (v: number) => [bottom + (top - bottom) * v, v - 0.5],
      (v: number) => [top * (1 - v), 0.5],
    ];
    const mesh = joinMeshes(...parts.map((part) => turned(segments, 1, (v) => [part(v)[0], part(v)[1] * height])));
    return { ...mesh, primitive: top === bottom && segments % 4 === 0 && segments >= 12 ? "cylinder" : undefined };
  },
};

/** A ring, or the upper part of one, that stands across Z. */
export function ring(radius: number, thickness: number, share = 1): Mesh {
  return sheet(Math.ceil(28 * share), 6, (u, v) => {
    const [round, tube] = [2 * Math.PI * share * u, 2 * Math.PI * v];
    const out = radius + thickness * cos(tube);
    return [out * cos(round), out * sin(round), thickness * sin(tube)];
  });
}

/** A five-pointed star that stands across Z. */
export function star(radius: number): Mesh {
  const side = (face: number): Mesh =>
    sheet(10, 1, (u, v) => {
      const out = (1 - v) * radius * (Math.round(10 * u) % 2 === 0 ? 1 : 0.48);
      return [-face * out * sin(2 * Math.PI * u), out * cos(2 * Math.PI * u), face * v * 0.3 * radius];
    });
  return joinMeshes(side(1), side(-1));
}
