import { signal } from "@preact/signals-core";
import { recall, remember } from "./web-storage.js";

const KEY = "snapyard.paints";
/** As many as the paint panel has room for. */
const KEPT = 6;

/** The colours that the player last mixed, newest first. Reading `list` follows them, as reading a signal does. */
export class RecentPaints {
  private readonly paints = signal<string[]>((recall(KEY)?.match(/#[0-9a-f]{6}/g) ?? []).slice(0, KEPT));

  get list(): readonly string[] {
    return this.paints.value;
  }

  add(paint: string): void {
    this.paints.value = [...new Set([paint, ...this.paints.peek()])].slice(0, KEPT);
    remember(KEY, this.paints.peek().join());
  }
}
