import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from "mediabunny";

/** Pixels along a video's longer side, at most. */
const LONGEST_SIDE = 1920;
const QUALITY = new Quality("high");

/** A video that is being made, frame by frame, of whatever a canvas shows. */
export class Video {
  private frames = 0;

  private constructor(
    private readonly output: Output<Mp4OutputFormat | WebMOutputFormat, BufferTarget>,
    private readonly source: CanvasSource,
    private readonly pen: OffscreenCanvasRenderingContext2D,
    private readonly frameRate: number,
  ) {}

  /** It has the canvas's present shape. Gives nothing where the browser has no encoder. */
  static async start(canvas: HTMLCanvasElement, frameRate: number): Promise<Video | undefined> {
    const shrink = Math.min(LONGEST_SIDE / Math.max(canvas.width, canvas.height), 1);
    // Encoders take only even sides.
    const [width, height] = [canvas.width, canvas.height].map((side) => 2 * Math.ceil((shrink * side) / 2));
    const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], { width, height, quality: QUALITY });
    if (!codec) return undefined;
    const format = codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
    const output = new Output({ format, target: new BufferTarget() });
    const copy = new OffscreenCanvas(width, height);
    const pen = copy.getContext("2d", { alpha: false })!;
    const source = new CanvasSource(copy, { codec, quality: QUALITY });
    output.addVideoTrack(source, { frameRate });
    await output.start();
    return new Video(output, source, pen, frameRate);
  }

  /** A WebGL canvas is cleared once it is shown, so it must have been drawn just now. */
  add(canvas: HTMLCanvasElement): Promise<void> {
    const { pen, frameRate } = this;
    pen.drawImage(canvas, 0, 0, pen.canvas.width, pen.canvas.height);
    return this.source.add(this.frames++ / frameRate, 1 / frameRate);
  }

  async finish(): Promise<{ extension: string; bytes: ArrayBuffer }> {
    const { output } = this;
    await output.finalize();
    return { extension: output.format.fileExtension.slice(1), bytes: output.target.buffer! };
  }

  /** Frees the encoder, if it has not finished. */
  async discard(): Promise<void> {
    if (this.output.state === "started") await this.output.cancel();
  }
}
