import { STANDARD_ACTIONS } from "../../machine/controls.js";
import type { BlockDefinition, Setting } from "../../machine/definition.js";
import { UNIT, vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, box, cylinder, model, slider, socket } from "./parts.js";

const category = "Transmission";

/** What a gear or a rack has beside its teeth: a bearing, which wiring may turn into a motor. */
function toothed(props: Record<string, number>, speed: Setting, strength: Setting): Partial<BlockDefinition> {
  return {
    behaviors: [
      { kind: "bearing", props: { friction: 2 } },
      { kind: "gear", partId: "rotor", props },
    ],
    settings: { motor: { label: "Own motor", default: "auto", choices: ["auto", "on", "off"] }, speed, strength },
    controls: { move: { label: "Move", action: "hingeSpin" } },
  };
}

/** Its radius is a cell's less a half, so any two mesh on the grid. */
function gear(
  id: string,
  name: string,
  description: string,
  radius: number,
  mass: number,
  paint: string,
): BlockDefinition {
  return {
    id,
    name,
    description,
    purposes: ["gear", "cog", "ratio", "torque", "turn", "spin", "clockwork"],
    category,
    strength: 20_000,
    parts: [
      { id: "base", mass: 20 },
      { id: "rotor", mass },
    ],
    geometry: model("gear", paint),
    colliders: [
      cylinder("y", 0.3, 0.3, vec3(0, -0.35, 0)),
      cylinder("y", radius - 0.12, 0.4, vec3(), { partId: "rotor" }),
      cylinder("y", 0.25, 0.3, vec3(0, 0.35, 0), { partId: "rotor" }),
    ],
    anchors: [anchor("yn", { id: "base" }), socket("yp", { id: "rotor", partId: "rotor" })],
    joint: { kind: "revolute", partA: "base", partB: "rotor", pivot: vec3(), axis: UNIT.y, stops: true },
    ...toothed(
      { radius },
      slider("Motor speed", 120, 5, 1440, 5, "°/s"),
      slider("Motor strength", 8, 0, 100, 0.5, "kN m"),
    ),
  };
}

export const TRANSMISSION: BlockDefinition[] = [
  gear(
    "gear.small",
    "Small gear",
    "12 teeth. Its centre goes 1 cell from a small gear, 2 from a gear, 3 from a large one.",
    0.5,
    30,
    PAINT.orange,
  ),
  gear(
    "gear.medium",
    "Gear",
    "36 teeth. Its centre goes 2 cells from a small gear, 3 from a gear, 4 from a large one.",
    1.5,
    90,
    PAINT.blue,
  ),
  gear(
    "gear.large",
    "Large gear",
    "60 teeth. Its centre goes 3 cells from a small gear, 4 from a gear, 5 from a large one.",
    2.5,
    200,
    PAINT.violet,
  ),
  {
    id: "gear.rack",
    name: "Rack",
    description: "A toothed bar, slid by a small gear 1 cell away, a gear 2 away or a large one 3.",
    purposes: ["gear", "slide", "lift", "extend", "push"],
    category,
    strength: 20_000,
    parts: [
      { id: "base", mass: 20 },
      { id: "rotor", mass: 80 },
    ],
    geometry: model("rack", PAINT.teal),
    colliders: [box(vec3(0.7, 0.3, 0.9), vec3(0, -0.35, 0)), box(vec3(0.76, 0.4, 5), vec3(), { partId: "rotor" })],
    anchors: [
      anchor("yn", { id: "base" }),
      ...[-2, 0, 2].map((z, i) => socket("yp", { id: `top.${i}`, partId: "rotor", position: vec3(0, 0.5, z) })),
      socket("zp", { partId: "rotor", position: vec3(0, 0, 2.5) }),
      socket("zn", { partId: "rotor", position: vec3(0, 0, -2.5) }),
    ],
    joint: {
      kind: "prismatic",
      partA: "base",
      partB: "rotor",
      pivot: vec3(),
      axis: UNIT.z,
      limits: { min: -2, max: 2 },
      stops: true,
    },
    ...toothed(
      { radius: 0, reach: 2.5 },
      slider("Motor speed", 1, 0.1, 10, 0.1, "m/s"),
      slider("Motor strength", 16, 0, 200, 1, "kN"),
    ),
  },
  {
    id: "joint.latch",
    name: "Latch",
    description: "Catches a door, an arm or a trailer that touches its jaws, until its key opens it.",
    purposes: ["lock", "catch", "hold", "release", "trigger", "door", "dock", "tow"],
    category,
    mass: 25,
    strength: 20_000,
    geometry: model("latch", PAINT.red),
    colliders: [box(vec3(0.7, 0.8, 0.7), vec3(0, -0.1, 0))],
    anchors: [anchor("yn", { id: "mount" })],
    behaviors: [{ kind: "latch", props: { localPoint: vec3(0, 0.5, 0), reach: 0.42 } }],
    controls: { release: { label: "Open", action: "fire" } },
  },
  {
    id: "joint.magnet",
    name: "Magnet",
    description: "Draws loose things and other machines to it, and holds one.",
    purposes: ["pull", "attract", "grab", "hold", "carry", "crane", "salvage"],
    category,
    mass: 60,
    geometry: model("magnet", PAINT.red),
    colliders: [box(vec3(1, 1, 0.4))],
    anchors: [anchor("yp", { id: "mount" })],
    behaviors: [{ kind: "magnet", props: { localPoint: vec3(0, -0.5, 0), reach: 0.3 } }],
    settings: { strength: slider("Strength", 25, 0, 200, 1, "kN"), range: slider("Range", 5, 1, 15, 0.5, "m") },
    controls: { pull: { label: "Pull", action: "fire", toggle: true } },
  },
  {
    id: "control.lever",
    name: "Lever",
    description: "Stays where its keys leave it, to hold a throttle or a trim.",
    purposes: ["throttle", "cruise", "trim", "hold", "control", "signal"],
    category,
    mass: 5,
    geometry: model("lever", PAINT.red),
    colliders: [box(vec3(0.5, 0.3, 0.8), vec3(0, -0.35, 0))],
    anchors: [anchor("yn", { id: "mount" })],
    behaviors: [{ kind: "lever" }],
    output: true,
    settings: {
      drives: { label: "Holds", default: "throttle", choices: ["nothing", ...STANDARD_ACTIONS] },
      travel: slider("Travel time", 2, 0.2, 10, 0.1, "s"),
      start: slider("Starts at", 0, -100, 100, 5, "%"),
    },
    controls: { move: { label: "Move", also: { "key:Equal": 1, "key:Minus": -1 } } },
  },
];
