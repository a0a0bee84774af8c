import { Object3D } from "three";
import type { TransformControls } from "three/addons/controls/TransformControls.js";
import { transform, type Transform } from "../math/transform.js";
import { copy, type Vec3 } from "../math/vec3.js";
import { applyTransformToObject } from "../three.js";
import type { ScreenPoint, View } from "./view.js";

const MODES = ["translate", "rotate", "scale"] as const;
export type GizmoMode = (typeof MODES)[number];

export const modeAfter = (mode: GizmoMode): GizmoMode => MODES[(MODES.indexOf(mode) + 1) % MODES.length];

/** CSS pixels, rightward or up, that double a size. */
const DOUBLING_DRAG = 90;

/** Where the gizmo has been dragged to, in its parent's space. */
export interface GizmoPose extends Transform {
  scale: Vec3;
}

export interface GizmoSteps {
  translate: number | null;
  rotate: number | null;
  scale: number | null;
}

let Controls: typeof TransformControls | undefined;

/** Until this has settled, gizmos have no handles. */
export async function loadGizmo(): Promise<void> {
  Controls = (await import("three/addons/controls/TransformControls.js")).TransformControls;
}

/** Three's move, rotate and scale handles, fed by the game's own gestures instead of their own listeners. */
export class Gizmo {
  private controls?: TransformControls;
  private readonly proxy = new Object3D();

  constructor(
    private readonly view: View,
    parent: Object3D,
  ) {
    parent.add(this.proxy);
  }

  show(pose: Transform, mode: GizmoMode): void {
    applyTransformToObject(this.proxy, pose);
    this.proxy.scale.setScalar(1);
    this.controls ??= this.createControls();
    this.controls?.attach(this.proxy).setMode(mode);
    this.view.invalidate();
  }

  hide(): void {
    this.controls?.detach();
  }

  /** Returns whether the pointer is on a handle. */
  hover(point: ScreenPoint): boolean {
    if (!this.controls) return false;
    this.proxy.updateWorldMatrix(true, false);
    this.controls.getHelper().updateMatrixWorld();
    this.controls.pointerHover(this.pointerAt(point, -1));
    return this.controls.axis !== null;
  }

  /** Begins a drag if the pointer is on a handle. The function that it returns follows the pointer. */
  grab(point: ScreenPoint, steps: GizmoSteps): ((to: ScreenPoint) => GizmoPose) | undefined {
    const { controls, proxy } = this;
    if (!controls || !this.hover(point)) return undefined;
    Object.assign(controls, { translationSnap: null, rotationSnap: steps.rotate, scaleSnap: steps.scale });
    controls.getHelper().updateMatrixWorld();
    controls.pointerDown(this.pointerAt(point, 0));
    const start = proxy.position.clone();
    return (to) => {
      controls.pointerMove(this.pointerAt(to, -1));
      // Three scales by the pointer's distance from the centre, which for the centre handle starts at next to nothing.
      if (controls.mode === "scale" && controls.axis === "XYZ") {
        const [factor, step] = [2 ** ((to.x - point.x - (to.y - point.y)) / DOUBLING_DRAG), steps.scale ?? 0.01];
        proxy.scale.setScalar(Math.max(Math.round(factor / step), 1) * step);
      }
      // Three would snap the position; it is the distance moved that must keep a block on its grid.
      if (steps.translate)
        proxy.position.sub(start).divideScalar(steps.translate).round().multiplyScalar(steps.translate).add(start);
      return { ...transform(proxy.position, proxy.quaternion), scale: copy(proxy.scale) };
    };
  }

  release(): void {
    this.controls?.pointerUp(null);
  }

  private createControls(): TransformControls | undefined {
    if (!Controls) return undefined;
    const { view } = this;
    const controls = Object.assign(new Controls(view.camera), { space: "local", size: 0.8 });
    controls.addEventListener("change", () => view.invalidate());
    view.scene.add(controls.getHelper());
    return controls;
  }

  /** The controls take coordinates from −1 to 1 where their types ask for an event. */
  private pointerAt({ x, y }: ScreenPoint, button: number): PointerEvent {
    const { clientWidth, clientHeight } = this.view.canvas;
    return { x: (2 * x) / clientWidth - 1, y: 1 - (2 * y) / clientHeight, button } as PointerEvent;
  }
}
