import type { BlockDefinition } from "../../machine/definition.js";
import { CUBE_CORNERS } from "../../machine/forms.js";
import { vec3, type Vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, anchorsAllOver, box, cylinder, FACES, FRAME_DENSITY, hull, model, socket } from "./parts.js";

const category = "Structure";

function frame(
  id: string,
  name: string,
  description: string,
  purposes: string[],
  size: Vec3,
  paint: string,
): BlockDefinition {
  const mass = FRAME_DENSITY * size.x * size.y * size.z;
  return {
    id,
    name,
    description,
    purposes,
    category,
    mass,
    geometry: model("frame", paint),
    colliders: [box(size)],
    anchors: anchorsAllOver(size),
  };
}

/** A wedge that falls toward +Z. */
function slope(id: string, name: string, description: string, purposes: string[], length: number): BlockDefinition {
  const z = length / 2;
  const sides = anchorsAllOver(vec3(1, 1, length), ["yn", "zn", "xp", "xn"]);
  return {
    id,
    name,
    description,
    purposes,
    category,
    mass: (FRAME_DENSITY * length) / 2,
    geometry: model("hull", PAINT.orange),
    colliders: [
      hull([-0.5, -0.5, -z], [0.5, -0.5, -z], [-0.5, -0.5, z], [0.5, -0.5, z], [-0.5, 0.5, -z], [0.5, 0.5, -z]),
    ],
    // The low end's sides are too thin to hold anything.
    anchors: sides.filter(({ position, normal }) => normal.x === 0 || position.z <= 0),
  };
}

export const STRUCTURE: BlockDefinition[] = [
  frame(
    "frame.cube.1",
    "Cube",
    "The basic block, with an anchor on every face.",
    ["build", "frame", "chassis", "body", "box"],
    vec3(1, 1, 1),
    PAINT.yellow,
  ),
  frame(
    "frame.half.1",
    "Half block",
    "Half as tall as a cube.",
    ["build", "frame", "chassis", "slab"],
    vec3(1, 0.5, 1),
    PAINT.yellow,
  ),
  frame(
    "frame.beam.2",
    "Short beam",
    "Two cubes long.",
    ["build", "frame", "chassis", "arm"],
    vec3(1, 1, 2),
    PAINT.yellow,
  ),
  frame("frame.beam.3", "Beam", "Three cubes long.", ["build", "frame", "chassis", "arm"], vec3(1, 1, 3), PAINT.yellow),
  frame(
    "frame.beam.5",
    "Long beam",
    "Five cubes long: a chassis in one click.",
    ["build", "frame", "chassis", "arm", "boom", "mast"],
    vec3(1, 1, 5),
    PAINT.yellow,
  ),
  frame(
    "frame.plate.1",
    "Plate",
    "A light panel, a quarter as thick as a cube.",
    ["panel", "floor", "wall", "roof", "flat"],
    vec3(1, 0.25, 1),
    PAINT.white,
  ),
  frame(
    "frame.plate.3x1",
    "Plank",
    "A plate three cubes wide.",
    ["panel", "floor", "wall", "bridge", "flat"],
    vec3(3, 0.25, 1),
    PAINT.white,
  ),
  frame(
    "frame.plate.3x3",
    "Deck",
    "A plate three cubes square.",
    ["panel", "floor", "platform", "roof", "cargo", "flat"],
    vec3(3, 0.25, 3),
    PAINT.white,
  ),
  slope("frame.wedge.1", "Wedge", "Half a cube, for noses and slopes.", ["slope", "ramp", "nose", "triangle"], 1),
  slope("frame.wedge.2", "Long wedge", "A gentler slope, two cubes long.", ["slope", "ramp", "nose", "triangle"], 2),
  {
    id: "frame.corner.1",
    name: "Corner",
    description: "Joins two wedges that meet at a right angle.",
    purposes: ["slope", "nose", "pyramid"],
    category,
    mass: FRAME_DENSITY / 3,
    geometry: model("hull", PAINT.orange),
    colliders: [hull([-0.5, -0.5, -0.5], [0.5, -0.5, -0.5], [-0.5, -0.5, 0.5], [0.5, -0.5, 0.5], [-0.5, 0.5, -0.5])],
    anchors: [anchor("yn"), anchor("zn"), anchor("xn")],
    symmetry: vec3(1, 0, -1),
  },
  {
    id: "frame.cylinder.1",
    name: "Cylinder",
    description: "A round column, for masts, barrels and rockets.",
    purposes: ["round", "tube", "pipe", "mast", "rocket"],
    category,
    mass: 40,
    geometry: model("round", PAINT.white),
    colliders: [cylinder("y", 0.5, 1)],
    anchors: FACES.map((face) => anchor(face)),
  },
  {
    id: "frame.ball.1",
    name: "Ball",
    description: "A round foot, a bumper, or something to throw.",
    purposes: ["round", "sphere", "throw", "bumper"],
    category,
    mass: 26,
    geometry: model("round", PAINT.red),
    colliders: [{ kind: "sphere", radius: 0.5, friction: 1 }],
    anchors: FACES.map((face) => anchor(face)),
  },
  {
    ...frame(
      "frame.ballast.1",
      "Ballast",
      "Ten cubes' weight in one, to move the centre of mass.",
      ["weight", "heavy", "balance", "counterweight"],
      vec3(1, 1, 1),
      PAINT.slate,
    ),
    mass: 500,
    strength: 40_000,
    geometry: model("ballast", PAINT.slate),
  },
  {
    ...frame(
      "frame.anchor.1",
      "Ground anchor",
      "Fixes all that is rigidly joined to it in place.",
      ["fix", "base", "foundation", "building", "crane"],
      vec3(1, 1, 1),
      PAINT.grey,
    ),
    parts: [{ id: "main", rigidBodyKind: "fixed" }],
    geometry: model("groundAnchor", PAINT.grey),
  },
  {
    id: "frame.brace",
    name: "Brace",
    description: "A light rod between two anchors: click one, then the other.",
    purposes: ["strengthen", "stiffen", "strut", "rod"],
    category,
    form: "span",
    strength: 20_000,
    mass: 4,
    geometry: model("brace", PAINT.slate),
    colliders: [cylinder("z", 0.07, 1, vec3(0, 0, 0.5))],
    anchors: [anchor("zn", { id: "from", position: vec3() }), socket("zp", { id: "to", position: vec3(0, 0, 1) })],
  },
  {
    id: "frame.shape",
    name: "Shape block",
    description: "Pull its corners, edges and faces about with the Shape tool.",
    purposes: ["custom", "sculpt", "body", "hull"],
    category,
    form: "hull",
    mass: FRAME_DENSITY,
    geometry: model("hull", PAINT.violet),
    colliders: [{ kind: "convexHull", points: CUBE_CORNERS }],
    anchors: FACES.map((face) => anchor(face)),
  },
];
