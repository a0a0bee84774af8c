// Loaded only when a level has a model. Draco and meshopt data are decoded in workers, by decoders that ship with the game.
import { LoadingManager, type Object3D, type Texture } from "three";
import dracoWasm from "three/addons/libs/draco/gltf/draco_decoder.wasm?url";
import dracoScript from "three/addons/libs/draco/gltf/draco_wasm_wrapper.js?url";
import { MeshoptDecoder } from "three/addons/libs/meshopt_decoder.module.js";
import { DRACOLoader } from "three/addons/loaders/DRACOLoader.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { InputError, messageOf } from "../../checks/validate.js";
import { fileNameOf } from "../../files/glb.js";

const decoders = new LoadingManager().setURLModifier((url) => (url.endsWith(".wasm") ? dracoWasm : dracoScript));
const draco = new DRACOLoader(decoders).setDecoderPath("./").setWorkerLimit(1);
MeshoptDecoder.useWorkers(1);

/** A model may use only what is inside it, and the `images` that are stored beside it, by the names that it gives them. */
export async function loadModel(
  name: string,
  bytes: Uint8Array<ArrayBuffer>,
  images: ReadonlyMap<string, Uint8Array<ArrayBuffer>> = new Map(),
): Promise<Object3D> {
  const addresses = new Map([...images].map(([file, data]) => [file, URL.createObjectURL(new Blob([data]))]));
  const sealed = new LoadingManager().setURLModifier((url) => {
    const address = /^(blob|data):/.test(url) ? url : addresses.get(fileNameOf(url));
    if (!address) throw new InputError(`it needs the outside file "${url.slice(0, 80)}"`);
    return address;
  });
  const loader = new GLTFLoader(sealed).setDRACOLoader(draco).setMeshoptDecoder(MeshoptDecoder);
  // The player is told of a missing image elsewhere. Left to the loader, it would also be logged as an error.
  loader.register(({ json }) => ({
    name: "missing-images",
    loadTexture(index) {
      const uri: unknown = json.images?.[json.textures[index].source]?.uri;
      const isMissing = typeof uri === "string" && !uri.startsWith("data:") && !addresses.has(fileNameOf(uri));
      // The loader takes a null texture as none, though its types do not say so.
      return isMissing ? Promise.resolve(null as unknown as Texture) : null;
    },
  }));
  try {
    // A GLB gives its own length after eight bytes.
    if (bytes.length < 12 || new DataView(bytes.buffer, bytes.byteOffset).getUint32(8, true) > bytes.length)
      throw new InputError(`it is cut off after ${bytes.length} bytes`);
    const { scene } = await loader.parseAsync(bytes.slice().buffer, "");
    scene.traverse((object) => (object.castShadow = object.receiveShadow = true));
    scene.updateMatrixWorld(true);
    return scene;
  } catch (fault) {
    throw new InputError(`The model "${name}" could not be read: ${messageOf(fault)}`);
  } finally {
    for (const address of addresses.values()) URL.revokeObjectURL(address);
  }
}
