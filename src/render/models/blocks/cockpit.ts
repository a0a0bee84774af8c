import { SphereGeometry, TorusGeometry } from "three";
import type { Triple } from "../../../math/vec3.js";
import type { BlockModel } from "../block-model.js";
import { CLEAR, DARK, LIGHT, PAINTED, RUBBER } from "../model.js";
import { addDriver } from "./shared/driver.js";

/** The canopy's half width, height and half length, and the middle of its rim. */
const [CANOPY, RIM]: Triple[] = [
  [0.46, 0.74, 1.12],
  [0, 0, 0.3],
];

export default {
  draw(model) {
    model
      .box([1, 0.5, 2], PAINTED, { at: [0, -0.25, 0.5] })
      .box([1, 0.6, 0.16], PAINTED, { at: [0, 0.2, -0.42] })
      .box([0.72, 0.04, 1.2], RUBBER, { at: [0, 0, 0.25] })
      .box([0.56, 0.5, 0.1], DARK, { at: [0, 0.24, -0.3] })
      .box([0.6, 0.2, 0.24], DARK, { at: [0, 0.07, 0.62], turn: [0.4, 0, 0] });
    for (const x of [-0.16, 0, 0.16]) model.ball(0.04, LIGHT, { at: [x, 0.1, 0.5] }, 6);
    // The bubble is cut off behind, where it meets the bulkhead.
    const bubble = new SphereGeometry(1, 20, 8, 0, 2 * Math.PI, 0, Math.PI / 2).scale(...CANOPY).translate(...RIM);
    const sill = new TorusGeometry(1, 0.05, 5, 24)
      .rotateX(Math.PI / 2)
      .scale(...CANOPY)
      .translate(...RIM);
    for (const { attributes } of [bubble, sill])
      for (let i = 0; i < attributes.position.count; i++)
        attributes.position.setZ(i, Math.max(attributes.position.getZ(i), -0.48));
    model.add(bubble, CLEAR).add(sill, DARK);
    addDriver(model, -0.16, 0, 1);
  },
} satisfies BlockModel;
