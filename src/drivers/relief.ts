import { BoundsGrid } from "../math/bounds-grid.js";
import { gapBetween, type Point } from "../math/outline.js";
import { lerp } from "../math/scalar.js";
import { vec3, type Vec3 } from "../math/vec3.js";
import type { Frame } from "../sim/frame.js";
import type { Stage } from "../sim/stage.js";
import { BOULDER_RADIUS, sceneryAt, TRUNK_HEIGHT, TRUNK_RADIUS } from "../terrain/scenery.js";
import { fixturesOf, type Fixture, type Solid } from "./solids.js";

/** Cells of 1 m along a patch's side, which is that of a cell of scenery. */
const PATCH = 16;
/** m between the points of an edge that are marked, so that a wall thinner than a cell leaves no gap. */
const EDGE_STEP = 0.5;
/** 2 km square. A driver that roams further starts afresh. */
const MOST_PATCHES = 16_384;

/** The heights that one solid fills in one cell. */
interface Span {
  low: number;
  high: number;
  solid: Pick<Solid, "isThere">;
}

interface Patch {
  /** Empty where nothing stands in the whole patch. */
  cells: (Span[] | undefined)[];
  top: number;
}

/** What stands on a stage's ground, as a driver sees it: the heights that are filled, in each square metre. */
export class Relief {
  private readonly fixtures: Fixture[];
  private readonly grid: BoundsGrid;
  private readonly solids: Solid[][] = [];
  private readonly patches = new Map<number, Patch>();
  private lastKey = NaN;
  private last!: Patch;

  constructor(private readonly stage: Stage) {
    this.fixtures = fixturesOf(stage.level);
    this.grid = new BoundsGrid(this.fixtures.map(({ bounds }) => bounds));
  }

  /** The top of the highest solid at a place that begins under a height, or −Infinity. */
  topUnder(x: number, z: number, ceiling: number, frame: Frame): number {
    const spans = this.patchAt(x, z).cells[(Math.floor(x) & (PATCH - 1)) * PATCH + (Math.floor(z) & (PATCH - 1))];
    let top = -Infinity;
    if (spans)
      for (const { low, high, solid } of spans)
        if (low < ceiling && high > top && (solid.isThere?.(frame) ?? true)) top = high;
    return top;
  }

  /** The height of the tallest thing near a place, or −Infinity. */
  topNear(x: number, z: number): number {
    return this.patchAt(x, z).top;
  }

  private patchAt(x: number, z: number): Patch {
    const [i, k] = [Math.floor(x / PATCH), Math.floor(z / PATCH)];
    const key = i * 32_768 + k;
    if (key === this.lastKey) return this.last;
    let patch = this.patches.get(key);
    if (!patch) {
      if (this.patches.size >= MOST_PATCHES) this.patches.clear();
      this.patches.set(key, (patch = this.survey({ x: i * PATCH, z: k * PATCH })));
    }
    this.lastKey = key;
    return (this.last = patch);
  }

  private survey(corner: Point): Patch {
    const patch: Patch = { cells: [], top: -Infinity };
    const markFor =
      (solid: Span["solid"]): Mark =>
      (x, y, z) => {
        const [i, k] = [Math.floor(x - corner.x), Math.floor(z - corner.z)];
        if (i < 0 || k < 0 || i >= PATCH || k >= PATCH) return;
        if (patch.cells.length === 0) patch.cells = new Array(PATCH * PATCH).fill(undefined);
        const spans = (patch.cells[i * PATCH + k] ??= []);
        if (spans.at(-1)?.solid !== solid) spans.push({ low: y, high: y, solid });
        const span = spans.at(-1)!;
        span.low = Math.min(span.low, y);
        span.high = Math.max(span.high, y);
        patch.top = Math.max(patch.top, y);
      };
    const box = { min: vec3(corner.x, -Infinity, corner.z), max: vec3(corner.x + PATCH, Infinity, corner.z + PATCH) };
    for (const index of this.grid.near(box)) {
      for (const solid of (this.solids[index] ??= this.fixtures[index].solids())) {
        const mark = markFor(solid);
        for (const face of solid.faces)
          markFace(
            face.map((i) => solid.points[i]),
            corner,
            mark,
          );
      }
    }
    const { terrain } = this.stage;
    const thing = terrain.landscape.boulders > 0 && sceneryAt(terrain, corner.x, corner.z);
    if (!thing) return patch;
    const isRock = thing.kind === "boulder";
    const radius = thing.scale * (isRock ? BOULDER_RADIUS : TRUNK_RADIUS);
    const mark = markFor({ isThere: ({ felled }) => !felled.cells.includes(thing.cell) });
    for (let x = thing.x - radius; x <= thing.x + radius + 0.01; x += radius / 4)
      for (let z = thing.z - radius; z <= thing.z + radius + 0.01; z += radius / 4)
        if (gapBetween(thing, { x, z }) <= radius + 0.01)
          for (const y of [thing.y, thing.y + (isRock ? radius : thing.scale * TRUNK_HEIGHT)]) mark(x, y, z);
    return patch;
  }
}

type Mark = (x: number, y: number, z: number) => void;

/** Marks a convex face's edges, and the middles of the cells that it covers, within one patch. */
function markFace(points: Vec3[], corner: Point, mark: Mark): void {
  const within = (axis: "x" | "z"): [number, number] => [
    Math.max(Math.min(...points.map((point) => point[axis])), corner[axis]),
    Math.min(Math.max(...points.map((point) => point[axis])), corner[axis] + PATCH),
  ];
  const [[west, east], [north, south]] = [within("x"), within("z")];
  if (west > east || north > south) return;
  points.forEach((a, i) => {
    const b = points[(i + 1) % points.length];
    const steps = Math.ceil(gapBetween(a, b) / EDGE_STEP) || 1;
    for (let k = 0; k < steps; k++)
      mark(lerp(a.x, b.x, k / steps), lerp(a.y, b.y, k / steps), lerp(a.z, b.z, k / steps));
  });
  for (let i = 2; i < points.length; i++) {
    const [a, b, c] = [points[0], points[i - 1], points[i]];
    const area = (b.x - a.x) * (c.z - a.z) - (b.z - a.z) * (c.x - a.x);
    if (Math.abs(area) < 0.1) continue;
    for (let x = Math.floor(west) + 0.5; x < east; x++) {
      for (let z = Math.floor(north) + 0.5; z < south; z++) {
        const u = ((x - a.x) * (c.z - a.z) - (z - a.z) * (c.x - a.x)) / area;
        const v = ((b.x - a.x) * (z - a.z) - (b.z - a.z) * (x - a.x)) / area;
        if (u >= 0 && v >= 0 && u + v <= 1) mark(x, a.y + u * (b.y - a.y) + v * (c.y - a.y), z);
      }
    }
  }
}

const reliefs = new WeakMap<Stage["level"]["bodies"], Relief>();

export function reliefOf(stage: Stage): Relief {
  const { bodies } = stage.level;
  if (!reliefs.has(bodies)) reliefs.set(bodies, new Relief(stage));
  return reliefs.get(bodies)!;
}
