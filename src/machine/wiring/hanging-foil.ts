import { rotate } from "../../math/quat.js";
import { dot, UNIT } from "../../math/vec3.js";
import type { Wiring } from "../wire.js";
import { leverage } from "./shared/flight.js";
import { setMix, sideOf } from "./shared/mix.js";

/** A rudder steers from the bow or the stern, whichever edge of it leads. */
const wireRudders: Wiring = (blocks, assembly) => {
  for (const block of blocks) {
    const leads = sideOf(dot(rotate(block.pose.rotation, UNIT.z), assembly.forward), 0.5);
    setMix(block, "deflect", { steer: leads * sideOf(leverage(block, UNIT.x, assembly).steer, 0.1) });
  }
};

export default wireRudders;
