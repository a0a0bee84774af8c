/** As much of the browser's class as Three's exporter uses. Node has Blob, but nothing to read one with. */
class BlobReader {
  result?: ArrayBuffer;
  onloadend?: () => void;

  readAsArrayBuffer(blob: Blob): void {
    void blob.arrayBuffer().then((result) => {
      this.result = result;
      this.onloadend?.();
    });
  }
}

export function supplyFileReader(): void {
  if (!("FileReader" in globalThis)) Object.assign(globalThis, { FileReader: BlobReader });
}
