// One block going through its motions, as frames of the kind that a run gives. So whatever draws a run draws it too.
import { noProgress } from "../../level/goals.js";
import type { BlockType } from "../../machine/block-type.js";
import { blueprintOf } from "../../machine/blueprint.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { BlockGraph } from "../../machine/graph.js";
import type { MachinePlan, PlannedBehavior, PlannedJoint } from "../../machine/plan.js";
import { clamp } from "../../math/scalar.js";
import { compose, IDENTITY, transform, transformPoint, type Transform } from "../../math/transform.js";
import { scale, UNIT, vec3, ZERO } from "../../math/vec3.js";
import { factsOf } from "../../sim/facts.js";
import { MOTION_SIZE, writeMotion, type EntrantFrame } from "../../sim/frame.js";
import { turned } from "../models/animation.js";
import { animationOf } from "../models/built-in-models.js";

/** s in which a block goes there and back. */
export const DEMONSTRATION_PERIOD = 3;
/** rad/s: quick enough to look driven, and slow enough to follow. */
const SPIN = 5;
/** rad that a wheel steers or a flap turns. */
const DEFLECTION = 0.35;
/** m that a joint with no end to its travel, or a rope, is shown to run. */
const REACH = 1.2;
/** rad each way that the whole block turns, to show its shape. One with nothing else to show turns right round. */
const SWAY = 0.35;

/** From −1 to 1, starting at 0. */
const swingAt = (seconds: number): number => Math.sin((2 * Math.PI * seconds) / DEMONSTRATION_PERIOD);
/** From 0 to 1 and back, with a rest at each end. */
const strokeAt = (seconds: number): number => clamp(0.5 - 0.7 * swingAt(seconds + DEMONSTRATION_PERIOD / 4), 0, 1);

/** A behaviour's state. Whatever a model asks for that is not named here runs from 0 to 1 and back. */
function readingsAt(seconds: number, steers: boolean): Record<string, number> {
  const swing = swingAt(seconds);
  const named: Record<string | symbol, number> = {
    turn: SPIN * seconds,
    angle: steers ? DEFLECTION * swing : 0,
    swing: DEFLECTION * swing,
    output: swing,
    effort: 0.3 + 0.4 * strokeAt(seconds),
    sinceShot: seconds % (DEMONSTRATION_PERIOD / 2),
  };
  return new Proxy(named, { get: (_, name) => named[name] ?? strokeAt(seconds) });
}

/** How a joint has moved its second body, in the block's space. */
function moveOf(
  { kind, limits, localAxisA: axis, localAnchorA }: PlannedJoint,
  origin: Transform,
  seconds: number,
): Transform {
  const pivot = transformPoint(origin, localAnchorA);
  const swing = swingAt(seconds);
  const { min, max } = limits ?? { min: -REACH, max: REACH };
  const position = min === 0 ? max * strokeAt(seconds) : swing * (swing > 0 ? max : -min);
  switch (kind) {
    case "revolute":
      return turned(axis, limits ? clamp(position, -Math.PI / 2, Math.PI / 2) : (SPIN * seconds) / 3, pivot);
    case "prismatic":
      return transform(scale(axis, position));
    case "spherical": {
      const phase = (2 * Math.PI * seconds) / DEMONSTRATION_PERIOD;
      return turned(vec3(Math.cos(phase), 0, Math.sin(phase)), DEFLECTION, pivot);
    }
    case "rope":
      return transform(scale(UNIT.y, -REACH * strokeAt(seconds)));
    // A fixed joint within a block is there to be let go.
    case "fixed":
      return transform(scale(UNIT.y, (REACH / 2) * strokeAt(seconds)));
  }
}

/** Whether a flame shows the behaviour at work. */
export function isBurner({ kind }: PlannedBehavior): boolean {
  return kind === "thruster" || kind === "jet";
}

export class Demonstration {
  readonly plan: MachinePlan;
  private readonly hasMotion: boolean;
  private readonly still: Omit<EntrantFrame, "readings">;

  constructor(
    readonly type: BlockType,
    catalog: BlockCatalog,
  ) {
    const graph = new BlockGraph();
    graph.addNode({ typeId: type.id, transform: IDENTITY });
    const facts = factsOf(blueprintOf({ name: type.name, graph, pack: [], catalog }), catalog);
    this.plan = facts.plan;
    const { bodies, mounts, joints, behaviors } = this.plan;
    this.hasMotion = joints.length > 0 || behaviors.some((each) => isBurner(each) || animationOf(type, each));
    this.still = {
      facts,
      map: {
        bodies: bodies.map(({ origin }) => ({ origin, centre: ZERO, isFragment: false, retired: false })),
        owners: Int32Array.from(mounts, ({ bodyId }) => bodies.findIndex(({ id }) => id === bodyId)),
      },
      motions: new Float64Array(MOTION_SIZE * bodies.length),
      detached: 0,
      progress: noProgress(),
      walker: undefined,
    };
  }

  /** Its motions are written over by the next call. */
  at(seconds: number): EntrantFrame {
    const { bodies, joints, behaviors } = this.plan;
    const sway = turned(
      UNIT.y,
      this.hasMotion ? SWAY * swingAt(seconds / 2) : (Math.PI * seconds) / DEMONSTRATION_PERIOD,
    );
    const moves = new Map<string, Transform>();
    for (const joint of joints) {
      const { origin } = bodies.find(({ id }) => id === joint.bodyAId)!;
      moves.set(joint.bodyBId, compose(moves.get(joint.bodyAId) ?? sway, moveOf(joint, origin, seconds)));
    }
    bodies.forEach(({ id, origin }, i) => {
      const pose = compose(moves.get(id) ?? sway, origin);
      writeMotion(this.still.motions, i, { ...pose, centre: pose.position, velocity: ZERO, spin: ZERO });
    });
    const readings = behaviors.map(({ props }) =>
      readingsAt(seconds, (props.tyre as { steers?: boolean } | undefined)?.steers !== false),
    );
    return { ...this.still, readings };
  }
}
