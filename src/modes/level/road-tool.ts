import { signal } from "@preact/signals-core";
import type { Drag, Pointer } from "../../input/gestures.js";
import { minBy } from "../../math/scalar.js";
import { distance, type Vec3 } from "../../math/vec3.js";
import type { Mark } from "../../render/marks.js";
import type { View } from "../../render/view.js";
import { CLICK, DRAG, hint, type Hint } from "../mode.js";
import type { RoadHandle, RoadHandles } from "./road-handles.js";

/** CSS pixels from a dot that still pick it. */
const REACH = 14;
/** A dot's radius, as a share of its distance from the eye. */
const DOT = 0.009;

interface Needs {
  view: Pick<View, "project" | "camera">;
  /** The selected node's road, if it has one and is not locked. */
  road(): RoadHandles | undefined;
  groundAt(pointer: Pointer): Vec3 | undefined;
  edit(label: string, road: RoadHandles): void;
  redraw(): void;
}

/** Draws the selected road point by point, and moves, adds and removes its points. Each change is one command. */
export class RoadTool {
  /** The node whose road each click extends. */
  readonly drawingId = signal<string | undefined>(undefined);
  private readonly chosen = signal<number | undefined>(undefined);
  /** The road as it would be, were the pointer clicked or let go. */
  private preview?: RoadHandles;

  constructor(private readonly needs: Needs) {}

  get isDrawing(): boolean {
    const id = this.drawingId.value;
    return id !== undefined && id === this.needs.road()?.node.id;
  }

  reset(): void {
    this.drawingId.value = this.chosen.value = this.preview = undefined;
  }

  hints(): Hint[] | undefined {
    if (this.isDrawing)
      return [
        hint("Add a point", CLICK),
        hint("Close the lap", { words: "Click the first" }),
        hint("Finish", "cancel"),
      ];
    const road = this.needs.road();
    if (!road) return undefined;
    return [
      hint("Move a white point, or add a blue one", DRAG),
      hint(this.chosen.value === undefined ? `Delete the ${road.kind.toLowerCase()}` : "Delete the point", "erase"),
    ];
  }

  hover(pointer?: Pointer): void {
    if (!this.isDrawing) return;
    this.preview = pointer && this.extendedTo(pointer);
    this.needs.redraw();
  }

  /** Returns whether the tap was the road's. */
  tap(pointer: Pointer): boolean {
    const road = this.needs.road();
    const handle = this.handleAt(pointer);
    if (!road || !(this.isDrawing || handle)) return false;
    if (this.isDrawing) {
      const next = this.extendedTo(pointer);
      if (handle) this.reset();
      this.preview = undefined;
      if (next) this.needs.edit("Draw a road", next);
    } else if (handle) {
      this.chosen.value = handle.index;
      if (handle.adds) this.needs.edit("Add a road's point", road.withPoint(handle, handle.at));
    }
    this.needs.redraw();
    return true;
  }

  grab(pointer: Pointer): Drag | undefined {
    const road = this.needs.road();
    const handle = this.handleAt(pointer);
    if (!road || !handle) return undefined;
    this.chosen.value = handle.index;
    const show = (preview?: RoadHandles): void => {
      this.preview = preview;
      this.needs.redraw();
    };
    return {
      move: (to) => {
        const place = this.needs.groundAt(to);
        if (place) show(road.withPoint(handle, place));
      },
      end: () => {
        if (this.preview) this.needs.edit("Move a road's point", this.preview);
        show();
      },
      cancel: () => show(),
    };
  }

  /** Returns whether there was a point to erase. A road of two points goes whole. */
  erasePoint(): boolean {
    const road = this.needs.road();
    const index = this.chosen.value;
    if (!road || index === undefined || index >= road.count || road.count < 3) return false;
    this.chosen.value = undefined;
    this.needs.edit("Delete a road's point", road.withoutPoint(index));
    return true;
  }

  /** After an undo, the pointer's preview is of a road that is no more. */
  forgetPreview(): void {
    this.preview = undefined;
  }

  marks(): Mark[] {
    const sizeAt = (at: Vec3): number => DOT * distance(at, this.needs.view.camera.position);
    return (this.preview ?? this.needs.road())?.marks(sizeAt, this.chosen.value, !this.isDrawing) ?? [];
  }

  /** With a point at the pointer; or closed, if that is on its first point. Nothing, on any other of its points. */
  private extendedTo(pointer: Pointer): RoadHandles | undefined {
    const road = this.needs.road()!;
    const handle = this.handleAt(pointer);
    if (handle) return handle.index === 0 && road.count > 2 ? road.with({ closed: true }) : undefined;
    const place = this.needs.groundAt(pointer);
    return place && road.withPoint({ index: road.count, adds: true }, place);
  }

  private handleAt(pointer: Pointer): RoadHandle | undefined {
    const { isDrawing } = this;
    return minBy(this.needs.road()?.handles ?? [], ({ at, adds }) => {
      const { x, y, behind } = this.needs.view.project(at);
      const gap = Math.hypot(x - pointer.x, y - pointer.y);
      // Where dots crowd together, a point wins over a place to add one.
      return behind || gap > REACH || (adds && isDrawing) ? Infinity : gap + (adds ? REACH : 0);
    });
  }
}
