import { Terrain } from "../../terrain/terrain.js";
import type { Land } from "../ground/tile-worker.js";
import type { MapFrame } from "./map-frame.js";
import { paintRelief } from "./relief.js";

/** It is answered with the frame's pixels. A worker keeps to the land that it is first sent. */
export interface ReliefRequest {
  frame: MapFrame;
  land?: Land;
}

let terrain: Terrain;

addEventListener("message", ({ data: { frame, land } }: MessageEvent<ReliefRequest>) => {
  if (land) terrain = new Terrain(land.settings).withWorks(land.works ?? []);
  const pixels = paintRelief(terrain, frame);
  postMessage(pixels, { transfer: [pixels.buffer] });
});
