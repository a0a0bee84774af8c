import { MassSum } from "../../math/mass.js";
import { compose } from "../../math/transform.js";
import { massShapeOf } from "../shape.js";
import type { Wiring } from "../wire.js";
import { pitchMix } from "./shared/flight.js";
import { setMix } from "./shared/mix.js";

/** Gyroscopes learn the machine's inertia, so that their grip suits it. */
const wireGyroscopes: Wiring = (gyroscopes, assembly) => {
  const total = new MassSum();
  for (const { colliders, origin } of assembly.bodies) {
    for (const each of colliders) total.add(massShapeOf(each), each.mass, compose(origin, each.localTransform));
  }
  const { inertia, frame } = total.total();
  for (const gyroscope of gyroscopes) {
    Object.assign(gyroscope.behavior.props, {
      inertia,
      frame,
      share: 1 / gyroscopes.length,
      forward: assembly.forward,
      right: assembly.right,
    });
    setMix(gyroscope, "pitch", pitchMix(assembly, 1));
  }
};

export default wireGyroscopes;
