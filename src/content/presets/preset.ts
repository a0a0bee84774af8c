import type { BlockGraph } from "../../machine/graph.js";
import { Sketch } from "./sketch.js";

export interface Preset {
  id: string;
  name: string;
  description: string;
  draw(sketch: Sketch): void;
  /** It starts on the lake, where there is one. */
  afloat?: boolean;
}

export function graphOf(preset: Preset): BlockGraph {
  const sketch = new Sketch();
  preset.draw(sketch);
  return sketch.graph;
}
