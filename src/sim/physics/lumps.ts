import { centreOf, sizeOf, type Bounds } from "../../math/bounds.js";
import { groupBy } from "../../math/group.js";
import { MassSum } from "../../math/mass.js";
import { NO_ROTATION } from "../../math/quat.js";
import { mergeBoxes } from "../../math/merge-boxes.js";
import type { Rapier } from "./rapier.js";
import { shapesOf, type PlacedShape } from "./shapes.js";
import type { Solid } from "./solid.js";

/** No more solids than this gain nothing from merging. */
const FEW_SOLIDS = 8;

/** A solid by itself, or boxes of one material merged into one. A crash remakes only the lumps that it cuts through. */
export interface Lump {
  solids: Solid[];
  material: Solid["material"];
  mass: MassSum;
  shapes: PlacedShape[];
  /** Of a merged box. */
  bounds?: Bounds;
}

export function lumpsOf(RAPIER: Rapier, solids: readonly Solid[]): Lump[] {
  const lumps: Lump[] = [];
  for (const [material, alike] of groupBy(solids, (solid) => solid.material)) {
    const touches = material !== undefined;
    const boxes: Solid[] = [];
    for (const solid of alike) {
      if (touches && solid.sides && alike.length > FEW_SOLIDS) boxes.push(solid);
      else {
        const shapes = touches ? shapesOf(RAPIER, solid.collider) : [];
        lumps.push({ solids: [solid], material, mass: solid.mass, shapes, bounds: undefined });
      }
    }
    if (boxes.length === 0) continue;
    for (const { bounds, members } of mergeBoxes(boxes, ({ sides }) => sides!)) {
      const { x, y, z } = sizeOf(bounds);
      const shape = new RAPIER.Cuboid(x / 2, y / 2, z / 2);
      const shapes = [{ shape, position: centreOf(bounds), rotation: NO_ROTATION }];
      lumps.push({ solids: members, material, mass: massOfAll(members), shapes, bounds });
    }
  }
  return lumps;
}

export function massOfAll(things: readonly { mass: MassSum }[]): MassSum {
  const whole = new MassSum();
  for (const { mass } of things) whole.include(mass);
  return whole;
}
