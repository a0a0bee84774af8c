import type { Triple } from "../../math/vec3.js";
import type { Builder } from "../builder.js";
import type { Prop } from "../prop.js";
import {
  BLACK,
  BLUE,
  brick,
  concrete,
  corners,
  door,
  flatRoof,
  GLASS,
  GREEN,
  GREY,
  light,
  marking,
  ORANGE,
  peg,
  pennant,
  QUARTER,
  RED,
  SLATE,
  spread,
  steel,
  tapered,
  TEAL,
  trim,
  truss,
  turned,
  UPENDED,
  walls,
  WHITE,
  wood,
  YELLOW,
} from "./pieces.js";

/** One end is a little higher, so that where two overlap round a bend, one is clearly on top. */
function kerb(b: Builder): void {
  peg(b);
  b.box([0, 0, 0], [8, 0.12, 1.8], turned(trim("paint", "bands"), [0, 0, 0.005]));
}

function barrier(b: Builder): void {
  for (const x of spread(5, 4)) b.box([x, 0.5, -0.2], [0.25, 1.8, 0.25], wood(SLATE));
  b.mass([0, 0.9, 0], [20, 0.8, 0.16], steel("paint", "planks"), [4, 1, 1]);
}

function tyreWall(b: Builder): void {
  spread(6, 1.6).forEach((x, i) => b.round([x, 0.7, 0], 0.8, 1.5, wood([BLACK, "paint", WHITE][i % 3], "tyres")));
}

function tyre(b: Builder): void {
  b.round([0, 0.25, 0], 0.8, 0.5, wood(BLACK, "tyres"));
}

/** It spans a track 14 m wide, and paints the line and the grid behind it. */
function gantry(b: Builder): void {
  for (const x of [-10, 10]) {
    truss(b, [x, 0, 0], 1.4, 8, WHITE);
    pennant(b, [x, 10.4, 0], "paint");
  }
  b.mass([0, 9.2, 0], [21.6, 2.4, 1.2], wood(BLACK, "chequer"), [3, 3, 2]).box(
    [0, 10.5, 0],
    [22, 0.3, 1.5],
    trim("paint"),
  );
  b.box([0, 7.5, 0], [6, 1.1, 0.6], trim(BLACK));
  for (const x of spread(5, 1.1)) b.box([x, 7.5, 0], [0.7, 0.7, 0.8], light(GREEN));
  marking(b, 0, 0, [14, 2.4], trim(BLACK, "chequer"));
  for (let place = 0; place < 6; place++) marking(b, place % 2 ? -3.3 : 3.3, -6 - 5 * place, [4, 0.3]);
}

function grandstand(b: Builder): void {
  const shirts = [RED, YELLOW, BLUE, WHITE, GREEN, ORANGE, TEAL];
  for (let row = 0; row < 5; row++) {
    const [top, z] = [1.5 + row, 4 - 2 * row];
    b.mass([0, top / 2, z], [30, top, 2], wood("#d9d5ca", "panels"), [3, 3, 2]).box(
      [0, top + 0.2, z - 0.4],
      [29, 0.4, 0.9],
      trim("paint"),
    );
    spread(14, 2).forEach((x, seat) => {
      if ((seat * seat + 3 * row * seat + row) % 5 > 2) return;
      b.box([x, top + 0.9, z - 0.4], [0.9, 1, 0.6], tapered(trim(shirts[(3 * seat + 2 * row) % 7]), 0.75));
      b.box([x, top + 1.65, z - 0.4], [0.5, 0.5, 0.5], trim((seat + row) % 3 ? "#f0c49a" : "#a8733f"));
    });
  }
  for (const x of spread(4, 9.6)) {
    b.mass([x, 5.2, -5.2], [0.5, 10.4, 0.5], steel(WHITE), [1, 3.5, 1]).beam(
      [x, 7, -5.1],
      [x, 11, 1.5],
      0.3,
      steel(WHITE),
    );
    pennant(b, [x, 11.6, 4], YELLOW);
  }
  b.within([0, 11, 0], [-0.12, 0, 0], () => b.mass([0, 0, 0], [32, 0.3, 12], wood("paint", "bands"), [4, 1, 4]));
}

function pits(b: Builder): void {
  const size: Triple = [32, 6, 10];
  walls(b, size, brick(WHITE, "panels"), [2.7, 2, 2]);
  flatRoof(b, size, concrete(GREY));
  [RED, YELLOW, TEAL, BLUE].forEach((team, i) => {
    const x = 7.8 * (i - 1.5);
    door(b, x, 5, SLATE, [5.6, 4]);
    b.box([x, 5.1, 5.1], [7, 1.1, 0.3], { ...trim(team), glow: 0.3 });
    marking(b, x, 9, [6, 0.3], trim(team));
  });
  b.box([0, 6.9, 5.1], [32, 1, 0.08], trim(WHITE, "lattice"));
  b.mass([8, 7.8, -0.5], [12, 2.8, 6], GLASS, [3, 3, 3]).mass([8, 9.4, 0], [13.5, 0.4, 8], wood("paint"), [4, 1, 4]);
}

function floodlight(b: Builder): void {
  truss(b, [0, -0.3, 0], 1, 18, GREY);
  b.box([0, 18.8, 0], [4.6, 2.4, 0.5], wood(SLATE));
  corners(1.1, 0.55, (x, y) => b.box([x, 18.8 + y, 0.3], [1.8, 0.8, 0.2], light("#fff8e8")));
}

/** Its chevrons point along +X. */
function billboard(b: Builder): void {
  for (const x of [-3.5, 3.5]) b.box([x, 2.4, -0.25], [0.3, 5.6, 0.3], wood(SLATE));
  b.mass([0, 4, 0], [10, 3, 0.2], wood("paint"), [2.5, 1.5, 1]);
  for (const x of spread(3, 2.8))
    b.box([x, 4, 0.12], [2.2, 1.8, 0.08], turned(tapered(trim(WHITE), 0, 1), [0, 0, -QUARTER]));
}

function flag(b: Builder): void {
  b.mass([0, 4, 0], [0.2, 9, 0.2], wood(WHITE), [1, 4.5, 1]);
  b.box([1, 6.2, 0], [1.8, 4.4, 0.06], turned(tapered(trim("paint"), 0.6, 1), UPENDED));
}

const group = "Racing";

export const RACING = {
  kerb: { name: "Kerb", group, draw: kerb, paint: RED },
  barrier: { name: "Crash barrier", group, draw: barrier, paint: "#d5dade" },
  "tyre-wall": { name: "Tyre wall", group, draw: tyreWall, paint: RED },
  tyre: { name: "Tyre", group, draw: tyre, loose: 12 },
  gantry: { name: "Start gantry", group, draw: gantry, lights: { ahead: 0, radius: 16 }, paint: RED },
  grandstand: { name: "Grandstand", group, draw: grandstand, paint: BLUE },
  pits: { name: "Pit garages", group, draw: pits, lights: { ahead: 8, radius: 20 }, paint: RED },
  floodlight: { name: "Floodlight", group, draw: floodlight, lights: { ahead: 16, radius: 32 } },
  billboard: { name: "Arrow board", group, draw: billboard, paint: RED },
  flag: { name: "Banner", group, draw: flag, paint: YELLOW },
} satisfies Record<string, Prop>;
