import { computed, type ReadonlySignal } from "@preact/signals-core";
import { clamp } from "../../math/scalar.js";
import { type Handle, type Push } from "../../modes/drive/control-hints.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { follow } from "../../modes/follow.js";
import { el, fill, type Panel } from "../widgets/dom.js";

type Actions = Record<string, number>;

/** Calls `hold` while a finger is on the element, and `release` when it is gone. */
export function whileHeld(element: HTMLElement, hold: (event: PointerEvent) => void, release: () => void): HTMLElement {
  element.onpointerdown = (event) => {
    element.setPointerCapture(event.pointerId);
    hold(event);
  };
  element.onpointermove = (event) => {
    if (element.hasPointerCapture(event.pointerId)) hold(event);
  };
  element.onlostpointercapture = release;
  element.oncontextmenu = (event) => event.preventDefault();
  return element;
}

/** `upward` is the sign of its vertical action when it is pushed up. */
function createStick(actions: Actions, label: string, across: string, along: string, upward: number): HTMLElement {
  const knob = el("div", "knob");
  const stick = el("div", { className: "stick", role: "group", ariaLabel: label }, knob);
  const set = (x: number, y: number): void => {
    const past = (value: number): number => (Math.abs(value) < 0.15 ? 0 : value);
    actions[across] = past(x);
    actions[along] = past(-y) * upward;
    knob.style.translate = `${60 * x}% ${60 * y}%`;
  };
  const moveTo = ({ clientX, clientY }: PointerEvent): void => {
    const { left, top, width } = stick.getBoundingClientRect();
    const reach = (offset: number): number => clamp((offset - width / 2) / (0.36 * width), -1, 1);
    set(reach(clientX - left), reach(clientY - top));
  };
  return whileHeld(stick, moveTo, () => set(0, 0));
}

/** What the sticks work. Every other handle gets buttons. */
const ON_STICKS = ["throttle", "steer", "pitch", "roll"];

function createButton(touched: Actions, [action, value]: Push, text: string, name = text): HTMLElement {
  return whileHeld(
    el("button", { className: "touch-button", type: "button", ariaLabel: name }, text),
    () => (touched[action] = value),
    () => (touched[action] = 0),
  );
}

/** A named pair of buttons for what goes both ways, and round ones for the rest. */
function createButtons(touched: Actions, { label, action, movesJoints, forward, back }: Handle): HTMLElement[] {
  if (!back) return [createButton(touched, forward, label)];
  if (action === "lift" && !movesJoints)
    return [createButton(touched, forward, "Up"), createButton(touched, back, "Down")];
  return [
    el(
      "div",
      "rocker",
      createButton(touched, back, "−", `${label} back`),
      el("span", {}, label),
      createButton(touched, forward, "+", `${label} forward`),
    ),
  ];
}

/** Sticks and buttons for what this machine answers to. The style sheet shows them on touch screens. */
export function createTouchControls(driving: ReadonlySignal<DriveMode | undefined>, touched: Actions): Panel {
  const element = el("div", "touch-controls drive-only playing-only");
  // A restart has the same plan, and so keeps the controls, with any thumb that is on them.
  const plan = computed(() => driving.value?.plan.value);
  const draw = (): void => {
    const drive = plan.value && driving.peek();
    for (const action of Object.keys(touched)) delete touched[action];
    if (!drive) return element.replaceChildren();
    const handles = drive.handles.peek();
    const uses = (...actions: string[]): boolean => handles.some(({ action = "" }) => actions.includes(action));
    const buttons = handles
      .filter(({ action = "" }) => !ON_STICKS.includes(action))
      .flatMap((handle) => createButtons(touched, handle));
    fill(
      element,
      createStick(touched, "Drive stick", "steer", "throttle", 1),
      el(
        "div",
        "touch-right",
        el("div", "touch-buttons", ...buttons),
        uses("pitch", "roll") && createStick(touched, "Flight stick", "roll", "pitch", -1),
      ),
    );
  };
  return { element, update: follow(draw) };
}
