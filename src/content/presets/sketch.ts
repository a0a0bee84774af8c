import { attachBlock } from "../../machine/attach.js";
import type { NewNode } from "../../machine/graph-schema.js";
import { BlockGraph } from "../../machine/graph.js";
import { tidy } from "../../machine/snap.js";
import { facing } from "../../math/quat.js";
import { vec3, type Triple } from "../../math/vec3.js";
import { normalOf, type Face } from "../blocks/parts.js";
import { exampleCatalog } from "../catalog.js";

export interface Placing extends Omit<NewNode, "typeId" | "transform"> {
  /** Where the block's +Z and +Y point. */
  front?: Face;
  top?: Face;
}

/** Writes a preset down as a player would build it: each block joins the anchors that it meets. */
export class Sketch {
  readonly graph = new BlockGraph();

  /** Returns the block's id. */
  put(typeId: string, at: Triple, { front = "zp", top = "yp", ...rest }: Placing = {}): string {
    const transform = tidy({ position: vec3(...at), rotation: facing(normalOf(front), normalOf(top)) });
    return attachBlock(this.graph, exampleCatalog, { typeId, transform, ...rest }).id;
  }

  /** One block on the left (+X) and its mirror image on the right, for blocks that are alike on their own two sides. */
  pair(typeId: string, [x, y, z]: Triple, placing: Placing = {}): void {
    const mirror = (face?: Face): Face | undefined => (face === "xp" ? "xn" : face === "xn" ? "xp" : face);
    this.put(typeId, [x, y, z], placing);
    this.put(typeId, [-x, y, z], { ...placing, front: mirror(placing.front), top: mirror(placing.top) });
  }

  /** A pair of blocks whose +X points outward: wheels and suspension. */
  axle(typeId: string, [x, y, z]: Triple, placing: Placing = {}): void {
    this.put(typeId, [x, y, z], placing);
    this.put(typeId, [-x, y, z], { ...placing, front: "zn" });
  }
}
