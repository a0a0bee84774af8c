// Trees for close to. Each keeps the outline of its plainer model, so that the change from one to the other is slight.
import { ConeGeometry, CylinderGeometry, IcosahedronGeometry, Vector3, type BufferGeometry } from "three";
import { hashToUnit } from "../../math/random.js";
import type { Triple } from "../../math/vec3.js";
import { TRUNK_RADIUS } from "../../terrain/scenery.js";
import { Model, type Finish } from "../models/model.js";
import { BARK, LEAVES, NEEDLES } from "./scenery-meshes.js";

const YOUNG_LEAVES: Finish = { ...LEAVES, color: "#6fb54a" };
const YOUNG_NEEDLES: Finish = { ...NEEDLES, color: "#3d8c55" };

function reshaped(geometry: BufferGeometry, move: (point: Vector3) => void): BufferGeometry {
  const { position } = geometry.attributes;
  for (let i = 0; i < position.count; i++) {
    const point = new Vector3().fromBufferAttribute(position, i);
    move(point);
    position.setXYZ(i, point.x, point.y, point.z);
  }
  return geometry;
}

const clump = (radius: number): BufferGeometry =>
  reshaped(new IcosahedronGeometry(radius, radius > 2 ? 1 : 0), (point) => {
    const [x, y, z] = point.toArray().map((metres) => Math.round(20 * metres));
    point.multiplyScalar(0.86 + 0.22 * hashToUnit(x, y, z));
  });

/** A cone whose rim hangs down in points. */
const boughs = (radius: number, height: number): BufferGeometry =>
  reshaped(new ConeGeometry(radius, height, 16), (point) => {
    if (point.y > 0) return;
    const isTip = Math.round((8 * Math.atan2(point.z, point.x)) / Math.PI) % 2 === 0;
    if (!isTip || point.x ** 2 + point.z ** 2 < 0.01) point.set(0.7 * point.x, point.y + 0.16 * height, 0.7 * point.z);
  });

const limb = (foot: number, top: number, length: number): BufferGeometry =>
  new CylinderGeometry(top * TRUNK_RADIUS, foot * TRUNK_RADIUS, length, 7, 1, true);

const rootedTrunk = (): Model =>
  new Model().add(limb(1.1, 0.7, 7), BARK, { at: [0, 1.5, 0] }).add(limb(2.6, 0.9, 2), BARK, { at: [0, 0, 0] });

function oak(): Model {
  const model = rootedTrunk()
    .add(limb(0.55, 0.3, 3), BARK, { at: [1, 3.7, 0.35], turn: [0.2, 0, -0.75] })
    .add(limb(0.5, 0.3, 3), BARK, { at: [-0.85, 4, -0.55], turn: [-0.45, 0, 0.65] });
  const clumps: [number, Triple][] = [
    [3.1, [0, 7.3, 0]],
    [2.2, [2.2, 5.7, 0.8]],
    [2.1, [-1.9, 5.9, -1.2]],
    [1.7, [-1, 6, 2.1]],
    [1.6, [1.2, 6.3, -2.1]],
    [1.5, [1.5, 8.7, 0.9]],
    [1.4, [-1.5, 8.6, -0.5]],
  ];
  for (const [radius, at] of clumps) model.add(clump(radius), radius > 2 ? LEAVES : YOUNG_LEAVES, { at });
  return model;
}

function pine(): Model {
  const model = rootedTrunk();
  for (let tier = 0; tier < 6; tier++) {
    const placement = { at: [0, 4.7 + 1.38 * tier, 0] as Triple, turn: [0, 1.2 * tier, 0] as Triple };
    model.add(boughs(3.8 - 0.52 * tier, 4 - 0.25 * tier), tier % 2 ? YOUNG_NEEDLES : NEEDLES, placement);
  }
  return model;
}

export const CLOSE_TREES = { oak: oak(), pine: pine() };
