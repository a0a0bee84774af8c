import type { Pixel } from "../../render/map/map-frame.js";

/** The magnification for each pixel that a wheel scrolls, as a power of e. */
const WHEEL_RATE = 0.002;

/** Drags, pinches and scrolling, each as what was under one pixel going to another, magnified. */
export function followMapGestures(
  element: HTMLElement,
  surface: HTMLElement,
  move: (from: Pixel, to: Pixel, factor: number) => void,
): void {
  const fingers = new Map<number, Pixel>();
  const pixelOf = ({ clientX, clientY }: MouseEvent): Pixel => {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const grip = (): { middle: Pixel; span: number } => {
    const [a, b = a] = fingers.values();
    return { middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], span: Math.hypot(a[0] - b[0], a[1] - b[1]) || 1 };
  };
  surface.onpointerdown = (event) => {
    surface.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, pixelOf(event));
  };
  surface.onpointermove = (event) => {
    if (!fingers.has(event.pointerId)) return;
    const before = grip();
    fingers.set(event.pointerId, pixelOf(event));
    const after = grip();
    move(before.middle, after.middle, after.span / before.span);
  };
  surface.onlostpointercapture = ({ pointerId }) => fingers.delete(pointerId);
  element.onwheel = (event) => {
    event.preventDefault();
    move(pixelOf(event), pixelOf(event), Math.exp(-WHEEL_RATE * event.deltaY));
  };
}
