// Shapes that give a machine its looks. Slopes and curves fall toward +Z, as the wedge's does.
import type { BlockDefinition } from "../../machine/definition.js";
import { massShapeOf } from "../../machine/shape.js";
import { sum } from "../../math/scalar.js";
import { cos, sin } from "../../math/trig.js";
import { UNIT, vec3, type Triple, type Vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { SEAT_SHAPE, SEAT_WORK } from "./machinery.js";
import { anchor, anchorsAllOver, box, FRAME_DENSITY, hull, model, socket, type Face } from "./parts.js";

type Anchors = BlockDefinition["anchors"];
/** A point of a side view, as z and y. */
type Outline = [number, number][];

const category = "Bodywork";
/** Facets to a quarter turn. Shaded smoothly, this many look round. */
const FACETS = 6;
/** m across a slim beam, and through a pane. */
const [SLIM, PANE] = [0.3, 0.1];
const DIAGONAL = vec3(1, 0, -1);

/** The cosine and sine at each step of a turn through so many quarters. */
function arc(quarters = 1, facets = FACETS): [number, number][] {
  return Array.from({ length: quarters * facets + 1 }, (_, i) => {
    const angle = (i * Math.PI) / 2 / facets;
    return [cos(angle), sin(angle)];
  });
}

function extrude(outline: Outline, from = -0.5, to = 0.5): Triple[] {
  return outline.flatMap(([z, y]) => [from, to].map((x): Triple => [x, y, z]));
}

/** A block of one or more convex solids, as heavy as that much frame. */
function shape(
  [id, name, description]: [string, string, string],
  purposes: string[],
  solids: Triple[][],
  anchors: Anchors,
  more: Partial<BlockDefinition> = {},
): BlockDefinition {
  const volume = sum(
    solids,
    (points) => massShapeOf({ kind: "convexHull", points: points.map((p) => vec3(...p)) }).volume,
  );
  return {
    id: `body.${id}`,
    name,
    description,
    purposes: [...purposes, "body", "looks"],
    category,
    mass: Math.round(FRAME_DENSITY * volume),
    geometry: model("panel", PAINT.red),
    colliders: solids.map((points) => hull(...points)),
    anchors,
    ...more,
  };
}

/** The anchors of the box that a slope is cut from: under it, behind it, and on its sides where they are tall enough. */
function slopeAnchors(size: Vec3): Anchors {
  const all = anchorsAllOver(size, ["yn", "zn", "xp", "xn"]);
  return all.filter(({ position, normal }) => normal.x === 0 || position.z <= 0);
}

function wedge({ x, y, z }: Vec3): Triple[] {
  const outline: Outline = [
    [-z / 2, -y / 2],
    [z / 2, -y / 2],
    [-z / 2, y / 2],
  ];
  return extrude(outline, -x / 2, x / 2);
}

function slope(names: [string, string, string], size: Vec3): BlockDefinition {
  return shape(names, ["slope", "ramp", "bonnet", "hood", "spoiler"], [wedge(size)], slopeAnchors(size));
}

function curve(names: [string, string, string], size: Vec3): BlockDefinition {
  const { x, y, z } = size;
  const outline = [[0, 0], ...arc()].map(([c, s]): [number, number] => [(c - 0.5) * z, (s - 0.5) * y]);
  return shape(names, ["round", "curve", "smooth", "roof"], [extrude(outline, -x / 2, x / 2)], slopeAnchors(size));
}

function windscreen(names: [string, string, string], size: Vec3): BlockDefinition {
  return shape(names, ["glass", "window", "windshield", "cabin"], [wedge(size)], slopeAnchors(size), {
    mass: 10 * size.x * size.z,
    geometry: model("glass", PAINT.red),
  });
}

function slimBeam(name: string, length: number): BlockDefinition {
  const size = vec3(SLIM, SLIM, length);
  return {
    id: `body.slim.${length}`,
    name,
    description: `A light bar ${length} m long, for roll cages, masts and rails.`,
    purposes: ["thin", "bar", "pole", "strut", "cage", "mast", "rail", "light"],
    category,
    mass: 6 * length,
    geometry: model("slimBeam", PAINT.slate),
    colliders: [box(size)],
    anchors: anchorsAllOver(size),
  };
}

/** An arch is centred on its wheel's own cell, and bolts to the blocks that stand round the one that holds the wheel. */
function arch(names: [string, string, string], inner: number, outer: number, width: number): BlockDefinition {
  const ring = arc(2, 3);
  const solids = ring.slice(1).map((to, i) => {
    const outline = [ring[i], to].flatMap(([c, s]): Outline => [inner, outer].map((r) => [c * r, s * r]));
    return extrude(outline, -0.5, width - 0.5);
  });
  const anchors = Object.entries({ xn: [1, 0], "xn.front": [0, 1], "xn.back": [0, -1] }).map(([id, [y, z]]) =>
    anchor("xn", { id, position: vec3(-0.5, y, z) }),
  );
  return shape(names, ["fender", "mudguard", "wing", "wheel", "car"], solids, anchors, {
    mass: Math.round(10 * outer * width),
    geometry: model("arch", PAINT.red),
    symmetry: UNIT.z,
  });
}

const on = (...faces: Face[]): Anchors => faces.map((face) => anchor(face));
const CUBE = vec3(1, 1, 1);

/** An eighth of a ball, about the cell's low corner. */
const OCTANT: Triple[] = [
  [-0.5, -0.5, -0.5],
  [-0.5, 0.5, -0.5],
  ...arc()
    .slice(0, -1)
    .flatMap(([out, up]) => arc().map(([c, s]): Triple => [out * c - 0.5, up - 0.5, out * s - 0.5])),
];

/** Rings of [size, z] about the Z axis, closed by a tip. */
function taper(section: [number, number][], rings: [number, number][], tip: number): Triple[] {
  return [...rings.flatMap(([size, z]) => section.map(([x, y]): Triple => [x * size, y * size, z])), [0, 0, tip]];
}

const CIRCLE = arc(4, 4).slice(1);
const SQUARE = [-1, 1].flatMap((x) => [-1, 1].map((y): [number, number] => [x, y]));

export const BODYWORK: BlockDefinition[] = [
  curve(["round.1", "Rounded edge", "A quarter of a cylinder, to soften an edge."], CUBE),
  curve(["round.3", "Wide rounded edge", "A rounded edge three cubes wide."], vec3(3, 1, 1)),
  curve(["round.long", "Long curve", "A rounded edge drawn out over two cubes, for bonnets and tails."], vec3(1, 1, 2)),
  curve(["round.half", "Low curve", "A rounded edge as tall as a half block."], vec3(1, 0.5, 1)),
  shape(
    ["round.corner", "Rounded corner", "Joins two rounded edges that meet at a right angle."],
    ["round", "curve", "smooth", "dome"],
    [OCTANT],
    on("yn", "zn", "xn"),
    { symmetry: DIAGONAL },
  ),
  shape(
    ["inner", "Inner corner", "Joins two wedges that meet in a hollow."],
    ["slope", "valley", "concave"],
    [wedge(CUBE), wedge(CUBE).map(([x, y, z]) => [z, y, x])],
    on("yn", "zn", "xn", "xp", "zp"),
    { symmetry: DIAGONAL, mass: 33 },
  ),
  slope(["wedge.half", "Half wedge", "A wedge as tall as a half block."], vec3(1, 0.5, 1)),
  slope(["wedge.quarter", "Quarter wedge", "A wedge as thin as a plate."], vec3(1, 0.25, 1)),
  slope(["wedge.wide", "Wide wedge", "A wedge three cubes wide."], vec3(3, 1, 1)),
  slope(["wedge.low", "Long half wedge", "The gentlest slope: half a cube's fall in two."], vec3(1, 0.5, 2)),
  shape(
    ["wedge.upper", "Sloped cube", "Falls from a cube's height to a half block's, where a half wedge takes over."],
    ["slope", "ramp", "bonnet", "hood"],
    [
      extrude([
        [-0.5, -0.5],
        [0.5, -0.5],
        [0.5, 0],
        [-0.5, 0.5],
      ]),
    ],
    [...on("yn", "zn", "xp", "xn"), anchor("zp", { position: vec3(0, -0.25, 0.5) })],
  ),
  shape(
    ["nose", "Nose cone", "A round point, for rockets and aircraft. It fits a cylinder."],
    ["round", "point", "tip", "rocket", "plane"],
    [
      taper(
        CIRCLE,
        [
          [0.5, -0.5],
          [0.47, -0.1],
          [0.38, 0.35],
          [0.24, 0.72],
          [0.1, 0.94],
        ],
        1,
      ),
    ],
    on("zn"),
    { geometry: model("noseCone", PAINT.red) },
  ),
  shape(
    ["nose.square", "Square nose", "Brings a cube's face to a blunt point."],
    ["point", "tip", "plane", "tail", "race"],
    [
      taper(
        SQUARE,
        [
          [0.5, -0.5],
          [0.47, -0.1],
          [0.39, 0.35],
          [0.27, 0.72],
          [0.14, 0.95],
        ],
        1,
      ),
    ],
    on("zn"),
  ),
  slimBeam("Slim post", 1),
  slimBeam("Slim beam", 3),
  slimBeam("Long slim beam", 5),
  arch(
    ["arch", "Wheel arch", "Fits round all but a large wheel. Bolt it on beside or above the wheel."],
    1.08,
    1.3,
    1.1,
  ),
  arch(["arch.large", "Large arch", "Fits round a large wheel. Bolt it on beside or above the wheel."], 1.58, 1.8, 1.6),
  {
    id: "body.glass.pane",
    name: "Glass pane",
    description: "A window in a thin frame.",
    purposes: ["glass", "window", "cabin", "clear", "body", "looks"],
    category,
    mass: 8,
    geometry: model("glass", PAINT.red),
    colliders: [box(vec3(1, 1, PANE))],
    anchors: on("yn", "yp", "xp", "xn"),
  },
  windscreen(["glass.screen", "Windscreen", "A wedge of glass."], CUBE),
  windscreen(["glass.screen.wide", "Wide windscreen", "A wedge of glass three cubes wide."], vec3(3, 1, 1)),
  {
    id: "control.cockpit",
    name: "Cockpit",
    description: "A seat under a glass canopy, two cubes long. It drives as a seat does.",
    purposes: ["drive", "driver", "pilot", "seat", "canopy", "cabin", "control", "plane", "submarine"],
    category,
    mass: 90,
    strength: 14_000,
    geometry: model("cockpit", PAINT.red),
    // As one hull, its sides would have five corners, and so studs that stand proud of its floor.
    colliders: [
      box(vec3(1, 0.5, 2), vec3(0, -0.25, 0.5)),
      hull(
        ...extrude([
          [-0.5, 0],
          [1.5, 0],
          [0.4, 0.5],
          [-0.5, 0.5],
        ]),
      ),
    ],
    anchors: [
      ...on("yn", "zn", "xp", "xn"),
      socket("zp", { position: vec3(0, -0.25, 1.5) }),
      ...(["yn", "xp", "xn"] as const).map((face) =>
        socket(face, { id: `${face}.front`, position: { ...anchor(face).position, z: 1 } }),
      ),
    ],
    ...SEAT_WORK,
  },
  {
    id: "body.passenger",
    name: "Passenger seat",
    description: "Carries a passenger, who never drives.",
    purposes: ["seat", "chair", "bus", "crew", "rider"],
    category,
    mass: 50,
    geometry: model("passenger", PAINT.blue),
    ...SEAT_SHAPE,
  },
];
