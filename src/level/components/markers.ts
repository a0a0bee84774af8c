// Components that dress a level, and the markers that show where its goals and zones are.
import * as v from "valibot";
import { InputError, within } from "../../checks/validate.js";
import { PROP_IDS } from "../../kit/ids.js";
import { affineOf, scaleOf } from "../../math/affine.js";
import { stretch, toTriple, vec3, type Triple } from "../../math/vec3.js";
import { component, type Site } from "./component.js";
import { choice, color, json, number } from "./fields.js";
import { Geometry } from "./looks.js";

/** The look of one of the kit's props. It rides on the node's body, gives that no collider, and never breaks. */
export const Prop = component(
  "Prop",
  { prop: choice("Prop", PROP_IDS), color: color("") },
  { draw: (values, site) => site.draw({ type: "ornament", kind: "prop", ...values }) },
);

/** A rim and posts for the node's box. */
export const Trim = component(
  "Trim",
  { color: color("#f4efe4") },
  {
    draw({ color }, site) {
      const { geometryType, args = [] } = site.sibling(Geometry) ?? {};
      if (geometryType !== "box" && geometryType !== "bevelled") throw new InputError("Trim needs a box on its node");
      const [width = 1, height = 1, depth = 1] = args;
      site.draw({ type: "ornament", kind: "trim", size: [width, height, depth], color });
    },
  },
);

const metres = within(-2000, 2000);

/** Kerbs and trestles for a ramp that runs along the node's Z. */
export const Edging = component(
  "Edging",
  {
    profile: json<[number, number][]>(
      "Side view [z, y]",
      [],
      v.pipe(v.array(v.tuple([metres, metres])), v.maxLength(200, "has too many points")),
    ),
    width: number("Width", 10, 0.5, 500),
    color: color("#46505e"),
  },
  { draw: (values, site) => site.draw({ type: "ornament", kind: "edging", ...values }) },
);

/** Marks out a box or a drum that stands on the node. */
export function drawArea(site: Site, kind: "goal" | "bay" | "zone" | "arena", size: Triple, round = false): void {
  const scaled = toTriple(stretch(vec3(...size), scaleOf(site.matrix))).map(Math.abs) as Triple;
  site.draw({ type: "ornament", kind, size: scaled, round }, { matrix: affineOf(site.pose) });
}
