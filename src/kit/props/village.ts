import type { Triple } from "../../math/vec3.js";
import type { Builder, Style } from "../builder.js";
import type { Prop } from "../prop.js";
import {
  awning,
  BLACK,
  BLUE,
  brick,
  chimneyStack,
  corners,
  door,
  faces,
  flatRoof,
  FORWARD,
  FOUNDATION,
  GREEN,
  house,
  LEAF,
  light,
  marking,
  OAK,
  ORANGE,
  PLANKS,
  plinth,
  QUARTER,
  RED,
  roof,
  SIDES,
  SLATE,
  SLATES,
  spread,
  STONE,
  STRAW,
  tapered,
  TEAL,
  TILES,
  tower,
  trim,
  turned,
  UPENDED,
  walls,
  WHITE,
  windows,
  wood,
  YELLOW,
} from "./pieces.js";

const PLASTER = brick("paint");

function townhouse(b: Builder): void {
  const [below, above]: Triple[] = [
    [9.4, 3, 7.4],
    [10, 3, 8],
  ];
  const framed = wood("paint", "timbers");
  plinth(b, below);
  walls(b, below, STONE);
  b.mass([0, 3.15, 0], [10.2, 0.3, 8.2], wood(OAK), [3.4, 1, 4]);
  b.within([0, 3.3, 0], 0, () => {
    walls(b, above, framed);
    b.within([0, 0, 0], QUARTER, () => roof(b, [8, 3, 10], 5, TILES, framed));
  });
  faces(b, above, (_, out, side) => {
    windows(b, [-2, 2], 4.9, out);
    windows(b, side === 0 ? [-2.8, 2.8] : [0], 1.8, out - 0.3);
    if (side % 2 === 0) windows(b, [0], 7.9, out);
  });
  door(b, 0, 3.7, TEAL, [1.6, 2.5]);
  chimneyStack(b, [2.4, 9.8, -1.5]);
}

function thatchedHouse(b: Builder): void {
  const size: Triple = [12, 3.8, 7];
  plinth(b, size);
  walls(b, size, PLASTER);
  roof(b, size, 3.8, wood(STRAW, "straw"), PLASTER, 0.7);
  faces(b, size, (_, out, side) => windows(b, side % 2 ? [0] : [-3.5, 3.5], 1.9, out, undefined, BLUE));
  door(b, 0, 3.5, BLUE, [1.6, 2.6]);
  chimneyStack(b, [-4, 8, 0]);
}

function terrace(b: Builder): void {
  ["#f2c96b", "#e79a86", "#a9cfd8"].forEach((color, i) =>
    b.within([7 * (i - 1), 0, 0], 0, () => {
      const size: Triple = [7, i === 1 ? 8.4 : 7, 8];
      walls(b, size, brick(color), [2.3, 1.75, 2]);
      roof(b, size, 3, i === 1 ? SLATES : TILES, brick(color));
      b.around(2, (side) => {
        windows(b, [-1.6, 1.6], 5.1, 4);
        windows(b, side ? [0] : [1.4], 1.9, 4, [2.2, 1.5]);
      });
      door(b, -1.7, 4, [RED, SLATE, YELLOW][i]);
      if (i !== 1) chimneyStack(b, [2 * (i - 1), 10.2, -0.8]);
    }),
  );
  plinth(b, [21, 0, 8]);
}

function shop(b: Builder): void {
  const size: Triple = [12, 7.5, 9];
  house(b, size, 3.4, PLASTER, SLATES);
  faces(b, size, (_, out, side) => windows(b, side % 2 ? [0] : spread(3, 3.8), 5.7, out, undefined, GREEN));
  for (const x of [-3.6, 3.6]) {
    windows(b, [x], 1.8, 4.5, [3.6, 2]);
    awning(b, [x, 3.3, 4.5], 4, RED);
  }
  door(b, 0, 4.5, GREEN);
  b.box([0, 3.7, 4.7], [0.5, 0.6, 0.5], light());
  chimneyStack(b, [4, 11, -1]);
}

function church(b: Builder): void {
  const nave: Triple = [20, 7.5, 11];
  b.within([0, 0, -3.5], QUARTER, () => {
    house(b, nave, 5.5, STONE, TILES);
    b.around(2, () => {
      windows(b, spread(4, 4.6), 4.2, 5.5, [1.4, 3.8]);
      for (const x of spread(5, 4.6)) b.box([x, 2.75, 6], [0.8, 5.5, 1], { ...tapered(STONE, 1, 0.3), shift: -0.35 });
    });
  });
  const belfry: Triple = [7, 21, 7];
  b.within([0, 0, 10], 0, () => {
    plinth(b, belfry);
    walls(b, belfry, STONE, [2.2, 1.75, 2]);
    flatRoof(b, belfry, brick(WHITE));
    b.box([0, 27.9, 0], [6.6, 13, 6.6], tapered(wood("#4aa394", "tiles"), 0));
    b.ball([0, 34.5, 0], 0.5, trim(YELLOW));
    b.box([0, 12.5, 0], [7.4, 0.4, 7.4], trim(WHITE));
    b.around(4, () => {
      for (const x of [-1.2, 1.2]) b.box([x, 18.9, 3.5], [1.2, 3, 0.2], trim(SLATE, "planks"));
      b.round([0, 15, 3.5], 1.5, 0.3, turned({ ...light(WHITE), glow: 0.5 }, FORWARD));
      b.box([0, 15.5, 3.7], [0.18, 1.2, 0.06], trim(BLACK)).box([0.35, 15, 3.7], [0.85, 0.18, 0.06], trim(BLACK));
    });
    windows(b, [0], 8.5, 3.5, [1.4, 3]);
    door(b, 0, 3.5, OAK, [2.8, 4.2]);
  });
}

const SAILS_HUB: Triple = [0, 16, 5.6];

function windmill(b: Builder): void {
  b.round([0, -1.4, 0], 6, 3, FOUNDATION);
  tower(b, [5, 3.1], 14, 7, (course) => (course < 2 ? STONE : wood(WHITE, "planks")));
  b.round([0, 14.3, 0], 3.8, 0.8, wood(OAK));
  b.round([0, 15.9, 0], 3.9, 2.4, tapered(wood("paint", "tiles"), 0.75));
  b.round([0, 18.2, 0], 2.92, 2.2, tapered(wood("paint", "tiles"), 0));
  b.round([0, 16, 4.2], 0.5, 3.4, turned(wood(OAK), FORWARD));
  b.around(4, () => windows(b, [0], 7, 4.05, [1.1, 1.4]));
  b.around(2, () => windows(b, [0], 11, 3.5, [1.1, 1.4]));
  door(b, 0, 4.95, RED);
  const moving = (style: Style): Style => ({ ...style, role: "rotor" });
  for (let sail = 0; sail < 4; sail++) {
    b.within(SAILS_HUB, [0, 0, sail * QUARTER], () => {
      b.box([0, 6, 0], [0.4, 12, 0.35], moving(wood(OAK)));
      b.box([1.5, 7.3, 0], [2.6, 9, 0.1], moving(wood("#fff8e8", "planks")));
      b.box([-0.6, 7.3, 0], [0.9, 9, 0.08], moving(wood(OAK, "lattice")));
    });
  }
}

function chalet(b: Builder): void {
  const size: Triple = [10, 6, 12];
  b.within([0, 0, 0], QUARTER, () => house(b, [12, 6, 10], 3, wood("#a8733f", "planks"), SLATES));
  faces(b, size, (_, out) => [1.9, 4.9].forEach((y) => windows(b, [-2.8, 2.8], y, out, [1.3, 1.3], RED)));
  b.box([0, 3.35, 6.7], [10, 0.25, 1.4], trim(OAK)).box([0, 3.95, 7.35], [10, 1, 0.1], trim(WHITE, "pickets"));
  door(b, 0, 6, RED, [1.5, 2.6]);
  chimneyStack(b, [2, 8.8, -2]);
}

function fountain(b: Builder): void {
  const water = { ...trim("#6cc6e6"), glow: 0.12 };
  tower(b, [4, 4], 1, 1, () => STONE);
  b.round([0, 0.4, 0], 3.7, 0.7, water);
  b.round([0, 1.3, 0], 0.6, 2.6, STONE);
  b.round([0, 2.9, 0], 2, 0.7, turned(tapered(brick(WHITE), 0.3), UPENDED));
  b.round([0, 3.25, 0], 1.75, 0.1, water).round([0, 4.1, 0], 0.35, 1.8, tapered(water, 0.2));
}

function stall(b: Builder): void {
  corners(1.9, 1.2, (x, z) => b.box([x, 1.6, z], [0.16, 3.2, 0.16], wood(OAK)));
  b.box([0, 0.6, 0.6], [3.7, 1.2, 1.3], PLANKS);
  b.box([0, 3.7, 0], [4.6, 1, 3.4], tapered(wood("paint", "bands"), 1, 0));
  [RED, GREEN, ORANGE].forEach((color, i) => b.box([1.15 * (i - 1), 1.35, 0.6], [1, 0.3, 1], trim(color, "leaves")));
}

function bench(b: Builder): void {
  for (const x of [-1.1, 1.1]) b.box([x, 0.3, 0], [0.16, 0.6, 0.8], wood(SLATE));
  b.box([0, 0.66, 0], [2.8, 0.12, 0.8], PLANKS).box([0, 1.1, -0.4], [2.8, 0.8, 0.1], PLANKS);
}

function lamp(b: Builder): void {
  b.box([0, 0.4, 0], [0.45, 1.2, 0.45], tapered(wood(SLATE), 0.5)).box([0, 3, 0], [0.18, 4, 0.18], wood(SLATE));
  b.box([0, 5.4, 0], [0.8, 0.8, 0.8], turned(tapered(light(), 0.55), UPENDED));
  b.box([0, 6.05, 0], [1.1, 0.5, 1.1], tapered(trim(SLATE), 0.1));
}

function signpost(b: Builder): void {
  b.box([0, 1.8, 0], [0.22, 4.4, 0.22], wood(OAK));
  [WHITE, YELLOW, WHITE].forEach((color, i) =>
    b.within([0, 3.6 - 0.6 * i, 0], 2.3 * i, () => {
      b.box([0.9, 0, 0], [1.6, 0.45, 0.08], trim(color));
      b.box([1.9, 0, 0], [0.45, 0.4, 0.08], turned(tapered(trim(color), 0, 1), [0, 0, -QUARTER]));
    }),
  );
}

function fruitTree(b: Builder): void {
  b.box([0, 1.4, 0], [0.7, 3.8, 0.7], tapered(wood(OAK), 0.6));
  b.ball([0, 4.9, 0], [2.9, 2.4, 2.9], trim("paint", "leaves")).ball([1.2, 6.3, 0.6], 1.8, trim("paint", "leaves"));
}

/** It is as wide as a cottage, with a path through it along Z. */
function garden(b: Builder): void {
  for (const side of SIDES) {
    b.mass([3.7 * side, 0.6, 2], [4.6, 1.2, 0.1], wood(WHITE, "pickets"), [2.3, 2, 1]);
    b.mass([6.4 * side, 0.6, 0], [0.9, 1.5, 4.2], wood(LEAF, "leaves"));
    b.box([3.6 * side, 0.2, 0.4], [3.6, 0.6, 1.6], tapered(trim("paint", "flowers"), 0.9, 0.7));
  }
  marking(b, 0, 0, [1.8, 4.4], trim("#cdc3ae", "blocks"));
}

const group = "Village";

export const VILLAGE = {
  townhouse: { name: "Timbered house", group, draw: townhouse, paint: WHITE },
  "thatched-house": { name: "Thatched house", group, draw: thatchedHouse, paint: WHITE },
  terrace: { name: "Terrace", group, draw: terrace },
  shop: { name: "Shop", group, draw: shop, lights: { ahead: 6, radius: 9 }, paint: "#f2c96b" },
  church: { name: "Church", group, draw: church, lights: { ahead: 17, radius: 11 } },
  windmill: {
    name: "Windmill",
    group,
    draw: windmill,
    paint: "#c4553f",
    rotor: { at: SAILS_HUB, axis: [0, 0, 1], rate: 0.6 },
  },
  chalet: { name: "Chalet", group, draw: chalet },
  fountain: { name: "Fountain", group, draw: fountain, lights: { ahead: 0, radius: 14 } },
  stall: { name: "Market stall", group, draw: stall, paint: RED },
  bench: { name: "Bench", group, draw: bench, loose: 25 },
  lamp: { name: "Street lamp", group, draw: lamp, lights: { ahead: 0, radius: 10 } },
  signpost: { name: "Signpost", group, draw: signpost },
  "fruit-tree": { name: "Fruit tree", group, draw: fruitTree, paint: "#62ad4a" },
  garden: { name: "Front garden", group, draw: garden, paint: "#f06d9a" },
} satisfies Record<string, Prop>;
