import { poseOf, type BehaviorFactory } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";

const decoupler: BehaviorFactory = (context) => ({
  update() {
    const joint = context.joint();
    if (!joint || joint.broken || context.read("release") <= ON) return;
    joint.break();
    context.host.noticeRelease();
    context.host.emit({ type: "clunk", point: poseOf(context.mount).position });
  },
});

export default decoupler;
