import {
  Color,
  Group,
  type BufferGeometry,
  type MeshStandardMaterial,
  type MeshStandardMaterialParameters,
} from "three";
import { isPlain, type BlockType } from "../../machine/block-type.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import type { BlockGraph, BlockNode } from "../../machine/graph.js";
import type { PlannedBehavior } from "../../machine/plan.js";
import { IDENTITY } from "../../math/transform.js";
import { Instances } from "../instances.js";
import type { Animation } from "../models/animation.js";
import { defaultPaintOf, geometryOf } from "../models/block-geometry.js";
import { animationOf } from "../models/built-in-models.js";
import { BLOCK_ATTRIBUTES, createBlockMaterial, createBlockShadowMaterial } from "./block-material.js";
import { PoseTable } from "./pose-table.js";

const [POSES, PAINT, HIGHLIGHT] = [8, 12, 15];

interface Batch {
  instances: Instances;
  /** The block in each row. */
  ids: string[];
  plain: boolean;
}

/**
 * Draws blocks with one call for each kind. A block keeps its pose in the machine's space; the vertex shader moves it
 * by the pose of the body that it rides on, so driving costs nothing per block. Every block starts on pose 0.
 */
export class BlockMeshes {
  readonly group = new Group();
  readonly poses = new PoseTable();
  readonly material;
  private readonly shadowMaterial = createBlockShadowMaterial(this.poses);
  private readonly batches = new Map<BufferGeometry, Batch>();
  private readonly rows = new Map<string, { batch: Batch; row: number; shape: BufferGeometry; type: BlockType }>();
  private glass?: MeshStandardMaterial;
  private readonly color = new Color();

  constructor(parameters: MeshStandardMaterialParameters = {}) {
    this.material = createBlockMaterial(this.poses, parameters);
    this.poses.set(0, IDENTITY);
  }

  add(node: BlockNode, type: BlockType): void {
    const shape = geometryOf(type);
    const batch = this.batches.get(shape) ?? this.createBatch(shape, isPlain(type));
    const row = batch.ids.push(node.id) - 1;
    const { position: p, rotation: q } = node.transform;
    batch.instances.count = row + 1;
    batch.instances.write(row, [p.x, p.y, p.z, type.stretched?.by ?? 0, q.x, q.y, q.z, q.w, 0, 0, 0, 0, 0, 0, 0, 0]);
    this.rows.set(node.id, { batch, row, shape, type });
    this.setPaint(node.id, node.paint ?? defaultPaintOf(type));
  }

  /** In place of whatever was shown. */
  showAll({ graph, catalog }: { graph: BlockGraph; catalog: BlockCatalog }): void {
    this.clear();
    for (const node of graph.listNodes()) this.add(node, catalog.typeOf(node));
  }

  remove(id: string): void {
    const entry = this.rows.get(id);
    if (!entry) return;
    const { instances, ids } = entry.batch;
    // The last row moves into the gap.
    const last = ids.pop()!;
    if (last !== id) {
      instances.write(
        entry.row,
        instances.data.slice(ids.length * instances.stride, (ids.length + 1) * instances.stride),
      );
      ids[entry.row] = last;
      this.rows.get(last)!.row = entry.row;
    }
    instances.count = ids.length;
    this.rows.delete(id);
    if (ids.length > 0) return;
    instances.dispose();
    this.batches.delete(entry.shape);
  }

  clear(): void {
    for (const { instances } of this.batches.values()) instances.dispose();
    this.batches.clear();
    this.rows.clear();
  }

  setPaint(id: string, paint: string): void {
    const { r, g, b } = this.color.set(paint);
    this.write(id, PAINT, [r, g, b]);
  }

  /** From −1, a red warning, to 1, selected. */
  setHighlight(id: string, highlight: number): void {
    this.write(id, HIGHLIGHT, [highlight]);
  }

  /** Makes one of a block's parts, and those after it, ride on a pose. */
  setPose(id: string, part: number, pose: number): void {
    const entry = this.rows.get(id);
    if (!entry) return;
    const { instances } = entry.batch;
    const start = entry.row * instances.stride + POSES;
    instances.data.fill(pose, start + Math.min(part, PAINT - POSES - 1), start + PAINT - POSES);
    instances.touch(entry.row);
  }

  /** How the block that has this behaviour shows it at work, if it does. */
  animationOf(behavior: PlannedBehavior): Animation | undefined {
    const entry = this.rows.get(behavior.blockId);
    return entry && animationOf(entry.type, behavior);
  }

  /** Makes plain structure see-through. */
  setSeeThrough(seeThrough: boolean): void {
    this.glass?.dispose();
    this.glass = seeThrough
      ? createBlockMaterial(this.poses, { transparent: true, opacity: 0.22, depthWrite: false })
      : undefined;
    for (const batch of this.batches.values()) this.dress(batch);
  }

  /** Puts every block back on pose 0. */
  resetPoses(): void {
    for (const { instances, ids } of this.batches.values()) {
      for (let row = 0; row < ids.length; row++)
        instances.data.fill(0, row * instances.stride + POSES, row * instances.stride + PAINT);
      instances.touch(0, ids.length);
    }
  }

  dispose(): void {
    this.clear();
    this.group.removeFromParent();
    for (const resource of [this.material, this.shadowMaterial, this.poses]) resource.dispose();
  }

  private write(id: string, offset: number, values: number[]): void {
    const entry = this.rows.get(id);
    entry?.batch.instances.write(entry.row, values, offset);
  }

  private dress({ instances: { mesh }, plain }: Batch): void {
    mesh.material = (plain && this.glass) || this.material;
    mesh.castShadow = mesh.receiveShadow = !mesh.material.transparent;
  }

  private createBatch(shape: BufferGeometry, plain: boolean): Batch {
    const batch = { instances: new Instances(shape, this.material, BLOCK_ATTRIBUTES), ids: [], plain };
    const { mesh } = batch.instances;
    mesh.customDepthMaterial = this.shadowMaterial;
    this.dress(batch);
    this.group.add(mesh);
    this.batches.set(shape, batch);
    return batch;
  }
}
