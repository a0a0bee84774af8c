/** How a face is drawn. "lattice" and "pickets" have gaps, a "window" is lit at night, and "bands" and "chequer" are half white. */
export const PATTERNS = [
  "plain",
  "bricks",
  "planks",
  "blocks",
  "tiles",
  "ribs",
  "panels",
  "stripes",
  "lattice",
  "straw",
  "window",
  "bands",
  "chequer",
  "timbers",
  "leaves",
  "flowers",
  "pickets",
  "tyres",
] as const;
export type Pattern = (typeof PATTERNS)[number];

export interface Material {
  /** kg/m³. They are a toy's, as a machine's frame at 50 is. */
  density: number;
  /** The blow, in N s, that knocks out a part of one cubic metre. It goes by a part's cross-section. */
  toughness: number;
  /** Pa that a joint bears when pressed, and when pulled or sheared. */
  crush: number;
  tear: number;
  /** m/s of a landing that shakes a falling piece of it apart. */
  shatters: number;
  color: string;
  pattern: Pattern;
  floats?: boolean;
}

export const MATERIAL_NAMES = ["wood", "brick", "concrete", "steel", "glass"] as const;
export type MaterialName = (typeof MATERIAL_NAMES)[number];

export const MATERIALS: Record<MaterialName, Material> = {
  wood: {
    density: 50,
    toughness: 550,
    shatters: 4,
    crush: 5e5,
    tear: 2.5e5,
    color: "#c8935a",
    pattern: "planks",
    floats: true,
  },
  brick: { density: 80, toughness: 750, shatters: 1.5, crush: 1.2e5, tear: 3e4, color: "#c8664a", pattern: "bricks" },
  concrete: {
    density: 150,
    toughness: 2200,
    shatters: 2.5,
    crush: 3e5,
    tear: 8e4,
    color: "#c9c6bd",
    pattern: "panels",
  },
  steel: { density: 200, toughness: 4500, shatters: 9, crush: 2e6, tear: 1.2e6, color: "#8794a3", pattern: "plain" },
  glass: { density: 80, toughness: 120, shatters: 1.5, crush: 6e4, tear: 3e4, color: "#5f93b8", pattern: "window" },
};

/** It bears almost no pull, so a large loose piece of it cannot keep its shape. */
export const isMasonry = (name: MaterialName): boolean => MATERIALS[name].tear < MATERIALS.wood.tear;
