import type { BlockDefinition, Setting } from "../../machine/definition.js";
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
  slick?: boolean;
}

const SMALL: WheelSize = { radius: 0.55, width: 0.44, mass: 30, power: 20, topSpeed: 30 };
const MEDIUM: WheelSize = { radius: 0.8, width: 0.64, mass: 60, power: 45, topSpeed: 34 };
const LARGE: WheelSize = { radius: 1.25, width: 1, mass: 150, power: 110, topSpeed: 30 };

const ROAD: WheelSize = { radius: 0.7, width: 0.7, mass: 45, power: 120, topSpeed: 60, slick: true };
const BIKE: WheelSize = { radius: 0.8, width: 0.32, mass: 45, power: 40, topSpeed: 32 };

/** On grass. */
const [TYRE_FRICTION, TRACK_FRICTION] = [1.25, 1.5];

export const SPRING_SETTINGS = {
  rate: slider("Spring rate (0 suits the load)", 0, 0, 500, 5, "kN/m"),
  frequency: slider("Firmness", 1.7, 0.6, 5, 0.1, "Hz"),
  dampingRatio: slider("Damping", 0.55, 0.05, 2, 0.05),
};

const PEDALS = {
  throttle: { label: "Drive", action: "throttle" },
  steer: { label: "Steer", action: "steer" },
  brake: { label: "Brake", action: "brake" },
};

const motorOf = ({ topSpeed, power }: WheelSize): Record<string, Setting> => ({
  topSpeed: slider("Top speed", topSpeed, 1, Math.max(45, 1.25 * topSpeed), 1, "m/s"),
  power: slider("Power", power, 0, 5 * power, 5, "kW"),
});

/** The axle runs along X, and the hub bolts on by its −X face. */
function wheel(
  id: string,
  name: string,
  description: string,
  purposes: string[],
  size: WheelSize,
  kind: "free" | "powered" | "steering",
): BlockDefinition {
  const { radius, width, mass, slick } = size;
  const steers = kind === "steering";
  // The tyre stands off far enough to clear the hub's face at full lock.
  const centre = vec3(-0.5 + 0.4 * radius + width / 2, 0, 0);
  return {
    id,
    name,
    description,
    purposes: kind === "free" ? purposes : [...purposes, "motor"],
    category,
    parts: [
      { id: "hub", mass: mass / 6 },
      { id: "tyre", mass },
      ...(steers ? [{ id: "knuckle", mass: mass / 2 }] : []),
    ],
    geometry: model(
      `wheel.${slick ? "road" : kind}`,
      { free: PAINT.white, powered: PAINT.orange, steering: PAINT.teal }[kind],
    ),
    colliders: [
      box(vec3(0.2, 0.4, 0.4), vec3(-0.4, 0, 0)),
      cylinder("x", radius, width, centre, { partId: "tyre", tyre: true, cast: true }),
      ...(steers ? [cylinder("x", 0.2, 0.2, centre, { partId: "knuckle", collisionGroups: 0 })] : []),
    ],
    anchors: [anchor("xn", { id: "mount", polarity: "positive" })],
    welded: true,
    behaviors: [
      {
        kind: "wheel",
        props: { radius, tyre: { centre, width, friction: TYRE_FRICTION, steers, ...(slick && { slick }) } },
      },
    ],
    settings: kind === "free" ? {} : motorOf(size),
    controls: kind === "free" ? { brake: PEDALS.brake } : PEDALS,
    symmetry: UNIT.z,
  };
}

/** It bolts on by its −X side, at every metre of its run. */
function track(id: string, name: string, description: string, size: WheelSize, run: number): BlockDefinition {
  const { radius, width, mass } = size;
  const x = -0.42 + width / 2;
  const felt = { tyre: true, cast: true };
  return {
    id,
    name,
    description,
    purposes: ["drive", "tank", "tread", "caterpillar", "crawl", "climb", "push", "bulldozer", "steer", "motor"],
    category,
    form: "run",
    strength: 30_000,
    geometry: model("track", PAINT.yellow),
    colliders: [
      box(vec3(width, 1.4 * radius, run), vec3(x, 0, 0), { ...felt, mass: mass * run }),
      ...[-1, 1].map((end) => cylinder("x", radius, width, vec3(x, 0, (end * run) / 2), { ...felt, mass: mass / 2 })),
    ],
    anchors: Array.from({ length: run + 1 }, (_, i) =>
      anchor("xn", { id: `mount.${i}`, position: vec3(-0.5, 0, i - run / 2) }),
    ),
    behaviors: [
      {
        kind: "wheel",
        props: { radius, tyre: { centre: vec3(x, 0, 0), width, friction: TRACK_FRICTION, steers: false } },
      },
    ],
    settings: motorOf(size),
    controls: PEDALS,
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
  wheel(
    "wheel.road.steering",
    "Road steering",
    "A fast tyre that steers. It grips a road, and slides on sand.",
    ["steer", "drive", "race", "fast", "car", "tyre", "grip"],
    ROAD,
    "steering",
  ),
  wheel(
    "wheel.road.powered",
    "Road powered",
    "A fast tyre that drives. It grips a road, and slides on sand.",
    ["drive", "race", "fast", "car", "engine", "tyre", "grip"],
    ROAD,
    "powered",
  ),
  {
    id: "wheel.bike",
    name: "Bike wheel",
    description: "Put two in one line: they drive, balance, and lean into turns.",
    purposes: ["motorbike", "bicycle", "lean", "balance", "drive", "steer", "motor"],
    category,
    parts: [
      { id: "hub", mass: 15 },
      { id: "tyre", mass: BIKE.mass },
    ],
    geometry: model("wheel.bike", PAINT.red),
    colliders: [
      box(vec3(0.5, 0.2, 0.3), vec3(0, 0.4, -0.85)),
      cylinder("x", BIKE.radius, BIKE.width, vec3(0, -0.3, 0), { partId: "tyre", tyre: true, cast: true }),
    ],
    anchors: [
      anchor("zn", { id: "mount", position: vec3(0, 0.3, -1) }),
      anchor("yp", { id: "top", position: vec3(0, 0.7, 0) }),
    ],
    welded: true,
    behaviors: [
      {
        kind: "wheel",
        props: {
          radius: BIKE.radius,
          leans: true,
          tyre: { centre: vec3(0, -0.3, 0), width: BIKE.width, friction: TYRE_FRICTION, steers: true },
        },
      },
      { kind: "balance" },
    ],
    settings: { ...motorOf(BIKE), strength: slider("Balance", 15, 0, 100, 1, "kN m") },
    controls: PEDALS,
  },
  track(
    "wheel.track",
    "Track",
    "Drag along a side to draw it out. It climbs a 1 m step.",
    { radius: 0.85, width: 0.9, mass: 70, power: 160, topSpeed: 18 },
    4,
  ),
  track(
    "wheel.track.small",
    "Small track",
    "Drag along a side to draw it out. It is low and light.",
    { radius: 0.65, width: 0.6, mass: 30, power: 60, topSpeed: 20 },
    2,
  ),
  {
    id: "wheel.hover",
    name: "Hover pad",
    description: "Rides on air over land and water. Its vanes steer, push and stop.",
    purposes: ["hover", "hovercraft", "float", "glide", "amphibious", "steer"],
    category,
    mass: 35,
    geometry: model("hoverPad", PAINT.teal),
    colliders: [cylinder("y", 0.5, 0.5, vec3(0, 0.25, 0), { friction: 0.2 })],
    anchors: [anchor("yp", { id: "mount" })],
    behaviors: [{ kind: "hoverPad", props: { drop: 0.45, capacity: 2000 } }],
    settings: { height: slider("Ride height", 0.7, 0, 2, 0.05, "m") },
    controls: PEDALS,
  },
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
