import { setFlagsFromString } from "node:v8";

/** Bodies × ticks. This much takes about as long on V8's first, quick code as optimising the physics does. */
const WORTH_OPTIMISING = 20_000;

/**
 * Within a few ticks V8 starts to optimise Rapier's solver, one function of 350 kB, on another thread. That takes over a
 * second, and Node waits for it before it exits, even from `process.exit`. A short run would end before the code came,
 * so it asks for none. Results are the same either way. Call this before the physics is loaded.
 */
export function skipOptimiserIfShort(bodies: number, ticks: number): void {
  if (bodies * ticks >= WORTH_OPTIMISING) return;
  setFlagsFromString("--no-wasm-dynamic-tiering");
  setFlagsFromString("--no-wasm-tier-up");
}
