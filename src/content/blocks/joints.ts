import type { BlockDefinition } from "../../machine/definition.js";
import { UNIT, vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, box, cylinder, model, slider, socket } from "./parts.js";
import { SPRING_SETTINGS } from "./wheels.js";

const category = "Joints";
const QUARTER_TURN = { min: -Math.PI / 2, max: Math.PI / 2 };

type Joint = Omit<NonNullable<BlockDefinition["joint"]>, "partA" | "partB">;
type Work = Pick<BlockDefinition, "behaviors" | "settings" | "controls">;

/** A block in two halves: `base` bolts on below, and `rotor` above carries what moves. */
function twoPart(
  id: string,
  name: string,
  description: string,
  purposes: string[],
  mesh: string,
  paint: string,
  joint: Joint,
  work: Work,
  height = 1,
): BlockDefinition {
  const half = (side: number, partId: string): ReturnType<typeof box> =>
    box(vec3(0.8, height / 2, 0.7), vec3(0, (side * height) / 4, 0), { partId });
  return {
    id,
    name,
    description,
    purposes,
    category,
    parts: [
      { id: "base", mass: 20 },
      { id: "rotor", mass: 20 },
    ],
    geometry: model(mesh, paint),
    colliders: [half(-1, "base"), half(1, "rotor")],
    anchors: [
      anchor("yn", { id: "base", position: vec3(0, -height / 2, 0) }),
      socket("yp", { id: "rotor", partId: "rotor", position: vec3(0, height / 2, 0) }),
    ],
    joint: { partA: "base", partB: "rotor", pivot: vec3(), stops: joint.kind !== "fixed", ...joint },
    ...work,
  };
}

function motor(action: string, settings: Work["settings"], props = {}): Work {
  return { behaviors: [{ kind: "actuator", props }], settings, controls: { move: { label: "Move", action } } };
}

const turning = (speed: number, strength: number): Work["settings"] => ({
  speed: slider("Speed", speed, 5, 1440, 5, "°/s"),
  strength: slider("Strength", strength, 0, 400, 0.5, "kN m"),
});
const swinging = (degrees: number): Work["settings"] => ({
  min: slider("Lower limit", -degrees, -150, 0, 5, "°"),
  max: slider("Upper limit", degrees, 0, 150, 5, "°"),
});
const returning = (usual: boolean): Work["settings"] => ({ returns: { label: "Returns when let go", default: usual } });
const free = (unit: string): Work => ({
  behaviors: [{ kind: "bearing" }],
  settings: { friction: slider("Friction", 20, 1, 2000, 1, unit) },
});

const HINGE: Joint = { kind: "revolute", axis: UNIT.x, limits: QUARTER_TURN };
const SWIVEL: Joint = { kind: "revolute", axis: UNIT.y };

export const JOINTS: BlockDefinition[] = [
  twoPart(
    "joint.hinge.small",
    "Powered hinge",
    "Swings what is on it, and holds it there.",
    ["bend", "swing", "arm", "lift", "door", "crane", "catapult"],
    "hinge",
    PAINT.blue,
    HINGE,
    motor("hingeSpin", { ...turning(85, 40), ...swinging(90), ...returning(false) }),
  ),
  twoPart(
    "joint.hinge.servo",
    "Servo hinge",
    "Swings to an angle, and back when let go.",
    ["bend", "swing", "steer", "leg", "walk"],
    "servo",
    PAINT.violet,
    HINGE,
    motor("hingeSpin", { ...turning(180, 40), ...swinging(45), ...returning(true) }),
  ),
  twoPart(
    "joint.hinge.free",
    "Free hinge",
    "Swings as it is pushed.",
    ["bend", "swing", "door", "pivot"],
    "freeHinge",
    PAINT.white,
    { ...HINGE, limits: { min: -2.4, max: 2.4 } },
    free("N m"),
  ),
  twoPart(
    "joint.turntable",
    "Turntable",
    "Turns a turret or a crane, and holds it.",
    ["turn", "rotate", "aim", "turret", "tank", "crane"],
    "turntable",
    PAINT.blue,
    SWIVEL,
    motor("hingeSpin", turning(50, 80)),
    0.5,
  ),
  twoPart(
    "joint.axle",
    "Motor axle",
    "Spins on the throttle. Across a machine, it rolls it forward.",
    ["spin", "rotate", "engine", "drive"],
    "axle",
    PAINT.orange,
    SWIVEL,
    motor("throttle", turning(360, 8), { rolls: true }),
  ),
  twoPart(
    "joint.swivel",
    "Swivel",
    "Spins freely: the pin of a linkage.",
    ["spin", "rotate", "bearing", "pivot"],
    "swivel",
    PAINT.white,
    SWIVEL,
    free("N m"),
  ),
  twoPart(
    "joint.piston",
    "Piston",
    "Pushes out and draws back.",
    ["lift", "push", "extend", "raise", "ram", "hydraulic"],
    "piston",
    PAINT.blue,
    { kind: "prismatic", axis: UNIT.y, limits: { min: 0, max: 1 } },
    motor("lift", {
      speed: slider("Speed", 1.5, 0.1, 15, 0.1, "m/s"),
      strength: slider("Strength", 40, 0, 400, 1, "kN"),
      max: slider("Stroke", 1, 0.1, 6, 0.1, "m"),
      ...returning(false),
    }),
  ),
  {
    ...twoPart(
      "joint.slider",
      "Slider",
      "A carriage that runs freely along a rail.",
      ["slide", "rail"],
      "slider",
      PAINT.teal,
      { kind: "prismatic", axis: UNIT.z, limits: { min: -1, max: 1 } },
      free("N"),
    ),
    colliders: [
      box(vec3(0.8, 0.5, 3), vec3(0, -0.25, 0)),
      box(vec3(0.8, 0.5, 0.8), vec3(0, 0.25, 0), { partId: "rotor" }),
    ],
  },
  twoPart(
    "joint.ball",
    "Ball joint",
    "Bends and twists every way: a tow hitch.",
    ["tow", "hitch", "trailer"],
    "ballJoint",
    PAINT.teal,
    { kind: "spherical" },
    free("N m"),
  ),
  twoPart(
    "joint.spring",
    "Spring",
    "Gives along its length. It suits its load by itself.",
    ["bounce", "cushion", "shock", "jump"],
    "spring",
    PAINT.red,
    { kind: "prismatic", axis: UNIT.y, limits: { min: -0.45, max: 0.6 } },
    { behaviors: [{ kind: "suspension" }], settings: SPRING_SETTINGS },
  ),
  {
    id: "joint.winch",
    name: "Winch",
    description: "Pays out a rope with a hook, and winds it in.",
    purposes: ["lift", "hoist", "crane", "pull", "rope", "cable", "tow"],
    category,
    parts: [
      { id: "drum", mass: 30 },
      { id: "hook", mass: 40 },
    ],
    geometry: model("winch", PAINT.orange),
    colliders: [
      box(vec3(0.9, 0.6, 0.9), vec3(0, 0.2, 0)),
      cylinder("y", 0.25, 0.3, vec3(0, -0.35, 0), { partId: "hook" }),
    ],
    anchors: [
      anchor("yp"),
      anchor("zn"),
      anchor("zp"),
      anchor("xp"),
      anchor("xn"),
      socket("yn", { id: "hook", partId: "hook" }),
    ],
    joint: {
      kind: "rope",
      partA: "drum",
      partB: "hook",
      pivot: vec3(0, -0.15, 0),
      limits: { min: 0, max: 0.05 },
      stops: true,
    },
    behaviors: [{ kind: "winch" }],
    settings: { speed: slider("Speed", 2, 0.2, 10, 0.1, "m/s"), length: slider("Rope length", 20, 1, 100, 1, "m") },
    controls: { wind: { label: "Wind in", action: "lift" } },
  },
  twoPart(
    "joint.decoupler",
    "Decoupler",
    "Holds fast until it is fired, then lets go for good.",
    ["drop", "release", "detach", "separate", "throw", "catapult"],
    "decoupler",
    PAINT.red,
    { kind: "fixed" },
    { behaviors: [{ kind: "decoupler" }], controls: { release: { label: "Release", action: "fire" } } },
    0.5,
  ),
  {
    id: "joint.grabber",
    name: "Grabber",
    description: "Holds whatever loose thing it touches, until it is switched off.",
    purposes: ["grab", "hold", "carry", "lift", "claw", "crane"],
    category,
    mass: 40,
    geometry: model("grabber", PAINT.red),
    colliders: [cylinder("y", 0.48, 0.6, vec3(0, 0.2, 0))],
    anchors: [anchor("yp", { id: "mount" })],
    behaviors: [{ kind: "grabber", props: { localPoint: vec3(0, -0.1, 0), reach: 0.45 } }],
    controls: { grab: { label: "Grab", action: "fire", toggle: true } },
  },
];
