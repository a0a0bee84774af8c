import type { LevelBody } from "../../level/level.js";
import { boundsOf } from "../../machine/shape.js";
import { BoundsGrid } from "../../math/bounds-grid.js";
import { boundsOverlap, sizeOf, unionOf, type Bounds } from "../../math/bounds.js";
import { sum } from "../../math/scalar.js";
import { compose } from "../../math/transform.js";
import { length } from "../../math/vec3.js";
import type { Body, BodyState } from "../physics/body.js";
import type { Environment } from "../world/environment.js";
import { LINGER, reachOf } from "../world/reach.js";

/** A body of more triangles than this takes too long to make, and one of more m is always near. Both stay in the world. */
const [MOST_TRIANGLES, WIDEST] = [4000, 400];

export interface Fixture {
  spec: LevelBody;
  body: Body;
}

/** Those that are in the world. */
export type FixedBodiesState = { index: number; body: BodyState; visitedAt: number }[];

function boundsOfLevelBody({ shapes, pose }: LevelBody): Bounds {
  return unionOf(shapes.map((shape) => boundsOf(shape, compose(pose, shape.localTransform))));
}

/** A level's fixed bodies. They all start in the world, and then are in it only while something is near. */
export class FixedBodies {
  /** The tick at which something was last near, by index. */
  private visits = new Map<number, number>();
  private readonly grid: BoundsGrid;
  private readonly stays: boolean[];

  /** `jointed` holds the ids of those that a joint ends on. */
  constructor(
    private readonly environment: Environment,
    private readonly fixtures: readonly Fixture[],
    jointed: ReadonlySet<string | undefined>,
    private readonly enter: (fixture: Fixture) => void,
  ) {
    const bounds = fixtures.map(({ spec }) => boundsOfLevelBody(spec));
    this.stays = fixtures.map(({ spec }, i) => {
      const triangles = sum(spec.shapes, (shape) => (shape.kind === "trimesh" ? shape.indices.length / 3 : 0));
      return jointed.has(spec.id) || triangles > MOST_TRIANGLES || !(length(sizeOf(bounds[i])) < WIDEST);
    });
    this.grid = new BoundsGrid(bounds.map((box, i) => (this.stays[i] ? unionOf([]) : box)));
    fixtures.forEach((_, index) => this.visits.set(index, 0));
  }

  approach(body: Body): void {
    if (this.fixtures.length === 0) return;
    for (const index of this.grid.near(reachOf(body))) {
      if (!this.visits.has(index)) this.enter(this.fixtures[index]);
      this.visits.set(index, this.environment.tick);
    }
  }

  /** `visitors` gives every body that can move. What sleeps does not approach, and must not lose what it lies on. */
  dismissUnused(visitors: () => Body[]): void {
    const { tick, physics } = this.environment;
    if (tick % LINGER !== 0) return;
    const idle = [...this.visits].filter(([index, visitedAt]) => !this.stays[index] && tick - visitedAt >= LINGER);
    const reaches = idle.length > 0 ? visitors().map(reachOf) : [];
    for (const [index] of idle) {
      if (reaches.some((reach) => boundsOverlap(reach, this.grid.bounds[index]))) continue;
      physics.world.removeRigidBody(this.fixtures[index].body.rigid);
      this.visits.delete(index);
    }
  }

  save(): FixedBodiesState {
    return [...this.visits].map(([index, visitedAt]) => ({ index, body: this.fixtures[index].body.save(), visitedAt }));
  }

  load(state: FixedBodiesState): void {
    this.visits = new Map(state.map(({ index, visitedAt }) => [index, visitedAt]));
    for (const { index, body } of state) this.fixtures[index].body.load(body);
  }
}
