// What the scenes of this chapter and the next are written with.
import type { PropId } from "../../../kit/ids.js";
import { createNode, type PrefabNode } from "../../../level/prefab.js";
import type { Triple } from "../../../math/vec3.js";
import type { Components } from "../../levels/nodes.js";
import { DEGREE } from "../../levels/places/site.js";

export const daylight = (hour: number): PrefabNode => createNode("daylight", { Daylight: { hour } });

/** A node in its parent's space, turned by a heading in degrees and stretched along its own axes. */
export function placed(
  id: string,
  position: Triple,
  components: Components,
  { heading = 0, scale = [1, 1, 1] }: { heading?: number; scale?: Triple } = {},
): PrefabNode {
  return createNode(id, { Transform: { position, rotation: [0, heading * DEGREE, 0], scale }, ...components });
}

/** A box for a list of colliders, by its whole size. */
export const cuboid = (size: Triple, position: Triple = [0, 0, 0]): Record<string, unknown> => ({
  shape: "cuboid",
  args: size.map((metres) => metres / 2),
  position,
});

/** The look of a prop with nothing solid in it, at any size. */
export const likeness = (id: string, prop: PropId, position: Triple, size: number, color = ""): PrefabNode =>
  placed(id, position, { Prop: { prop, color } }, { scale: [size, size, size] });

/** m. The side of the kit's crate. */
const CRATE = 1.4;

/** The child that makes a cubic body look like a crate. */
export const crateLook = (id: string, side: number): PrefabNode =>
  likeness(`${id} slats`, "crate", [0, -side / 2, 0], side / CRATE);

/** Words that are read from −Z, the way in. */
export const lettering = (id: string, position: Triple, text: string, size: number, color: string): PrefabNode =>
  placed(id, position, { Text: { text, size, color } }, { heading: 180 });
