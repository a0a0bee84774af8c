import type { Prefab } from "../../level/prefab.js";
import { el, icon } from "../widgets/dom.js";
import type { IconNode } from "lucide";

/** `npm run pictures` makes them. Each is a file of its own, fetched when it is first shown. */
const PICTURES = import.meta.glob<string>("./pictures/*.webp", { eager: true, query: "?no-inline", import: "default" });

/** A mission's picture. An emblem on a little landscape stands in until it has come, and for one that has none. */
export function pictureOf({ id }: Prefab, emblem: IconNode): HTMLElement {
  const src = PICTURES[`./pictures/${id}.webp`];
  const image = src !== undefined && el("img", { loading: "lazy", alt: "", draggable: false, src });
  if (image) image.onerror = () => image.remove();
  return el("span", "picture", icon(emblem), image);
}
