import type { Placed } from "../../kit/placed.js";
import { compose, IDENTITY, invert, transform } from "../../math/transform.js";
import { scale } from "../../math/vec3.js";
import { poseAt, type Motions, type Ruin } from "../../sim/frame.js";
import { BlockMeshes } from "../blocks/block-meshes.js";
import { machineOf } from "./machine-of.js";

/** The pose of blocks that have been knocked out. Each machine's own follows it, and then the ruins' pieces'. */
const GONE = 0;

/**
 * Draws the machines that stand in a level, as their blocks. Each block is kept where it stands in the world, divided by
 * its machine's size, so that no two machines hide each other's faces and a pose has only to scale it and move it.
 */
export class StandingMachines {
  readonly meshes = new BlockMeshes();
  private placed: readonly Placed[] = [];
  /** By structure: its own pose, and the pose that each of its blocks rides on. */
  private slots = new Map<number, { own: number; ofBlocks: number[] }>();
  private ruins?: readonly Ruin[];

  setLevel(placed: readonly Placed[]): void {
    const { meshes } = this;
    meshes.clear();
    meshes.poses.set(GONE, IDENTITY, 0);
    this.placed = placed;
    this.slots = new Map();
    this.ruins = undefined;
    placed.forEach((each, index) => {
      const machine = machineOf(each);
      if (!machine) return;
      const nodes = machine.graph.listNodes();
      const shrunk = transform(scale(each.pose.position, 1 / each.size), each.pose.rotation);
      nodes.forEach((node, part) =>
        meshes.add(
          { ...node, id: `${index} ${part}`, transform: compose(shrunk, node.transform) },
          machine.catalog.typeOf(node),
        ),
      );
      const own = 1 + this.slots.size;
      meshes.poses.set(own, IDENTITY, each.size);
      this.slots.set(index, { own, ofBlocks: nodes.map(() => GONE) });
    });
  }

  draws(index: number): boolean {
    return this.slots.has(index);
  }

  show(ruins: readonly Ruin[], pieceMotions?: Motions): void {
    if (ruins !== this.ruins) this.attach(ruins);
    let piece = 0;
    for (const { index, pieces } of ruins) {
      const { pose, size } = this.placed[index];
      for (let i = 0; i < pieces.length && this.slots.has(index); i++)
        this.meshes.poses.set(
          this.slotOfPiece(piece + i),
          compose(poseAt(pieceMotions!, piece + i), invert(pose)),
          size,
        );
      piece += pieces.length;
    }
  }

  private slotOfPiece(piece: number): number {
    return 1 + this.slots.size + piece;
  }

  private attach(ruins: readonly Ruin[]): void {
    this.ruins = ruins;
    const ruined = new Map<number, Map<number, number>>();
    let piece = 0;
    for (const { index, standing, pieces } of ruins) {
      const own = this.slots.get(index)?.own;
      if (own !== undefined) {
        const riders = pieces.flatMap((parts, i) => parts.map((part) => [part, this.slotOfPiece(piece + i)] as const));
        ruined.set(index, new Map([...standing.map((part) => [part, own] as const), ...riders]));
      }
      piece += pieces.length;
    }
    for (const [index, { own, ofBlocks }] of this.slots) {
      const ruin = ruined.get(index);
      ofBlocks.forEach((old, part) => {
        ofBlocks[part] = ruin ? (ruin.get(part) ?? GONE) : own;
        if (ofBlocks[part] !== old) this.meshes.setPose(`${index} ${part}`, 0, ofBlocks[part]);
      });
    }
  }
}
