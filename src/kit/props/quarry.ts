import { cos, sin } from "../../math/trig.js";
import type { Triple } from "../../math/vec3.js";
import type { Builder } from "../builder.js";
import type { Prop } from "../prop.js";
import {
  ACROSS,
  bedrock,
  BLACK,
  BLUE,
  concrete,
  corners,
  door,
  flatRoof,
  GLASS,
  GREY,
  light,
  ORANGE,
  plinth,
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
  wheels,
  WHITE,
  windows,
  wood,
  YELLOW,
} from "./pieces.js";

const RUBBLE = "#b9b2a4";

/** It rises along +Z, by 11 m. */
function conveyor(b: Builder): void {
  const slope = 0.36;
  b.within([0, 0.6, -14], [-slope, 0, 0], () => {
    b.mass([0, 0, 15], [2.2, 1.2, 30], wood("paint", "lattice"), [3, 2, 3]).mass(
      [0, 0.7, 15],
      [1.9, 0.2, 30],
      wood(BLACK),
      [3, 1, 3],
    );
    for (const z of spread(9, 3.2)) b.box([0, 1.05, 15 + z], [1.2, 0.5, 1.6], tapered(trim(RUBBLE), 0.4));
  });
  for (const z of [-4, 6]) truss(b, [0, 0, z], 1.4, 0.3 + ((z + 14) * sin(slope)) / cos(slope), SLATE);
}

function crusher(b: Builder): void {
  corners(3.6, 3.6, (x, z) => b.mass([x, 2.5, z], [0.7, 5, 0.7], steel(SLATE), [1, 2.5, 1]));
  b.mass([0, 5.2, 0], [10, 0.4, 10], steel(GREY), [3.4, 1, 3.4]);
  b.around(4, () => b.box([0, 5.9, 4.9], [9.8, 1, 0.06], trim(YELLOW, "lattice")));
  b.mass([0, 7.9, 0], [6, 5, 6], wood("paint", "ribs"), [3, 2.5, 3]);
  b.box([0, 12, 0], [9, 3.2, 9], turned(tapered(wood(YELLOW, "panels"), 0.5), UPENDED)).box(
    [0, 14.2, 0],
    [8, 1.2, 8],
    tapered(trim(RUBBLE, "leaves"), 0.2),
  );
  b.box([0, 4, 0], [4, 2, 4], turned(tapered(trim(SLATE), 0.3), UPENDED));
  b.round([3.4, 8, 0], 2.2, 0.5, { ...turned(wood(RED), ACROSS), role: "rotor" }).box([3.6, 8, 0], [0.3, 4, 0.6], {
    ...wood(WHITE),
    role: "rotor",
  });
  windows(b, [0], 8.4, 3, [3, 1.2]);
}

/** A lorry can drive under it. */
function hopper(b: Builder): void {
  corners(2.8, 2.8, (x, z) => b.mass([x, 4, z], [0.5, 8, 0.5], steel(SLATE), [1, 2.7, 1]));
  b.box([0, 8.2, 0], [6.6, 0.4, 6.6], steel(SLATE)).round(
    [0, 6.7, 0],
    2.9,
    2.6,
    turned(tapered(trim("#d5dade"), 0.2), UPENDED),
  );
  for (let i = 0; i < 3; i++) b.round([0, 9.9 + 3 * i, 0], 3.2, 3, wood(i === 1 ? "paint" : "#d5dade", "ribs"));
  b.round([0, 18.1, 0], 3.3, 1.4, tapered(wood(GREY), 0.15));
}

function heap(b: Builder): void {
  b.round([0, 2.2, 0], 9, 5.4, tapered(bedrock("paint", "leaves"), 0.08)).round(
    [5, 1, 3],
    6,
    3,
    tapered(bedrock("paint", "leaves"), 0.1),
  );
}

function dumpTruck(b: Builder): void {
  for (const z of [-2.6, 2.8]) wheels(b, 2.2, z, 1.5, YELLOW);
  b.box([0, 2.2, 0.3], [3.2, 1.4, 9], wood(SLATE)).box([0, 3.3, 3.6], [5.2, 0.8, 2.8], wood("paint"));
  b.box([1.3, 4.5, 3.6], [2.2, 1.6, 2.2], GLASS).box([0, 5.6, 3.3], [5.4, 0.25, 3.4], wood("paint"));
  b.box([0, 4.3, -1.6], [5.6, 2.8, 7.4], turned(tapered(wood("paint", "ribs"), 0.75), UPENDED));
  b.box([0, 6.3, -1.6], [5, 1.2, 6.6], tapered(trim(RUBBLE, "leaves"), 0.3));
  for (const x of [-1.9, 1.9]) b.box([x, 3.3, 5], [0.7, 0.4, 0.1], light());
}

function cabin(b: Builder): void {
  const size: Triple = [9, 3.6, 4.4];
  plinth(b, size);
  walls(b, size, wood("paint", "ribs"));
  flatRoof(b, size, wood(WHITE));
  windows(b, [0, 2.7], 2.1, 2.2, [1.8, 1.2]);
  door(b, -2.8, 2.2, SLATE);
}

const group = "Quarry";

export const QUARRY = {
  conveyor: { name: "Conveyor", group, draw: conveyor, paint: YELLOW },
  crusher: { name: "Crusher", group, draw: crusher, paint: TEAL, rotor: { at: [3.4, 8, 0], axis: [1, 0, 0], rate: 3 } },
  hopper: { name: "Hopper silo", group, draw: hopper, paint: ORANGE },
  heap: { name: "Gravel heap", group, draw: heap, paint: RUBBLE },
  "dump-truck": { name: "Dump truck", group, draw: dumpTruck, paint: YELLOW, loose: 2500 },
  cabin: { name: "Site cabin", group, draw: cabin, paint: BLUE },
  "stone-block": {
    name: "Stone block",
    group,
    draw: (b) => b.box([0, 0.9, 0], [3, 1.8, 2], tapered(concrete("#d9d2c0", "leaves"), 0.92)),
    loose: 400,
  },
} satisfies Record<string, Prop>;
