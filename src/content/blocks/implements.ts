import type { BlockDefinition } from "../../machine/definition.js";
import { type Triple, UNIT, vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, box, hull, model, slider } from "./parts.js";

// Tools that push, carry and knock down. Each has its own motor, so it works as soon as it is bolted on.

const common = { category: "Tools", strength: 40_000 };
const HEAD = { partId: "head" };
/** Steel slides under a load, and over the ground. */
const SLIDING = { ...HEAD, friction: 0.15 };

const BACK_PLATE = box(vec3(0.8, 0.8, 0.2), vec3(0, 0, -0.4));
const MOUNT = [anchor("zn", { id: "mount" })];

/** A head that a ram raises and lowers. */
function lifted(mass: number, min: number, max: number): Partial<BlockDefinition> {
  return {
    parts: [
      { id: "base", mass: 40 },
      { id: "head", mass },
    ],
    joint: {
      kind: "prismatic",
      partA: "base",
      partB: "head",
      pivot: vec3(),
      axis: UNIT.y,
      limits: { min, max },
      stops: true,
    },
    behaviors: [{ kind: "actuator" }],
    settings: { speed: slider("Speed", 1.2, 0.1, 5, 0.1, "m/s"), strength: slider("Strength", 40, 0, 400, 1, "kN") },
    controls: { move: { label: "Raise", action: "lift" } },
  };
}

/** A slab that thins to an edge at the front. */
function lip(x: [number, number], y: number, z: [number, number]): ReturnType<typeof hull> {
  const side = (at: number): Triple[] => [
    [at, y, z[0]],
    [at, y + 0.14, z[0]],
    [at, y, z[1]],
    [at, y + 0.03, z[1]],
  ];
  return { ...hull(...x.flatMap(side)), ...HEAD, friction: 0.5 };
}

export const IMPLEMENTS: BlockDefinition[] = [
  {
    ...common,
    id: "tool.blade",
    name: "Blade",
    description: "A wide steel face that pushes, on a ram that raises it.",
    purposes: ["push", "plough", "bulldozer", "ram", "clear", "sumo"],
    geometry: model("blade", PAINT.yellow),
    colliders: [
      // Only its top is solid, so that tracks reach a step before it does.
      box(vec3(0.8, 0.3, 0.2), vec3(0, 0.35, -0.4)),
      box(vec3(3.8, 1.5, 0.3), vec3(0, 0.25, 0.75), SLIDING),
      ...[-1, 1].map((side) => box(vec3(0.15, 1.5, 0.7), vec3(1.975 * side, 0.25, 0.95), SLIDING)),
    ],
    anchors: MOUNT,
    ...lifted(220, -0.6, 1.5),
  },
  {
    ...common,
    id: "tool.forks",
    name: "Forks",
    description: "Two tines on a mast, which slide under a load and lift it.",
    purposes: ["lift", "carry", "forklift", "cargo", "stack", "flip"],
    geometry: model("forks", PAINT.orange),
    colliders: [
      box(vec3(0.9, 3, 0.2), vec3(0, 1, -0.4)),
      box(vec3(1.4, 1.1, 0.14), vec3(0, 0.05, -0.2), HEAD),
      lip([0.25, 0.55], -0.5, [-0.13, 1.9]),
      lip([-0.55, -0.25], -0.5, [-0.13, 1.9]),
    ],
    anchors: MOUNT,
    ...lifted(110, -0.9, 2.4),
  },
  {
    ...common,
    id: "tool.bucket",
    name: "Bucket",
    description: "Scoops things up, and tips them out.",
    purposes: ["scoop", "dig", "carry", "load", "excavator", "tip"],
    parts: [
      { id: "base", mass: 40 },
      { id: "head", mass: 150 },
    ],
    geometry: model("bucket", PAINT.slate),
    colliders: [
      BACK_PLATE,
      box(vec3(2, 1.2, 0.14), vec3(0, 0.1, 0.25), HEAD),
      lip([-1, 1], -0.5, [0.32, 2]),
      ...[-1, 1].map((side) => ({
        ...hull(
          ...[0.9, 1].flatMap((x): Triple[] => [
            [x * side, -0.36, 0.32],
            [x * side, 0.7, 0.32],
            [x * side, 0.5, 0.9],
            [x * side, -0.4, 1.8],
          ]),
        ),
        ...HEAD,
      })),
    ],
    anchors: MOUNT,
    joint: { kind: "revolute", partA: "base", partB: "head", pivot: vec3(), axis: vec3(-1, 0, 0), stops: true },
    behaviors: [{ kind: "actuator" }],
    settings: {
      speed: slider("Speed", 60, 5, 360, 5, "°/s"),
      strength: slider("Strength", 30, 0, 400, 0.5, "kN m"),
      min: slider("Lower limit", -80, -150, 0, 5, "°"),
      max: slider("Upper limit", 60, 0, 150, 5, "°"),
    },
    controls: { move: { label: "Tip", action: "hingeSpin" } },
  },
  {
    ...common,
    id: "tool.wrecking-ball",
    name: "Wrecking ball",
    description: "600 kg of iron on a cable. Let it down, and swing it.",
    purposes: ["demolish", "destroy", "smash", "swing", "crane", "weapon"],
    parts: [
      { id: "drum", mass: 60 },
      { id: "ball", mass: 600 },
    ],
    geometry: model("wreckingBall", PAINT.yellow),
    colliders: [
      box(vec3(0.9, 0.6, 0.9), vec3(0, 0.2, 0)),
      { kind: "sphere", radius: 0.75, partId: "ball", transform: { position: vec3(0, -1.15, 0) } },
    ],
    anchors: (["yp", "zn", "zp", "xp", "xn"] as const).map((face) => anchor(face)),
    joint: {
      kind: "rope",
      partA: "drum",
      partB: "ball",
      pivot: vec3(0, -0.15, 0),
      limits: { min: 0, max: 0.05 },
      stops: true,
    },
    behaviors: [{ kind: "winch", props: { damping: 0.05 } }],
    settings: { speed: slider("Speed", 2, 0.2, 10, 0.1, "m/s"), length: slider("Cable length", 12, 1, 60, 1, "m") },
    controls: { wind: { label: "Wind in", action: "lift" } },
  },
];
