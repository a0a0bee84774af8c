import type { Terrain } from "../../terrain/terrain.js";
import { resample, toPixel, toWorld, type MapFrame } from "./map-frame.js";
import type { ReliefRequest } from "./relief-worker.js";

interface Layer {
  frame: MapFrame;
  picture: HTMLCanvasElement;
}

/** Samples to a pixel: a rough picture at once, and then a sharp one. */
const [ROUGH, SHARP] = [0.2, 1];
/** The samples in the first picture, which lies under all others, span this many times the map. */
const BACKDROP = 4;
/** At up to 2.5 MB each. */
const MOST_LAYERS = 6;

/** Kept while the terrain is, so that the map opens again at once. */
const painted = new WeakMap<Terrain, Layer[]>();

const isSame = (a: MapFrame, b: MapFrame): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Has a worker paint the land for whatever a map shows, and meanwhile makes do with what it painted before. */
export class ReliefLayers {
  private readonly layers: Layer[];
  private worker?: Worker;
  private wanted: MapFrame[] = [];
  private inHand?: MapFrame;

  constructor(
    private readonly terrain: Terrain,
    private readonly onChange: () => void,
    private readonly onFault: () => void,
  ) {
    this.layers = painted.get(terrain) ?? [];
    painted.set(terrain, this.layers);
  }

  get isBusy(): boolean {
    return !!this.inHand;
  }

  want(frame: MapFrame): void {
    const [rough, sharp] = [ROUGH, SHARP].map((density) => resample(frame, density));
    const isPainted = this.layers.some((layer) => isSame(layer.frame, sharp));
    const backdrop = this.layers.length === 0 && !this.inHand ? [{ ...rough, scale: BACKDROP * rough.scale }] : [];
    this.wanted = isPainted ? [] : [...backdrop, rough, sharp];
    this.handOut();
  }

  /** The finest goes on top. */
  draw(pen: CanvasRenderingContext2D, frame: MapFrame): void {
    for (const layer of [...this.layers].sort((a, b) => b.frame.scale - a.frame.scale)) {
      const { width, height, scale } = layer.frame;
      const [left, top] = toPixel(frame, toWorld(layer.frame, [0, 0]));
      pen.drawImage(layer.picture, left, top, (width * scale) / frame.scale, (height * scale) / frame.scale);
    }
  }

  dispose(): void {
    this.worker?.terminate();
  }

  private handOut(): void {
    if (this.inHand) return;
    const frame = (this.inHand = this.wanted.shift());
    if (!frame) return;
    const { settings, works } = this.terrain;
    const land = this.worker ? undefined : { settings, works: works?.list };
    this.worker ??= new Worker(new URL("./relief-worker.ts", import.meta.url), { type: "module" });
    this.worker.onerror = this.onFault;
    this.worker.onmessage = ({ data }: MessageEvent<Uint8ClampedArray<ArrayBuffer>>) => this.keep(frame, data);
    this.worker.postMessage({ frame, land } satisfies ReliefRequest);
  }

  private keep(frame: MapFrame, pixels: Uint8ClampedArray<ArrayBuffer>): void {
    const { width, height } = frame;
    const picture = Object.assign(document.createElement("canvas"), { width, height });
    picture.getContext("2d")?.putImageData(new ImageData(pixels, width, height), 0, 0);
    // The backdrop stays.
    if (this.layers.push({ frame, picture }) > MOST_LAYERS) this.layers.splice(1, 1);
    this.inHand = undefined;
    this.handOut();
    this.onChange();
  }
}
