import type { BlockModel } from "../../block-model.js";
import { DARK, PAINTED, type Model } from "../../model.js";
import { addSocket } from "./socket.js";

/** The half of a joint block that is not bolted on. */
export const MOVING = { part: 1 };

/** A joint block's two end plates, with `middle` between them. */
export function plated(middle: (model: Model) => void, round = false): BlockModel["draw"] {
  return (model, { anchors }) => {
    anchors.forEach((anchor, part) => {
      const placement = { at: [0, anchor.position.y - 0.06 * anchor.normal.y, 0] as [number, number, number], part };
      if (round) model.cylinder(0.48, 0.12, part === 0 ? DARK : PAINTED, placement, 20);
      else model.box([0.9, 0.12, 0.8], part === 0 ? DARK : PAINTED, placement);
      addSocket(model, anchor, 1, { part });
    });
    middle(model);
  };
}

export function hinge(pin: (model: Model) => void): BlockModel["draw"] {
  return plated((model) => {
    for (const x of [-0.31, 0, 0.31]) {
      const [part, finish, width, side] = x === 0 ? [1, PAINTED, 0.42, 1] : [0, DARK, 0.16, -1];
      model
        .box([width, 0.42, 0.46], finish, { at: [x, 0.21 * side, 0], part })
        .cylinder(0.28, width + 0.01, finish, { at: [x, 0, 0], along: "x", part });
    }
    pin(model);
  });
}
