import type { BlockDefinition } from "../../machine/definition.js";
import { UNIT, vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, box, cylinder, model, slider, socket } from "./parts.js";

const category = "Wheels";

interface WheelSize {
  radius: number;
  width: number;
  /** kg of tyre. */
  mass: number;
  /** kW, when powered. */
  power: number;
  topSpeed: number;
}

const SMALL: WheelSize = { radius: 0.55, width: 0.44, mass: 30, power: 20, topSpeed: 30 };
const MEDIUM: WheelSize = { radius: 0.8, width: 0.64, mass: 60, power: 45, topSpeed: 34 };
const LARGE: WheelSize = { radius: 1.25, width: 1, mass: 150, power: 110, topSpeed: 30 };

/** On grass. */
const TYRE_FRICTION = 1.25;

export const SPRING_SETTINGS = {
  rate: slider("Spring rate (0 suits the load)", 0, 0, 500, 5, "kN/m"),
  frequency: slider("Firmness", 1.7, 0.6, 5, 0.1, "Hz"),
  dampingRatio: slider("Damping", 0.55, 0.05, 2, 0.05),
};

/** The axle runs along X, and the hub bolts on by its −X face. */
function wheel(
  id: string,
  name: string,
  description: string,
  purposes: string[],
  size: WheelSize,
  kind: "free" | "powered" | "steering",
): BlockDefinition {
  const { radius, width, mass, power, topSpeed } = size;
  const steers = kind === "steering";
  // The tyre stands off far enough to clear the hub's face at full lock.
  const centre = vec3(-0.5 + 0.4 * radius + width / 2, 0, 0);
  return {
    id,
    name,
    description,
    purposes,
    category,
    parts: [
      { id: "hub", mass: mass / 6 },
      { id: "tyre", mass },
      ...(steers ? [{ id: "knuckle", mass: mass / 2 }] : []),
    ],
    geometry: model(`wheel.${kind}`, { free: PAINT.white, powered: PAINT.orange, steering: PAINT.teal }[kind]),
    colliders: [
      box(vec3(0.2, 0.4, 0.4), vec3(-0.4, 0, 0)),
      cylinder("x", radius, width, centre, { partId: "tyre", tyre: true, cast: true }),
      ...(steers ? [cylinder("x", 0.2, 0.2, centre, { partId: "knuckle", collisionGroups: 0 })] : []),
    ],
    anchors: [anchor("xn", { id: "mount", polarity: "positive" })],
    welded: true,
    behaviors: [{ kind: "wheel", props: { radius, tyre: { centre, width, friction: TYRE_FRICTION, steers } } }],
    settings:
      kind === "free"
        ? {}
        : {
            topSpeed: slider("Top speed", topSpeed, 1, 45, 1, "m/s"),
            power: slider("Power", power, 0, 5 * power, 5, "kW"),
          },
    controls: {
      ...(kind !== "free" && {
        throttle: { label: "Drive", action: "throttle" },
        steer: { label: "Steer", action: "steer" },
      }),
      brake: { label: "Brake", action: "brake" },
    },
    symmetry: UNIT.z,
  };
}

export const WHEELS: BlockDefinition[] = [
  wheel(
    "wheel.steering",
    "Steering wheel",
    "Drives and steers, at the front or the back.",
    ["steer", "drive", "turn", "car", "tyre"],
    MEDIUM,
    "steering",
  ),
  wheel(
    "wheel.powered",
    "Powered wheel",
    "Drives. With no steering wheel, the machine turns like a tank.",
    ["drive", "car", "tank", "engine", "tyre"],
    MEDIUM,
    "powered",
  ),
  wheel(
    "wheel.free",
    "Free wheel",
    "Rolls and brakes, with no motor.",
    ["roll", "trailer", "cart", "tyre"],
    MEDIUM,
    "free",
  ),
  {
    id: "wheel.suspension",
    name: "Suspension",
    description: "Goes between the frame and a wheel. Its spring suits the load by itself.",
    purposes: ["spring", "shock", "bump", "car"],
    category,
    parts: [
      { id: "top", mass: 15 },
      { id: "slider", mass: 35 },
    ],
    geometry: model("suspension", PAINT.red),
    colliders: [
      box(vec3(0.12, 0.96, 0.6), vec3(-0.44, 0, 0)),
      box(vec3(0.7, 0.12, 0.6), vec3(-0.03, 0.44, 0)),
      box(vec3(0.12, 0.5, 0.5), vec3(0.44, -0.25, 0), { partId: "slider" }),
    ],
    anchors: [
      anchor("xn"),
      anchor("yp"),
      socket("xp", { partId: "slider", position: vec3(0.5, -0.25, 0) }),
      socket("yn", { partId: "slider" }),
    ],
    joint: {
      kind: "prismatic",
      partA: "top",
      partB: "slider",
      pivot: vec3(),
      axis: UNIT.y,
      limits: { min: -0.3, max: 0.32 },
      stops: true,
    },
    behaviors: [{ kind: "suspension" }],
    settings: SPRING_SETTINGS,
    symmetry: UNIT.z,
  },
  wheel(
    "wheel.steering.small",
    "Small steering",
    "A light wheel that drives and steers.",
    ["steer", "drive", "turn", "car", "tyre"],
    SMALL,
    "steering",
  ),
  wheel(
    "wheel.powered.small",
    "Small powered",
    "A light wheel that drives.",
    ["drive", "car", "engine", "tyre"],
    SMALL,
    "powered",
  ),
  wheel(
    "wheel.steering.large",
    "Large steering",
    "A strong wheel that drives and steers.",
    ["steer", "drive", "turn", "truck", "climb", "tyre"],
    LARGE,
    "steering",
  ),
  wheel(
    "wheel.powered.large",
    "Large powered",
    "A strong wheel that climbs over most things.",
    ["drive", "truck", "climb", "engine", "tyre"],
    LARGE,
    "powered",
  ),
  {
    id: "wheel.caster",
    name: "Caster",
    description: "A ball that rolls any way it is pushed.",
    purposes: ["roll", "trolley"],
    category,
    parts: [
      { id: "cup", mass: 10 },
      { id: "ball", mass: 25 },
    ],
    geometry: model("caster", PAINT.teal),
    colliders: [
      cylinder("y", 0.42, 0.3, vec3(0, 0.35, 0)),
      {
        kind: "sphere",
        radius: 0.4,
        partId: "ball",
        tyre: true,
        friction: 1,
        transform: { position: vec3(0, -0.1, 0) },
      },
    ],
    anchors: [anchor("yp", { id: "mount" })],
    joint: { kind: "spherical", partA: "cup", partB: "ball", pivot: vec3(0, -0.1, 0) },
    behaviors: [
      { kind: "bearing", props: { friction: 15 } },
      { kind: "caster", props: { drop: 0.5 } },
    ],
  },
  {
    id: "wheel.ski",
    name: "Ski",
    description: "Slides along and grips across. At the front, it steers.",
    purposes: ["slide", "snow", "ice", "sledge", "steer"],
    category,
    mass: 20,
    geometry: model("ski", PAINT.red),
    colliders: [
      {
        kind: "capsule",
        axis: "z",
        radius: 0.2,
        halfHeight: 0.9,
        friction: 0.04,
        transform: { position: vec3(0, -0.6, 0) },
      },
      box(vec3(0.3, 0.9, 0.3), vec3(0, 0.05, 0)),
    ],
    anchors: [anchor("yp"), anchor("xp"), anchor("xn")],
    behaviors: [{ kind: "ski", props: { drop: 0.8 } }],
    controls: { steer: { label: "Steer" } },
  },
];
