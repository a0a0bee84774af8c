import type { BlockDefinition } from "../../machine/definition.js";
import { vec3, type Vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, anchorsAllOver, box, FRAME_DENSITY, hull, model } from "./parts.js";

const category = "Structure";

function frame(id: string, name: string, description: string, size: Vec3, paint: string): BlockDefinition {
  const mass = FRAME_DENSITY * size.x * size.y * size.z;
  return {
    id,
    name,
    description,
    category,
    mass,
    geometry: model("frame", paint),
    colliders: [box(size)],
    anchors: anchorsAllOver(size),
  };
}

export const STRUCTURE: BlockDefinition[] = [
  frame("frame.cube.1", "Cube", "The basic block, with an anchor on every face.", vec3(1, 1, 1), PAINT.yellow),
  frame("frame.beam.2", "Short beam", "Two cubes long.", vec3(1, 1, 2), PAINT.yellow),
  frame("frame.beam.3", "Beam", "Three cubes long.", vec3(1, 1, 3), PAINT.yellow),
  frame("frame.beam.5", "Long beam", "Five cubes long: a chassis in one click.", vec3(1, 1, 5), PAINT.yellow),
  frame("frame.plate.1", "Plate", "A light panel, a quarter as thick as a cube.", vec3(1, 0.25, 1), PAINT.white),
  frame("frame.plate.3x1", "Plank", "A plate three cubes wide.", vec3(3, 0.25, 1), PAINT.white),
  {
    id: "frame.wedge.1",
    name: "Wedge",
    description: "Half a cube, for noses and slopes.",
    category,
    mass: FRAME_DENSITY / 2,
    geometry: model("hull", PAINT.orange),
    colliders: [
      hull(
        [-0.5, -0.5, -0.5],
        [0.5, -0.5, -0.5],
        [-0.5, -0.5, 0.5],
        [0.5, -0.5, 0.5],
        [-0.5, 0.5, -0.5],
        [0.5, 0.5, -0.5],
      ),
    ],
    anchors: [anchor("yn"), anchor("zn"), anchor("xp"), anchor("xn")],
  },
];
