import type { Object3D } from "three";
import { InputError } from "../../checks/validate.js";
import { fromBase64 } from "../../files/base64.js";
import { findAssetName, outsideImagesOf } from "../../files/glb.js";
import type { Asset } from "../../level/prefab.js";

export async function loadImage(name: string, bytes: Uint8Array<ArrayBuffer>): Promise<ImageBitmap> {
  return createImageBitmap(new Blob([bytes]), { imageOrientation: "flipY" }).catch(() => {
    throw new InputError(`The texture "${name}" is not an image that this browser can read.`);
  });
}

/** Decodes each of a level's files once, however often the level is edited. */
export class AssetStore {
  private readonly images = new WeakMap<Asset, Promise<ImageBitmap>>();
  private readonly models = new WeakMap<Asset, { images: (Asset | undefined)[]; model: Promise<Object3D> }>();

  image(name: string, asset: Asset): Promise<ImageBitmap> {
    return once(this.images, asset, async () => loadImage(name, fromBase64(asset.data)));
  }

  /** A model is decoded again when an image that it needs has come or gone. */
  model(name: string, assets: Record<string, Asset>): Promise<Object3D> {
    const asset = assets[name];
    const files = outsideImagesOf(asset);
    const images = files.map((file): Asset | undefined => {
      const stored = findAssetName(assets, file);
      return stored === undefined ? undefined : assets[stored];
    });
    const known = this.models.get(asset);
    if (known?.images.every((image, i) => image === images[i])) return known.model;
    const beside = new Map(images.flatMap((image, i) => (image ? [[files[i], fromBase64(image.data)] as const] : [])));
    const model = import("./models.js").then(({ loadModel }) => loadModel(name, fromBase64(asset.data), beside));
    this.models.set(asset, { images, model });
    return model;
  }
}

function once<T>(made: WeakMap<Asset, T>, asset: Asset, make: () => T): T {
  if (!made.has(asset)) made.set(asset, make());
  return made.get(asset)!;
}
