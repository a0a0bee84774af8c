import type { BlockDefinition } from "../../machine/definition.js";
import { vec3, type Vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, anchorsAllOver, box, cylinder, FACES, model, slider, socket } from "./parts.js";

const category = "Air and water";
const strength = slider("Strength", 100, 0, 300, 5, "%");
const attitude = {
  pitch: { label: "Pitch", action: "pitch" },
  roll: { label: "Roll", action: "roll" },
  steer: { label: "Turn", action: "steer" },
};

/** A thin surface with its span along X. Each end has an anchor, so surfaces join into longer wings. */
function surface(
  id: string,
  name: string,
  description: string,
  paint: string,
  size: Vec3,
  area: number,
  settings: BlockDefinition["settings"],
): BlockDefinition {
  const edges = [
    anchor("xn", { position: vec3(-size.x / 2, 0, 0) }),
    anchor("xp", { position: vec3(size.x / 2, 0, 0) }),
  ];
  const geometry = model(id.replace("air.", ""), paint);
  return {
    id,
    name,
    description,
    category,
    mass: 4 * area,
    strength: 4000,
    geometry,
    colliders: [box(size, vec3(), { streamlined: true })],
    anchors: edges,
    behaviors: [{ kind: "wing", props: { area } }],
    settings,
  };
}

export const AIR_AND_WATER: BlockDefinition[] = [
  surface("air.wing", "Wing", "Lifts with speed and angle, and stalls past 16°.", PAINT.white, vec3(3, 0.2, 2), 6, {
    incidence: slider("Set at", 3, -10, 10, 0.5, "°"),
  }),
  surface(
    "air.fin",
    "Tail fin",
    "Keeps the nose into the wind, upright or flat.",
    PAINT.red,
    vec3(1.5, 0.14, 1.4),
    2.1,
    {},
  ),
  {
    ...surface(
      "air.flap",
      "Control surface",
      "Pitches, rolls or steers, by where it sits.",
      PAINT.orange,
      vec3(1.5, 0.14, 1.4),
      2.1,
      { travel: slider("Travel", 12, 1, 25, 1, "°"), incidence: slider("Set at", 0, -10, 10, 0.5, "°") },
    ),
    controls: { deflect: { label: "Deflect" } },
  },
  {
    id: "air.propeller",
    name: "Propeller",
    description: "Pulls through the air, on throttle or lift by where it points.",
    category,
    mass: 45,
    geometry: model("propeller", PAINT.red),
    colliders: [cylinder("z", 0.45, 1)],
    anchors: [anchor("zn", { id: "mount" })],
    behaviors: [{ kind: "propeller", props: { force: 7500, pitchSpeed: 95, medium: "air", localPoint: vec3() } }],
    settings: { strength },
    controls: { power: { label: "Power" } },
  },
  {
    id: "air.rotor",
    name: "Rotor",
    description: "Lift starts it; then it hovers until told to climb or sink.",
    category,
    mass: 70,
    geometry: model("rotor", PAINT.yellow),
    colliders: [cylinder("y", 0.4, 1)],
    anchors: [anchor("yn", { id: "mount" })],
    behaviors: [{ kind: "rotor" }],
    settings: { thrust: slider("Most thrust", 25, 0, 100, 1, "kN") },
    controls: { lift: { label: "Lift", action: "lift" }, tilt: { label: "Share of tilt" }, ...attitude },
  },
  {
    id: "air.balloon",
    name: "Balloon",
    description: "Holds up a load; lift heats and cools it.",
    category,
    mass: 20,
    geometry: model("balloon", PAINT.red),
    colliders: [{ kind: "sphere", radius: 1.4 }],
    anchors: [anchor("yn", { id: "mount", position: vec3(0, -2, 0) })],
    behaviors: [{ kind: "balloon" }],
    settings: { capacity: slider("Holds up", 200, 0, 1000, 10, "kg") },
    controls: { heat: { label: "Heat", action: "lift" } },
  },
  {
    id: "air.gyroscope",
    name: "Gyroscope",
    description: "Keeps the machine level, and leans and turns it when asked.",
    category,
    mass: 60,
    geometry: model("gyroscope", PAINT.violet),
    colliders: [box(vec3(1, 1, 1))],
    anchors: FACES.map((face) => anchor(face)),
    behaviors: [{ kind: "gyroscope" }],
    settings: {
      strength: slider("Strength", 20, 0, 200, 1, "kN m"),
      levels: { label: "Keeps level", default: true },
      lean: slider("Lean", 25, 0, 60, 1, "°"),
    },
    controls: attitude,
  },
  {
    id: "water.float",
    name: "Float",
    description: "A light hull with a keel, so that a boat goes where it points.",
    category,
    mass: 45,
    geometry: model("float", PAINT.white),
    colliders: [box(vec3(1, 1, 3))],
    anchors: anchorsAllOver(vec3(1, 1, 3), ["yp", "xp", "xn", "zp", "zn"]),
    behaviors: [{ kind: "keel", props: { grip: 250 } }],
  },
  {
    id: "water.screw",
    name: "Water screw",
    description: "An outboard motor: it drives and steers while its screw is wet.",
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
];
