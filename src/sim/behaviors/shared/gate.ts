import type { BehaviorFactory } from "../../runtime/behavior.js";
import { ON } from "../../runtime/switchboard.js";

export function gate(rule: (a: boolean, b: boolean) => boolean): BehaviorFactory {
  return ({ state, read }) => ({
    update() {
      state.output = Number(rule(read("a") > ON, read("b") > ON));
    },
  });
}
