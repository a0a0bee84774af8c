import type { Triple } from "../../math/vec3.js";
import type { Builder } from "../builder.js";
import type { Prop } from "../prop.js";
import {
  awning,
  bedrock,
  BLACK,
  BLUE,
  brick,
  door,
  faces,
  flatRoof,
  FORWARD,
  LEAF,
  light,
  OAK,
  ORANGE,
  peg,
  plinth,
  spread,
  steel,
  tapered,
  TEAL,
  trim,
  turned,
  UPENDED,
  walls,
  windows,
  wood,
  YELLOW,
} from "./pieces.js";

const SANDSTONE = brick("#cf8f62", "blocks");
const MARBLE = brick("#f7f0e0", "blocks");
const CARVED = brick("#f7f0e0", "ribs");

function palm(b: Builder): void {
  const bends: Triple[] = [
    [0, -0.5, 0],
    [0.2, 3.2, 0],
    [0.7, 6.6, 0],
    [1.5, 9.8, 0],
  ];
  for (let i = 0; i < 3; i++) b.beam(bends[i], bends[i + 1], 0.7 - 0.1 * i, wood("#a8733f", "planks"));
  b.within(bends[3], 0, () =>
    b.around(8, (i) =>
      b.within([0, 0, 0], [i % 2 ? 0.9 : 1.3, 0, 0], () => {
        b.box([0, 1.3, 0], [1.4, 2.6, 0.08], turned(tapered(trim(LEAF), 0.2, 1), UPENDED));
        b.within([0, 2.6, 0], [0.8, 0, 0], () => b.box([0, 1.5, 0], [1.4, 3, 0.08], tapered(trim(LEAF), 0, 1)));
      }),
    ),
  );
}

/** Shallow enough to drive through. */
function pool(b: Builder): void {
  peg(b);
  for (const [x, z, radius] of [
    [-4, 0, 14],
    [8, 4, 11],
    [2, -7, 10],
  ]) {
    b.round([x, 0, z], radius + 4, 0.08, trim("#7fae4e", "leaves")).round([x, 0, z], radius, 0.16, trim("#35b4cf"));
  }
  b.around(9, (i) =>
    b.box([i % 3, 0.8, 15 + (i % 2)], [1.8, 1.8, 1.8], turned(tapered(trim(LEAF, "pickets"), 0.3), UPENDED)),
  );
}

function adobe(b: Builder): void {
  const size: Triple = [9, 4.5, 8];
  plinth(b, size, bedrock(SANDSTONE.color!));
  walls(b, size, brick("paint"));
  flatRoof(b, size, brick("paint"));
  b.round([-1, 5.3, 0], 2.7, 0.8, brick("paint")).ball([-1, 5.9, 0], 2.5, trim(TEAL));
  faces(b, size, (_, out, side) => windows(b, side ? [-2, 2] : [-2.6], 2.5, out, [0.9, 1.3]));
  for (const x of spread(4, 2.2)) b.box([x, 4, 0], [0.3, 0.3, 9.2], trim(OAK));
  door(b, 1.4, 4, BLUE);
  awning(b, [1.4, 3.4, 4], 4, ORANGE);
}

/** Of four drums, or with fewer, broken off. */
function columnAt(b: Builder, [x, y, z]: Triple, drums: number): void {
  b.box([x, y + 0.25, z], [2.2, 0.5, 2.2], MARBLE);
  for (let i = 0; i < drums; i++) b.round([x, y + 1.5 + 2 * i, z], 0.8, 2, CARVED);
  if (drums === 4) b.box([x, y + 8.8, z], [2.2, 0.6, 2.2], turned(tapered(MARBLE, 0.7), UPENDED));
}

function temple(b: Builder): void {
  for (const step of [0, 1])
    b.box([0, 0.3 * step - 0.7, 0], [22 - 3 * step, 2, 28 - 3 * step], bedrock(SANDSTONE.color!, "blocks"));
  for (const x of spread(4, 5)) columnAt(b, [x, 0.6, 10], 4);
  [4, 4, 2, 1].forEach((drums, i) => columnAt(b, [-7.5, 0.6, 5 - 5 * i], drums));
  [4, 1, 3, 4].forEach((drums, i) => columnAt(b, [7.5, 0.6, 5 - 5 * i], drums));
  b.mass([0, 10.4, 10], [17.4, 1.4, 2], MARBLE, [4.4, 2, 2]).mass([-7.5, 10.4, 4], [2, 1.4, 10], MARBLE, [2, 2, 5]);
  b.box([0, 12.7, 10], [18, 3.2, 1.6], tapered(MARBLE, 0, 1)).round(
    [0, 12.3, 10],
    0.8,
    1.8,
    turned(trim(TEAL), FORWARD),
  );
  b.box([0, 1.3, -5], [3, 1.4, 2], MARBLE).ball([0, 2.8, -5], 0.8, light(YELLOW));
}

function obelisk(b: Builder): void {
  b.box([0, 0.3, 0], [4, 1.4, 4], SANDSTONE);
  for (let i = 0; i < 6; i++) {
    const width = 2.4 - 0.16 * i;
    b.box([0, 2.25 + 2.5 * i, 0], [width, 2.5, width], tapered(brick("#d99a6c", "panels"), 1 - 0.16 / width));
  }
  b.box([0, 16.8, 0], [1.44, 1.6, 1.44], { ...tapered(brick(YELLOW), 0), glow: 0.4 });
}

function pyramid(b: Builder): void {
  b.box([0, 10, 0], [44, 24, 44], tapered(bedrock(SANDSTONE.color!, "blocks"), 0.12)).box(
    [0, 23.6, 0],
    [5.28, 3.2, 5.28],
    tapered(steel(YELLOW), 0),
  );
  b.box([0, 2.5, 18.5], [7, 6, 6], tapered(bedrock(CARVED.color!, "blocks"), 0.85, 1)).box(
    [0, 2, 21.5],
    [3, 4, 0.1],
    trim(BLACK),
  );
}

function ruinedWall(b: Builder): void {
  const heights = [2, 4, 5, 5, 3, 1, 2];
  b.mass([0, 3.25, 0], [14, 7.5, 1], SANDSTONE, undefined, (column, row) =>
    row >= heights[column] || (column === 2 && row < 3) ? undefined : SANDSTONE,
  );
}

const group = "Desert";

export const DESERT = {
  palm: { name: "Palm", group, draw: palm },
  pool: { name: "Pool", group, draw: pool },
  adobe: { name: "Domed house", group, draw: adobe, paint: "#f6e7cd" },
  column: { name: "Column", group, draw: (b) => columnAt(b, [0, 0, 0], 4) },
  temple: { name: "Ruined temple", group, draw: temple, lights: { ahead: 0, radius: 22 } },
  obelisk: { name: "Obelisk", group, draw: obelisk },
  pyramid: { name: "Pyramid", group, draw: pyramid },
  "ruined-wall": { name: "Ruined wall", group, draw: ruinedWall },
} satisfies Record<string, Prop>;
