import { Group } from "three";
import type { Block } from "../../machine/graph.js";
import type { Transform } from "../../math/transform.js";
import { AnchorMarkers, type AnchorMark } from "../../render/blocks/anchor-markers.js";
import { BlockMeshes } from "../../render/blocks/block-meshes.js";
import { Marks, type Mark } from "../../render/marks.js";
import { defaultPaintOf } from "../../render/models/block-geometry.js";
import type { View } from "../../render/view.js";
import { applyTransformToObject } from "../../three.js";
import type { Design } from "./design.js";

/** Reasons to highlight a block. Later ones show over earlier ones. */
const LAYERS = ["trial", "selection", "path", "diagnostic", "hover", "flash"] as const;
/** s that a newly placed block glows. */
const FLASH_SECONDS = 0.3;

/** See-through blocks that are swapped for others as a whole. */
class Ghosts {
  readonly meshes: BlockMeshes;
  private ids: string[] = [];
  private made = 0;

  constructor(opacity: number) {
    this.meshes = new BlockMeshes({ transparent: true, opacity, polygonOffset: true, polygonOffsetFactor: -1 });
  }

  /** Returns whether anything is, or was, shown. */
  show(blocks: Block[], { catalog }: Design, highlight: number): boolean {
    // The new ones go in first, so that a kind which stays keeps its buffers.
    const old = this.ids;
    this.ids = blocks.map((block) => {
      const id = String(this.made++);
      this.meshes.add({ ...block, id }, catalog.typeOf(block));
      this.meshes.setHighlight(id, highlight);
      return id;
    });
    for (const id of old) this.meshes.remove(id);
    return old.length + blocks.length > 0;
  }
}

/** All that build mode draws over the machine: ghosts, anchors, marks, highlights and stand-in paint. */
export class Preview {
  /** In the machine's space. */
  readonly group = new Group();
  private readonly ghosts = new Ghosts(0.66);
  private readonly travel = new Ghosts(0.25);
  private readonly anchors = new AnchorMarkers();
  private readonly marks = { tool: new Marks(), overlay: new Marks() };
  private readonly layers = new Map(LAYERS.map((name) => [name, { ids: new Set<string>(), strength: 0 }]));
  private paints = new Map<string, string>();

  constructor(
    private readonly view: View,
    private readonly design: () => Design,
  ) {
    view.scene.add(
      this.group.add(
        this.ghosts.meshes.group,
        this.travel.meshes.group,
        this.anchors.mesh,
        this.marks.tool.group,
        this.marks.overlay.group,
      ),
    );
  }

  place(pose: Transform): void {
    applyTransformToObject(this.group, pose);
    this.group.updateMatrixWorld(true);
    this.view.machine.poses.set(0, pose);
    this.view.invalidate();
  }

  showGhosts(blocks: Block[], refused = false): void {
    if (this.ghosts.show(blocks, this.design(), refused ? -0.95 : 0)) this.view.invalidate();
  }

  showTravel(blocks: Block[]): void {
    if (this.travel.show(blocks, this.design(), 0.5)) this.view.invalidate();
  }

  showAnchors(marks: AnchorMark[]): void {
    if (marks.length > 0 || this.anchors.mesh.visible) this.view.invalidate();
    this.anchors.show(marks);
  }

  showMarks(layer: keyof Preview["marks"], marks: Mark[]): void {
    if (marks.length > 0 || this.marks[layer].group.children.some(({ visible }) => visible)) this.view.invalidate();
    this.marks[layer].show(marks);
  }

  /** Shows these paints in place of the blocks' own. */
  showPaints(paints: Map<string, string>): void {
    const changed = [...this.paints.keys(), ...paints.keys()];
    this.paints = paints;
    this.repaint(changed);
  }

  repaint(ids: Iterable<string>): void {
    for (const id of ids) {
      const block = this.design().index.get(id);
      const standIn = this.paints.get(id);
      if (standIn) this.view.machine.setPaint(id, standIn);
      else if (block) this.view.machine.setPaint(id, block.node.paint ?? defaultPaintOf(block.type), block.node.finish);
      this.view.invalidate();
    }
  }

  /** `strength` runs from −1, a red warning, to 1, selected. */
  mark(name: (typeof LAYERS)[number], ids: Iterable<string>, strength: number): void {
    const touched = this.layers.get(name)!.ids;
    const layer = { ids: new Set(ids), strength };
    this.layers.set(name, layer);
    const layers = [...this.layers.values()];
    for (const id of [...touched, ...layer.ids]) {
      this.view.machine.setHighlight(id, layers.findLast((each) => each.ids.has(id))?.strength ?? 0);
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

  /** Takes away whatever a tool was showing. */
  clearTool(): void {
    this.showGhosts([]);
    this.showAnchors([]);
    this.showMarks("tool", []);
    this.mark("hover", [], 0);
  }

  setVisible(visible: boolean): void {
    this.group.visible = visible;
    this.showPaints(new Map());
    for (const name of LAYERS) this.mark(name, [], 0);
  }
}
