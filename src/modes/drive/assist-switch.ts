import { actionOfKey } from "../../machine/controls.js";
import type { EntrantFrame } from "../../sim/frame.js";

export interface AssistState {
  isOn: boolean;
  /** It is holding thrust back, so as not to flip the machine. */
  isEasing: boolean;
  /** The action that switches it with a tap. There is none where the player has wired it, or made it a key to hold. */
  action?: string;
}

/** That of the seat that drives. Nothing for a machine with no seat. */
export function assistOf({ facts, readings }: EntrantFrame): AssistState | undefined {
  const { plan, behaviorMounts, seat } = facts;
  const behavior = plan.behaviors.findIndex(({ kind }, i) => kind === "seat" && behaviorMounts[i] === seat);
  const { assist, eased } = readings[behavior] ?? {};
  if (assist === undefined) return undefined;
  const { wire, toggle, keys, mix = {} } = plan.behaviors[behavior].controls?.assist ?? {};
  const action = keys ? actionOfKey(keys[0]) : Object.keys(mix)[0];
  return { isOn: assist === 1, isEasing: eased === 1, action: toggle && wire === undefined ? action : undefined };
}
