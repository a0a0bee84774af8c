/** A place on the canvas in CSS pixels, with the keys that were down. */
export interface Pointer {
  x: number;
  y: number;
  shift: boolean;
  isFinger?: boolean;
}

/** A drag that a tool has taken over from the camera. */
export interface Drag {
  move(pointer: Pointer): void;
  end(): void;
  cancel(): void;
}

export interface GestureReceiver {
  /** Nothing means that the pointer has left, or is moving the camera. */
  hover(pointer?: Pointer): void;
  /** A press and release in one place. `middle` is the wheel button. */
  tap(pointer: Pointer, middle: boolean): void;
  /** Asked, with the place of the press, when a primary drag begins. */
  grab(pointer: Pointer): Drag | undefined;
  orbit(dx: number, dy: number): void;
  pan(dx: number, dy: number): void;
  /** Above 1 moves away. */
  zoom(factor: number): void;
}

/** CSS pixels that a press may wander and still be a tap. */
const SLOP = { mouse: 4, touch: 10 };

interface Press {
  start: Pointer;
  last: Pointer;
  button: number;
}

/** Tells taps from drags, for mouse, trackpad, pen and touch. What has once been a drag is never a tap. */
export class Gestures {
  private readonly presses = new Map<number, Press>();
  private moved = false;
  private drag?: Drag;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly receiver: () => GestureReceiver,
    /** Asked before the receiver, for what can be dragged whoever is receiving. */
    private readonly grabFirst: GestureReceiver["grab"],
    signal: AbortSignal,
  ) {
    canvas.addEventListener("pointerdown", (event) => this.press(event), { signal });
    canvas.addEventListener("pointermove", (event) => this.move(event), { signal });
    canvas.addEventListener("pointerup", (event) => this.release(event), { signal });
    canvas.addEventListener("pointercancel", () => this.abandon(), { signal });
    canvas.addEventListener("pointerleave", () => receiver().hover(), { signal });
    canvas.addEventListener("wheel", (event) => this.scroll(event), { signal, passive: false });
    canvas.addEventListener("contextmenu", (event) => event.preventDefault(), { signal });
    addEventListener("blur", () => this.abandon(), { signal });
  }

  get isDragging(): boolean {
    return !!this.drag;
  }

  abandon(): void {
    this.drag?.cancel();
    this.drag = undefined;
    this.presses.clear();
  }

  private pointerOf(event: PointerEvent): Pointer {
    const { left, top } = this.canvas.getBoundingClientRect();
    return {
      x: event.clientX - left,
      y: event.clientY - top,
      shift: event.shiftKey,
      isFinger: event.pointerType === "touch",
    };
  }

  private press(event: PointerEvent): void {
    const pointer = this.pointerOf(event);
    this.canvas.setPointerCapture(event.pointerId);
    this.presses.set(event.pointerId, { start: pointer, last: pointer, button: event.button });
    this.moved = this.presses.size > 1;
    this.drag?.cancel();
    this.drag = undefined;
    this.receiver().hover(this.moved ? undefined : pointer);
  }

  private move(event: PointerEvent): void {
    const receiver = this.receiver();
    const pointer = this.pointerOf(event);
    const press = this.presses.get(event.pointerId);
    if (!press) return receiver.hover(pointer);
    if (!this.moved) {
      if (
        Math.hypot(pointer.x - press.start.x, pointer.y - press.start.y) <=
        SLOP[event.pointerType === "mouse" ? "mouse" : "touch"]
      )
        return;
      this.moved = true;
      this.drag = press.button === 0 ? (this.grabFirst(press.start) ?? receiver.grab(press.start)) : undefined;
      if (!this.drag) receiver.hover();
    }
    const [dx, dy] = [pointer.x - press.last.x, pointer.y - press.last.y];
    const other = [...this.presses.values()].find((each) => each !== press)?.last;
    if (this.drag) this.drag.move(pointer);
    else if (other) {
      const spread = ({ x, y }: Pointer): number => Math.max(Math.hypot(x - other.x, y - other.y), 20);
      receiver.zoom(spread(press.last) / spread(pointer));
      receiver.pan(dx / 2, dy / 2);
    } else if (press.button === 1 || pointer.shift) receiver.pan(dx, dy);
    else receiver.orbit(dx, dy);
    press.last = pointer;
  }

  private release(event: PointerEvent): void {
    const press = this.presses.get(event.pointerId);
    if (!press) return;
    this.presses.delete(event.pointerId);
    const { drag } = this;
    this.drag = undefined;
    drag?.end();
    if (!this.moved && press.button !== 2) this.receiver().tap(press.start, press.button === 1);
    this.receiver().hover(event.pointerType === "touch" ? undefined : this.pointerOf(event));
  }

  /** A wheel, or two fingers up and down a trackpad, zooms; so does a pinch, which arrives with Ctrl. Sideways orbits. */
  private scroll(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32;
    const [dx, dy] = [event.deltaX * pixels, event.deltaY * pixels];
    if (event.shiftKey) this.receiver().pan(-dx, -dy);
    else if (Math.abs(dx) > Math.abs(dy)) this.receiver().orbit(-dx, 0);
    else this.receiver().zoom(Math.exp(dy * (event.ctrlKey ? 0.01 : 0.0012)));
  }
}
