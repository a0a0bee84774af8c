import { attachBlock, spanBetween } from "../../machine/attach.js";
import type { NewNode } from "../../machine/graph-schema.js";
import { BlockGraph } from "../../machine/graph.js";
import { mirrorBlock } from "../../machine/mirror.js";
import { tidy } from "../../machine/snap.js";
import { facing, fromAxisAngle } from "../../math/quat.js";
import { DEGREE } from "../../math/scalar.js";
import { compose, transform, type Transform } from "../../math/transform.js";
import { UNIT, vec3, type Triple } from "../../math/vec3.js";
import { normalOf, type Face } from "../blocks/parts.js";
import { exampleCatalog } from "../catalog.js";

export interface Placing extends Omit<NewNode, "typeId" | "transform"> {
  /** Where the block's +Z and +Y point. */
  front?: Face;
  top?: Face;
  /** The one block that it joins. */
  onlyTo?: string;
}

/** Writes a preset down as a player would build it: each block joins the anchors that it meets. */
export class Sketch {
  readonly graph = new BlockGraph();
  /** What places are measured from. */
  private frame: Transform = transform();

  /** Returns the block's id. */
  put(typeId: string, at: Triple, { front = "zp", top = "yp", onlyTo, ...rest }: Placing = {}): string {
    const pose = tidy(compose(this.frame, transform(vec3(...at), facing(normalOf(front), normalOf(top)))));
    return attachBlock(this.graph, exampleCatalog, { typeId, transform: pose, ...rest }, onlyTo).id;
  }

  /** One block on the left (+X) and its mirror image on the right. */
  pair(typeId: string, at: Triple, placing?: Placing): void {
    const block = this.graph.getNode(this.put(typeId, at, placing))!;
    attachBlock(this.graph, exampleCatalog, mirrorBlock(block, exampleCatalog, 0));
  }

  /** The blocks that `draw` puts are measured from `pivot`, with their front raised about it, as an arm's on its axle. */
  pitched(pivot: Triple, degrees: number, draw: () => void): void {
    const outer = this.frame;
    this.frame = compose(outer, transform(vec3(...pivot), fromAxisAngle(UNIT.x, -degrees * DEGREE)));
    draw();
    this.frame = outer;
  }

  brace(from: Triple, to: Triple): void {
    attachBlock(this.graph, exampleCatalog, spanBetween("frame.brace", vec3(...from), vec3(...to)));
  }
}
