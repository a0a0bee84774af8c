import type { Triple } from "../../math/vec3.js";
import type { Builder, Style } from "../builder.js";
import type { Prop } from "../prop.js";
import {
  bedrock,
  BLACK,
  brick,
  FORWARD,
  GLASS,
  ORANGE,
  RED,
  roof,
  SLATE,
  tapered,
  TEAL,
  trim,
  truss,
  turned,
  UPENDED,
  walls,
  wheels,
  WHITE,
  WINDOW,
  wood,
  YELLOW,
} from "./pieces.js";

/** A wedge that rises along +Z to its lip at `end`. Its foot is sunk, so that a wheel meets no edge. */
function wedge(b: Builder, end: number, [width, height, length]: Triple, style: Style, x = 0): void {
  b.box([x, height / 2 - 0.03, end - length / 2], [width, height, length], { ...tapered(style, 1, 0), shift: 0.5 });
}

/** Three wedges, each steeper than the last, stand in for a curve. */
function ramp(b: Builder): void {
  [
    [1.8, 18],
    [3, 14.5],
    [3.6, 11.2],
  ].forEach(([height, length], i) => {
    wedge(b, 9 + 0.02 * i, [10 + 0.04 * i, height, length], bedrock("paint", "planks"));
    for (const x of [-4.8, 4.8])
      wedge(b, 9.06 + 0.02 * i, [0.7 + 0.04 * i, height + 0.05, length + 0.15], trim(YELLOW, "stripes"), x);
  });
}

function landingRamp(b: Builder): void {
  b.within([0, 0, 0], Math.PI, () => {
    wedge(b, 13, [14, 2.6, 26], bedrock("paint", "planks"));
    for (const x of [-6.8, 6.8]) wedge(b, 13.05, [0.7, 2.65, 26.2], trim(WHITE), x);
  });
}

function hoop(b: Builder): void {
  for (let i = 0; i < 12; i++)
    b.within([0, 8, 0], [0, 0, (i * Math.PI) / 6], () =>
      b.box([0, 6.5, 0], [3.8, 0.6, 0.6 + 0.04 * (i % 2)], { ...wood(i % 2 ? "paint" : YELLOW), glow: 0.6 }),
    );
  for (const x of [-7.2, 7.2]) truss(b, [x, 0, 0], 1, 9, SLATE);
}

function brickWall(b: Builder): void {
  b.mass([0, 2.25, 0], [12, 4.5, 0.5], { material: "brick" }, [1.2, 0.75, 1]).mass(
    [0, 4.6, 0],
    [12.2, 0.2, 0.7],
    brick(WHITE),
    [1.2, 1, 1],
  );
  [1.9, 1.3, 0.7].forEach((radius, i) =>
    b.round([0, 2.3, 0], radius, 0.56 + 0.04 * i, turned(trim(i === 1 ? RED : WHITE), FORWARD)),
  );
}

function greenhouse(b: Builder): void {
  const size: Triple = [12, 3.2, 6];
  walls(b, size, GLASS, [2, 3.2, 2]);
  roof(b, size, 2, { ...GLASS, color: "#9cc8dc" }, wood(WHITE), 0.14);
}

function domino(b: Builder): void {
  b.box([0, 3, 0], [3, 6, 0.7], wood("paint")).box([0, 3, 0], [2.5, 0.14, 0.74], trim(BLACK));
  for (const [x, y] of [
    [-0.7, 5.2],
    [0, 4.5],
    [0.7, 3.8],
    [-0.7, 0.8],
    [0.7, 2.2],
  ])
    b.box([x, y, 0], [0.5, 0.5, 0.76], trim(BLACK));
}

function skittle(b: Builder): void {
  b.round([0, 0.7, 0], 0.85, 1.4, turned(tapered(wood(WHITE), 0.6), UPENDED)).round(
    [0, 2.3, 0],
    0.85,
    1.8,
    tapered(wood(WHITE), 0.35),
  );
  b.round([0, 3.05, 0], 0.4, 0.3, trim(RED)).ball([0, 3.6, 0], 0.52, wood(WHITE));
}

function caravan(b: Builder): void {
  wheels(b, 1.4, -0.3, 0.5, WHITE);
  b.box([0, 1.2, 0], [2.8, 1.2, 6], wood("paint")).box([0, 2.5, 0], [2.8, 1.4, 6], tapered(wood(WHITE), 0.9, 0.85));
  for (const z of [-1.3, 1.3]) b.box([0, 2.4, z], [2.8, 0.8, 1.5], WINDOW);
  b.box([0, 0.7, 3.6], [0.2, 0.2, 1.4], wood(SLATE));
  for (const z of [-2.7, 4]) b.box([0, 0.35, z], [0.2, 0.7, 0.2], wood(SLATE));
}

const group = "Stunts";

export const STUNTS = {
  ramp: { name: "Jump ramp", group, draw: ramp, paint: ORANGE },
  "landing-ramp": { name: "Landing ramp", group, draw: landingRamp, paint: TEAL },
  hoop: { name: "Hoop", group, draw: hoop, lights: { ahead: 0, radius: 16 }, paint: RED },
  "brick-wall": { name: "Target wall", group, draw: brickWall },
  greenhouse: { name: "Greenhouse", group, draw: greenhouse },
  domino: { name: "Domino", group, draw: domino, paint: WHITE, loose: 80 },
  skittle: { name: "Skittle", group, draw: skittle, loose: 20 },
  caravan: { name: "Caravan", group, draw: caravan, paint: TEAL, loose: 200 },
} satisfies Record<string, Prop>;
