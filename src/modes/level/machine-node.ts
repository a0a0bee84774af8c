// Turns a machine into a node that stands in a level.
import { Euler, Quaternion } from "three";
import { InputError } from "../../checks/validate.js";
import { grounded } from "../../content/levels/nodes.js";
import type { Machine } from "../../files/machine-file.js";
import type { PlacedMachine } from "../../kit/placed-machine.js";
import { MOST_STANDING_BLOCKS } from "../../level/components/structures.js";
import type { PrefabNode } from "../../level/prefab.js";
import { blockBounds } from "../../machine/block-index.js";
import type { BlockType } from "../../machine/block-type.js";
import type { BlockNode } from "../../machine/graph.js";
import { massShapeOf } from "../../machine/shape.js";
import { centreOf, emptyBounds, growBounds, sizeOf, unionOf, type Bounds } from "../../math/bounds.js";
import { between } from "../../math/quat.js";
import { minBy, sum } from "../../math/scalar.js";
import { compose, IDENTITY, invert, transform, transformPoint, type Transform } from "../../math/transform.js";
import { sub, toTriple, UNIT, vec3, type Triple, type Vec3 } from "../../math/vec3.js";

type StandIn = PlacedMachine["parts"][number];
type Form = Pick<StandIn, "shape" | "size"> & Partial<Pick<StandIn, "taper" | "shift">> & { pose: Transform };

/** kg/m³ above which a block is steel. A frame is 50. */
const HEAVY = 140;
/** The share of a block's box that a wheel or a ball must fill to stand for the whole. */
const MOSTLY = 0.45;
/** m */
const THINNEST = 0.05;
const FLUSH = 0.01;

const tidy = (values: Triple): Triple => values.map((value) => Math.round(value * 1e5) / 1e5 + 0) as Triple;

/** How a wedge's top lies over its bottom, so that a ramp of them is still a ramp. Nothing, unless its bottom is whole. */
function slopeOf(points: Vec3[], bounds: Bounds): Partial<Form> {
  const [bottom, top] = [bounds.min.y, bounds.max.y].map((y) => {
    const face = emptyBounds();
    for (const point of points) if (Math.abs(point.y - y) < FLUSH) growBounds(face, point);
    return face;
  });
  const [whole, below, above] = [bounds, bottom, top].map(sizeOf);
  if (!(below.x > whole.x - FLUSH && below.z > whole.z - FLUSH && above.x >= 0)) return {};
  return { taper: [above.x / whole.x, above.z / whole.z], shift: (centreOf(top).z - centreOf(bounds).z) / whole.z };
}

/** The one kit shape that is nearest to a block, in the block's space. */
function formOf(type: BlockType): Form {
  const bounds = blockBounds(type, IDENTITY);
  const size = toTriple(sizeOf(bounds)).map((side) => Math.max(side, THINNEST)) as Triple;
  const box: Form = { shape: "box", size, pose: transform(centreOf(bounds)) };
  const main = minBy(type.colliders, (collider) => -massShapeOf(collider).volume)!;
  if (main.kind === "convexHull" && type.colliders.length === 1)
    return {
      ...box,
      ...slopeOf(
        main.points.map((point) => transformPoint(main.transform, point)),
        bounds,
      ),
    };
  if (massShapeOf(main).volume < MOSTLY * size[0] * size[1] * size[2]) return box;
  if (main.kind === "sphere") return { ...box, shape: "ball", size: [0, 0, 0].fill(Math.max(...size)) as Triple };
  if (main.kind !== "cylinder") return box;
  const { rotation } = compose(main.transform, transform(undefined, between(UNIT.y, UNIT[main.axis])));
  // As long as the whole block, so that a wheel still reaches its axle.
  const along = blockBounds(type, invert(transform(undefined, rotation)));
  return { shape: "round", size: [2 * main.radius, sizeOf(along).y, 2 * main.radius], pose: { ...box.pose, rotation } };
}

function standInFor(node: BlockNode, type: BlockType): StandIn {
  const { pose, shape, size, taper = [1, 1], shift = 0 } = formOf(type);
  const { position, rotation: q } = compose(node.transform, pose);
  const { x, y, z } = new Euler().setFromQuaternion(new Quaternion(q.x, q.y, q.z, q.w));
  const density = type.mass / sum(type.colliders, (collider) => massShapeOf(collider).volume);
  const material = node.finish === "glass" ? "glass" : density > HEAVY || node.finish === "metal" ? "steel" : "wood";
  return { shape, material, at: tidy(toTriple(position)), turn: tidy([x, y, z]), size: tidy(size), taper, shift };
}

/** It is centred on the node, with its lowest point on the ground. Keys, wires and settings are left behind. */
export function nodeOfMachine({ name, graph, catalog, pack }: Machine): PrefabNode {
  const nodes = graph.listNodes();
  if (nodes.length > MOST_STANDING_BLOCKS)
    throw new InputError(
      `"${name}" is too large to stand in a level: the limit is ${MOST_STANDING_BLOCKS.toLocaleString("en")} blocks.`,
    );
  const bounds = unionOf(nodes.map((node) => blockBounds(catalog.typeOf(node), node.transform)));
  const foot = { ...centreOf(bounds), y: bounds.min.y };
  const blocks = nodes.map(({ id, typeId, transform: { position, rotation }, paint, finish, length, corners }) => ({
    ...{ id, typeId, paint, finish, length, corners },
    transform: transform(vec3(...tidy(toTriple(sub(position, foot)))), rotation),
  }));
  const parts = blocks.map((block) => standInFor(block, catalog.typeOf(block)));
  const indices = new Map(nodes.map(({ id }, i) => [id, i]));
  const ties = graph.listConnections().map(({ a, b }) => [indices.get(a.blockId), indices.get(b.blockId)]);
  // Through JSON, to drop what is undefined.
  const properties = JSON.parse(JSON.stringify({ parts, ties, blocks, pack })) as Record<string, unknown>;
  return { ...grounded("machine", [0, 0, 0], { Machine: properties }), name };
}
