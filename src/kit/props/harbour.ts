import type { Triple } from "../../math/vec3.js";
import type { Builder, Style } from "../builder.js";
import type { Prop } from "../prop.js";
import {
  bedrock,
  BLACK,
  BLUE,
  brick,
  concrete,
  CONCRETE,
  corners,
  door,
  faces,
  flatRoof,
  FORWARD,
  FOUNDATION,
  GLASS,
  GREY,
  house,
  LEAF,
  light,
  OAK,
  ORANGE,
  PLANKS,
  RED,
  SLATE,
  spread,
  steel,
  tapered,
  TEAL,
  tower,
  trim,
  truss,
  turned,
  UPENDED,
  walls,
  WHITE,
  WINDOW,
  windows,
  wood,
  YELLOW,
} from "./pieces.js";

/** Its top is at the origin's height, and the water is on its +Z side. */
function quay(b: Builder): void {
  b.box([0, -6.2, 0], [40, 11.6, 11.6], FOUNDATION).box([0, -0.2, 0], [40, 0.48, 12], bedrock("#c9c6bd", "panels"));
  b.box([0, 0.02, 5.6], [40, 0.1, 0.6], trim(YELLOW, "stripes"));
  for (const x of spread(4, 10)) {
    b.box([x, 0.4, 4.6], [0.8, 0.8, 0.8], turned(tapered(trim(BLACK), 0.6), UPENDED));
    b.box([x + 5, -2, 6], [0.7, 3.4, 0.5], trim(OAK));
  }
}

function crane(b: Builder): void {
  const frame = steel("paint");
  corners(4.5, 4.5, (x, z) => {
    b.box([x, 0.5, z], [1.4, 1, 2.6], steel(YELLOW, "stripes")).mass([x, 6, z], [0.8, 10, 0.8], frame, [1, 2.5, 1]);
  });
  b.around(4, () => b.beam([-4.3, 6.5, 4.5], [4.3, 10.8, 4.5], 0.3, trim("paint")));
  b.mass([0, 11.4, 0], [10, 0.8, 10], frame, [3.4, 1, 3.4]);
  b.round([0, 12.3, 0], 2.6, 1, steel(SLATE));
  b.mass([0, 14.8, -1.5], [5, 4, 8], wood(WHITE, "ribs"), [2.5, 2, 4]).box([0, 14.3, -6.5], [5.4, 3, 2], CONCRETE);
  b.box([2.4, 15, 3.3], [2.2, 2.2, 2], GLASS);
  truss(b, [0, 16.8, -1.5], 1.5, 9, "paint");
  b.within([0, 14.5, 2], [0.85, 0, 0], () => truss(b, [0, 0, 0], 1.7, 29, "paint"));
  const [head, tip]: Triple[] = [
    [0, 25.6, -1.5],
    [0, 33.6, 23.6],
  ];
  b.beam(head, tip, 0.14, trim(BLACK))
    .beam(head, [0, 15.8, -6.8], 0.14, trim(BLACK))
    .beam(tip, [0, 21, 23.6], 0.14, trim(BLACK));
  b.box([0, 20.5, 23.6], [1, 1.5, 0.7], trim(YELLOW, "stripes")).box([0, 34.6, 23.6], [0.5, 0.5, 0.5], light(RED));
}

function containerAt(b: Builder, [x, y, z]: Triple, color: string): void {
  b.mass([x, y + 1.5, z], [3, 3, 9], wood(color, "ribs"), [3, 3, 4.5]);
  b.box([x, y + 2, z + 2.4], [3.08, 0.7, 2.4], trim(WHITE));
}

const CARGO = [RED, BLUE, YELLOW, "paint", ORANGE, GREY, "paint"];

function containers(b: Builder): void {
  [2, 3, 3, 1].forEach((high, i) => {
    for (let tier = 0; tier < high; tier++)
      containerAt(b, [3.3 * (i - 1.5), 3 * tier, 0.3 * ((i + tier) % 2)], CARGO[(3 * i + 2 * tier) % 7]);
  });
}

function warehouse(b: Builder): void {
  const size: Triple = [30, 9, 16];
  house(b, size, 3.5, { material: "brick" }, wood("paint", "ribs"), [2.5, 2.25, 2]);
  faces(b, size, (length, out) => windows(b, spread(Math.floor(length / 5), 4.6), 7.1, out, [2.4, 1.4]));
  for (const x of spread(3, 9.2)) {
    door(b, x, 8, "paint", [5.4, 5]);
    b.box([x, 5.7, 8.3], [0.8, 0.3, 0.6], light());
  }
}

/** Its waterline is at the origin's height. `length` leaves out the bow, which is as long as the hull is wide. */
function hull(b: Builder, [beam, freeboard, length]: Triple, color: string): void {
  const depth = 1.6 * freeboard;
  const y = freeboard - depth / 2;
  const bow = (style: Style, keel: number): Style => ({
    ...turned(tapered(style, 0.04, keel), FORWARD),
    shift: (keel - 1) / 2,
  });
  b.mass([0, y, 0], [beam, depth, length], wood(color), [4, 8, 4]);
  b.box([0, y, (length + beam) / 2], [beam, beam, depth], bow(wood(color), 0.55));
  for (const [style, wider, rise] of [
    [trim(WHITE), 0.3, -0.1],
    [trim("#c8935a", "planks"), -0.5, -0.04],
  ] as const) {
    b.box([0, freeboard + rise, -wider / 4], [beam + wider, 0.3, length + wider / 2], style);
    b.box([0, freeboard + rise, (length + beam + wider) / 2], [beam + wider, beam + wider, 0.3], bow(style, 1));
  }
}

function fishingBoat(b: Builder): void {
  hull(b, [4.4, 1.5, 9], "paint");
  b.box([0, 2.8, 1.6], [2.8, 2.6, 3], wood(WHITE))
    .box([0, 3.3, 1.7], [2.9, 1, 2.95], WINDOW)
    .box([0, 4.2, 1.6], [3.3, 0.2, 3.6], wood(RED));
  b.box([0, 4.5, -0.6], [0.22, 6, 0.22], wood(OAK)).beam([0, 3, -0.6], [0, 6, -4.6], 0.16, trim(OAK));
  b.box([0, 7.6, -0.6], [0.3, 0.3, 0.3], light()).box(
    [0.4, 2, -2.8],
    [2, 0.8, 1.6],
    tapered(trim(ORANGE, "leaves"), 0.7),
  );
}

function sailboat(b: Builder): void {
  hull(b, [3.2, 1, 7], "paint");
  b.box([0, 1.4, 0], [2, 0.8, 3], tapered(wood(WHITE), 0.8)).box([0, 6.5, 1.6], [0.18, 11, 0.18], wood(OAK));
  b.box([0, 7.2, -1], [0.06, 9.2, 5], { ...tapered(trim(WHITE), 1, 0), shift: 0.5 });
  b.box([0, 6, 4], [0.06, 8.6, 4.2], { ...tapered(trim(ORANGE), 1, 0), shift: -0.5 });
}

function freighter(b: Builder): void {
  hull(b, [13, 4.5, 46], "paint");
  b.box([0, 0.3, 0], [13.1, 1.2, 46.1], trim(RED));
  b.within([0, 4.5, -17], 0, () => {
    const size: Triple = [10, 8, 8];
    walls(b, size, wood(WHITE), [3, 2.7, 3]);
    flatRoof(b, size, wood(WHITE));
    faces(b, size, (length, out) => {
      windows(b, [0], 6.6, out, [length - 1, 1.3]);
      windows(b, spread(3, 2.6), 3.6, out, [0.9, 0.9]);
    });
    b.round([0, 10.4, -1.5], 1.6, 4, wood(YELLOW)).round([0, 12.5, -1.5], 1.65, 0.8, trim(BLACK));
  });
  spread(3, 10).forEach((z, bay) =>
    spread(3, 3.3).forEach((x, i) => {
      for (let tier = 0; tier <= (bay + i) % 2; tier++)
        containerAt(b, [x, 4.5 + 3 * tier, z + 5], [RED, TEAL, YELLOW, BLUE, ORANGE][(2 * bay + i + 3 * tier) % 5]);
    }),
  );
  b.box([0, 8.5, 26], [0.3, 8, 0.3], trim(WHITE)).box([0, 12.7, 26], [0.5, 0.5, 0.5], light());
}

function buoy(b: Builder): void {
  b.round([0, 0.1, 0], 1.2, 1, wood("paint")).box([0, 1.8, 0], [1.2, 2.4, 1.2], tapered(wood("paint", "lattice"), 0.4));
  b.box([0, 3.25, 0], [0.5, 0.5, 0.5], light("paint"));
}

function lighthouse(b: Builder): void {
  b.round([0, -1.8, 0], 5.4, 4, FOUNDATION);
  tower(b, [4, 2.5], 23, 10, (course) => brick(course % 4 < 2 ? WHITE : "paint"));
  b.round([0, 23.2, 0], 3.8, 0.6, concrete(SLATE));
  b.around(8, () => b.box([0, 24, 3.4], [2.8, 1, 0.06], trim(WHITE, "lattice")));
  b.round([0, 25, 0], 1.7, 3, { ...GLASS, color: "#ffd470", pattern: "plain", glow: 2 });
  b.around(6, () => b.box([0, 25, 1.75], [0.14, 3, 0.14], trim(SLATE)));
  b.round([0, 27.6, 0], 2.6, 2.2, tapered(wood("paint"), 0));
  for (const y of [7, 12, 17]) b.around(2, () => windows(b, [0], y, 4 - y / 15.3, [0.9, 1.4]));
  door(b, 0, 3.98, SLATE);
}

function jetty(b: Builder): void {
  b.mass([0, 0.9, 0], [7, 0.4, 50], PLANKS, [3.5, 1, 2.5]);
  for (const z of spread(9, 6)) for (const x of [-3.6, 3.6]) b.box([x, -3, z], [0.6, 10, 0.6], wood(OAK));
  b.box([3.6, 3.5, 24], [0.16, 3, 0.16], trim(SLATE)).box([3.6, 5.2, 24], [0.6, 0.6, 0.6], light());
}

const SUNKEN = wood("#dba878", "planks");

/** A galleon on its side, with her ribs bare amidships, where a small machine can get in. */
function wreck(b: Builder): void {
  b.within([0, -1.1, 0], [0, 0, 0.24], () => {
    b.mass([0, 0.3, 0], [7, 0.8, 30], SUNKEN, [3.5, 1, 3]);
    b.around(2, (side) =>
      b.within([3.4, 0.4, 0], [0, 0, -0.3], () => {
        b.mass([0, 3, 0], [0.4, 6, 30], SUNKEN, [1, 2, 3], (_, row, layer) =>
          Math.abs(layer - 4.5) < row + side ? undefined : SUNKEN,
        );
        for (const z of spread(7, 2.6)) b.box([-0.35, 3.2, z], [0.4, 6.4, 0.45], wood(OAK));
      }),
    );
    b.box([0, 3.2, 19.5], [10, 9, 6.2], { ...turned(tapered(SUNKEN, 0.05, 0.4), FORWARD), shift: -0.5 });
    b.beam([0, 6.5, 22], [0, 9.5, 30], 0.5, wood(OAK));
    b.mass([0, 5.2, -13.5], [10.4, 9, 6], SUNKEN, [3.5, 3, 3]).box(
      [0, 10.2, -13.5],
      [10.8, 1, 6.4],
      trim(OAK, "pickets"),
    );
    b.within([0, 0, -13.5], 0, () =>
      faces(b, [10.4, 0, 6], (length, out) => windows(b, spread(Math.floor(length / 3), 2.6), 7.8, out)),
    );
    b.mass([0, 6.7, 5], [0.8, 12, 0.8], wood(OAK), [1, 3, 1]).box([0, 10.5, 5.5], [10, 0.4, 0.4], wood(OAK));
    b.box([-1.5, 8.5, 5.6], [6, 3.8, 0.06], turned(tapered(trim("#c9c6bd"), 0.3, 1), UPENDED));
  });
  b.beam([-8, 0.3, -9], [-18, 0.5, 2], 0.8, wood(OAK));
}

function treasure(b: Builder): void {
  b.box([0, 0.6, 0], [2.4, 1.2, 1.5], { ...wood(OAK, "planks"), material: "steel" }).box(
    [0, 1.8, -0.95],
    [2.4, 1.5, 0.3],
    turned(wood(OAK, "planks"), [-0.3, 0, 0]),
  );
  b.ball([0, 1.2, 0], [1.1, 0.45, 0.65], { ...light(YELLOW), pattern: "leaves" });
  for (const x of [-0.8, 0.8]) b.box([x, 0.6, 0], [0.2, 1.24, 1.56], trim(YELLOW));
}

function reef(b: Builder): void {
  b.ball([0, 0.2, 0], [2.4, 1.4, 2], bedrock("#8b8f8a", "leaves"));
  b.around(5, (i) => {
    b.beam([0, 1, 0.5], [0, 2.6 + 0.3 * i, 1.7], 0.45, tapered(trim("paint"), 0.4));
    b.box([0, 2.5 + 0.4 * i, 3], [0.9, 5 + 0.8 * i, 0.06], { ...tapered(trim(LEAF), 0.2, 1), shift: 3 * i });
  });
}

const group = "Harbour";

export const HARBOUR = {
  quay: { name: "Quay", group, draw: quay },
  crane: { name: "Dock crane", group, draw: crane, lights: { ahead: 0, radius: 18 }, paint: YELLOW },
  container: { name: "Container", group, draw: (b) => containerAt(b, [0, 0, 0], "paint"), paint: RED, loose: 600 },
  containers: { name: "Container stack", group, draw: containers, paint: TEAL },
  warehouse: { name: "Warehouse", group, draw: warehouse, lights: { ahead: 10, radius: 18 }, paint: "#5d86a8" },
  "fishing-boat": { name: "Fishing boat", group, draw: fishingBoat, paint: BLUE },
  sailboat: { name: "Sailing boat", group, draw: sailboat, paint: RED },
  freighter: { name: "Freighter", group, draw: freighter, paint: "#2f4a6e" },
  buoy: { name: "Buoy", group, draw: buoy, paint: RED },
  lighthouse: { name: "Lighthouse", group, draw: lighthouse, paint: RED },
  jetty: { name: "Jetty", group, draw: jetty },
  wreck: { name: "Shipwreck", group, draw: wreck },
  treasure: { name: "Treasure chest", group, draw: treasure, loose: 300 },
  reef: { name: "Coral and kelp", group, draw: reef, paint: "#f06d9a" },
} satisfies Record<string, Prop>;
