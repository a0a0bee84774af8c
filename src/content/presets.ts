import type { BlockGraph } from "../machine/graph.js";
import { InputError } from "../math/validate.js";
import { buggy } from "./presets/buggy.js";
import { Sketch } from "./presets/sketch.js";

export interface Preset {
  id: string;
  name: string;
  description: string;
  draw(sketch: Sketch): void;
}

export const PRESETS: readonly Preset[] = [
  { id: "buggy", name: "Buggy", description: "Fast, sprung and hard to roll.", draw: buggy },
];

export function buildPreset(id: string): BlockGraph {
  const preset = PRESETS.find((each) => each.id === id);
  if (!preset)
    throw new InputError(`Unknown preset "${id}". The presets are: ${PRESETS.map((each) => each.id).join(", ")}`);
  const sketch = new Sketch();
  preset.draw(sketch);
  return sketch.graph;
}
