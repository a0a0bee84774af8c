// Reads a level's models with no browser. Their images are never decoded.
import { LoadingManager, type BufferGeometry, type Mesh, type MeshStandardMaterial, type Object3D } from "three";
import { MeshoptDecoder } from "three/addons/libs/meshopt_decoder.module.js";
import type { DRACOLoader } from "three/addons/loaders/DRACOLoader.js";
import { GLTFLoader, type GLTFParser } from "three/addons/loaders/GLTFLoader.js";
import { InputError, messageOf } from "../checks/validate.js";
import { fromBase64 } from "../files/base64.js";
import { fileNameOf, findAssetName } from "../files/glb.js";
import type { Asset } from "../level/prefab.js";
import type { StoredImage } from "../render/stored-image.js";
import type { ArrayName } from "./draco.js";
import { storeImage } from "./images.js";

/** What GLTFLoader asks of a DRACOLoader. */
const draco = {
  preload() {},
  decodeDracoFile(
    data: ArrayBuffer,
    done: (geometry: BufferGeometry) => void,
    ids: Record<string, number>,
    types: Record<string, ArrayName>,
    _colourSpace: string,
    fail: (fault: unknown) => void,
  ) {
    import("./draco.js").then(({ decodeDraco }) => decodeDraco(data, ids, types)).then(done, fail);
  },
};

const sealed = new LoadingManager().setURLModifier((url) => {
  throw new InputError(`it needs the outside file "${url.slice(0, 80)}"`);
});

const isInline = (uri: string): boolean => uri.startsWith("data:");
const bytesOfInline = (uri: string): Uint8Array<ArrayBuffer> =>
  new Uint8Array(Buffer.from(uri.slice(uri.indexOf(",") + 1), "base64"));

/** Nothing for an image that the level lacks: reading the level has named that already. */
async function readImage(
  parser: GLTFParser,
  index: number,
  assets: Record<string, Asset>,
): Promise<StoredImage | undefined> {
  const { uri, bufferView } = parser.json.images[index] as { uri?: string; bufferView: number };
  const label = `image ${index}`;
  if (uri === undefined) return storeImage(label, new Uint8Array(await parser.getDependency("bufferView", bufferView)));
  if (isInline(uri)) return storeImage(label, bytesOfInline(uri));
  const name = findAssetName(assets, fileNameOf(uri));
  return name === undefined ? undefined : storeImage(name, fromBase64(assets[name].data));
}

function readInPlace(parser: GLTFParser, assets: Record<string, Asset>): void {
  const loadBuffer = parser.loadBuffer.bind(parser);
  parser.loadBuffer = async (index) => {
    const { uri = "" } = parser.json.buffers[index] as { uri?: string };
    return isInline(uri) ? bytesOfInline(uri).buffer : loadBuffer(index);
  };
  const images = new Map<number, Promise<StoredImage | undefined>>();
  parser.loadImageSource = async (index) => {
    if (!images.has(index)) images.set(index, readImage(parser, index, assets));
    // The loader takes any failure here as a texture to leave out, and says nothing.
    const image = await images.get(index)!.catch((fault: unknown) => console.warn(messageOf(fault)));
    if (!image) throw new InputError("The texture is left out.");
    return image.toTexture();
  };
}

export async function readModel(name: string, assets: Record<string, Asset>): Promise<Object3D> {
  const loader = new GLTFLoader(sealed)
    .setDRACOLoader(draco as unknown as DRACOLoader)
    .setMeshoptDecoder(MeshoptDecoder)
    .register((parser) => ({ name: "read-in-place", beforeRoot: async () => readInPlace(parser, assets) }));
  try {
    const { scene } = await loader.parseAsync(fromBase64(assets[name].data).slice().buffer, "");
    scene.updateMatrixWorld(true);
    scene.traverse((object) => {
      // In glTF these are one texture. The loader may make two of it, which the exporter would merge on a canvas.
      const material = (object as Mesh).material as MeshStandardMaterial | undefined;
      if (material?.metalnessMap) material.roughnessMap = material.metalnessMap;
    });
    return scene;
  } catch (fault) {
    throw new InputError(`The model "${name}" could not be read: ${messageOf(fault)}`);
  }
}
