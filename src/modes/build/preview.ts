import { Group } from "three";
import type { BlockCatalog } from "../../machine/catalog.js";
import type { BlockNode } from "../../machine/graph.js";
import type { Transform } from "../../math/transform.js";
import { AnchorMarkers, type AnchorMark } from "../../render/blocks/anchor-markers.js";
import { BlockMeshes } from "../../render/blocks/block-meshes.js";
import type { View } from "../../render/view.js";
import { applyTransformToObject } from "../../three.js";

/** Reasons to highlight a block. Later ones show over earlier ones. */
const LAYERS = ["selection", "diagnostic", "hover", "flash"] as const;
/** s that a newly placed block glows. */
const FLASH_SECONDS = 0.3;

/** All that build mode draws over the machine: ghosts, anchors and highlights. */
export class Preview {
  /** In the machine's space. */
  readonly group = new Group();
  private readonly ghosts = new BlockMeshes({
    transparent: true,
    opacity: 0.66,
    polygonOffset: true,
    polygonOffsetFactor: -1,
  });
  private readonly anchors = new AnchorMarkers();
  private readonly layers = new Map(LAYERS.map((name) => [name, { ids: new Set<string>(), strength: 0 }]));
  private ghostIds: string[] = [];

  constructor(
    private readonly view: View,
    private readonly catalog: () => BlockCatalog,
  ) {
    view.scene.add(this.group.add(this.ghosts.group, this.anchors.mesh));
  }

  place(pose: Transform): void {
    applyTransformToObject(this.group, pose);
    this.group.updateMatrixWorld(true);
    this.view.machine.poses.set(0, pose);
    this.view.invalidate();
  }

  showGhosts(blocks: Omit<BlockNode, "id">[], refused = false): void {
    if (blocks.length + this.ghostIds.length === 0) return;
    // The new ones go in first, so that a kind which stays keeps its buffers.
    const old = this.ghostIds;
    const prefix = old[0]?.startsWith("a") ? "b" : "a";
    this.ghostIds = blocks.map((block, i) => {
      this.ghosts.add({ ...block, id: prefix + i }, this.catalog().typeOf(block));
      this.ghosts.setHighlight(prefix + i, refused ? -0.95 : 0);
      return prefix + i;
    });
    for (const id of old) this.ghosts.remove(id);
    this.view.invalidate();
  }

  showAnchors(marks: AnchorMark[]): void {
    if (marks.length > 0 || this.anchors.mesh.visible) this.view.invalidate();
    this.anchors.show(marks);
  }

  /** `strength` runs from −1, a red warning, to 1, selected. */
  mark(name: (typeof LAYERS)[number], ids: Iterable<string>, strength: number): void {
    const touched = this.layers.get(name)!.ids;
    const layer = { ids: new Set(ids), strength };
    this.layers.set(name, layer);
    for (const id of [...touched, ...layer.ids]) {
      this.view.machine.setHighlight(id, [...this.layers.values()].findLast((each) => each.ids.has(id))?.strength ?? 0);
      this.view.invalidate();
    }
  }

  flash(ids: string[]): void {
    this.mark("flash", ids, 0.7);
  }

  animate(dt: number): void {
    const { ids, strength } = this.layers.get("flash")!;
    const left = strength - dt / FLASH_SECONDS;
    if (ids.size > 0) this.mark("flash", left > 0 ? ids : [], left);
  }

  setVisible(visible: boolean): void {
    this.group.visible = visible;
    for (const name of LAYERS) this.mark(name, [], 0);
  }
}
