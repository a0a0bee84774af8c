import { Color, Group, type MeshStandardMaterialParameters, type Texture } from "three";
import { isPlain, type BlockType } from "../../machine/block-type.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { PAINT_FINISHES, type PaintFinish } from "../../machine/graph-schema.js";
import type { BlockGraph, BlockNode } from "../../machine/graph.js";
import type { PlannedBehavior } from "../../machine/plan.js";
import { IDENTITY } from "../../math/transform.js";
import type { Animation } from "../models/animation.js";
import { defaultPaintOf } from "../models/block-geometry.js";
import { animationOf } from "../models/built-in-models.js";
import { flatsOf } from "../models/flats.js";
import {
  createBlockMaterial,
  createBlockShadowMaterial,
  createGlassMaterial,
  POSES_PER_BLOCK,
} from "./block-material.js";
import { Burial, type Side } from "./burial.js";
import { Cuts, type Cut } from "./cuts.js";
import { PoseTable } from "./pose-table.js";
import { RunBatch } from "./run-batch.js";

/** Places in a row of `BLOCK_ATTRIBUTES`. */
const [POSES, PAINT, HIGHLIGHT, FINISH] = [8, 12, 15, 16];
/** `faint` is plain structure while the player looks through it. */
const LAYERS = ["solid", "clear", "faint"] as const;
type Layer = (typeof LAYERS)[number];

interface Drawn {
  type: BlockType;
  finish?: PaintFinish;
  values: number[];
  sides: Side<Drawn>[];
  faint: boolean;
  cut?: Cut;
  rows: Record<Layer, number[]>;
}

const isClear = ({ block, flat }: Side<Drawn>): boolean => flat.clear || (flat.painted && block.finish === "glass");

/** The square that hides this side. A neighbour on another body may move away, and glass hides only glass. */
function coverOf(side: Side<Drawn>): number {
  const { block, facing } = side;
  if (!facing || block.faint || facing.block.faint || block.values[POSES] !== facing.block.values[POSES]) return 0;
  return isClear(facing) && !isClear(side) ? 0 : facing.flat.square;
}

/** Three brings every object's matrix up to date just before it draws, which is when changes are due. */
class SettlingGroup extends Group {
  constructor(private readonly settle: () => void) {
    super();
  }

  override updateMatrixWorld(force?: boolean): void {
    this.settle();
    super.updateMatrixWorld(force);
  }
}

/**
 * Draws blocks of every kind with one call, and their glass with another, and leaves out what their neighbours hide.
 * A block keeps its pose in the machine's space; the vertex shader moves it by the pose of the body that it rides on,
 * so driving costs nothing per block. Every block starts on pose 0.
 */
export class BlockMeshes {
  readonly group: Group = new SettlingGroup(() => this.settle());
  readonly poses = new PoseTable();
  private readonly cuts = new Cuts();
  private readonly materials;
  private readonly batches: Record<Layer, RunBatch>;
  private readonly blocks = new Map<string, Drawn>();
  private readonly burial = new Burial<Drawn>();
  /** Blocks whose rows are out of date. */
  private readonly changed = new Set<Drawn>();
  private readonly color = new Color();
  private seeThrough = false;

  constructor(parameters: MeshStandardMaterialParameters = {}) {
    const tables = { poses: this.poses.uniform, triangles: this.cuts.store.uniform };
    const { solid, clear, faint, shadow } = (this.materials = {
      solid: createBlockMaterial(tables, parameters),
      clear: createGlassMaterial(tables, parameters),
      faint: createBlockMaterial(tables, { transparent: true, opacity: 0.22, depthWrite: false }),
      shadow: createBlockShadowMaterial(tables),
    });
    this.batches = { solid: new RunBatch(solid), clear: new RunBatch(clear), faint: new RunBatch(faint) };
    const shaded = !solid.transparent;
    Object.assign(this.batches.solid.mesh, { customDepthMaterial: shadow, castShadow: shaded, receiveShadow: shaded });
    this.batches.clear.mesh.receiveShadow = shaded;
    for (const layer of LAYERS) this.group.add(Object.assign(this.batches[layer].mesh, { name: layer }));
    this.poses.set(0, IDENTITY);
  }

  add(node: BlockNode, type: BlockType): void {
    const { position: p, rotation: q } = node.transform;
    const block: Drawn = {
      type,
      finish: undefined,
      values: [p.x, p.y, p.z, type.stretched?.by ?? 0, q.x, q.y, q.z, q.w, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      sides: [],
      faint: this.seeThrough && isPlain(type),
      cut: undefined,
      rows: { solid: [], clear: [], faint: [] },
    };
    block.sides = this.burial.add(block, flatsOf(type).list, node.transform);
    this.blocks.set(node.id, block);
    this.setPaint(node.id, node.paint ?? defaultPaintOf(type), node.finish);
  }

  /** In place of whatever was shown. */
  showAll({ graph, catalog }: { graph: BlockGraph; catalog: BlockCatalog }): void {
    this.clear();
    for (const node of graph.listNodes()) this.add(node, catalog.typeOf(node));
  }

  remove(id: string): void {
    const block = this.blocks.get(id);
    if (!block) return;
    this.disturb(block);
    this.burial.remove(block.sides);
    for (const layer of LAYERS) this.batches[layer].show(block.rows[layer], [], block.values);
    this.cuts.release(block.cut);
    this.changed.delete(block);
    this.blocks.delete(id);
  }

  clear(): void {
    for (const { cut } of this.blocks.values()) this.cuts.release(cut);
    for (const part of [this.blocks, this.burial, this.changed, ...Object.values(this.batches)]) part.clear();
  }

  setPaint(id: string, paint: string, finish?: PaintFinish): void {
    const block = this.blocks.get(id);
    if (!block) return;
    this.color.set(paint).toArray(block.values, PAINT);
    block.values[FINISH] = finish ? PAINT_FINISHES.indexOf(finish) : 0;
    block.finish = finish;
    this.disturb(block);
  }

  /** From −1, a red warning, to 1, selected. */
  setHighlight(id: string, highlight: number): void {
    const block = this.blocks.get(id);
    if (!block || block.values[HIGHLIGHT] === highlight) return;
    block.values[HIGHLIGHT] = highlight;
    this.changed.add(block);
  }

  /** Makes one of a block's parts, and those after it, ride on a pose. */
  setPose(id: string, part: number, pose: number): void {
    const block = this.blocks.get(id);
    if (!block) return;
    block.values.fill(pose, POSES + Math.min(part, POSES_PER_BLOCK - 1), POSES + POSES_PER_BLOCK);
    this.disturb(block);
  }

  /** How the block that has this behaviour shows it at work, if it does. */
  animationOf(behavior: PlannedBehavior): Animation | undefined {
    const block = this.blocks.get(behavior.blockId);
    return block && animationOf(block.type, behavior);
  }

  /** Makes plain structure see-through. */
  setSeeThrough(seeThrough: boolean): void {
    if (seeThrough === this.seeThrough) return;
    this.seeThrough = seeThrough;
    for (const block of this.blocks.values()) {
      block.faint = seeThrough && isPlain(block.type);
      this.changed.add(block);
    }
  }

  /** The sky that shiny blocks mirror. */
  get environment(): Texture | null {
    return this.materials.solid.envMap;
  }

  setEnvironment(environment: Texture | null): void {
    this.materials.solid.envMap = this.materials.clear.envMap = environment;
  }

  /** Puts every block back on pose 0. */
  resetPoses(): void {
    for (const id of this.blocks.keys()) this.setPose(id, 0, 0);
  }

  dispose(): void {
    this.clear();
    this.group.removeFromParent();
    for (const part of [...Object.values(this.batches), ...Object.values(this.materials), this.poses, this.cuts.store])
      part.dispose();
  }

  /** Notes a change that the block's neighbours may show too. */
  private disturb(block: Drawn): void {
    this.changed.add(block);
    for (const { facing } of block.sides) if (facing) this.changed.add(facing.block);
  }

  private settle(): void {
    for (const block of this.changed) {
      const cut = this.cuts.take(block.type, block.finish, block.sides.map(coverOf));
      this.cuts.release(block.cut);
      block.cut = cut;
      const runs = { solid: block.faint ? [] : cut.solid, clear: cut.clear, faint: block.faint ? cut.solid : [] };
      for (const layer of LAYERS) this.batches[layer].show(block.rows[layer], runs[layer], block.values);
    }
    this.changed.clear();
  }
}
