import type { BlockDefinition } from "../../machine/definition.js";
import { UNIT, vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, box, cylinder, model, socket } from "./parts.js";

export const MACHINERY: BlockDefinition[] = [
  {
    id: "control.seat",
    name: "Seat",
    description: "The machine drives the way that its seat faces.",
    category: "Machinery",
    mass: 60,
    geometry: model("seat", PAINT.red),
    colliders: [box(vec3(1, 0.55, 1), vec3(0, -0.225, 0)), box(vec3(0.7, 0.45, 0.6), vec3(0, 0.275, -0.2))],
    anchors: [anchor("yn"), anchor("zn"), anchor("zp"), anchor("xp"), anchor("xn")],
    behaviors: [{ kind: "seat" }],
  },
  {
    id: "joint.hinge.small",
    name: "Powered hinge",
    description: "Swings what is on it, and holds it there.",
    category: "Machinery",
    parts: [
      { id: "base", mass: 20 },
      { id: "rotor", mass: 20 },
    ],
    geometry: model("hinge", PAINT.blue),
    colliders: [
      box(vec3(0.8, 0.5, 0.6), vec3(0, -0.25, 0)),
      box(vec3(0.8, 0.5, 0.6), vec3(0, 0.25, 0), { partId: "rotor" }),
    ],
    anchors: [anchor("yn", { id: "base" }), socket("yp", { id: "rotor", partId: "rotor" })],
    joint: {
      kind: "revolute",
      partA: "base",
      partB: "rotor",
      pivot: vec3(),
      axis: UNIT.x,
      limits: { min: -Math.PI / 2, max: Math.PI / 2 },
      motor: { mode: "velocity", damping: 1e5, maxForce: 30_000, input: { action: "hingeSpin", scale: 1.5 } },
    },
  },
  {
    id: "utility.thruster.small",
    name: "Thruster",
    description: "Pushes toward the face that it is bolted on by.",
    category: "Machinery",
    mass: 30,
    geometry: model("thruster", PAINT.white),
    colliders: [cylinder("z", 0.4, 1)],
    anchors: [anchor("zp", { id: "mount" })],
    behaviors: [
      {
        kind: "thruster",
        props: { force: 4000, localDirection: UNIT.z, localPoint: vec3() },
        input: { action: "throttle", clamp: [0, 1] },
      },
    ],
  },
];
