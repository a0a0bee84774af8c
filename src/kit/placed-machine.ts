import type { Triple } from "../math/vec3.js";
import type { MaterialName } from "./materials.js";
import type { Part } from "./part.js";
import type { Prop } from "./prop.js";

/** A player's machine that stands in a level. Part i stands in for block i, so physics needs no catalog. */
export interface PlacedMachine {
  parts: (Pick<Part, "shape" | "taper" | "shift"> & {
    at: Triple;
    turn: Triple;
    size: Triple;
    material: MaterialName;
  })[];
  /** The parts whose blocks are connected. */
  ties: [number, number][];
  /** Its graph's nodes, and the definitions that travel with it. They are only drawn, and are checked then. */
  blocks: unknown[];
  pack: unknown[];
}

export function propOfMachine({ parts, ties }: PlacedMachine): Prop {
  return {
    name: "Machine",
    group: "Machines",
    ties,
    draw(builder) {
      for (const { shape, at, size, ...rest } of parts) {
        const style = { ...rest, pattern: "plain" as const };
        if (shape === "box") builder.box(at, size, style);
        else if (shape === "round") builder.round(at, size[0] / 2, size[1], style);
        else builder.ball(at, size[0] / 2, style);
      }
    },
  };
}
