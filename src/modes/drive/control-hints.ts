import { nameOfKey } from "../../input/key-names.js";
import type { Hint } from "../mode.js";

/** What an action is called, in the order shown. */
export const ACTION_WORDS: Record<string, string> = {
  throttle: "Throttle",
  steer: "Steer",
  brake: "Brake",
  pitch: "Pitch",
  roll: "Roll",
  lift: "Lift",
  hingeSpin: "Joints",
  fire: "Fire",
};

/** An action, and the value to hold it at. */
export type Push = [action: string, value: number];

/** One thing that the player can work on a machine. */
export interface Handle {
  label: string;
  keys: Hint["keys"];
  /** The standard action that it is. One that is on keys of its own has none. */
  action?: string;
  /** It works nothing but joints. */
  movesJoints: boolean;
  /** What a button or a bumper holds to work it each way. */
  forward: Push;
  back?: Push;
}

export function nameOfAction(action: string): string {
  if (action.startsWith("key:")) return nameOfKey(action.slice("key:".length));
  return ACTION_WORDS[action] ?? (action === "assist" ? "Assist" : action);
}
