import type { RigidBody, World } from "@dimforge/rapier3d";
import * as v from "valibot";
import { parse } from "../../checks/validate.js";
import type { PartRef, PlannedBehavior } from "../../machine/plan.js";
import { compose, type Transform } from "../../math/transform.js";
import type { Mixer } from "../mixer/mixer.js";
import type { Rig } from "../mixer/rig.js";
import type { Physics } from "../physics/body.js";
import type { Joint } from "../physics/joint.js";
import type { Actions } from "./actions.js";
import type { Host } from "./host.js";
import type { Linkage } from "./linkage.js";
import type { Mount } from "./mount.js";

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
  linkage: Linkage;
  /** @internal Where a block says what it can do to the machine. */
  mixer: Mixer;
  /** @internal Of a block that has told the mixer of itself. */
  readonly rig: Rig;
  /** @internal Whether the player has left one of the block's controls as it came. */
  isMixed(control: string): boolean;
  /** @internal */
  mountOf(part: PartRef): Mount;
  /** @internal One of the block's joints, unless it is braced shut. */
  joint(name?: string): Joint | undefined;
}

export interface Behavior {
  /** Runs before each physics step. */
  update(actions: Actions, dt: number): void;
  destroy?(): void;
  /** @internal How a part that has no body of its own has moved, in block space. */
  poseOfPart?(partId: string): Transform | undefined;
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
