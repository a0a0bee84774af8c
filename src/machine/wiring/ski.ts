import { dot, sub } from "../../math/vec3.js";
import type { Wiring } from "../wire.js";
import { setMix } from "./shared/mix.js";

/** Skis ahead of the centre of mass steer. Each grips by an equal share of the weight among skis and wheels. */
const wireSkis: Wiring = (skis, assembly) => {
  const supports = skis.length + assembly.behaviors.filter(({ behavior }) => behavior.kind === "wheel").length;
  for (const ski of skis) {
    ski.behavior.props.load = assembly.mass / supports;
    setMix(ski, "steer", { steer: dot(sub(ski.pose.position, assembly.centre), assembly.forward) > 0.3 ? 1 : 0 });
  }
};

export default wireSkis;
