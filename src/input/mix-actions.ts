import { clamp } from "../math/scalar.js";

/** Analog input moves in this many steps each way, which keeps a replay small. */
const STEPS = 32;

/** Adds up what several devices ask for. Actions at 0 are left out. */
export function mixActions(...devices: Record<string, number>[]): Record<string, number> {
  const totals = new Map<string, number>();
  for (const device of devices)
    for (const [action, value] of Object.entries(device)) totals.set(action, (totals.get(action) ?? 0) + value);
  return Object.fromEntries(
    [...totals]
      .map(([action, value]) => [action, Math.round(clamp(value, -1, 1) * STEPS) / STEPS])
      .filter(([, value]) => value !== 0),
  );
}
