/** A GLB of one upright triangle, whose texture is the outside file `uri`. */
export function glbWithImage(uri) {
  const binary = Buffer.from(new Float32Array([0, 0, 0, 4, 0, 0, 0, 4, 0, 0, 1, 1, 1, 0, 0]).buffer);
  const text = JSON.stringify({
    asset: { version: "2.0" },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
    textures: [{ source: 0 }],
    images: [{ uri }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: 3, type: "VEC3", min: [0, 0, 0], max: [4, 4, 0] },
      { bufferView: 1, componentType: 5126, count: 3, type: "VEC2" },
    ],
    bufferViews: [
      { buffer: 0, byteLength: 36 },
      { buffer: 0, byteOffset: 36, byteLength: 24 },
    ],
    buffers: [{ byteLength: binary.length }],
  });
  const json = Buffer.from(text.padEnd(4 * Math.ceil(text.length / 4)));
  const word = (value) => Buffer.from(new Uint32Array([value]).buffer);
  const chunks = Buffer.concat([
    word(json.length),
    Buffer.from("JSON"),
    json,
    word(binary.length),
    Buffer.from("BIN\0"),
    binary,
  ]);
  return Buffer.concat([Buffer.from("glTF"), word(2), word(12 + chunks.length), chunks]);
}

/** A GLB's JSON, and a function that gives the bytes of one of its buffer views. */
export function readGlb(bytes) {
  const end = 20 + bytes.readUInt32LE(12);
  const json = JSON.parse(bytes.subarray(20, end));
  const viewOf = (index) => {
    const { byteOffset = 0, byteLength } = json.bufferViews[index];
    return new Uint8Array(bytes.subarray(end + 8 + byteOffset, end + 8 + byteOffset + byteLength));
  };
  return { json, viewOf };
}
