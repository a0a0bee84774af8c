// What is drawn on a map as lines and shapes, so that it is sharp at any scale: paving, roads and buildings.
import { isPaving } from "../../kit/paving.js";
import { structureOf } from "../../kit/kit.js";
import { centreOf, sizeOf } from "../../math/bounds.js";
import type { Plot } from "../../math/outline.js";
import { rotate } from "../../math/quat.js";
import { transformPoint } from "../../math/transform.js";
import { UNIT } from "../../math/vec3.js";
import type { Stage } from "../../sim/stage.js";
import { ROAD_HALF_WIDTH } from "../../terrain/roads.js";
import { isRoadway, type Paving } from "../../terrain/works.js";
import { toPixel, type MapFrame, type Pixel } from "./map-frame.js";

const PAVINGS: Record<Paving, string | undefined> = {
  none: undefined,
  dirt: "#f3dfae",
  gravel: "#d8d2c4",
  asphalt: "#66707e",
};
const CASING = "#4a3b2470";
const BUILDING = "#b5533c";
/** Pixels: a road from far off, and the edge on each side of it. */
const [THINNEST, EDGE] = [2.2, 0.9];
/** m. What is narrower than this, such as a fence or a cone, is left out. */
const SMALLEST = 3;

export function drawFeatures(pen: CanvasRenderingContext2D, frame: MapFrame, { terrain, level }: Stage): void {
  const works = terrain.works?.list ?? [];
  const fillPlot = (plot: Plot): void => {
    const [across, along] = [plot.width, plot.length].map((side) => Math.max(side / frame.scale, 1.5));
    pen.save();
    pen.translate(...toPixel(frame, plot));
    pen.rotate(Math.atan2(-plot.forward.x, plot.forward.z));
    pen.beginPath();
    pen.roundRect(-across / 2, -along / 2, across, along, plot.radius / frame.scale);
    pen.fill();
    pen.restore();
  };

  for (const work of works) {
    const colour = PAVINGS[work.paving];
    if (isRoadway(work) || !colour) continue;
    pen.fillStyle = colour;
    fillPlot(work);
  }

  const tracks = terrain.landscape.roads?.routes ?? [];
  const roads = [
    ...tracks.map((points) => ({ points, width: 2 * ROAD_HALF_WIDTH, paving: "dirt" as const })),
    ...works.filter(isRoadway).filter(({ paving }) => paving !== "none"),
  ];
  pen.lineCap = pen.lineJoin = "round";
  // All the edges first, so that none crosses a junction.
  for (const isEdge of [true, false]) {
    for (const { points, width, paving } of roads) {
      pen.strokeStyle = isEdge ? CASING : PAVINGS[paving]!;
      pen.lineWidth = Math.max(width / frame.scale, THINNEST) + (isEdge ? 2 * EDGE : 0);
      pen.beginPath();
      for (const point of points) pen.lineTo(...toPixel(frame, point));
      pen.stroke();
    }
  }

  for (const placed of level.structures) {
    const { bounds } = structureOf(placed);
    const size = sizeOf(bounds);
    const { x, z } = transformPoint(placed.pose, centreOf(bounds));
    const forward = rotate(placed.pose.rotation, UNIT.z);
    pen.fillStyle = isPaving(placed) ? PAVINGS.asphalt! : BUILDING;
    const isSunk = placed.pose.position.y + bounds.max.y < terrain.waterLevel;
    if (Math.min(size.x, size.z) >= SMALLEST && !isSunk)
      fillPlot({ x, z, forward, width: size.x, length: size.z, radius: 0 });
  }
}

/** Pixels from a star's middle to its points, and to between them. */
const STAR_RADII = [7.5, 3.4];

export function drawStar(pen: CanvasRenderingContext2D, [left, top]: Pixel): void {
  Object.assign(pen, { fillStyle: "#ffd21f", strokeStyle: "#26303d", lineWidth: 1.2 });
  pen.beginPath();
  for (let i = 0; i < 10; i++) {
    const [radius, turn] = [STAR_RADII[i % 2], (i * Math.PI) / 5];
    pen.lineTo(left + radius * Math.sin(turn), top - radius * Math.cos(turn));
  }
  pen.closePath();
  pen.fill();
  pen.stroke();
}
