// A GLB may name images that are not inside it. Nothing is fetched, so they must be among the level's assets.
import * as v from "valibot";
import type { Asset } from "../level/prefab.js";
import { fromBase64 } from "./base64.js";

/** The file's header, then its first chunk's, which begins with the length of its JSON. */
const [JSON_LENGTH_AT, JSON_AT] = [12, 20];
/** "glT" in base 64. */
const GLB_START = "Z2xU";

const imagesSchema = v.object({ images: v.array(v.object({ uri: v.optional(v.string()) })) });

/** Without its folders, and as it is named on a disk. */
export function fileNameOf(uri: string): string {
  let path = uri;
  try {
    path = decodeURIComponent(uri);
  } catch {
    // Some programs write a name as it is, with a percent sign that escapes nothing.
  }
  return path.split(/[/\\]/).at(-1)!;
}

/** The asset that a file's name means. Windows and macOS ignore case, so a model made there may have it wrong. */
export function findAssetName(assets: Record<string, Asset>, file: string): string | undefined {
  if (Object.hasOwn(assets, file)) return file;
  const plain = (name: string): string => name.normalize().toLowerCase();
  return Object.keys(assets).find((name) => plain(name) === plain(file));
}

function readOutsideImages(data: string): string[] {
  const firstBytes = (count: number): Uint8Array => fromBase64(data.slice(0, 4 * Math.ceil(count / 3)));
  try {
    const end = JSON_AT + new DataView(firstBytes(JSON_AT).buffer).getUint32(JSON_LENGTH_AT, true);
    const { images } = v.parse(
      imagesSchema,
      JSON.parse(new TextDecoder().decode(firstBytes(end).subarray(JSON_AT, end))),
    );
    return [...new Set(images.flatMap(({ uri }) => (uri && !uri.startsWith("data:") ? fileNameOf(uri) : [])))];
  } catch {
    // It has no images, or it is damaged, which its loader reports.
    return [];
  }
}

const outsideImages = new WeakMap<Asset, string[]>();

/** The names of the image files that a model needs beside it. Any other asset needs none. */
export function outsideImagesOf(asset: Asset): string[] {
  if (!outsideImages.has(asset))
    outsideImages.set(asset, asset.data.startsWith(GLB_START) ? readOutsideImages(asset.data) : []);
  return outsideImages.get(asset)!;
}

/** A sentence for each image that one of `models` needs and the level lacks. */
export function describeMissingImages(assets: Record<string, Asset>, models = Object.keys(assets)): string[] {
  return models.flatMap((model) =>
    outsideImagesOf(assets[model])
      .filter((file) => findAssetName(assets, file) === undefined)
      .map(
        (file) =>
          `The model "${model}" needs the texture "${file.slice(0, 80)}". Drop that file into the level editor too.`,
      ),
  );
}
