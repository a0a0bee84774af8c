// The room's log: what each seat asks for, tick by tick, written only where it changes.
import * as v from "valibot";
import { within } from "../checks/validate.js";
import {
  MOST_ENTRANTS,
  simpleOrderSchema,
  spawnSchema,
  type EntrantInput,
  type Order,
} from "../recording/tick-input.js";

export type Actions = EntrantInput["actions"];

export const count = v.pipe(within(0, 1e12), v.integer());
export const seatSchema = v.pipe(within(0, MOST_ENTRANTS - 1), v.integer());

/** These go by their index, which makes a log a third the size. Append to the list only with a new PROTOCOL. */
const COMMON = ["throttle", "steer", "brake", "lift", "pitch", "roll", "fire", "hingeSpin", "aimX", "aimY", "aimZ"];
/** Each way. A stick's 32 steps and an aim's 1,000 both fall on these. */
const STEPS = 4000;
const MOST_ACTIONS = 40;
const LONGEST_ACTION = 60;

const actionSchema = v.union([
  v.pipe(within(0, COMMON.length - 1), v.integer()),
  v.pipe(v.string(), v.maxLength(LONGEST_ACTION), v.notValue("__proto__")),
]);
export const packedSchema = v.pipe(
  v.array(v.tuple([actionSchema, v.pipe(within(-STEPS, STEPS), v.integer())])),
  v.maxLength(MOST_ACTIONS),
);
export type Packed = v.InferOutput<typeof packedSchema>;

/** Equal actions pack alike, whatever their order. */
export function packActions(actions: Actions): Packed {
  return Object.keys(actions)
    .filter((name) => name.length <= LONGEST_ACTION)
    .sort()
    .map((name): Packed[number] => [
      COMMON.includes(name) ? COMMON.indexOf(name) : name,
      Math.round(STEPS * Math.max(Math.min(actions[name], 1), -1)),
    ])
    .filter(([, steps]) => steps !== 0)
    .slice(0, MOST_ACTIONS);
}

export function unpackActions(packed: Packed): Actions {
  return Object.fromEntries(
    packed.flatMap(([name, steps]) => (steps ? [[typeof name === "number" ? COMMON[name] : name, steps / STEPS]] : [])),
  );
}

export function areSame(one: Actions, other: Actions): boolean {
  const names = Object.keys(one);
  return (
    one === other || (names.length === Object.keys(other).length && names.every((name) => one[name] === other[name]))
  );
}

/** What a guest may order, beyond coming and going. The world is the host's to change. */
export const OWN_ORDERS = ["upright", "repair", "walk"] as const;
export const ownOrderSchema = v.object({ type: v.picklist(OWN_ORDERS) });
export const isOwnOrder = (order: Order): order is Order & v.InferOutput<typeof ownOrderSchema> =>
  (OWN_ORDERS as readonly string[]).includes(order.type);

/** A join names its machine by the number that the host sent it under. */
const orderSchema = v.variant("type", [
  simpleOrderSchema,
  v.object({ type: v.literal("join"), machine: count, near: v.optional(spawnSchema) }),
]);
export type LoggedOrder = v.InferOutput<typeof orderSchema>;

/** The tick and the seat, the player's own count of this input or 0, the actions from then on, and any orders. */
export const entrySchema = v.tupleWithRest([count, seatSchema, count, packedSchema], orderSchema);
export type Entry = v.InferOutput<typeof entrySchema>;

/** As an entry, from a guest: the tick that it asks for, and no seat, so that it can speak only for its own. */
export const wishSchema = v.pipe(v.tupleWithRest([count, count, packedSchema], ownOrderSchema), v.maxLength(8));
export type Wish = [tick: number, serial: number, actions: Packed, ...orders: LoggedOrder[]];
