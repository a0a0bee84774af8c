// Loaded only when a level has a model. Draco and meshopt data are decoded in workers, by decoders that ship with the game.
import { LoadingManager, Vector3, type Mesh, type Object3D } from "three";
import dracoWasm from "three/addons/libs/draco/gltf/draco_decoder.wasm?url";
import dracoScript from "three/addons/libs/draco/gltf/draco_wasm_wrapper.js?url";
import { MeshoptDecoder } from "three/addons/libs/meshopt_decoder.module.js";
import { DRACOLoader } from "three/addons/loaders/DRACOLoader.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { InputError, messageOf } from "../../checks/validate.js";
import type { Asset } from "../../level/prefab.js";
import { trianglesOf } from "../../machine/shape.js";
import { vec3 } from "../../math/vec3.js";

/** A model with more triangles than this collides as its convex hull. */
const MOST_SOLID_TRIANGLES = 20_000;

const decoders = new LoadingManager().setURLModifier((url) => (url.endsWith(".wasm") ? dracoWasm : dracoScript));
// A model may use only what is inside it.
const sealed = new LoadingManager().setURLModifier((url) => {
  if (!/^(blob|data):/.test(url)) throw new InputError(`it needs the outside file "${url.slice(0, 80)}"`);
  return url;
});
MeshoptDecoder.useWorkers(1);
const loader = new GLTFLoader(sealed)
  .setDRACOLoader(new DRACOLoader(decoders).setDecoderPath("./").setWorkerLimit(1))
  .setMeshoptDecoder(MeshoptDecoder);

export async function loadModel(name: string, bytes: Uint8Array<ArrayBuffer>): Promise<Object3D> {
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
  }
}

/** The model's triangles, to the millimetre, with each corner stored once. */
export function solidOf(model: Object3D): Asset["mesh"] {
  const numbers = new Map<string, number>();
  const positions: number[] = [];
  let indices: number[] = [];
  const corner = new Vector3();
  model.traverse((object) => {
    const { geometry, isMesh, matrixWorld } = object as Mesh;
    if (!isMesh) return;
    const { index, attributes } = geometry;
    for (let i = 0; i < (index ?? attributes.position).count; i++) {
      const at = corner
        .fromBufferAttribute(attributes.position, index?.getX(i) ?? i)
        .applyMatrix4(matrixWorld)
        .toArray()
        .map((metres) => Math.round(metres * 1000) / 1000 + 0);
      if (!numbers.has(at.join())) numbers.set(at.join(), positions.push(...at) / 3 - 1);
      indices.push(numbers.get(at.join())!);
    }
  });
  if (indices.length <= 3 * MOST_SOLID_TRIANGLES) return indices.length > 0 ? { positions, indices } : undefined;
  indices = trianglesOf({
    kind: "convexHull",
    points: [...numbers.values()].map((i) => vec3(...positions.slice(3 * i, 3 * i + 3))),
  });
  const kept = new Map([...new Set(indices)].map((old, i) => [old, i]));
  return {
    positions: [...kept.keys()].flatMap((i) => positions.slice(3 * i, 3 * i + 3)),
    indices: indices.map((old) => kept.get(old)!),
  };
}
