import { cruise, kart } from "./shared.js";

export const RACING = {
  circuit: [{ machine: kart(), driver: cruise(21, 1.3) }],
  "swinging-bridge": [{ machine: kart(".small"), driver: (sim) => (now) => (now.t < 2.6 ? {} : cruise(9)(sim)(now)) }],
};
