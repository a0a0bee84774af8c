// The servers that a site names for its rooms, in rooms.json. docs/deployment.md describes the file.
import * as v from "valibot";
import { parse } from "../checks/validate.js";

export const SERVERS_FILE = "rooms.json";
/** The relay that the `snapyard` command runs, as a path on its own site. */
export const OWN_RELAY = "/relay";

const address = (pattern: RegExp, example: string): v.GenericSchema<string> =>
  v.pipe(v.string(), v.regex(pattern, `must be an address such as ${example}`));
const list = <Each>(each: v.GenericSchema<Each>): v.GenericSchema<unknown, Each[]> => v.optional(v.array(each), []);

const serversSchema = v.strictObject(
  {
    relays: list(address(/^(wss?:\/\/[\w.-]+(:\d+)?(\/[\w./-]*)?|\/[\w.-][\w./-]*)$/, "wss://relay.example")),
    stun: list(address(/^stuns?:[\w.-]+(:\d+)?$/, "stun:stun.example:3478")),
    turn: list(
      v.object({
        urls: address(/^turns?:[\w.-]+(:\d+)?(\?transport=(udp|tcp))?$/, "turn:turn.example:3478"),
        username: v.string(),
        credential: v.string(),
      }),
    ),
  },
  "is not one of relays, stun and turn",
);

export type Servers = v.InferOutput<typeof serversSchema>;

export const readServers = (json: unknown): Servers => parse(serversSchema, json, SERVERS_FILE);

/** What a Content-Security-Policy has to allow beyond the site itself. No policy covers STUN or TURN. */
export function relayOrigins({ relays }: Servers): string[] {
  return [...new Set(relays.flatMap((relay) => (relay.startsWith("/") ? [] : new URL(relay).origin)))];
}
