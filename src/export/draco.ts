// The page's Draco decoder, run in this thread: Three's loader for it needs fetch and web workers.
import { runInNewContext } from "node:vm";
import { BufferAttribute, BufferGeometry } from "three";
import wasmAddress from "three/addons/libs/draco/gltf/draco_decoder.wasm?url&inline";
import script from "three/addons/libs/draco/gltf/draco_wasm_wrapper.js?raw";

const ARRAYS = {
  Float32Array: [Float32Array, "DT_FLOAT32"],
  Int8Array: [Int8Array, "DT_INT8"],
  Int16Array: [Int16Array, "DT_INT16"],
  Uint8Array: [Uint8Array, "DT_UINT8"],
  Uint16Array: [Uint16Array, "DT_UINT16"],
  Uint32Array: [Uint32Array, "DT_UINT32"],
} as const;

export type ArrayName = keyof typeof ARRAYS;

interface DracoMesh {
  num_points(): number;
  num_faces(): number;
}

interface Decoder {
  DecodeArrayToMesh(bytes: Int8Array, length: number, into: DracoMesh): { ok(): boolean; error_msg(): string };
  GetAttributeByUniqueId(mesh: DracoMesh, id: number): { num_components(): number };
  GetAttributeDataArrayForAllPoints(mesh: DracoMesh, attribute: object, type: number, size: number, at: number): void;
  GetTrianglesUInt32Array(mesh: DracoMesh, size: number, at: number): void;
}

interface Draco extends Record<(typeof ARRAYS)[ArrayName][1], number> {
  Decoder: new () => Decoder;
  Mesh: new () => DracoMesh;
  HEAPU8: Uint8Array<ArrayBuffer>;
  _malloc(size: number): number;
  _free(at: number): void;
  destroy(object: object): void;
}

let loading: Promise<Draco> | undefined;

function load(): Promise<Draco> {
  // The script is not a module. In a context of its own it takes itself for neither Node nor a page, and fetches nothing.
  const start = runInNewContext(`${script};DracoDecoderModule`, { console }) as (options: object) => Promise<Draco>;
  return start({ wasmBinary: Buffer.from(wasmAddress.split(",")[1], "base64") });
}

/** `ids` and `types` are by the name that an attribute has in Three.js. */
export async function decodeDraco(
  data: ArrayBuffer,
  ids: Record<string, number>,
  types: Record<string, ArrayName>,
): Promise<BufferGeometry> {
  const draco = await (loading ??= load());
  const [decoder, mesh] = [new draco.Decoder(), new draco.Mesh()];
  const copyOut = (size: number, fill: (size: number, at: number) => void): ArrayBuffer => {
    const at = draco._malloc(size);
    fill(size, at);
    const { buffer } = new Uint8Array(draco.HEAPU8.subarray(at, at + size));
    draco._free(at);
    return buffer;
  };
  try {
    const status = decoder.DecodeArrayToMesh(new Int8Array(data), data.byteLength, mesh);
    if (!status.ok()) throw new Error(`its Draco data is damaged (${status.error_msg()})`);
    const corners = copyOut(3 * mesh.num_faces() * Uint32Array.BYTES_PER_ELEMENT, (size, at) =>
      decoder.GetTrianglesUInt32Array(mesh, size, at),
    );
    const geometry = new BufferGeometry().setIndex(new BufferAttribute(new Uint32Array(corners), 1));
    for (const [name, type] of Object.entries(types)) {
      const [Numbers, dracoType] = ARRAYS[type];
      const attribute = decoder.GetAttributeByUniqueId(mesh, ids[name]);
      const width = attribute.num_components();
      const values = copyOut(mesh.num_points() * width * Numbers.BYTES_PER_ELEMENT, (size, at) =>
        decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, draco[dracoType], size, at),
      );
      geometry.setAttribute(name, new BufferAttribute(new Numbers(values), width));
    }
    return geometry;
  } finally {
    draco.destroy(mesh);
    draco.destroy(decoder);
  }
}
