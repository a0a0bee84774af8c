import { once } from "node:events";
import { createEvent, subscribe } from "trystero";
import { afterAll, expect, test } from "vitest";
import { WebSocket } from "ws";
import { readServers, relayOrigins } from "../../src/network/servers.js";
import { startOwnServer } from "../scenes/own-server.js";

const server = await startOwnServer();
afterAll(() => server.close());

async function connect(origin = new URL(server.url).origin) {
  const socket = new WebSocket(`${server.url.replace("http", "ws")}relay`, { origin });
  await once(socket, "open");
  return socket;
}
const nextOf = async (socket) => JSON.parse((await once(socket, "message"))[0]);

test("the command names its own relay, and no other server", async () => {
  expect(await (await fetch(`${server.url}rooms.json`)).json()).toEqual({ relays: ["/relay"], stun: [], turn: [] });
});

test("the relay passes a greeting on, and hangs up only on a client that talks nonsense", async () => {
  const [listener, speaker, culprit] = await Promise.all([connect(), connect(), connect()]);
  listener.send(subscribe("mine", "topic"));
  expect(await nextOf(listener)).toEqual(["EOSE", "mine"]);
  culprit.send('["REQ", 5]');
  expect((await once(culprit, "close"))[0]).toBe(1008);
  speaker.send(await createEvent("topic", "hello"));
  expect(await nextOf(listener)).toMatchObject(["EVENT", "mine", { content: "hello" }]);
  for (const socket of [listener, speaker]) socket.close();
});

test("another site's page cannot use the relay", async () => {
  await expect(connect("https://elsewhere.example")).rejects.toThrow();
});

test("a site's policy allows the relays that it names, and nothing that is slipped in with them", () => {
  expect(relayOrigins(readServers({ relays: ["wss://a.example/path", "/relay"] }))).toEqual(["wss://a.example"]);
  expect(() => readServers({ relays: ["wss://a.example; script-src *"] })).toThrow("relays[0] must be an address");
  expect(() => readServers({ relayUrls: [] })).toThrow("relayUrls is not one of");
});
