import type { Builder } from "../builder.js";
import type { Prop } from "../prop.js";
import {
  BLACK,
  brick,
  corners,
  door,
  GLASS,
  GREEN,
  GREY,
  house,
  LEAF,
  marking,
  OAK,
  peg,
  QUARTER,
  SLATE,
  spread,
  STONE,
  STRAW,
  tapered,
  TEAL,
  tower,
  trim,
  wheels,
  WHITE,
  windows,
  wood,
  YELLOW,
} from "./pieces.js";

function barn(b: Builder): void {
  b.within([0, 0, 0], QUARTER, () => {
    house(b, [18, 6, 13], 5, wood("paint", "ribs"), wood(GREY, "ribs"));
    b.around(2, () => windows(b, spread(3, 5), 3.6, 6.5));
  });
  corners(6.4, 8.9, (x, z) => b.box([x, 3, z], [0.5, 6, 0.5], trim(WHITE)));
  b.around(2, () => {
    door(b, 0, 9, "paint", [6, 5]);
    for (const x of [-2.9, 2.9]) b.beam([x, 0.1, 9.1], [-x, 4.9, 9.1], 0.28, trim(WHITE));
    windows(b, [0], 7.8, 9, [1.8, 1.8]);
  });
}

function silo(b: Builder): void {
  tower(b, [3, 3], 14, 7, (course) => wood(course === 5 ? "paint" : "#d5dade", "ribs"));
  b.round([0, 15.1, 0], 3.5, 2.2, tapered(wood("paint"), 0.15));
  b.box([0, 7, 3.15], [0.8, 14, 0.2], trim(SLATE, "lattice"));
}

function bale(b: Builder): void {
  b.round([0, 0.8, 0], 1.1, 1.6, wood(STRAW, "straw"));
  b.round([0, 0.8, 0], 1.12, 0.14, trim(OAK));
}

/** A machine drives through it. */
function crops(b: Builder): void {
  peg(b);
  marking(b, 0, 0, [21, 25], trim("#8a6240"));
  for (const x of spread(8, 2.5)) b.box([x, 0.45, 0], [1.7, 0.9, 23.5], tapered(trim("paint", "leaves"), 0.5, 0.98));
}

function tractor(b: Builder): void {
  wheels(b, 1.3, -1.1, 1.15, YELLOW);
  wheels(b, 1.1, 1.8, 0.7, YELLOW);
  b.box([0, 1.45, 0.4], [1.4, 1.3, 4.2], wood("paint")).box([0, 1.5, 2.5], [1.1, 0.9, 0.1], trim(BLACK, "ribs"));
  b.box([0, 2.8, -0.9], [1.7, 1.4, 1.7], GLASS).box([0, 3.6, -0.9], [2, 0.2, 2.1], wood(WHITE));
  b.box([0.4, 2.8, 1.4], [0.18, 1.5, 0.18], trim(BLACK));
}

function hedge(b: Builder): void {
  b.mass([0, 0.7, 0], [12, 2, 1.3], wood(LEAF, "leaves"), [2, 2, 2]);
}

function stoneWall(b: Builder): void {
  b.mass([0, 0.4, 0], [12, 1.6, 0.6], STONE, [1.5, 2, 1]).mass(
    [0, 1.3, 0],
    [12, 0.2, 0.8],
    brick("#a9a290"),
    [1.5, 1, 1],
  );
}

const group = "Farm";

export const FARM = {
  barn: { name: "Barn", group, draw: barn, paint: "#c9443a" },
  silo: { name: "Silo", group, draw: silo, paint: TEAL },
  bale: { name: "Hay bale", group, draw: bale, loose: 40 },
  crops: { name: "Crops", group, draw: crops, paint: STRAW },
  tractor: { name: "Tractor", group, draw: tractor, paint: GREEN, loose: 700 },
  hedge: { name: "Hedge", group, draw: hedge },
  "stone-wall": { name: "Stone wall", group, draw: stoneWall },
} satisfies Record<string, Prop>;
