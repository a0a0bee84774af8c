import { UNIT } from "../../math/vec3.js";
import type { Wiring } from "../wire.js";
import { has, leverage, pitchMix } from "./shared/flight.js";
import { shareLoad } from "./shared/load.js";
import { setMix, sideOf } from "./shared/mix.js";

/** Rotors share the weight by the lever rule, so that with no input they hover, and tilt the machine by their difference. */
const wireRotors: Wiring = (rotors, assembly) => {
  const loads = shareLoad(
    rotors.map(({ pose }) => pose.position),
    assembly,
  );
  rotors.forEach((rotor, i) => {
    const { pitch, roll } = leverage(rotor, UNIT.y, assembly);
    const { props } = rotor.behavior;
    props.load = loads[i];
    props.share = loads[i] / assembly.mass;
    props.forward = assembly.forward;
    // With a gyroscope aboard, attitude is its job.
    const share = has(assembly, "gyroscope") ? 0 : 1;
    setMix(rotor, "tilt", { ...pitchMix(assembly, share * sideOf(pitch, 1)), roll: share * sideOf(roll, 1) });
    setMix(rotor, "pitch", pitchMix(assembly, share));
    for (const action of ["roll", "steer"]) setMix(rotor, action, { [action]: share });
  });
};

export default wireRotors;
