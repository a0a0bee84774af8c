import type { Triple } from "../../math/vec3.js";
import type { Builder } from "../builder.js";
import type { Prop } from "../prop.js";
import {
  battlements,
  BLACK,
  brick,
  door,
  faces,
  flatRoof,
  FOUNDATION,
  GREY,
  light,
  OAK,
  ORANGE,
  pennant,
  PLANKS,
  plinth,
  RED,
  SLATE,
  spread,
  STONE,
  tapered,
  tower,
  trim,
  turned,
  UPENDED,
  walls,
  wheels,
  windows,
  wood,
  YELLOW,
} from "./pieces.js";

const CORNICE = brick("#b3ab9b", "blocks");
const SLIT = trim(BLACK);

/** Its outer face is toward +Z. */
function castleWall(b: Builder): void {
  b.mass([0, 3.25, 0], [18, 7.5, 1.6], STONE).mass([0, 7.3, 0], [18, 0.6, 2.6], CORNICE, [2, 1, 3]);
  battlements(b, [0, 7.6, 1], 18, STONE);
  for (const x of spread(3, 6)) b.box([x, 4.6, 0.8], [0.3, 1.8, 0.1], SLIT);
}

function castleTower(b: Builder): void {
  b.round([0, -1.4, 0], 6.2, 3, FOUNDATION);
  tower(b, [5, 5], 13.5, 6, () => STONE);
  b.within([0, 13.5, 0], 0, () => tower(b, [5, 5.8], 1.5, 1, () => CORNICE));
  b.round([0, 19.3, 0], 6.8, 8.8, tapered(wood("paint", "tiles"), 0));
  b.around(4, () => {
    b.within([0, 0, 0], Math.PI / 4, () => b.box([0, 5.5, 5], [0.3, 2, 0.1], SLIT));
    windows(b, [0], 11.3, 5, [0.9, 1.5]);
  });
  pennant(b, [0, 23.2, 0], YELLOW);
}

/** As wide as a length of wall, with a way through along Z. */
function gatehouse(b: Builder): void {
  const turret: Triple = [5, 13.5, 7];
  for (const x of [-6.5, 6.5]) {
    b.within([x, 0, 0], 0, () => {
      walls(b, turret, STONE);
      flatRoof(b, turret, CORNICE);
      faces(b, turret, (length, out) => battlements(b, [0, 13.9, out], length, STONE));
      b.box([0, 8.5, 3.6], [2, 5, 0.1], turned(tapered(trim("paint"), 0.7, 1), UPENDED)).box(
        [0, 9.2, 3.65],
        [0.9, 0.9, 0.1],
        turned(trim(YELLOW), [0, 0, Math.PI / 4]),
      );
      b.box([-0.25 * x, 4, 3.8], [0.4, 0.6, 0.4], light(ORANGE));
    });
  }
  b.mass([0, 9, 0], [8, 3, 5], STONE, [2, 1.5, 2.5]);
  battlements(b, [0, 10.5, 2.2], 8, STONE);
  b.box([0, 6.7, 2], [8, 1.6, 0.15], trim(SLATE, "pickets"));
}

function keep(b: Builder): void {
  const size: Triple = [16, 21, 16];
  plinth(b, size);
  walls(b, size, STONE, [2.2, 1.75, 2]);
  flatRoof(b, size, CORNICE);
  b.around(4, () => {
    battlements(b, [0, 21.4, 8], 12, STONE);
    for (const y of [9, 16]) windows(b, spread(3, 4), y, 8, [1.1, 2.2]);
    b.round([7.6, 22.4, 7.6], 2, 6, STONE).round(
      [7.6, 18.4, 7.6],
      2,
      2,
      turned(tapered(trim(CORNICE.color!), 0.2), UPENDED),
    );
    b.round([7.6, 27.9, 7.6], 2.6, 5, tapered(wood("paint", "tiles"), 0));
  });
  b.box([0, 25.4, 0], [11, 8, 11], tapered(wood("paint", "tiles"), 0));
  pennant(b, [0, 29, 0], RED);
  door(b, 0, 8, OAK, [3.4, 4.6]);
}

function tent(b: Builder): void {
  b.round([0, 1.3, 0], 3, 2.6, wood("paint", "bands")).round([0, 3.9, 0], 3.5, 2.6, tapered(wood("paint", "bands"), 0));
  b.box([0, 1.15, 2.95], [1.8, 2.3, 0.2], tapered(SLIT, 0.2, 1));
  pennant(b, [0, 3.4, 0], "paint");
}

function catapult(b: Builder): void {
  for (const z of [-1.8, 1.8]) wheels(b, 1.6, z, 0.7, OAK);
  for (const x of [-1, 1])
    b.box([x, 0.9, 0], [0.4, 0.4, 5.4], PLANKS).box([x, 2.3, 0.8], [0.35, 2.6, 1.8], tapered(PLANKS, 1, 0.2));
  b.box([0, 3.4, 0.8], [2.6, 0.4, 0.4], wood(OAK)).beam([0, 1, 1], [0, 3.4, -3], 0.3, wood(OAK));
  b.ball([0, 3.9, -3], 0.6, trim(GREY));
}

const group = "Castle";

export const CASTLE = {
  "castle-wall": { name: "Castle wall", group, draw: castleWall },
  "castle-tower": { name: "Castle tower", group, draw: castleTower, paint: "#4a6fb0" },
  gatehouse: { name: "Gatehouse", group, draw: gatehouse, lights: { ahead: 4, radius: 13 }, paint: RED },
  keep: { name: "Keep", group, draw: keep, paint: "#4a6fb0" },
  tent: { name: "Tent", group, draw: tent, paint: RED },
  catapult: { name: "Catapult", group, draw: catapult, loose: 300 },
} satisfies Record<string, Prop>;
