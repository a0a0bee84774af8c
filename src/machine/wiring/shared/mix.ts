import type { PlacedBehavior } from "../../assembly.js";

/** Drives a control by these actions, unless the player has chosen one. Weights of 0 are left out. */
export function setMix({ behavior }: PlacedBehavior, control: string, mix: Record<string, number>): void {
  const wired = behavior.controls?.[control];
  if (wired && !wired.chosen) wired.mix = Object.fromEntries(Object.entries(mix).filter(([, weight]) => weight !== 0));
}

/** −1 or 1, or 0 for a value within `slack` of zero. */
export function sideOf(value: number, slack: number): number {
  return Math.abs(value) > slack ? Math.sign(value) : 0;
}
