// The page's GLB exporters, with what they need of a browser supplied. This brings Three.js, so import it on demand.
import type { Object3D } from "three";
import { fromBase64 } from "../files/base64.js";
import type { Machine } from "../files/machine-file.js";
import { exportMachine } from "../render/export-glb.js";
import { exportLevel } from "../render/level/export-level.js";
import type { StoredImage } from "../render/stored-image.js";
import type { Stage } from "../sim/stage.js";
import { supplyFileReader } from "./file-reader.js";
import { storeImage } from "./images.js";

export function glbOfMachine(machine: Machine): Promise<ArrayBuffer> {
  supplyFileReader();
  return exportMachine(machine);
}

export function glbOfLevel(stage: Stage): Promise<ArrayBuffer> {
  supplyFileReader();
  const images = new Map<string, StoredImage>();
  const models = new Map<string, Object3D>();
  return exportLevel(stage, {
    async image(name, asset) {
      if (!images.has(name)) images.set(name, storeImage(name, fromBase64(asset.data)));
      return images.get(name)!;
    },
    async model(name, assets) {
      if (!models.has(name)) models.set(name, await (await import("./models.js")).readModel(name, assets));
      return models.get(name)!;
    },
  });
}
