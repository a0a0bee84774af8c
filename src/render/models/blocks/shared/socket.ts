import { CircleGeometry } from "three";
import type { Anchor } from "../../../../machine/block-type.js";
import { addScaled, toTriple } from "../../../../math/vec3.js";
import { DEEP, SHADED, type Model, type Placement } from "../../model.js";

const disc = (radius: number, sides: number): CircleGeometry => new CircleGeometry(radius, sides).rotateX(-Math.PI / 2);
const [RIM, HOLE] = [disc(0.27, 14), disc(0.15, 12)];

/** The round socket that marks an anchor on a flat face. */
export function addSocket(model: Model, anchor: Anchor, size = 1, placement: Placement = {}): void {
  const lifted = (height: number): Placement => ({
    ...placement,
    at: toTriple(addScaled(anchor.position, anchor.normal, height)),
    along: anchor.normal,
    scale: [size, 1, size],
  });
  model.add(RIM, { ...SHADED, socket: true }, lifted(0.003)).add(HOLE, { ...DEEP, socket: true }, lifted(0.006));
}
