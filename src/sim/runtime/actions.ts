import type { InputBinding } from "../../machine/definition.js";
import { clamp } from "../../math/scalar.js";

/** What is asked of a machine, by action name. Standard actions run from −1 to 1; one that is absent is 0. */
export type Actions = Readonly<Record<string, number | boolean | undefined>>;

export function readAction(actions: Actions, name: string): number {
  const value = actions[name];
  return typeof value === "number" ? (Number.isFinite(value) ? value : 0) : value === true ? 1 : 0;
}

/** Applies scale, invert, dead zone and clamp, in that order. */
export function shapeInput(value: number, { scale = 1, invert, deadzone = 0, clamp: range }: InputBinding): number {
  const scaled = value * (invert ? -scale : scale);
  const live = Math.abs(scaled) < deadzone ? 0 : scaled;
  return range ? clamp(live, range[0], range[1]) : live;
}
