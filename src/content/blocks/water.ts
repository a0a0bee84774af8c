import type { BlockDefinition } from "../../machine/definition.js";
import { cos, sin } from "../../math/trig.js";
import { vec3, type Triple } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, anchorsAllOver, box, cylinder, FACES, hull, model, normalOf, slider, socket } from "./parts.js";

const category = "Air and water";
const strength = slider("Strength", 100, 0, 300, 5, "%");
/** Of a plain block's drag in water: a boat's hull, and a submarine's. */
const [HULL_DRAG, ROUND_DRAG] = [0.2, 0.12];
/** N s. What weighs tonnes must stand its own bumps. */
const HEAVY_STRENGTH = 80_000;
/** A keel or a rudder is short and deep in the water, so it stalls late. */
const STUBBY = { lateStall: 1.9, inducedDrag: 0.08 };

/** A hull through some cross-sections. Each has its half widths at the deck and the bottom, and the bottom's height. */
function planked(
  ...sections: [z: number, deck: number, bilge: number, bottom: number][]
): BlockDefinition["colliders"] {
  const points = sections.flatMap(([z, deck, bilge, bottom]) =>
    [-1, 1].flatMap((side): Triple[] => [
      [side * deck, 0.5, z],
      [side * bilge, bottom, z],
    ]),
  );
  return [{ ...hull(...points), waterDrag: HULL_DRAG, friction: 0.4 }];
}

/** Eight points round Z. */
function ring(radius: number, z: number): Triple[] {
  return Array.from({ length: 8 }, (_, i) => [radius * cos((i * Math.PI) / 4), radius * sin((i * Math.PI) / 4), z]);
}

function sail(
  id: string,
  name: string,
  description: string,
  props: Record<string, number>,
): Omit<BlockDefinition, "colliders"> {
  return {
    id: `water.${id}`,
    name,
    description,
    purposes: ["sail", "wind", "boat", "yacht", "push", "mast"],
    category,
    mass: 2.5 * props.area,
    geometry: model(id, PAINT.red),
    anchors: [anchor("yn", { id: "mount" })],
    behaviors: [{ kind: "sail", props }],
    controls: {
      sheet: { label: "Haul in", action: "throttle" },
      back: { label: "Back it, head to wind", action: "steer" },
    },
  };
}

export const WATER: BlockDefinition[] = [
  {
    id: "water.float",
    name: "Float",
    description: "A light hull with a keel, so that a boat goes where it points.",
    purposes: ["float", "boat", "hull", "pontoon", "raft", "seaplane"],
    category,
    mass: 45,
    geometry: model("float", PAINT.white),
    colliders: [box(vec3(1, 1, 3))],
    anchors: anchorsAllOver(vec3(1, 1, 3), ["yp", "xp", "xn", "zp", "zn"]),
    behaviors: [{ kind: "keel", props: { grip: 250 } }],
  },
  {
    id: "water.bow.narrow",
    name: "Narrow bow",
    description: "A pointed end for a float.",
    purposes: ["float", "boat", "hull", "nose", "prow", "canoe", "catamaran"],
    category,
    mass: 20,
    geometry: model("boatHull", PAINT.white),
    colliders: planked([-1, 0.5, 0.4, -0.5], [0, 0.4, 0.22, -0.42], [1, 0.04, 0.02, 0.2]),
    anchors: [anchor("zn", { position: vec3(0, 0, -1) }), socket("yp", { position: vec3(0, 0.5, -0.5) })],
    behaviors: [{ kind: "keel", props: { grip: 60 } }],
  },
  {
    id: "water.hull",
    name: "Hull",
    description: "Three metres of decked boat, with a fifth of a float's drag.",
    purposes: ["float", "boat", "ship", "yacht", "deck"],
    category,
    mass: 170,
    strength: 20_000,
    geometry: model("boatHull", PAINT.blue),
    colliders: planked([-1.5, 1.5, 1.05, -0.5], [1.5, 1.5, 1.05, -0.5]),
    anchors: anchorsAllOver(vec3(3, 1, 3), ["zp", "zn", "yp", "yn"]),
    behaviors: [{ kind: "keel", props: { grip: 250 } }],
  },
  {
    id: "water.bow",
    name: "Bow",
    description: "The pointed end of a hull.",
    purposes: ["float", "boat", "ship", "yacht", "hull", "nose", "prow"],
    category,
    mass: 120,
    strength: 20_000,
    geometry: model("boatHull", PAINT.blue),
    colliders: planked([-2, 1.5, 1.05, -0.5], [-0.6, 1.3, 0.75, -0.5], [0.8, 0.78, 0.2, -0.4], [2, 0.06, 0.03, 0.3]),
    anchors: [
      ...[0, -1, 1].map((x, i) => anchor("zn", { id: `zn.${i}`, position: vec3(x, 0, -2), passive: i > 0 })),
      ...[-1.5, -0.5, 0.5, 1.5].map((z, i) => socket("yp", { id: `yp.${i}`, position: vec3(0, 0.5, z) })),
    ],
    behaviors: [{ kind: "keel", props: { grip: 80 } }],
  },
  {
    id: "water.screw",
    name: "Water screw",
    description: "An outboard motor: it drives and steers while its screw is wet.",
    purposes: ["boat", "push", "steer", "engine", "outboard", "propeller"],
    category,
    mass: 50,
    geometry: model("screw", PAINT.blue),
    colliders: [
      box(vec3(0.6, 0.9, 0.9), vec3(0, 0.05, 0.05)),
      box(vec3(0.2, 0.45, 0.4), vec3(0, -0.62, 0), { friction: 0.1 }),
    ],
    anchors: [anchor("zp", { id: "mount" }), socket("yp")],
    behaviors: [
      { kind: "propeller", props: { force: 6000, pitchSpeed: 36, medium: "water", localPoint: vec3(0, -0.7, -0.2) } },
    ],
    settings: { strength },
    controls: { power: { label: "Power" }, swing: { label: "Steer" } },
  },
  {
    id: "water.screw.small",
    name: "Small screw",
    description: "A fixed screw, for a submarine's tail or under a hull. It needs a rudder, or a twin, to steer.",
    purposes: ["boat", "submarine", "push", "engine", "propeller"],
    category,
    mass: 80,
    strength: 20_000,
    geometry: model("smallScrew", PAINT.yellow),
    colliders: [cylinder("z", 0.2, 1, vec3(), { waterDrag: ROUND_DRAG, friction: 0.1 })],
    anchors: [anchor("zp", { id: "mount" }), anchor("yp"), anchor("xp"), anchor("xn"), socket("zn")],
    behaviors: [
      { kind: "propeller", props: { force: 5000, pitchSpeed: 28, medium: "water", swings: false, localPoint: vec3() } },
    ],
    settings: { strength },
    controls: { power: { label: "Power" } },
  },
  {
    id: "water.rudder",
    name: "Rudder",
    description: "Hangs from the stern, and steers a boat that is under way.",
    purposes: ["steer", "turn", "boat", "submarine", "yacht"],
    category,
    mass: 25,
    geometry: model("rudder", PAINT.wood),
    colliders: [
      box(vec3(0.05, 2.3, 0.9), vec3(0, -0.65, 0.05), { streamlined: true, waterDrag: ROUND_DRAG, friction: 0.1 }),
    ],
    anchors: [anchor("zp", { id: "mount" }), anchor("yp")],
    behaviors: [{ kind: "hangingFoil", props: { area: 1.2, depth: 1.25, ...STUBBY } }],
    settings: { travel: slider("Travel", 28, 1, 35, 1, "°") },
    controls: { deflect: { label: "Steer" } },
  },
  {
    id: "water.keel",
    name: "Keel",
    description: "A weighted fin that lets a boat sail upwind, and stands it up again.",
    purposes: ["sail", "boat", "yacht", "steady", "upright", "centreboard"],
    category,
    strength: 30_000,
    geometry: model("keel", PAINT.red),
    colliders: [
      box(vec3(0.06, 1.42, 1.6), vec3(0, -0.21, 0), { mass: 50, streamlined: true, waterDrag: ROUND_DRAG }),
      box(vec3(1, 0.08, 2), vec3(0, -0.96, 0), { mass: 950, waterDrag: ROUND_DRAG, friction: 0.3 }),
    ],
    anchors: [anchor("yp", { id: "mount" })],
    behaviors: [{ kind: "hangingFoil", props: { area: 2.4, depth: 0.3, ...STUBBY } }],
  },
  {
    ...sail(
      "sail",
      "Sail",
      "The throttle hauls it in, and it trims itself to the wind. It cannot pull straight upwind.",
      { area: 20, height: 3.4, aft: 1.2 },
    ),
    colliders: [cylinder("y", 0.12, 9, vec3(0, 4, 0), { streamlined: true })],
  },
  {
    ...sail("jib", "Jib", "A foresail, whose head meets a mast four metres aft.", { area: 10, height: 2.4, aft: 2.2 }),
    colliders: [cylinder("y", 0.2, 0.6, vec3(0, -0.2, 0), { streamlined: true })],
  },
  {
    id: "water.tank",
    name: "Dive tank",
    description: "Floods on Z to dive and blows on X. Full, it takes four cubes down with it.",
    purposes: ["submarine", "dive", "sink", "float", "hull", "ballast", "underwater"],
    category,
    strength: HEAVY_STRENGTH,
    geometry: model("diveTank", PAINT.yellow),
    colliders: [
      cylinder("z", 1, 2, vec3(), { mass: 2000, waterDrag: ROUND_DRAG }),
      // The ballast in its floor, which keeps it upright.
      box(vec3(0.6, 0.2, 1.8), vec3(0, -0.8, 0), { mass: 3000, collisionGroups: 0 }),
    ],
    anchors: FACES.map((face) => anchor(face, { position: normalOf(face) })),
    behaviors: [
      { kind: "diveTank", props: { capacity: 5600, radius: 1 } },
      { kind: "keel", props: { grip: 3000 } },
    ],
    controls: { blow: { label: "Blow", action: "lift" } },
  },
  {
    id: "water.bow.round",
    name: "Round bow",
    description: "Closes either end of a row of dive tanks.",
    purposes: ["submarine", "hull", "nose", "tail", "stern", "cone"],
    category,
    mass: 2000,
    strength: HEAVY_STRENGTH,
    geometry: model("roundBow", PAINT.yellow),
    colliders: [{ ...hull(...ring(1, -1), ...ring(0.86, 0.1), ...ring(0.36, 1)), waterDrag: ROUND_DRAG }],
    anchors: [anchor("zn", { position: vec3(0, 0, -1) }), socket("zp", { position: vec3(0, 0, 1) })],
  },
  {
    id: "water.tower",
    name: "Conning tower",
    description: "A smooth tower with a periscope. Its buoyancy keeps a submarine upright.",
    purposes: ["submarine", "periscope", "upright", "float", "fin"],
    category,
    mass: 200,
    strength: 30_000,
    geometry: model("tower", PAINT.yellow),
    colliders: [box(vec3(0.9, 1.6, 2.6), vec3(0, 0.3, 0.2), { waterDrag: ROUND_DRAG })],
    anchors: [anchor("yn", { id: "mount" })],
  },
  {
    id: "water.ballast",
    name: "Iron ballast",
    description: "Two tonnes in half a cube. It sinks, and takes a cube and a half with it.",
    purposes: ["sink", "dive", "submarine", "weight", "heavy", "anchor", "counterweight"],
    category,
    mass: 2000,
    strength: HEAVY_STRENGTH,
    geometry: model("ironBallast", PAINT.slate),
    colliders: [box(vec3(1, 0.5, 1), vec3(), { waterDrag: HULL_DRAG })],
    anchors: anchorsAllOver(vec3(1, 0.5, 1)),
  },
];
