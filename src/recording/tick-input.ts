import * as v from "valibot";
import { within } from "../checks/validate.js";
import { GRAVITY_RANGE } from "../level/level.js";

/** m. As far as anything can be from the origin. */
export const place = within(-200_000, 200_000);

/** Something that happens once, at the start of a tick. */
export const orderSchema = v.variant("type", [
  v.object({ type: v.picklist(["upright", "repair", "walk", "clearProps"]) }),
  v.object({ type: v.literal("damage"), on: v.boolean() }),
  v.object({ type: v.literal("gravity"), value: within(...GRAVITY_RANGE) }),
  v.object({
    type: v.literal("drop"),
    kind: v.picklist(["sphere", "cube", "barrel"]),
    count: v.pipe(within(1, 1000), v.integer()),
    at: v.object({ x: place, y: place, z: place }),
  }),
]);

export type Order = v.InferOutput<typeof orderSchema>;

/** All that reaches the simulation from outside in one tick. */
export interface TickInput {
  actions: Readonly<Record<string, number>>;
  orders?: Order[];
}
