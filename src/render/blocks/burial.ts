import { rotate } from "../../math/quat.js";
import { transformPoint, type Transform } from "../../math/transform.js";
import { distance, dot, type Vec3 } from "../../math/vec3.js";
import type { Flat } from "../models/flats.js";

/** Places are told apart to a sixteenth of a metre, and repeat after 8 km, which keeps a key within 53 bits. */
const [STEPS, SPAN] = [16, 2 ** 17];
/** m between faces that touch, and the cosine's distance from that of a right angle or a straight one. */
const [TOUCHING, SQUARE_ON] = [2e-3, 1e-4];

/** One of a block's flats, in the machine's space. */
export interface Side<Block> {
  block: Block;
  flat: Flat;
  /** The side of another block that lies square against it. */
  facing?: Side<Block>;
  position: Vec3;
  rotation: Transform["rotation"];
}

function keyOf({ x, y, z }: Vec3): number {
  const step = (metres: number): number => Math.round(metres * STEPS) & (SPAN - 1);
  return (step(x) * SPAN + step(y)) * SPAN + step(z);
}

function liesAgainst<Block>(a: Side<Block>, b: Side<Block>): boolean {
  const cosine = (of: "normal" | "tangent"): number =>
    dot(rotate(a.rotation, a.flat[of]), rotate(b.rotation, b.flat[of]));
  const twist = Math.abs(cosine("tangent"));
  return (
    distance(a.position, b.position) < TOUCHING &&
    cosine("normal") < SQUARE_ON - 1 &&
    Math.min(twist, 1 - twist) < SQUARE_ON
  );
}

/** Finds which blocks' sides lie against each other. Adding or removing a block costs the same in any machine. */
export class Burial<Block> {
  /** Sides that face nothing, by place. Only blocks that overlap put more than one in a place. */
  private readonly open = new Map<number, Side<Block>[]>();

  add(block: Block, flats: readonly Flat[], pose: Transform): Side<Block>[] {
    return flats.map((flat) => {
      const position = transformPoint(pose, flat.position);
      const side: Side<Block> = { block, flat, facing: undefined, position, rotation: pose.rotation };
      this.offer(side);
      return side;
    });
  }

  remove(sides: readonly Side<Block>[]): void {
    for (const side of sides) {
      if (side.facing) this.offer(side.facing);
      else this.withdraw(side);
    }
  }

  clear(): void {
    this.open.clear();
  }

  private offer(side: Side<Block>): void {
    const key = keyOf(side.position);
    const others = this.open.get(key);
    side.facing = others?.find((other) => liesAgainst(side, other));
    if (side.facing) {
      side.facing.facing = side;
      this.withdraw(side.facing);
    } else if (others) others.push(side);
    else this.open.set(key, [side]);
  }

  private withdraw(side: Side<Block>): void {
    const key = keyOf(side.position);
    const others = this.open.get(key)!;
    if (others.length === 1) this.open.delete(key);
    else others.splice(others.indexOf(side), 1);
  }
}
