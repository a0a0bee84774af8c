import {
  DirectionalLight,
  HemisphereLight,
  Box3,
  OrthographicCamera,
  Scene,
  SRGBColorSpace,
  Vector3,
  WebGLRenderTarget,
  type WebGLRenderer,
} from "three";
import type { BlockCatalog } from "../../machine/catalog.js";
import type { BlockNode } from "../../machine/graph.js";
import { transformPoint } from "../../math/transform.js";
import { geometryOf } from "../models/block-geometry.js";
import { BlockMeshes } from "./block-meshes.js";

const VIEW_FROM = new Vector3(1, 0.72, 1.05).normalize();

/** ms */
const FRAME_BUDGET = 12;

/** A camera that just holds the corners of every block's model. */
function frameBlocks(nodes: readonly BlockNode[], catalog: BlockCatalog, aspect: number): OrthographicCamera {
  const camera = new OrthographicCamera();
  camera.position.copy(VIEW_FROM);
  camera.lookAt(0, 0, 0);
  camera.updateMatrixWorld();
  const seen = new Box3();
  const point = new Vector3();
  for (const node of nodes) {
    const type = catalog.typeOf(node);
    const { position, finish } = geometryOf(type).attributes;
    // On a large machine a few points of each block are enough.
    for (let i = 0; i < position.count; i += 1 + (nodes.length >> 3)) {
      point.fromBufferAttribute(position, i).z += finish.getW(i) * (type.stretched?.by ?? 0);
      seen.expandByPoint(point.copy(transformPoint(node.transform, point)).applyMatrix4(camera.matrixWorldInverse));
    }
  }
  const [{ x, y }, size] = [seen.getCenter(new Vector3()), seen.getSize(new Vector3())];
  const half = 0.55 * Math.max(size.y, size.x / aspect, 1.1);
  Object.assign(camera, {
    left: x - half * aspect,
    right: x + half * aspect,
    top: y + half,
    bottom: y - half,
    near: -seen.max.z - 3,
    far: -seen.min.z + 3,
  }).updateProjectionMatrix();
  return camera;
}

/** Draws small pictures of blocks and machines with the game's own renderer and models. */
export class Thumbnails {
  private readonly asked: (() => void)[] = [];
  private readonly queue: (() => void)[] = [];
  private readonly scene = new Scene();
  private readonly blocks = new BlockMeshes();

  constructor(private readonly renderer: WebGLRenderer) {
    const sun = new DirectionalLight("#fff3df", 2.3);
    sun.position.set(0.5, 1, 0.9);
    this.scene.add(sun, new HemisphereLight("#eaf2ff", "#b5a48c", 2), this.blocks.group);
  }

  /** Asks for a picture in a canvas, at its own size, on a clear background. Those asked for last are drawn first. */
  enqueue(canvas: HTMLCanvasElement, nodes: readonly BlockNode[], catalog: BlockCatalog, onDrawn?: () => void): void {
    this.asked.push(() => {
      this.draw(canvas, nodes, catalog);
      onDrawn?.();
    });
  }

  /** Draws what a frame has time for. */
  update(): void {
    this.queue.unshift(...this.asked.splice(0));
    const deadline = performance.now() + FRAME_BUDGET;
    while (this.queue.length > 0 && performance.now() < deadline && !this.renderer.getContext().isContextLost())
      this.queue.shift()!();
  }

  private draw(canvas: HTMLCanvasElement, nodes: readonly BlockNode[], catalog: BlockCatalog): void {
    if (nodes.length === 0) return;
    const { width, height } = canvas;
    const camera = frameBlocks(nodes, catalog, width / height);
    for (const node of nodes) this.blocks.add(node, catalog.typeOf(node));
    const target = new WebGLRenderTarget(width, height, { samples: 4, colorSpace: SRGBColorSpace });
    const pixels = new Uint8ClampedArray(4 * width * height);
    const { renderer } = this;
    renderer.setRenderTarget(target);
    renderer.setClearColor("#000000", 0);
    renderer.render(this.scene, camera);
    renderer.readRenderTargetPixels(target, 0, 0, width, height, pixels);
    renderer.setRenderTarget(null);
    target.dispose();
    this.blocks.clear();

    // WebGL's rows run from the bottom up.
    const image = new ImageData(width, height);
    for (let row = 0; row < height; row++)
      image.data.set(pixels.subarray(4 * width * row, 4 * width * (row + 1)), 4 * width * (height - 1 - row));
    canvas.getContext("2d")?.putImageData(image, 0, 0);
  }

  dispose(): void {
    this.blocks.dispose();
  }
}
