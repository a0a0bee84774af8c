import type { Wiring } from "../wire.js";

const wirePads: Wiring = (pads, { forward }) => {
  for (const { behavior } of pads) behavior.props.forward = forward;
};

export default wirePads;
