import { Vector3, type Object3D, type WebGLRenderer } from "three";
import type { BlockCatalog } from "../../machine/catalog.js";
import type { BlockNode } from "../../machine/graph.js";
import { transformPoint } from "../../math/transform.js";
import type { Vec3 } from "../../math/vec3.js";
import { geometryOf } from "../models/block-geometry.js";
import { BlockMeshes } from "./block-meshes.js";
import { copyPixels, createStudio, createTarget, framePoints, shoot } from "./studio.js";

/** ms */
const FRAME_BUDGET = 12;

/** The corners of every block's model. */
function* cornersOf(nodes: readonly BlockNode[], catalog: BlockCatalog): Iterable<Vec3> {
  const point = new Vector3();
  for (const node of nodes) {
    const type = catalog.typeOf(node);
    const { position, finish } = geometryOf(type).attributes;
    // On a large machine a few points of each block are enough.
    for (let i = 0; i < position.count; i += 1 + (nodes.length >> 3)) {
      point.fromBufferAttribute(position, i).z += finish.getW(i) * (type.stretched?.by ?? 0);
      yield transformPoint(node.transform, point);
    }
  }
}

/** Draws small pictures of blocks and machines with the game's own renderer and models. */
export class Thumbnails {
  /** Pictures are kept, so none is drawn until every model is here. */
  waiting = true;
  private readonly asked: (() => void)[] = [];
  private readonly queue: (() => void)[] = [];
  private readonly scene = createStudio();
  private readonly blocks = new BlockMeshes();

  constructor(private readonly renderer: WebGLRenderer) {
    this.scene.add(this.blocks.group);
  }

  /** Asks for a picture in a canvas, at its own size, on a clear background. Those asked for last are drawn first. */
  enqueue(canvas: HTMLCanvasElement, nodes: readonly BlockNode[], catalog: BlockCatalog, onDrawn?: () => void): void {
    this.asked.push(() => {
      this.draw(canvas, nodes, catalog);
      onDrawn?.();
    });
  }

  /** The same for any object. `prepare` fills it just before, and returns the points that must be in the picture. */
  enqueueObject(canvas: HTMLCanvasElement, object: Object3D, prepare: () => Iterable<Vec3>): void {
    this.asked.push(() => {
      this.scene.add(object);
      this.photograph(canvas, prepare());
      object.removeFromParent();
    });
  }

  /** Draws what a frame has time for. */
  update(): void {
    if (this.waiting) return;
    this.queue.unshift(...this.asked.splice(0));
    const deadline = performance.now() + FRAME_BUDGET;
    while (this.queue.length > 0 && performance.now() < deadline && !this.renderer.getContext().isContextLost())
      this.queue.shift()!();
  }

  private draw(canvas: HTMLCanvasElement, nodes: readonly BlockNode[], catalog: BlockCatalog): void {
    if (nodes.length === 0) return;
    for (const node of nodes) this.blocks.add(node, catalog.typeOf(node));
    this.photograph(canvas, cornersOf(nodes, catalog));
    this.blocks.clear();
  }

  private photograph(canvas: HTMLCanvasElement, points: Iterable<Vec3>): void {
    const { width, height } = canvas;
    const target = createTarget(canvas);
    const pixels = new Uint8ClampedArray(4 * width * height);
    shoot(this.renderer, this.scene, framePoints(points, width / height), target);
    this.renderer.readRenderTargetPixels(target, 0, 0, width, height, pixels);
    target.dispose();
    copyPixels(pixels, canvas);
  }

  dispose(): void {
    this.blocks.dispose();
  }
}
