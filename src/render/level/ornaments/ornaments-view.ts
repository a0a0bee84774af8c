import type { Group, Object3D } from "three";
import { PAINT } from "../../../content/palette.js";
import { Builder } from "../../../kit/builder.js";
import type { Part } from "../../../kit/part.js";
import type { Progress } from "../../../level/course.js";
import type { Drawable } from "../../../level/level.js";
import { minBy } from "../../../math/scalar.js";
import type { Stage } from "../../../sim/stage.js";
import type { PointerRay } from "../../blocks/pick.js";
import type { PoseTable } from "../../blocks/pose-table.js";
import { PartMeshes } from "../../structures/part-meshes.js";
import { rowsOf, type Rows } from "../../structures/part-rows.js";
import { distanceToPartAlong } from "../../structures/pick-structure.js";
import { createBeacon } from "./beacon.js";
import { drawPointer } from "./gates.js";
import { isOrnament, mapParts, paintOf, partsOf, type PlacedOrnament } from "./parts-of.js";

const GATE_PAINTS = { next: PAINT.orange, later: PAINT.blue, passed: PAINT.grey };

/** What the level's view lends: each drawable's pose, and a way to put an object where a drawable is. */
interface Holder {
  slotOf(drawable: Drawable): number;
  put(object: Object3D, drawable: Drawable): void;
}

interface Shown {
  ornament: PlacedOrnament;
  slot: number;
  parts: Part[];
  rows: Rows;
}

/** Draws a level's ornaments as parts, like those of its structures. */
export class OrnamentsView {
  private readonly meshes: PartMeshes;
  readonly group: Group;
  private stage?: Stage;
  private shown: Shown[] = [];
  private beacons: Object3D[] = [];
  /** How many checkpoints had been passed when they were last painted. */
  private passed?: number;

  constructor(poses: PoseTable) {
    this.meshes = new PartMeshes(poses);
    this.group = this.meshes.group;
  }

  setStage(stage: Stage, { slotOf, put }: Holder): void {
    this.stage = stage;
    this.beacons = [];
    this.shown = stage.level.drawables.filter(isOrnament).map((ornament) => {
      const [slot, parts] = [slotOf(ornament), partsOf(ornament, stage)];
      if (ornament.kind === "goal" || ornament.kind === "bay") {
        this.beacons.push(createBeacon(ornament.size));
        put(this.beacons.at(-1)!, ornament);
      }
      return { ornament, slot, parts, rows: rowsOf(parts, slot, paintOf(ornament)) };
    });
    this.passed = undefined;
    this.show();
  }

  show(progress?: Progress): void {
    const passed = progress?.done.filter(({ kind }) => kind === "checkpoint").length ?? 0;
    if (!this.stage || passed === this.passed) return;
    this.passed = passed;
    const toCome = this.stage.level.course.checkpoints.slice(passed).map(({ gate }) => gate);
    // A goal counts only after the last gate, so until then it must not draw the player away.
    for (const beacon of this.beacons) beacon.visible = toCome.length === 0;
    this.meshes.clear();
    for (const each of this.shown) this.meshes.add(rowsNow(each, toCome), true);
  }

  /** With the level at rest. */
  pick(ray: PointerRay, skips: (nodeId: string) => boolean): { nodeId: string; distance: number } | undefined {
    const hits = this.shown.flatMap(({ ornament: { nodeId }, parts }) =>
      skips(nodeId) ? [] : parts.map((part) => ({ nodeId, distance: distanceToPartAlong(ray, part) })),
    );
    return minBy(hits, ({ distance }) => distance);
  }
}

/** `toCome` lists the gates that are still to be passed, in order. */
function rowsNow({ ornament, slot, parts, rows }: Shown, toCome: string[]): Rows {
  if (!("gate" in ornament)) return rows;
  const turn = toCome.indexOf(ornament.gate);
  if (turn > 0) return rowsOf(parts, slot, GATE_PAINTS.later);
  if (turn < 0) {
    const dimmed = parts.map((part) => ({
      ...part,
      glow: 0,
      color: part.color === PAINT.white ? part.color : "paint",
    }));
    return rowsOf(dimmed, slot, GATE_PAINTS.passed);
  }
  const pointer = new Builder();
  drawPointer(pointer, ornament.radius);
  return rowsOf([...parts, ...mapParts(pointer.parts, ornament.matrix)], slot, GATE_PAINTS.next);
}
