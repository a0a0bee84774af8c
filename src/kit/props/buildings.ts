import type { Builder, Style } from "../builder.js";
import type { Prop } from "../prop.js";
import { CONCRETE, door, GLASS, marking, SLATE, spread, tapered, trim, WHITE } from "./pieces.js";

const STEEL: Style = { material: "steel" };

function cottage(b: Builder): void {
  const wall: Style = { material: "brick", color: "paint" };
  const roof: Style = { material: "wood", pattern: "tiles", color: "#b5483a" };
  b.box([0, -0.9, 0], [10.6, 2, 8.6], { ...CONCRETE, pattern: "blocks", role: "bedrock" });
  for (const side of [0, Math.PI]) {
    b.within([0, 0.1, 0], side, () => {
      b.mass([0, 2.25, 3.8], [10, 4.5, 0.4], wall, undefined, (column, row) => {
        if (column === 2 && row < 2 && side === 0) return { material: "wood", color: "#3f7c74" };
        return column % 2 === 1 && row === 1 ? GLASS : wall;
      });
      for (const x of [-2, 2]) b.box([x, 1.45, 4.05], [2.3, 0.18, 0.3], trim(WHITE));
      b.mass([4.8, 2.25, 0], [0.4, 4.5, 7.2], wall, [2, 1.5, 2.4], (_, row, layer) =>
        layer === 1 && row === 1 ? GLASS : wall,
      );
      b.box([4.8, 6, 0], [0.4, 3, 8], { ...wall, taper: [1, 0] });
      b.within([0, 5.95, 2.35], [0.6435, 0, 0], () => b.mass([0, 0, 0], [11, 0.3, 5.9], roof, [2.75, 1, 3]));
    });
  }
  b.mass([2.5, 8, -1], [1, 3, 1], { material: "brick" });
  b.box([2.5, 9.6, -1], [1.3, 0.3, 1.3], trim(SLATE)).box([0, 7.85, 0], [11.1, 0.4, 0.6], trim("#b5483a"));
  b.box([0, 3.5, 4.5], [3, 0.8, 1], tapered(trim("#b5483a", "tiles"), 0, 1));
}

function waterTower(b: Builder): void {
  b.around(4, () => {
    b.mass([2.6, 6, 2.6], [0.5, 12, 0.5], STEEL, [1, 3, 1]);
    for (const y of [5.8, 11.8]) b.box([0, y, 2.6], [4.7, 0.3, 0.3], STEEL);
    b.beam([-2.4, 6.1, 2.6], [2.4, 11.5, 2.6], 0.16, STEEL);
  });
  b.round([0, 12.15, 0], 4.2, 0.3, { material: "wood" });
  for (const y of [13.5, 15.9]) b.round([0, y, 0], 3.4, 2.4, { material: "wood", color: "paint", pattern: "ribs" });
  b.round([0, 18.1, 0], 3.9, 2, { material: "wood", pattern: "tiles", color: "#b5483a", taper: [0, 0] });
}

/** Its deck is at the origin's height, and runs along Z. */
function bridge(b: Builder): void {
  const solid: Style = { ...CONCRETE, role: "solid" };
  b.mass([0, -0.35, 0], [10, 0.7, 48], { ...solid, color: "#565a63" }, [5, 1, 4]);
  for (const z of spread(6, 8)) marking(b, 0, z, [0.25, 3]);
  for (const side of [-1, 1]) {
    b.box([0, -12, 26 * side], [11, 24, 4], { ...CONCRETE, pattern: "blocks", role: "bedrock" });
    b.mass([0, -7.7, 10 * side], [6, 14, 2], { ...solid, pattern: "blocks" }, [3, 3.5, 2]);
    b.box([0, -22.7, 10 * side], [7, 16, 3], { ...CONCRETE, pattern: "blocks", role: "bedrock" });
    b.mass(
      [4.85 * side, 0.65, 0],
      [0.3, 1.3, 48],
      { ...STEEL, role: "trim", pattern: "lattice", color: "paint" },
      [1, 2, 4],
    );
  }
}

function flats(b: Builder): void {
  const wall: Style = { material: "brick", color: "paint" };
  for (let floor = 0; floor < 10; floor++) {
    b.within([0, 4 * floor, 0], 0, () => {
      b.around(4, () =>
        b.mass([0.2, 1.8, 9.8], [19.6, 3.6, 0.4], wall, [1.78, 1.2, 1], (column, row) =>
          column % 2 === 1 && row === 1 ? GLASS : wall,
        ),
      );
      b.around(4, () => b.box([3.75, 1.8, 3.75], [1, 3.6, 1], CONCRETE));
      b.mass([0, 3.8, 0], [20, 0.4, 20], CONCRETE, [2.5, 1, 2.5]);
    });
  }
  b.around(4, () =>
    b.box([0, 40.5, 9.9], [20.2, 1, 0.4], trim(WHITE)).box([0, 3.8, 10], [20.4, 0.6, 0.4], trim(WHITE)),
  );
  b.box([-3, 41.5, -2], [6, 3, 5], trim("paint", "bricks")).round([4.5, 41.6, 4], 2, 3.2, trim(SLATE, "ribs"));
  door(b, 0, 10, SLATE, [3, 2.8]);
}

function chimney(b: Builder): void {
  b.around(4, () => {
    b.mass([0.25, 12, 1.75], [3.5, 24, 0.5], { material: "brick" }, [1.75, 1.5, 1]);
    b.box([0.3, 24.25, 1.85], [3.8, 0.5, 0.8], CONCRETE);
  });
}

const group = "Buildings";

export const BUILDINGS = {
  cottage: { name: "Cottage", group, draw: cottage, paint: "#f0e2c4" },
  "water-tower": { name: "Water tower", group, draw: waterTower, paint: "#22b2b0" },
  bridge: { name: "Bridge", group, draw: bridge, paint: "#e8453c" },
  chimney: { name: "Chimney", group, draw: chimney },
  flats: { name: "Block of flats", group, draw: flats, paint: "#d9875f" },
} satisfies Record<string, Prop>;
