import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { InputError, messageOf } from "../checks/validate.js";
import { OWN_RELAY, SERVERS_FILE, type Servers } from "../network/servers.js";
import { readNumber, type Options, type Report } from "./options.js";

const USUAL_PORT = 4173;

export async function serve({ port, host = "127.0.0.1" }: Options): Promise<Report> {
  const site = fileURLToPath(new URL(/* @vite-ignore */ "../site", import.meta.url));
  const files = sirv(site, { etag: true, maxAge: 0 });
  const server = createServer((request, response) => {
    if (request.url !== `/${SERVERS_FILE}`) return files(request, response);
    // Whatever servers the build names, rooms from here use this one alone.
    const servers: Servers = { relays: [OWN_RELAY], stun: [], turn: [] };
    response.writeHead(200, { "Content-Type": "application/json", "Cache-Control": "no-store" });
    response.end(JSON.stringify(servers));
  });
  (await import("./relay.js")).attachRelay(server);
  const listen = (on: number): Promise<void> =>
    new Promise((resolve, reject) => server.once("error", reject).listen(on, host, resolve));
  // With no port asked for, any free one will do when the usual one is taken.
  const listening =
    port === undefined
      ? listen(USUAL_PORT).catch(() => listen(0))
      : listen(readNumber("--port", port, 0, 65_535, true));
  await listening.catch((fault: unknown) => {
    throw new InputError(`Cannot serve on ${host}: ${messageOf(fault)}`);
  });
  const url = `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
  return { json: { url }, lines: [`Snapyard is at ${url}`] };
}
