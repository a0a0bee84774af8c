import { unrotate } from "../../math/quat.js";
import { UNIT } from "../../math/vec3.js";
import type { Wiring } from "../wire.js";
import { leverage } from "./shared/flight.js";
import { sideOf } from "./shared/mix.js";

/** A sail drives the way that the machine faces. One that stands toward an end can be backed to turn it. */
const wireSails: Wiring = (sails, assembly) => {
  for (const sail of sails) {
    sail.behavior.props.forward = unrotate(sail.pose.rotation, assembly.forward);
    sail.behavior.props.lever = sideOf(leverage(sail, UNIT.x, assembly).steer, 1.5);
  }
};

export default wireSails;
