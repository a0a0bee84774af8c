import { STANDARD_ACTIONS } from "../../machine/controls.js";
import type { BlockDefinition } from "../../machine/definition.js";
import { vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, box, model, slider } from "./parts.js";

type Work = Pick<BlockDefinition, "settings" | "controls">;

/** By behaviour kind. */
const PURPOSES: Record<string, string[]> = {
  distanceSensor: ["sense", "range", "radar", "obstacle", "wall", "avoid"],
  speedSensor: ["sense", "velocity", "cruise", "limit", "fast"],
  altitudeSensor: ["sense", "height", "hover", "autopilot"],
  tiltSensor: ["sense", "angle", "balance", "level", "lean"],
  compassSensor: ["sense", "heading", "direction", "north", "navigate", "steer", "autopilot"],
  and: ["gate", "both", "condition"],
  or: ["gate", "either", "condition"],
  xor: ["gate", "differ", "condition"],
  not: ["gate", "invert", "opposite", "always"],
  timer: ["clock", "pulse", "repeat", "blink", "walk"],
  toggle: ["switch", "memory", "remember", "flip"],
  pid: ["control", "balance", "hold", "steady", "autopilot"],
  compare: ["maths", "greater", "less", "equal", "condition"],
  add: ["maths", "sum", "plus", "subtract", "minus", "constant", "mix"],
  multiply: ["maths", "times", "scale", "gain", "product"],
  delay: ["wait", "later", "lag", "sequence", "walk"],
};

/** A small tile with an output. Wires carry that to other blocks, and `drives` adds it to an action of the whole machine. */
function tile(
  id: string,
  kind: string,
  name: string,
  description: string,
  paint: string,
  { settings, controls }: Work,
): BlockDefinition {
  return {
    id,
    name,
    description,
    purposes: PURPOSES[kind],
    category: "Logic",
    mass: 5,
    geometry: model(`logic.${kind}`, paint),
    colliders: [box(vec3(0.8, 0.3, 0.8), vec3(0, -0.35, 0))],
    anchors: [anchor("yn", { id: "mount" })],
    behaviors: [{ kind }],
    output: true,
    settings: {
      ...settings,
      drives: { label: "Also drives", default: "nothing", choices: ["nothing", ...STANDARD_ACTIONS] },
    },
    controls,
  };
}

function sensor(
  measure: string,
  name: string,
  description: string,
  unit: string,
  mode: string,
  threshold: number,
  [min, max]: [number, number],
): BlockDefinition {
  const settings = {
    mode: { label: "Output", default: mode, choices: ["above", "below", "proportional", "reading"] },
    threshold: slider("Threshold", threshold, min, max, 0.5, unit),
    span: slider("Proportional: 1 at", 10, 0.5, max, 0.5, unit),
  };
  return tile(`sensor.${measure}`, `${measure}Sensor`, name, description, PAINT.green, { settings });
}

function gate(kind: string, name: string, description: string, work: Work): BlockDefinition {
  return tile(`logic.${kind}`, kind, name, description, PAINT.violet, work);
}

const ONE_INPUT = { controls: { a: { label: "Input" } } };
const TWO_INPUTS = { controls: { a: { label: "Input A" }, b: { label: "Input B" } } };
const constant = (label: string, usual: number): ReturnType<typeof slider> => slider(label, usual, -100, 100, 0.05);
const gain = (label: string, usual: number): ReturnType<typeof slider> => slider(label, usual, -20, 20, 0.01);

export const LOGIC: BlockDefinition[] = [
  sensor("distance", "Distance", "Senses how far away the thing ahead of its arrow is.", "m", "below", 8, [0, 100]),
  sensor("speed", "Speed", "Senses speed along its arrow.", "m/s", "above", 10, [-100, 100]),
  sensor("altitude", "Altitude", "Senses height above the ground or the water.", "m", "above", 10, [0, 500]),
  sensor("tilt", "Tilt", "Senses how far its arrow points above the horizon.", "°", "above", 15, [-90, 90]),
  sensor(
    "compass",
    "Compass",
    "Senses how far to the right of a heading its arrow points.",
    "°",
    "proportional",
    0,
    [-180, 180],
  ),
  gate("and", "AND", "On while both inputs are.", TWO_INPUTS),
  gate("or", "OR", "On while either input is.", TWO_INPUTS),
  gate("xor", "XOR", "On while just one input is.", TWO_INPUTS),
  gate("not", "NOT", "On while its input is not; with none, always on.", ONE_INPUT),
  gate("timer", "Timer", "While its input is on: waits, then pulses.", {
    settings: {
      wait: slider("Wait", 0, 0, 60, 0.05, "s"),
      on: slider("On for", 1, 0.05, 60, 0.05, "s"),
      off: slider("Off for", 1, 0, 60, 0.05, "s"),
      repeats: { label: "Repeats", default: true },
    },
    controls: { run: { label: "Run", action: "throttle" } },
  }),
  gate("toggle", "Toggle", "Flips each time that its input comes on.", ONE_INPUT),
  gate("pid", "PID", "Works to bring a measured signal to a target.", {
    settings: { p: gain("Proportional", 1), i: gain("Integral", 0), d: gain("Derivative", 0) },
    controls: { measured: { label: "Measured" }, target: { label: "Target" } },
  }),
  gate("compare", "Compare", "On while input A is above, below or equal to input B.", {
    ...TWO_INPUTS,
    settings: {
      test: { label: "On when A is", default: "above", choices: ["above", "below", "equal to"] },
      constant: constant("B plus", 0),
    },
  }),
  gate("add", "Add", "Gives the sum of its inputs, or their difference.", {
    ...TWO_INPUTS,
    settings: { subtracts: { label: "Subtracts B", default: false }, constant: constant("Plus", 0) },
  }),
  gate("multiply", "Multiply", "Gives the product of its inputs. One that is not connected counts as 1.", {
    ...TWO_INPUTS,
    settings: { factor: constant("Times", 1) },
  }),
  gate("delay", "Delay", "Gives its input again, a little later.", {
    ...ONE_INPUT,
    settings: { seconds: slider("Delay", 0.5, 0.05, 10, 0.05, "s") },
  }),
  {
    id: "logic.display",
    name: "Number display",
    description: "Shows the signal on its wire. With none, it shows the speed in km/h.",
    purposes: ["show", "screen", "gauge", "speedometer", "readout", "debug"],
    category: "Logic",
    mass: 5,
    geometry: model("display", PAINT.slate),
    colliders: [box(vec3(1, 0.65, 0.3), vec3(0, -0.175, 0))],
    anchors: [anchor("yn", { id: "mount" })],
    behaviors: [{ kind: "display" }],
    ...ONE_INPUT,
  },
];
