import { rotate } from "../../math/quat.js";
import { dot, UNIT } from "../../math/vec3.js";
import type { Wiring } from "../wire.js";
import { fixedWingsOf, leverage } from "./shared/flight.js";
import { setMix, sideOf } from "./shared/mix.js";

/** A surface takes the axis that it has most leverage on. On a machine with no elevator, ailerons do both jobs. */
const wireControlSurfaces: Wiring = (blocks, assembly) => {
  // A wing that was put on back to front is set the other way, so that it lifts as its twin does.
  for (const { behavior, pose } of assembly.seated ? fixedWingsOf(assembly) : [])
    behavior.props.reversed = dot(rotate(pose.rotation, UNIT.z), assembly.forward) < -0.7;
  const surfaces = blocks
    .filter(({ behavior }) => behavior.controls?.deflect)
    .map((block) => ({ block, ...leverage(block, UNIT.y, assembly) }));
  const hasElevator = surfaces.some(({ pitch, roll }) => Math.abs(pitch) > Math.abs(roll));
  for (const { block, pitch, roll, steer } of surfaces) {
    const slack = 0.999 * Math.max(Math.abs(pitch), Math.abs(roll), Math.abs(steer));
    setMix(block, "deflect", {
      pitch: sideOf(pitch, hasElevator ? slack : 0.3),
      roll: sideOf(roll, slack),
      steer: sideOf(steer, slack),
    });
  }
};

export default wireControlSurfaces;
