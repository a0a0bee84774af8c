import { cos, sin } from "../../math/trig.js";
import type { Triple } from "../../math/vec3.js";
import type { Builder } from "../builder.js";
import type { Prop } from "../prop.js";
import {
  BLACK,
  brick,
  concrete,
  door,
  FORWARD,
  GLASS,
  GREEN,
  light,
  marking,
  ORANGE,
  peg,
  plinth,
  QUARTER,
  RED,
  SIDES,
  SLATE,
  spread,
  steel,
  tapered,
  tower,
  trim,
  truss,
  turned,
  UPENDED,
  walls,
  wheels,
  WHITE,
  windows,
  wood,
} from "./pieces.js";

/** The paint and the lamps for 36 × 640 m of asphalt. */
function runway(b: Builder): void {
  peg(b);
  for (const z of spread(17, 30)) marking(b, 0, z, [0.9, 16]);
  b.around(2, () => {
    marking(b, 16.5, 0, [0.6, 630]);
    for (const x of spread(8, 3.6)) marking(b, x, 298, [1.8, 26]);
    for (const x of [-8, 8]) marking(b, x, 215, [4, 30]);
    for (const z of spread(17, 39)) b.box([19, 0.25, z], [0.5, 0.5, 0.5], light());
    for (const x of spread(6, 6)) b.box([x, 0.1, 321], [0.9, 0.25, 0.5], light(GREEN));
  });
}

/** An arch of panels, open at the front. */
function hangar(b: Builder): void {
  const [radius, panels] = [13, 9];
  const step = Math.PI / panels;
  const width = 2 * radius * (sin(step / 2) / cos(step / 2));
  for (const angle of spread(panels, step)) {
    b.within([0, 0, 0], [0, 0, angle], () => {
      b.mass([0, radius, 0], [width + 0.1, 0.3, 24], wood("paint", "planks"), [5, 1, 3]);
      for (const z of [-12, 12]) b.box([0, radius, z], [width + 0.25, 0.9, 0.5], trim(WHITE));
      b.box([0, radius / 2, -11.8], [width, radius, 0.3], turned(tapered(wood("#d5dade"), 0.02, 1), UPENDED));
    });
  }
  b.box([0, 12.2, 11], [2, 0.3, 0.8], light());
}

function controlTower(b: Builder): void {
  const shaft: Triple = [6, 15, 6];
  plinth(b, shaft);
  walls(b, shaft, brick(WHITE, "panels"));
  b.box([0, 12.6, 0], [6.1, 2.4, 6.1], trim("paint", "chequer"));
  b.around(4, () => windows(b, [0], 7.5, 3, [1.2, 4]));
  door(b, 0, 3, SLATE);
  b.round([0, 15.3, 0], 5.6, 0.6, concrete(WHITE));
  b.within([0, 15.6, 0], 0, () => tower(b, [3.8, 4.6], 3, 1, () => GLASS));
  b.round([0, 19, 0], 5.5, 0.9, tapered(wood("paint"), 0.7));
  b.box([0, 20.4, 0], [0.3, 2, 0.3], wood(SLATE)).box([0, 21.6, 0], [4.4, 1, 0.3], { ...wood(WHITE), role: "rotor" });
  b.box([2.5, 19.7, 0], [0.5, 0.6, 0.5], light(RED));
}

function windsock(b: Builder): void {
  b.mass([0, 3.7, 0], [0.22, 8, 0.22], wood(WHITE), [1, 4, 1]);
  b.within([0, 7.2, 0], [1.75, 0, 0], () => {
    for (let i = 0; i < 5; i++)
      b.round(
        [0, 0.6 + i, 0],
        0.75 - 0.1 * i,
        1,
        tapered(trim(i % 2 ? WHITE : ORANGE), (0.65 - 0.1 * i) / (0.75 - 0.1 * i)),
      );
  });
}

function plane(b: Builder): void {
  const body = wood("paint");
  wheels(b, 1.5, 1.4, 0.5, WHITE);
  b.box([0, 0.9, 1.4], [1.4, 0.8, 0.3], wood(SLATE)).box([0, 0.9, -5.6], [0.2, 1.8, 0.2], wood(SLATE));
  b.round([0, 2, 1], 1, 4, turned(body, FORWARD)).round(
    [0, 2, -3.8],
    1,
    5.6,
    turned(tapered(body, 0.3), [-QUARTER, 0, 0]),
  );
  b.round([0, 2, 3.5], 1, 1, turned(tapered(wood(WHITE), 0.45), FORWARD)).box(
    [0, 2, 4.1],
    [3.2, 0.3, 0.1],
    turned(trim(BLACK), [0, 0, 0.7]),
  );
  b.box([0, 3, 1], [1.5, 0.9, 2.6], tapered(GLASS, 0.9, 0.7)).mass(
    [0, 3.55, 0.8],
    [14, 0.22, 2.3],
    wood(WHITE),
    [2.8, 1, 3],
  );
  for (const side of SIDES) {
    b.box([6.4 * side, 3.55, 0.8], [1.3, 0.26, 2.35], trim("paint"));
    b.beam([0.8 * side, 1.7, 1], [4 * side, 3.5, 1], 0.12, trim(SLATE));
  }
  b.box([0, 2.2, -5.9], [4.8, 0.16, 1.4], wood(WHITE)).box([0, 3.2, -5.8], [0.16, 2.1, 1.8], {
    ...tapered(body, 1, 0.5),
    shift: -0.3,
  });
}

function fuelTank(b: Builder): void {
  for (const z of [-2, 2]) b.box([0, 0.4, z], [2.8, 0.8, 0.6], wood(SLATE));
  b.round([0, 2.2, 0], 1.7, 7, turned(steel(WHITE), FORWARD)).round([0, 2.2, 0], 1.74, 1.4, turned(trim(RED), FORWARD));
  b.round([0, 4, 0], 0.5, 0.5, trim(SLATE));
}

function mast(b: Builder): void {
  for (let i = 0; i < 5; i++) truss(b, [0, 6 * i - 0.3, 0], 2.6 - 0.4 * i, 6, i % 2 ? WHITE : RED);
  for (const side of SIDES) b.round([0, 20 + 2 * side, side], 1.2, 0.6, turned(trim(WHITE), FORWARD));
  b.box([0, 30, 0], [0.6, 0.6, 0.6], light(RED));
}

const group = "Airfield";

export const AIRFIELD = {
  runway: { name: "Runway markings", group, draw: runway },
  hangar: { name: "Hangar", group, draw: hangar, lights: { ahead: 8, radius: 18 }, paint: "#5d9a8f" },
  "control-tower": {
    name: "Control tower",
    group,
    draw: controlTower,
    paint: RED,
    rotor: { at: [0, 21.6, 0], axis: [0, 1, 0], rate: 1.5 },
  },
  windsock: { name: "Windsock", group, draw: windsock },
  plane: { name: "Parked plane", group, draw: plane, paint: RED },
  "fuel-tank": { name: "Fuel tank", group, draw: fuelTank, loose: 500, explosive: 1 },
  mast: { name: "Radio mast", group, draw: mast },
} satisfies Record<string, Prop>;
