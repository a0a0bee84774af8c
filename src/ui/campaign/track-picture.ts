import { PAINT } from "../../content/palette.js";
import { readValues } from "../../level/components/component.js";
import { Road } from "../../level/components/ground.js";
import { Terrain } from "../../level/components/placing.js";
import { terrainOf } from "../../level/lay-out.js";
import { findComponent, nodesUnder, type Prefab } from "../../level/prefab.js";
import { curveThrough } from "../../math/outline.js";
import { CARD_PICTURE } from "../widgets/card-grid.js";
import { el } from "../widgets/dom.js";

/** Pixels to a metre, which fits the longest daily course. */
const SCALE = 0.98;
const GROUNDS = { sand: "#ecc985", grass: "#8cc66a" };
const PAVINGS = { asphalt: PAINT.slate, gravel: PAINT.grey, dirt: PAINT.wood };

/** A course's road from above, for one that is made afresh each day and so has no photograph. */
export function trackPictureOf(prefab: Prefab): HTMLElement {
  const [road] = nodesUnder(prefab.root).flatMap((node) => findComponent(node, Road.name)?.[1] ?? []);
  const { points, width, paving } = readValues(Road, road.properties);
  const canvas = el("canvas", CARD_PICTURE);
  const pen = canvas.getContext("2d")!;
  pen.fillStyle =
    readValues(Terrain, terrainOf(prefab) as Record<string, unknown>).landscape === "dunes"
      ? GROUNDS.sand
      : GROUNDS.grass;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  // Its length lies across the picture.
  pen.setTransform(0, -SCALE, SCALE, 0, canvas.width / 2, canvas.height / 2);
  const corners = points.map(([x, z]) => ({ x, z }));
  for (const { x, z } of curveThrough(corners, true, 4)) pen.lineTo(x, z);
  pen.closePath();
  pen.lineJoin = "round";
  for (const [colour, metres] of [
    [PAINT.white, width + 7],
    [PAVINGS[paving], width],
  ] as const) {
    Object.assign(pen, { strokeStyle: colour, lineWidth: metres });
    pen.stroke();
  }
  pen.fillStyle = PAINT.red;
  pen.fillRect(corners[0].x - width, corners[0].z - 3, 2 * width, 6);
  canvas.style.cssText = "position: absolute; inset: 0; width: 100%; height: 100%; object-fit: cover";
  return el("span", "picture", canvas);
}
