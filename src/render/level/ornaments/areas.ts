// Goals, zones and arenas: a border that lies on the floor, with flags or posts round it.
import { PAINT } from "../../../content/palette.js";
import type { Builder, Style } from "../../../kit/builder.js";
import type { Ornament } from "../../../level/ornament.js";
import { clamp } from "../../../math/scalar.js";
import type { Floor } from "./floor.js";
import { bright, INK, painted } from "./styles.js";

export type Area = Extract<Ornament, { round: boolean }>;
/** A place, and the way that a border runs through it, in radians about +Y from +Z. */
type Spot = [x: number, z: number, heading: number];

/** m that paint stands above its floor, and reaches into it. */
const [PROUD, SUNK] = [0.05, 0.1];
const STEEPEST = 0.8;
/** Along one side, or a quarter of the way round. A larger area has longer tiles. */
const MOST_TILES = 60;
const CORNERS = [-1, 1].flatMap((x) => [-1, 1].map((z) => [x, z]));

/** A tile that leans as its floor does. */
function lay(builder: Builder, floor: Floor, [x, z, heading]: Spot, width: number, length: number, style: Style): void {
  const y = floor.heightAt(x, z);
  const step = Math.min(width, length) / 3;
  const slopeTo = (way: number): number => {
    const rise = floor.heightAt(x + step * Math.sin(way), z + step * Math.cos(way)) - y;
    return Math.abs(rise) < STEEPEST * step ? Math.atan2(rise, step) : 0;
  };
  builder.within([x, y + (PROUD - SUNK) / 2, z], heading, () =>
    builder.box([0, 0, 0], [width, PROUD + SUNK, length], {
      ...style,
      turn: [-slopeTo(heading), 0, slopeTo(heading + Math.PI / 2)],
    }),
  );
}

/** Rows of tiles, in two colours by turns, just inside the edge of a rectangle. */
function drawBorder(
  builder: Builder,
  floor: Floor,
  { size }: Area,
  tile: number,
  rows: number,
  colors: string[],
): void {
  const [across, along] = [size[0], size[2]].map((side) => clamp(Math.round(side / tile), 1, MOST_TILES));
  const [width, length] = [size[0] / across, size[2] / along];
  for (let i = 0; i < across; i++) {
    for (let k = 0; k < along; k++) {
      if (Math.min(i, k, across - 1 - i, along - 1 - k) >= rows) continue;
      const spot: Spot = [(i + 0.5) * width - size[0] / 2, (k + 0.5) * length - size[2] / 2, 0];
      lay(builder, floor, spot, width, length, bright(colors[(i + k) % 2]));
    }
  }
}

/** Points round its edge, about `gap` m apart, that include a rectangle's corners. */
function outlineOf({ size: [width, , length], round }: Area, gap: number): [x: number, z: number][] {
  const countOn = (side: number): number => clamp(Math.round(side / gap), 1, MOST_TILES);
  if (round) {
    const count = 4 * Math.max(countOn((Math.PI * (width + length)) / 8), gap < 4 ? 4 : 1);
    return Array.from({ length: count }, (_, i) => [
      (width / 2) * Math.sin((2 * Math.PI * i) / count),
      (length / 2) * Math.cos((2 * Math.PI * i) / count),
    ]);
  }
  const shares = (side: number): number[] => Array.from({ length: countOn(side) }, (_, i) => i / countOn(side) - 0.5);
  return [1, -1].flatMap((way) => [
    ...shares(width).map((share): [number, number] => [way * share * width, (way * length) / 2]),
    ...shares(length).map((share): [number, number] => [(way * width) / 2, -way * share * length]),
  ]);
}

function drawBuoy(builder: Builder, x: number, y: number, z: number, color: string): void {
  builder.ball([x, y, z], [0.8, 0.55, 0.8], bright(color));
}

/** Brackets at the corners of one that has no floor. */
function drawBrackets(builder: Builder, { size: [width, height, length] }: Area, color: string): void {
  const arm = Math.min(width, length) / 4;
  const [rise, thickness] = [Math.min(arm, height / 2), clamp(arm / 8, 0.07, 0.8)];
  for (const [left, ahead] of CORNERS) {
    for (const up of height > arm ? [-1, 1] : [-1]) {
      const [x, y, z] = [(left * width) / 2, ((up + 1) * height) / 2, (ahead * length) / 2];
      builder.ball([x, y, z], thickness, bright(PAINT.white));
      builder.beam([x, y, z], [x - left * arm, y, z], thickness, bright(color));
      builder.beam([x, y, z], [x, y, z - ahead * arm], thickness, bright(color));
      builder.beam([x, y, z], [x, y - up * rise, z], thickness, bright(color));
    }
  }
}

function drawChequeredFlag(builder: Builder, height: number): void {
  const cell = height / 11;
  builder.round([0, height / 2, 0], height / 60, height, painted(PAINT.white));
  builder.ball([0, height, 0], height / 25, bright(PAINT.yellow));
  for (let i = 0; i < 12; i++) {
    const [column, row] = [i % 4, Math.floor(i / 4)];
    const style = bright((column + row) % 2 ? INK : PAINT.white, { turn: [0, column % 2 ? 0.25 : -0.25, 0] });
    builder.box([(column + 0.6) * 0.97 * cell, height - (row + 1) * cell, 0], [cell, cell, cell / 12], style);
  }
}

function drawBalloon(builder: Builder, height: number, color: string): void {
  const radius = height / 5;
  builder.round([0, height / 2, 0], height / 150, height, painted(PAINT.white));
  builder.round([0, height, 0], radius / 4, radius / 3, bright(color, { taper: [0.4, 0.4] }));
  builder.ball([0, height + 1.2 * radius, 0], [radius, 1.15 * radius, radius], bright(color));
}

/** A finish: a chequered border with a flag at each corner. On water it floats on buoys, and in the air hangs from balloons. */
export function drawGoal(builder: Builder, area: Area, floor: Floor): void {
  const [width, height, length] = area.size;
  const [least, most] = [Math.min(width, length), Math.max(width, length)];
  const tall = clamp(0.45 * most, 0.8, 9);
  drawBorder(builder, floor, area, clamp(Math.min(least / 6, most / 14), 0.15, 2), 2, [PAINT.white, INK]);
  CORNERS.forEach(([left, ahead], i) => {
    const [x, z] = [(left * width) / 2, (ahead * length) / 2];
    const y = floor.heightAt(0.98 * x, 0.98 * z);
    if (floor.isWaterAt(x, z)) drawBuoy(builder, x, y, z, PAINT.red);
    builder.within([x, y, z], left > 0 ? 0 : Math.PI, () => {
      drawChequeredFlag(builder, tall);
      if (floor.inAir) drawBalloon(builder, Math.max(height, 1.4 * tall), [PAINT.red, PAINT.yellow][i % 3 ? 1 : 0]);
    });
  });
}

/** Where cargo is wanted: a hazard border, a bollard at each corner, and chevrons that point at its middle. */
export function drawBay(builder: Builder, area: Area, floor: Floor): void {
  if (floor.inAir) return drawBrackets(builder, area, PAINT.yellow);
  const [width, , length] = area.size;
  const least = Math.min(width, length);
  drawBorder(builder, floor, area, clamp(least / 10, 0.15, 1.5), 1, [PAINT.yellow, INK]);
  const arm = least / 9;
  for (let side = 0; side < 4; side++) {
    const way = (side * Math.PI) / 2;
    const tip = (side % 2 ? width : length) / 2 - 0.27 * least;
    for (const turn of [way - Math.PI / 4, way + Math.PI / 4]) {
      const [x, z] = [Math.sin, Math.cos].map((along) => tip * along(way) + 0.35 * arm * along(turn));
      lay(builder, floor, [x, z, turn], 0.3 * arm, arm, bright(PAINT.yellow));
    }
  }
  const tall = clamp(least / 5, 0.4, 2.4);
  for (const [left, ahead] of CORNERS) {
    const [x, z] = [(left * width) / 2, (ahead * length) / 2];
    const y = floor.heightAt(0.98 * x, 0.98 * z);
    if (floor.isWaterAt(x, z)) drawBuoy(builder, x, y, z, PAINT.yellow);
    for (let band = 0; band < 4; band++)
      builder.round([x, y + ((band + 0.5) * tall) / 4, z], tall / 9, tall / 4, bright(band % 2 ? INK : PAINT.yellow));
    builder.ball([x, y + 1.08 * tall, z], tall / 7, bright(PAINT.orange, { glow: 1 }));
  }
}

export function drawZone(builder: Builder, area: Area, floor: Floor): void {
  const color = area.kind === "arena" ? PAINT.red : PAINT.yellow;
  if (floor.inAir) return drawBrackets(builder, area, color);
  const least = Math.min(area.size[0], area.size[2]);
  const line = clamp(least / 22, 0.15, 0.9);
  outlineOf(area, 4 * line).forEach(([x, z], i, all) => {
    const [nextX, nextZ] = all[(i + 1) % all.length];
    const spot: Spot = [(x + nextX) / 2, (z + nextZ) / 2, Math.atan2(nextX - x, nextZ - z)];
    lay(builder, floor, spot, line, Math.hypot(nextX - x, nextZ - z), bright(i % 2 ? PAINT.white : color));
  });
  const tall = clamp(least / 7, 0.5, 2.2);
  for (const [x, z] of outlineOf(area, area.round ? 12 : 24)) {
    const y = floor.heightAt(0.99 * x, 0.99 * z);
    if (floor.isWaterAt(x, z)) drawBuoy(builder, x, y, z, color);
    builder.round([x, y, z], 0.8 * line, 0.3, painted(PAINT.slate));
    builder.round([x, y + tall / 2, z], tall / 11, tall, painted(PAINT.white));
    builder.ball([x, y + tall, z], tall / 6, bright(color));
  }
}
