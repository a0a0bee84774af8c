import type { Builder, Style } from "../builder.js";
import type { Prop } from "../prop.js";
import {
  bedrock,
  BLACK,
  corners,
  door,
  FORWARD,
  GLASS,
  GREY,
  light,
  ORANGE,
  RED,
  SLATE,
  spread,
  steel,
  tapered,
  tower,
  trim,
  truss,
  turned,
  UPENDED,
  WHITE,
  WINDOW,
  windows,
  wood,
  YELLOW,
} from "./pieces.js";

const HULL = wood(WHITE, "panels");
const FOIL = wood("#e8b23a", "leaves");

function dome(b: Builder): void {
  const rings: [foot: number, top: number, height: number, style: Style][] = [
    [10, 10, 3, HULL],
    [10, 8.6, 3, GLASS],
    [8.6, 5.8, 2.8, HULL],
    [5.8, 2, 1.6, HULL],
  ];
  let y = 0;
  for (const [foot, top, height, style] of rings) {
    b.within([0, y, 0], 0, () => tower(b, [foot, top], height, 1, () => style));
    y += height;
  }
  b.round([0, 10.4, 0], 2.5, 0.8, wood("paint")).box([0, 11.1, 0], [0.5, 0.6, 0.5], light(RED));
  b.around(8, () => b.box([0, 2.8, 10], [8.4, 0.5, 0.2], trim("paint")));
  b.box([0, 1.9, 11], [4, 3.8, 2], HULL);
  door(b, 0, 12, "paint", [2.2, 2.8]);
}

function habitat(b: Builder): void {
  corners(1.8, 4, (x, z) => b.box([x, 0.8, z], [0.4, 2, 0.4], steel(SLATE)));
  for (const z of spread(4, 3))
    b.round([0, 3.2, z], 2.6, 3, turned(HULL, FORWARD)).box([0, 3.5, z], [5.2, 1, 1.4], WINDOW);
  b.around(2, () => b.round([0, 3.2, 6.6], 2.6, 1.2, turned(tapered(wood("paint"), 0.55), FORWARD)));
}

function solarArray(b: Builder): void {
  for (const x of [-4, 4]) b.box([x, 1.2, 0], [0.3, 3, 0.3], wood(GREY));
  b.within([0, 2.7, 0], [0.6, 0, 0], () => {
    b.mass([0, 0, 0], [12, 0.15, 4.5], { ...GLASS, color: "#2f56b0", pattern: "tiles" }, [3, 1, 5]).box(
      [0, -0.08, 0],
      [12.3, 0.15, 4.8],
      trim(WHITE),
    );
  });
}

function dish(b: Builder): void {
  b.box([0, 1, 0], [4, 2.4, 4], tapered(HULL, 0.6));
  truss(b, [0, 2.2, 0], 1.6, 5.4, GREY);
  const moving = (color: string): Style => ({ ...wood(color), role: "rotor" });
  b.within([0, 8, 0], [0.8, 0, 0], () => {
    b.round([0, 0.6, 0], 5.5, 1.8, turned(tapered(moving(WHITE), 0.2), UPENDED)).round(
      [0, 1.5, 0],
      4.9,
      0.08,
      moving("#d5dade"),
    );
    b.around(3, () => b.beam([0, 1.5, 4.6], [0, 5.5, 0], 0.14, moving(SLATE)));
    b.box([0, 5.6, 0], [0.7, 0.7, 0.7], moving(RED));
  });
}

function lander(b: Builder): void {
  b.around(4, () => {
    b.round([0, 0.1, 5], 0.9, 0.25, FOIL)
      .beam([0, 0.2, 5], [0, 4, 2.5], 0.28, steel(GREY))
      .beam([0, 1.2, 4.3], [0, 2.4, 2.4], 0.16, trim(GREY));
  });
  b.round([0, 3.3, 0], 3, 2.4, FOIL).round([0, 1.4, 0], 1.2, 1.4, tapered(trim(SLATE), 0.4));
  b.round([0, 6, 0], 2.5, 3, tapered(HULL, 0.7)).round([0, 7.8, 0], 0.9, 0.6, wood(SLATE));
  windows(b, [-0.7, 0.7], 6.2, 2.1, [0.9, 0.9]);
  b.beam([1.2, 7.4, 0], [2, 9.6, 0], 0.1, trim(GREY)).ball([2, 9.7, 0], [0.7, 0.2, 0.7], trim(WHITE));
}

function rocket(b: Builder): void {
  b.round([0, -0.4, 0], 10, 1, bedrock(SLATE, "panels"));
  b.around(4, () => b.box([0, 3.6, 3.6], [0.4, 7, 3.4], { ...tapered(steel("paint"), 1, 0.2), shift: -0.5 }));
  b.round([0, 2, 0], 1.8, 2, tapered(trim(BLACK), 0.5));
  for (let i = 0; i < 6; i++) b.round([0, 4.5 + 3 * i, 0], 2.4, 3, i === 3 ? wood("paint", "chequer") : HULL);
  b.round([0, 22.5, 0], 2.4, 3, tapered(HULL, 0.7)).round([0, 26, 0], 1.68, 4, tapered(wood("paint"), 0));
  b.around(4, () => windows(b, [0], 19.4, 2.35, [0.9, 0.9]));
  truss(b, [6, 0.1, -4], 2, 22, YELLOW);
  b.beam([5.4, 19, -3.6], [1.8, 19, -1.2], 1, trim(YELLOW, "lattice")).box([6, 22.4, -4], [0.6, 0.6, 0.6], light(RED));
}

const group = "Space";

export const SPACE = {
  dome: { name: "Dome", group, draw: dome, lights: { ahead: 13, radius: 9 }, paint: ORANGE },
  habitat: { name: "Habitat", group, draw: habitat, paint: ORANGE },
  "solar-array": { name: "Solar array", group, draw: solarArray },
  dish: { name: "Radio dish", group, draw: dish, rotor: { at: [0, 7.5, 0], axis: [0, 1, 0], rate: 0.15 } },
  lander: { name: "Lander", group, draw: lander, lights: { ahead: 0, radius: 12 } },
  rocket: { name: "Rocket", group, draw: rocket, lights: { ahead: 0, radius: 18 }, paint: RED },
} satisfies Record<string, Prop>;
