import { Texture } from "three";
import type { GLTFExporterPlugin, GLTFWriter } from "three/addons/exporters/GLTFExporter.js";

/** An image file that goes into a GLB as it is, so it needs no decoder and no canvas. */
export class StoredImage {
  constructor(
    readonly bytes: Uint8Array<ArrayBuffer>,
    readonly mimeType: string,
  ) {}

  toTexture(): Texture {
    return Object.assign(new Texture(this), { flipY: false, userData: { mimeType: this.mimeType } });
  }
}

/** The parts of Three's writer that its types leave out. */
interface ImageWriter {
  json: { images?: { mimeType: string; bufferView?: number }[] };
  pending: Promise<unknown>[];
  processImage(image: unknown, ...rest: unknown[]): number;
  processBufferViewImage(blob: Blob): Promise<number>;
}

/** A plugin for the exporter, which otherwise draws every image on a canvas. */
export function writeStoredImages(gltfWriter: GLTFWriter): GLTFExporterPlugin {
  const writer = gltfWriter as unknown as ImageWriter;
  const drawImage = writer.processImage.bind(writer);
  const written = new Map<StoredImage, number>();
  const write = ({ bytes, mimeType }: StoredImage): number => {
    const entry = { mimeType };
    const storing = writer.processBufferViewImage(new Blob([bytes]));
    writer.pending.push(storing.then((bufferView) => Object.assign(entry, { bufferView })));
    return (writer.json.images ??= []).push(entry) - 1;
  };
  writer.processImage = (image, ...rest) => {
    if (!(image instanceof StoredImage)) return drawImage(image, ...rest);
    if (!written.has(image)) written.set(image, write(image));
    return written.get(image)!;
  };
  return {};
}
