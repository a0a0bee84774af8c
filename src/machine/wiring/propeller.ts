import { rotate } from "../../math/quat.js";
import { dot, UNIT } from "../../math/vec3.js";
import type { Wiring } from "../wire.js";
import { leverage } from "./shared/flight.js";
import { setMix, sideOf } from "./shared/mix.js";

/** One that points ahead or astern answers the throttle, one that points up the lift, and one that points sideways steers. */
const wirePropellers: Wiring = (blocks, assembly) => {
  for (const block of blocks) {
    const thrust = rotate(block.pose.rotation, UNIT.z);
    const ahead = sideOf(dot(thrust, assembly.forward), 0.5);
    const lift = sideOf(thrust.y, 0.5);
    const arm = leverage(block, UNIT.z, assembly).steer;
    setMix(block, "power", { throttle: ahead, lift, steer: sideOf(arm, 0.6) * (ahead === 0 ? 1 : 0.4) });
    setMix(block, "swing", { steer: sideOf(leverage(block, UNIT.x, assembly).steer, 0.3) * Math.abs(ahead) });
  }
};

export default wirePropellers;
