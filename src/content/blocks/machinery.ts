import type { BlockDefinition } from "../../machine/definition.js";
import { UNIT, vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, box, cylinder, FACES, model, slider } from "./parts.js";

const category = "Machinery";

function thruster(
  id: string,
  name: string,
  description: string,
  purposes: string[],
  length: number,
  force: number,
  mass: number,
): BlockDefinition {
  const nozzle = vec3(0, 0, 1 - length);
  return {
    id,
    name,
    description,
    purposes,
    category,
    mass,
    geometry: model("thruster", PAINT.white),
    colliders: [cylinder("z", 0.3 + 0.1 * length, length, vec3(0, 0, nozzle.z / 2))],
    anchors: [anchor("zp", { id: "mount" })],
    behaviors: [
      {
        kind: "thruster",
        props: { force, localDirection: UNIT.z, localPoint: nozzle },
        input: { action: "throttle", clamp: [0, 1] },
      },
    ],
    settings: { strength: slider("Strength", 100, 0, 300, 5, "%") },
    controls: { throttle: { label: "Burn", action: "throttle" } },
  };
}

export const SEAT_SHAPE = {
  colliders: [box(vec3(1, 0.55, 1), vec3(0, -0.225, 0)), box(vec3(0.7, 0.45, 0.6), vec3(0, 0.275, -0.2))],
  anchors: [anchor("yn"), anchor("zn"), anchor("zp"), anchor("xp"), anchor("xn")],
};

export const SEAT_WORK = {
  behaviors: [{ kind: "seat" }],
  settings: {
    assist: { label: "Assist", default: true },
    driver: { label: "Drives, of several seats", default: false },
  },
  controls: { assist: { label: "Switch the assist", action: "assist", toggle: true } },
};

export const MACHINERY: BlockDefinition[] = [
  {
    id: "control.seat",
    name: "Seat",
    description: "The machine drives the way that its seat faces. Its assist keeps it steady.",
    purposes: ["drive", "driver", "pilot", "cockpit", "control"],
    category,
    mass: 60,
    geometry: model("seat", PAINT.red),
    ...SEAT_SHAPE,
    ...SEAT_WORK,
  },
  thruster(
    "utility.thruster.small",
    "Thruster",
    "Pushes toward the face that it is bolted on by.",
    ["push", "boost", "fly", "rocket", "engine", "fast"],
    1,
    4000,
    30,
  ),
  thruster(
    "utility.thruster.large",
    "Booster",
    "Five thrusters in one, for rockets.",
    ["push", "boost", "fly", "rocket", "engine", "space"],
    2,
    20_000,
    110,
  ),
  {
    id: "utility.cannon",
    name: "Cannon",
    description: "Fires heavy shot, and kicks back.",
    purposes: ["shoot", "gun", "weapon", "tank", "destroy"],
    category,
    mass: 140,
    geometry: model("cannon", PAINT.slate),
    colliders: [box(vec3(0.9, 0.9, 1)), cylinder("z", 0.27, 1.9, vec3(0, 0, 1.45))],
    anchors: [anchor("yn"), anchor("zn"), anchor("xp"), anchor("xn")],
    behaviors: [{ kind: "cannon", props: { barrel: 2.75 } }],
    settings: {
      muzzleSpeed: slider("Shot speed", 80, 10, 200, 5, "m/s"),
      reload: slider("Reload", 0.8, 0.2, 5, 0.1, "s"),
    },
    controls: { fire: { label: "Fire", action: "fire" } },
  },
  {
    id: "utility.explosive",
    name: "Explosive",
    description: "Goes off when it is hit hard, or on a key or a wire.",
    purposes: ["bomb", "explode", "weapon", "destroy"],
    category,
    mass: 40,
    strength: 3000,
    geometry: model("explosive", PAINT.red),
    colliders: [cylinder("y", 0.5, 1)],
    anchors: FACES.map((face) => anchor(face)),
    behaviors: [{ kind: "explosive" }],
    settings: { power: slider("Power", 100, 10, 400, 10, "%") },
    controls: { detonate: { label: "Detonate" } },
  },
  {
    id: "utility.lamp",
    name: "Lamp",
    description: "Shines. Give it a key to put it out, or a wire to show a signal.",
    purposes: ["light", "glow", "night", "signal"],
    category,
    mass: 4,
    geometry: model("lamp", PAINT.slate),
    colliders: [cylinder("z", 0.3, 0.3, vec3(0, 0, -0.35))],
    anchors: [anchor("zn", { id: "mount" })],
    behaviors: [{ kind: "lamp" }],
    controls: { light: { label: "Switch" } },
  },
  {
    id: "utility.headlamp",
    name: "Headlamp",
    description: "Lights the ground ahead. Give it a key to put it out.",
    purposes: ["light", "headlight", "beam", "night", "see", "car"],
    category,
    mass: 5,
    geometry: model("headlamp", PAINT.slate),
    colliders: [box(vec3(0.86, 0.5, 0.3), vec3(0, 0, -0.35))],
    anchors: [anchor("zn", { id: "mount" })],
    behaviors: [{ kind: "lamp", props: { beam: true } }],
    controls: { light: { label: "Switch" } },
  },
  {
    id: "utility.horn",
    name: "Horn",
    description: "Sounds while the ; key is held, or on a wire.",
    purposes: ["sound", "honk", "beep", "alarm", "music", "noise"],
    category,
    mass: 4,
    geometry: model("horn", PAINT.red),
    colliders: [box(vec3(0.7, 0.4, 0.8), vec3(0, -0.3, 0))],
    anchors: [anchor("yn", { id: "mount" })],
    behaviors: [{ kind: "horn" }],
    settings: { pitch: slider("Pitch", 370, 80, 900, 1, "Hz") },
    controls: { sound: { label: "Sound", also: { "key:Semicolon": 1 } } },
  },
  {
    id: "utility.camera",
    name: "Camera",
    description: "A view from where it stands. The camera key comes to it after the seat.",
    purposes: ["view", "see", "look", "sight", "aim", "zoom", "film"],
    category,
    mass: 4,
    geometry: model("camera", PAINT.white),
    colliders: [box(vec3(0.46, 0.72, 0.9), vec3(0, -0.14, -0.05))],
    anchors: [anchor("yn"), anchor("zn")],
    behaviors: [{ kind: "camera" }],
    settings: { fieldOfView: slider("Field of view", 65, 10, 110, 5, "°") },
  },
];
