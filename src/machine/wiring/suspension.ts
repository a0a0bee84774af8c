import * as v from "valibot";
import { finite, nonNegative, positive } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { minBy, sum } from "../../math/scalar.js";
import { UNIT } from "../../math/vec3.js";
import { linkBodies } from "../assembly.js";
import { jointIdOf, massOf, type PlannedBody } from "../plan.js";
import type { Wiring } from "../wire.js";
import { shareLoad } from "./shared/load.js";

export const suspensionSchema = v.object({
  /** Hz, of the load bouncing on the spring. */
  frequency: positive,
  dampingRatio: nonNegative,
  /** kN/m. At 0 the rate follows from the frequency and the load. */
  rate: v.optional(nonNegative, 0),
  /** Wired: kilograms carried. */
  load: positive,
  /** Wired: 1 when the weight pushes the strut shut, 0 when the strut lies flat. */
  uprightness: finite,
});

/** Gives each spring the load that it carries, so that any machine rides at the height it was built at. */
const wireSuspension: Wiring = (struts, assembly) => {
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
  const bodiesOf = (piece: number): PlannedBody[] => assembly.bodies.filter((body) => pieceOf(body.id) === piece);
  // Of a spring's two sides, that is the one with a tyre, else the lower.
  const heightOf = (piece: number): number =>
    Math.min(
      ...bodiesOf(piece).map(
        ({ origin, colliders }) => origin.position.y - (colliders.some(({ tyre }) => tyre) ? 1000 : 0),
      ),
    );
  const unsprung = springs.map(
    (spring) => spring && minBy([pieceOf(spring.bodyBId), pieceOf(spring.bodyAId)], heightOf),
  );
  struts.forEach(({ behavior, pose }, i) => {
    const piece = unsprung[i];
    const hanging =
      piece === undefined ? 0 : sum(bodiesOf(piece), massOf) / unsprung.filter((other) => other === piece).length;
    const load = Math.max(loads[i] - hanging, 0.05 * loads[i]);
    const inverted = piece !== undefined && piece !== pieceOf(springs[i]!.bodyBId);
    behavior.props.load = load;
    behavior.props.uprightness = rotate(pose.rotation, UNIT.y).y * (inverted ? -1 : 1);
  });
};

export default wireSuspension;
