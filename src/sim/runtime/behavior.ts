import type { RigidBody, World } from "@dimforge/rapier3d";
import * as v from "valibot";
import { parse } from "../../checks/validate.js";
import type { PartRef, PlannedBehavior } from "../../machine/plan.js";
import { compose, type Transform } from "../../math/transform.js";
import type { Body, Physics } from "../physics/body.js";
import type { Joint } from "../physics/joint.js";
import type { Actions } from "./actions.js";
import type { Host } from "./host.js";

/** One part of one block, as it rides on a body. */
export interface Mount {
  /** Its index among the plan's mounts. */
  index: number;
  /** Changes when damage splits the body. */
  readonly body: Body;
  /** From block space to the body's. */
  local: Transform;
}

export interface BehaviorContext {
  /** This behaviour's entry in the plan. */
  plan: PlannedBehavior;
  readonly world: World;
  /** The body that the block's part rides on. */
  readonly body: RigidBody;
  /** Whatever must last from tick to tick belongs here, as plain numbers, so that it can be copied. */
  state: Record<string, number>;
  /** The block's `input`, scaled as it asks. 0 when it has none. */
  input(): number;
  /** @internal The value of one of the block's controls. */
  read(control: string): number;
  /** @internal */
  mount: Mount;
  /** @internal */
  host: Host;
  /** @internal */
  physics: Physics;
  /** @internal Whether the block has been cut off from the seat. Its controls then read 0. */
  isCutOff(): boolean;
  /** @internal The machine's collision group. */
  group: number;
  /** @internal */
  mountOf(part: PartRef): Mount;
  /** @internal One of the block's joints, unless it is braced shut. */
  joint(name?: string): Joint | undefined;
}

export interface Behavior {
  /** Runs before each physics step. */
  update(actions: Actions, dt: number): void;
  destroy?(): void;
}

export type BehaviorFactory = (context: BehaviorContext) => Behavior | undefined;

/** @internal */
export function readProps<Schema extends v.GenericSchema>(
  schema: Schema,
  { plan }: BehaviorContext,
): v.InferOutput<Schema> {
  return parse(schema, plan.props, `The ${plan.kind} behaviour of block "${plan.blockId}"`);
}

/** @internal The pose of the block in the world. */
export function poseOf({ body, local }: Mount): Transform {
  return compose(body.motion, local);
}
