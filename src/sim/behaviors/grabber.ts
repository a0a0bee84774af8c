import { type BehaviorFactory, readProps } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";
import { Grip, gripSchema } from "./shared/grip.js";

/** While it is on, it holds the first loose thing that comes within reach, which may be a piece of its own machine. */
const grabber: BehaviorFactory = (context) => {
  const grip = new Grip(context, readProps(gripSchema, context));
  const { state } = context;
  state.on = 0;
  return {
    update() {
      state.on = Number(context.read("grab") > ON);
      grip.update(state.on === 1, (body) => !context.rig.bodies.has(body!));
    },
  };
};

export default grabber;
