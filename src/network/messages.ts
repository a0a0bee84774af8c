// Every message of a room. docs/rooms.md says how they fit together.
import * as v from "valibot";
import { finite } from "../checks/validate.js";
import { PHYSICS_VERSION } from "../recording/run.js";
import { MOST_ENTRANTS, spawnSchema } from "../recording/tick-input.js";
import { count, entrySchema, packedSchema, wishSchema } from "./entries.js";
import { KINDS, lobbySchema, LONGEST, profileSchema, textOf } from "./lobby.js";
import { CLAIMS } from "./reunion.js";

/** Raise it with any change to a message. "hello" and "refused" must stay readable by every version. */
const PROTOCOL = 2;
export const VERSION = `${PROTOCOL}.${PHYSICS_VERSION}`;

export const REFUSALS = ["version", "full", "locked", "removed", "fault"] as const;
export type Refusal = (typeof REFUSALS)[number];

/** In one packet. With more to send, they go the sure way. */
export const MOST_WISHES = 32;

const message = <Type extends string, Fields extends v.ObjectEntries>(
  type: Type,
  fields: Fields,
): v.ObjectSchema<{ type: v.LiteralSchema<Type, undefined> } & Fields, undefined> =>
  v.object({ type: v.literal(type), ...fields });
const bySeat = <Each>(each: v.GenericSchema<unknown, Each>): v.GenericSchema<unknown, Each[]> =>
  v.pipe(v.array(each), v.maxLength(MOST_ENTRANTS));

/** An epoch begins with each welcome. Packets of another are stale. */
const packet = { epoch: count, time: finite };
const hashSchema = v.tuple([count, textOf(64)]);

/** From a host to a player that it has lost and met again, whichever that now is. */
export const claimSchema = message("claim", { claim: v.picklist(Object.values(CLAIMS)) });

export const guestSchema = v.variant("type", [
  /** Said until it is answered. */
  message("hello", { version: textOf(100), profile: v.unknown() }),
  message("profile", profileSchema.entries),
  /** The player's machine, as its file. */
  message("offer", { text: v.string() }),
  message("drive", { isDriving: v.boolean(), near: v.optional(spawnSchema) }),
  message("say", { text: textOf(LONGEST.chat) }),
  /** Its world has drifted, or fallen far behind. */
  message("mend", {}),
  /** `has` counts the entries that it has. Wishes are said again until they show in the log. */
  message("wishes", { ...packet, has: count, wishes: v.pipe(v.array(wishSchema), v.maxLength(MOST_WISHES)) }),
  message("bye", {}),
]);
export type FromGuest = v.InferOutput<typeof guestSchema>;

const checkpointSchema = v.object({
  /** The tick, and the hash that everyone was given for it. */
  hash: hashSchema,
  /** Deflated, from so many bytes. */
  snapshot: v.object({ bytes: v.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array), size: count }),
  /** The number of each seat's machine, or −1 for its starter. */
  machines: bySeat(v.nullable(v.union([count, v.literal(-1)]))),
  held: bySeat(packedSchema),
});
export type Checkpoint = v.InferOutput<typeof checkpointSchema>;

/** The log from entry `from` on, which is whole for every tick before `tick`. A round's clock starts below 0. */
const logFields = { from: count, entries: v.array(entrySchema), tick: finite, hash: hashSchema };

export const hostSchema = v.variant("type", [
  message("refused", { reason: v.picklist(REFUSALS) }),
  message("lobby", lobbySchema.entries),
  /** A new world, as a replay of no length. */
  message("world", { kind: v.picklist(KINDS), text: v.string() }),
  message("machine", { number: count, text: v.string() }),
  message("welcome", { epoch: count, checkpoint: checkpointSchema, ...logFields }),
  /** `time` is the guest's own, from its last packet, and moved on by as long as the host has had that. */
  message("log", { ...packet, time: v.nullable(finite), ...logFields }),
  message("said", { name: textOf(LONGEST.name), text: textOf(LONGEST.chat) }),
  /** For this player alone, such as why their machine was not let in. */
  message("notice", { text: textOf(1000) }),
  message("bye", {}),
]);
export type FromHost = v.InferOutput<typeof hostSchema>;

export type Message<Type extends (FromHost | FromGuest)["type"]> = Extract<FromHost | FromGuest, { type: Type }>;
export type LogPart = Pick<Message<"log">, keyof typeof logFields>;
