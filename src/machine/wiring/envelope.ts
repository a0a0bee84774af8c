import { sum } from "../../math/scalar.js";
import type { PlacedBehavior } from "../assembly.js";
import type { Wiring } from "../wire.js";

const capacityOf = ({ behavior }: PlacedBehavior): number => Number(behavior.props.capacity) || 0;

/** Envelopes fill alike, to carry what the machine's balloons do not. */
const wireEnvelopes: Wiring = (envelopes, { mass, behaviors }) => {
  const balloons = behaviors.filter(({ behavior }) => behavior.kind === "balloon");
  const neutral = Math.max(mass - sum(balloons, capacityOf), 0) / (sum(envelopes, capacityOf) || Infinity);
  for (const { behavior } of envelopes) behavior.props.neutral = neutral;
};

export default wireEnvelopes;
