import { minBy, sum } from "../../math/scalar.js";
import { linkBodies } from "../assembly.js";
import { jointIdOf, massOf } from "../plan.js";
import * as v from "valibot";
import { rotate } from "../../math/quat.js";
import { finite, nonNegative, positive } from "../../math/validate.js";
import { UNIT } from "../../math/vec3.js";
import { shareLoad } from "./load.js";
import type { Wiring } from "./wire.js";

export const suspensionSchema = v.object({
  /** Hz, of the load bouncing on the spring. */
  frequency: positive,
  dampingRatio: nonNegative,
  /** Wired: kilograms carried. */
  load: positive,
  /** Wired: 1 when the weight pushes the strut shut, 0 when the strut lies flat. */
  uprightness: finite,
});

/** Gives each spring the load that it carries, so that any machine rides at the height it was built at. */
export const wireSuspension: Wiring = (struts, assembly) => {
  const loads = shareLoad(
    struts.map(({ pose }) => pose.position),
    assembly,
  );
  const springs = struts.map(({ behavior }) => assembly.joints.get(jointIdOf(behavior.blockId)));
  // With the springs cut, what hangs under each is its unsprung mass. That rests on the ground, not on the spring.
  const pieceOf = linkBodies(
    assembly.bodies,
    [...assembly.joints.values()].filter((joint) => !springs.includes(joint)),
  );
  const pieceMass = (piece: number): number =>
    sum(assembly.bodies, (body) => (pieceOf(body.id) === piece ? massOf(body) : 0));
  const unsprung = springs.map(
    (spring) => spring && minBy([pieceOf(spring.bodyBId), pieceOf(spring.bodyAId)], pieceMass),
  );
  struts.forEach(({ behavior, pose }, i) => {
    const piece = unsprung[i];
    const hanging = piece === undefined ? 0 : pieceMass(piece) / unsprung.filter((other) => other === piece).length;
    const load = Math.max(loads[i] - hanging, 0.2 * loads[i]);
    const inverted = piece !== undefined && piece !== pieceOf(springs[i]!.bodyBId);
    Object.assign(behavior.props, { load, uprightness: rotate(pose.rotation, UNIT.y).y * (inverted ? -1 : 1) });
  });
};
