import type { Builder, Style } from "../builder.js";
import type { Prop } from "../prop.js";

const WOOD: Style = { material: "wood" };
const PAINTED: Style = { material: "wood", pattern: "plain", color: "paint" };

function fence(b: Builder): void {
  for (const x of [-3, 0, 3]) b.box([x, 0.6, 0], [0.24, 2, 0.24], PAINTED);
  for (const y of [0.6, 1.25]) b.mass([0, y, 0.17], [6, 0.26, 0.1], PAINTED, [3, 1, 1]);
}

function cone(b: Builder): void {
  b.box([0, 0.06, 0], [0.9, 0.12, 0.9], PAINTED);
  b.round([0, 0.67, 0], 0.36, 1.1, { ...PAINTED, taper: [0.2, 0.2] });
  b.round([0, 0.75, 0], 0.235, 0.28, { ...PAINTED, color: "#f7f2e6", taper: [0.7, 0.7], role: "trim" });
}

function crate(b: Builder): void {
  b.box([0, 0.7, 0], [1.4, 1.4, 1.4], WOOD);
  const batten: Style = { ...WOOD, pattern: "plain", color: "#a8733f", role: "trim" };
  b.around(4, () => b.box([0.63, 0.7, 0.63], [0.2, 1.44, 0.2], batten));
}

function barrel(b: Builder): void {
  b.round([0, 0.8, 0], 0.6, 1.6, { material: "steel", color: "paint" });
  b.round([0, 0.8, 0], 0.62, 0.4, { material: "steel", color: "#ffc233", pattern: "stripes", role: "trim" });
}

function beachBall(b: Builder): void {
  b.ball([0, 2, 0], 2, PAINTED);
  for (const [i, color] of ["#f4efe4", "#ffc233"].entries())
    b.ball([0, 2, 0], [1.3, 2.06, 2.06], { ...PAINTED, color, role: "trim", turn: [0, (i * Math.PI) / 2, 0] });
}

const group = "Clutter";

export const CLUTTER = {
  fence: { name: "Fence", group, draw: fence, paint: "#f4efe4" },
  cone: { name: "Cone", group, draw: cone, paint: "#ff7a2f", loose: 6 },
  crate: { name: "Crate", group, draw: crate, loose: 30 },
  "beach-ball": { name: "Beach ball", group, draw: beachBall, paint: "#e8453c", loose: 30, bounce: 0.7 },
  barrel: { name: "Fuel barrel", group, draw: barrel, paint: "#e8453c", loose: 50, explosive: 0.4 },
} satisfies Record<string, Prop>;
