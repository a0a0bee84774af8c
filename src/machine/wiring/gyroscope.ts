import type { Wiring } from "../wire.js";
import { pitchMix } from "./shared/flight.js";
import { setMix } from "./shared/mix.js";

const wireGyroscopes: Wiring = (gyroscopes, assembly) => {
  for (const gyroscope of gyroscopes) {
    const { props } = gyroscope.behavior;
    props.share = 1 / gyroscopes.length;
    props.forward = assembly.forward;
    setMix(gyroscope, "pitch", pitchMix(assembly, 1));
  }
};

export default wireGyroscopes;
