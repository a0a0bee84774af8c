import { InputError } from "../checks/validate.js";
import type { InputSource } from "../recording/tick-input.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { readNumber } from "./options.js";

/** s */
export const LONGEST_RUN = 86_400;

/** An action held at a value from one tick until before another. */
interface Hold {
  action: string;
  value: number;
  from: number;
  to: number;
}

function readHold(written: string): Hold {
  const [, action, value, from = "0", to = String(LONGEST_RUN)] =
    /^([^=@\s]+)=([^@]+)(?:@([^-]+)-(.+))?$/.exec(written) ?? [];
  if (!action) throw new InputError(`--input must be ACTION=VALUE or ACTION=VALUE@FROM-TO, not "${written}"`);
  const start = readNumber(`The start of --input ${written}`, from, 0, LONGEST_RUN);
  const end = readNumber(`The end of --input ${written}`, to, start, LONGEST_RUN);
  return {
    action,
    value: readNumber(`The value of --input ${written}`, value, -1, 1),
    from: Math.round(start * TICK_RATE),
    to: Math.round(end * TICK_RATE),
  };
}

/** The input that some `--input` flags ask for. The last of them wins an overlap. */
export function readHolds(written: string[]): InputSource {
  const holds = written.map(readHold);
  return {
    inputAt(tick) {
      const held = holds.filter(({ from, to }) => tick >= from && tick < to);
      return { actions: Object.fromEntries(held.map(({ action, value }) => [action, value])) };
    },
  };
}
