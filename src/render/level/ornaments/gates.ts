// Checkpoints. Their parts that take "paint" show whether they are next, to come, or passed.
import { PAINT } from "../../../content/palette.js";
import type { Builder } from "../../../kit/builder.js";
import type { Triple } from "../../../math/vec3.js";
import type { Floor } from "./floor.js";
import { bright, BUNTING, painted } from "./styles.js";

/** Stripes in a whole ring. */
const STRIPES = 36;

const tubeOf = (radius: number): number => 0.35 + radius / 14;

function drawStripes(builder: Builder, radius: number, count: number): void {
  const [step, tube] = [(2 * Math.PI) / STRIPES, tubeOf(radius)];
  // Long enough to close up on the outside of the bend.
  const length = (2 * radius + tube) * Math.tan(step / 2);
  for (let i = 0; i < count; i++) {
    const isWhite = i % 3 === 1;
    builder.within([0, 0, 0], [0, 0, (i + 0.5) * step], () =>
      builder.round([radius, 0, 0], tube * (isWhite ? 0.54 : 0.5), length, bright(isWhite ? PAINT.white : "paint")),
    );
  }
}

export function drawRing(builder: Builder, radius: number): void {
  drawStripes(builder, radius, STRIPES);
}

function drawBunting(builder: Builder, radius: number): void {
  const [half, count, size] = [0.6 * radius, 9, 0.1 * radius];
  const at = (i: number): Triple => {
    const share = (2 * i) / count - 1;
    return [half * share, radius * (0.73 + 0.07 * share * share), 0];
  };
  for (let i = 0; i < count; i++) {
    const [x, y] = at(i + 0.5);
    const pennant = bright(BUNTING[i % BUNTING.length], { taper: [0, 1], turn: [0, 0, Math.PI + (0.23 * x) / half] });
    builder.beam(at(i), at(i + 1), 0.06, painted(PAINT.white));
    builder.box([x, y - 0.6 * size, 0], [size, 1.2 * size, 0.04], pennant);
  }
}

/** Its legs reach the floor, and stand in drums or on buoys. */
export function drawArch(builder: Builder, radius: number, floor: Floor): void {
  const tube = tubeOf(radius);
  drawStripes(builder, radius, STRIPES / 2);
  drawBunting(builder, radius);
  for (const x of [-radius, radius]) {
    const y = floor.heightAt(x, 0);
    if (y < 0) builder.round([x, y / 2, 0], tube / 2, -y, bright("paint"));
    if (floor.isWaterAt(x, 0)) builder.ball([x, y, 0], [1.6 * tube, tube, 1.6 * tube], bright(PAINT.yellow));
    else builder.round([x, y, 0], 1.15 * tube, 2 * tube, painted(PAINT.slate, { taper: [0.7, 0.7] }));
  }
}

/** An arrow over the one that is next. */
export function drawPointer(builder: Builder, radius: number): void {
  const size = 0.8 + radius / 7;
  const tip = radius + tubeOf(radius);
  builder.round(
    [0, tip + size / 2, 0],
    0.6 * size,
    size,
    bright(PAINT.yellow, { taper: [0, 0], turn: [Math.PI, 0, 0] }),
  );
  builder.round([0, tip + 1.35 * size, 0], 0.25 * size, 0.7 * size, bright(PAINT.yellow));
}
