import type { Object3D } from "three";
import { InputError } from "../../checks/validate.js";
import { fromBase64 } from "../../files/base64.js";
import type { Asset } from "../../level/prefab.js";

export async function loadImage(name: string, bytes: Uint8Array<ArrayBuffer>): Promise<ImageBitmap> {
  return createImageBitmap(new Blob([bytes]), { imageOrientation: "flipY" }).catch(() => {
    throw new InputError(`The texture "${name}" is not an image that this browser can read.`);
  });
}

/** Decodes each of a level's files once, however often the level is edited. */
export class AssetStore {
  private readonly images = new WeakMap<Asset, Promise<ImageBitmap>>();
  private readonly models = new WeakMap<Asset, Promise<Object3D>>();

  image(name: string, asset: Asset): Promise<ImageBitmap> {
    return once(this.images, asset, async () => loadImage(name, fromBase64(asset.data)));
  }

  model(name: string, asset: Asset): Promise<Object3D> {
    return once(this.models, asset, async () => (await import("./models.js")).loadModel(name, fromBase64(asset.data)));
  }
}

function once<T>(made: WeakMap<Asset, T>, asset: Asset, make: () => T): T {
  if (!made.has(asset)) made.set(asset, make());
  return made.get(asset)!;
}
