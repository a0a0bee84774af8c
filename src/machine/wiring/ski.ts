import { dot, sub } from "../../math/vec3.js";
import type { Wiring } from "../wire.js";
import { setMix } from "./shared/mix.js";
import { isRunner, rollingDirectionOf } from "./shared/rolling.js";

/** m from the middle of the wheels and skis within which a ski has no leverage to steer with. */
const LEAST_LEVER = 0.3;

/** Skis at the front steer. Where there are none, those at the back do. */
const wireSkis: Wiring = (skis, assembly) => {
  const forward = rollingDirectionOf(assembly);
  const aheadOf = ({ pose }: (typeof skis)[number]): number => dot(sub(pose.position, assembly.centre), forward);
  const places = assembly.behaviors.filter(isRunner).map(aheadOf);
  const middle = (Math.min(...places) + Math.max(...places)) / 2;
  const end = skis.some((ski) => aheadOf(ski) > middle + LEAST_LEVER) ? 1 : -1;
  for (const ski of skis) {
    const steers = end * (aheadOf(ski) - middle) > LEAST_LEVER;
    ski.behavior.props.forward = forward;
    setMix(ski, "steer", { steer: Number(steers) });
  }
};

export default wireSkis;
