import type { BlockDefinition } from "../../machine/definition.js";
import { UNIT, vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, box, cylinder, model, socket } from "./parts.js";

const category = "Wheels";

interface WheelSize {
  radius: number;
  width: number;
  /** kg of tyre. */
  mass: number;
  /** W, when powered. */
  power: number;
  topSpeed: number;
}

const MEDIUM: WheelSize = { radius: 0.8, width: 0.64, mass: 60, power: 42_000, topSpeed: 34 };

/** The axle runs along X, and the hub bolts on by its −X face. */
function wheel(
  id: string,
  name: string,
  description: string,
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
    category,
    parts: [
      { id: "hub", mass: mass / 6 },
      { id: "tyre", mass },
      ...(steers ? [{ id: "knuckle", mass: mass / 2 }] : []),
    ],
    geometry: model(`wheel.${kind}`, { free: PAINT.white, powered: PAINT.orange, steering: PAINT.teal }[kind]),
    colliders: [
      box(vec3(0.2, 0.4, 0.4), vec3(-0.4, 0, 0)),
      cylinder("x", radius, width, centre, { partId: "tyre", tyre: true, friction: 1.25 }),
      ...(steers ? [cylinder("x", 0.2, 0.2, centre, { partId: "knuckle", collisionGroups: 0 })] : []),
    ],
    anchors: [anchor("xn", { id: "mount", polarity: "positive" })],
    joint: { kind: "revolute", partA: steers ? "knuckle" : "hub", partB: "tyre", pivot: centre, axis: UNIT.x },
    moreJoints: steers
      ? [
          {
            name: "steer",
            kind: "revolute",
            partA: "hub",
            partB: "knuckle",
            pivot: centre,
            axis: UNIT.y,
            limits: { min: -0.9, max: 0.9 },
          },
        ]
      : [],
    behaviors: [{ kind: "wheel", props: { radius, topSpeed, power: kind === "free" ? 0 : power } }],
  };
}

export const WHEELS: BlockDefinition[] = [
  wheel("wheel.steering", "Steering wheel", "Drives and steers, at the front or the back.", MEDIUM, "steering"),
  wheel(
    "wheel.powered",
    "Powered wheel",
    "Drives. With no steering wheel, the machine turns like a tank.",
    MEDIUM,
    "powered",
  ),
  wheel("wheel.free", "Free wheel", "Rolls and brakes, with no motor.", MEDIUM, "free"),
  {
    id: "wheel.suspension",
    name: "Suspension",
    description: "Goes between the frame and a wheel. Its spring suits the load by itself.",
    category,
    parts: [
      { id: "top", mass: 15 },
      { id: "slider", mass: 35 },
    ],
    geometry: model("suspension", PAINT.red),
    colliders: [
      box(vec3(0.12, 0.96, 0.6), vec3(-0.44, 0, 0)),
      box(vec3(0.7, 0.12, 0.6), vec3(-0.03, 0.44, 0)),
      box(vec3(0.12, 0.5, 0.5), vec3(0.44, -0.05, 0), { partId: "slider" }),
    ],
    anchors: [anchor("xn"), anchor("yp"), socket("xp", { partId: "slider" }), socket("yn", { partId: "slider" })],
    joint: {
      kind: "prismatic",
      partA: "top",
      partB: "slider",
      pivot: vec3(),
      axis: UNIT.y,
      limits: { min: -0.3, max: 0.32 },
    },
    behaviors: [{ kind: "suspension", props: { frequency: 1.7, dampingRatio: 0.55 } }],
  },
];
