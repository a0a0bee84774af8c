import { computed, type ReadonlySignal } from "@preact/signals-core";
import { nameOfKey } from "../../input/keymap.js";
import { actionOfKey } from "../../machine/controls.js";
import { clamp } from "../../math/scalar.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { ownKeysOf } from "../../modes/drive/player-input.js";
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

const BUTTONS: [action: string, value: number, text: string][] = [
  ["lift", 1, "Up"],
  ["lift", -1, "Down"],
  ["hingeSpin", -1, "Joint −"],
  ["hingeSpin", 1, "Joint +"],
  ["fire", 1, "Fire"],
  ["brake", 1, "Brake"],
];

/** Sticks and buttons for what this machine answers to. The style sheet shows them on touch screens. */
export function createTouchControls(driving: ReadonlySignal<DriveMode | undefined>, touched: Actions): Panel {
  const element = el("div", "touch-controls drive-only playing-only");
  // A restart has the same plan, and so keeps the controls, with any thumb that is on them.
  const plan = computed(() => driving.value?.plan.value);
  const draw = (): void => {
    const drive = plan.value && driving.peek();
    for (const action of Object.keys(touched)) delete touched[action];
    if (!drive) return element.replaceChildren();
    const controls = drive.controls.peek();
    const uses = (...actions: string[]): boolean => actions.some((action) => controls.actions.has(action));
    const ownKeys = ownKeysOf(controls).map((code): (typeof BUTTONS)[number] => [
      actionOfKey(code),
      1,
      nameOfKey(code),
    ]);
    const buttons = [...BUTTONS.filter(([action]) => uses(action)), ...ownKeys].map(([action, value, text]) =>
      whileHeld(
        el("button", { className: "touch-button", type: "button" }, text),
        () => (touched[action] = value),
        () => (touched[action] = 0),
      ),
    );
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
