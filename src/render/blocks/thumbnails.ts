import {
  DirectionalLight,
  HemisphereLight,
  PerspectiveCamera,
  Scene,
  SRGBColorSpace,
  Vector3,
  WebGLRenderTarget,
  type WebGLRenderer,
} from "three";
import { blockBounds } from "../../machine/block-index.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import type { BlockNode } from "../../machine/graph.js";
import { centreOf, sizeOf, unionOf } from "../../math/bounds.js";
import { length } from "../../math/vec3.js";
import { BlockMeshes } from "./block-meshes.js";

const VIEW_FROM = new Vector3(1, 0.72, 1.05).normalize();
const FIELD_OF_VIEW = 24;

/** Draws small pictures of blocks and machines with the game's own renderer and models. */
export class Thumbnails {
  private readonly scene = new Scene();
  private readonly blocks = new BlockMeshes();

  constructor(private readonly renderer: WebGLRenderer) {
    const sun = new DirectionalLight("#fff3df", 1.9);
    sun.position.set(0.5, 1, 0.9);
    this.scene.add(sun, new HemisphereLight("#eaf2ff", "#b5a48c", 1.7), this.blocks.group);
  }

  /** Into a canvas, at its own size, on a clear background. */
  draw(canvas: HTMLCanvasElement, nodes: readonly BlockNode[], catalog: BlockCatalog): void {
    if (nodes.length === 0) return;
    const { width, height } = canvas;
    const bounds = unionOf(nodes.map((node) => blockBounds(catalog.typeOf(node), node.transform)));
    const away = ((nodes.length > 1 ? 0.4 : 0.5) * length(sizeOf(bounds))) / Math.sin((FIELD_OF_VIEW * Math.PI) / 360);
    const camera = new PerspectiveCamera(FIELD_OF_VIEW, width / height, away / 2, away * 2);
    const centre = new Vector3().copy(centreOf(bounds));
    camera.position.copy(centre).addScaledVector(VIEW_FROM, away);
    camera.lookAt(centre);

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
