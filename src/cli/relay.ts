// A Nostr relay for rooms to meet through. It passes their sealed greetings on, and keeps nothing.
import type { Server } from "node:http";
import { EventRepository, LogLevel, type IncomingMessage } from "@nostr-relay/common";
import { NostrRelay } from "@nostr-relay/core";
import * as v from "valibot";
import { WebSocketServer, type WebSocket } from "ws";
import { Allowance } from "../network/allowance.js";
import { OWN_RELAY } from "../network/servers.js";

/** Bytes. A greeting holds one session description. */
const LONGEST_MESSAGE = 64 * 1024;
const MOST_CLIENTS = 200;
/** Nostr's kinds of event that a relay is not to store. */
const EPHEMERAL = v.pipe(v.number(), v.integer(), v.minValue(20_000), v.maxValue(29_999));
/** WebSocket's code for a breach of policy. */
const REFUSED = 1008;

const words = v.array(v.string());
const eventSchema = v.object({
  id: v.string(),
  pubkey: v.string(),
  sig: v.string(),
  kind: EPHEMERAL,
  created_at: v.number(),
  tags: v.array(words),
  content: v.string(),
});
const filterSchema = v.object({ kinds: v.array(EPHEMERAL), since: v.optional(v.number()), "#x": words });
/** The library trusts the shape of what it is given. */
const messageSchema = v.union([
  v.tuple([v.literal("EVENT"), eventSchema]),
  v.tuple([v.literal("REQ"), v.string(), filterSchema]),
  v.tuple([v.literal("CLOSE"), v.string()]),
]);

class Nowhere extends EventRepository {
  isSearchSupported = (): boolean => false;
  upsert = (): { isDuplicate: boolean } => ({ isDuplicate: false });
  find = (): [] => [];
  destroy = async (): Promise<void> => {};
}

/** Only the pages that the server itself serves may use it. */
export function attachRelay(server: Server): void {
  const relay = new NostrRelay(new Nowhere(), {
    logLevel: LogLevel.ERROR,
    filterResultCacheTtl: 0,
    eventHandlingResultCacheTtl: 0,
  });
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LONGEST_MESSAGE });

  const serve = (socket: WebSocket): void => {
    const allowance = new Allowance(50, 1000);
    const take = async (text: string): Promise<unknown> => {
      if (!allowance.spend(1, 1000 * process.uptime())) throw new Error("Too many messages.");
      return relay.handleMessage(socket, v.parse(messageSchema, JSON.parse(text)) as IncomingMessage);
    };
    relay.handleConnection(socket);
    socket.on("message", (data) => void take(String(data)).catch(() => socket.close(REFUSED)));
    socket.on("error", () => socket.terminate());
    socket.on("close", () => relay.handleDisconnect(socket));
  };

  server.on("upgrade", (request, connection, head) => {
    const { origin = "", host } = request.headers;
    const isOwn = request.url === OWN_RELAY && origin.replace(/^https?:\/\//, "") === host;
    if (isOwn && sockets.clients.size < MOST_CLIENTS) sockets.handleUpgrade(request, connection, head, serve);
    else connection.destroy();
  });
}
