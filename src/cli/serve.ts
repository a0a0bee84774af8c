import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { InputError, messageOf } from "../checks/validate.js";
import { readNumber, type Options, type Report } from "./options.js";

const USUAL_PORT = 4173;

export async function serve({ port, host = "127.0.0.1" }: Options): Promise<Report> {
  const site = fileURLToPath(new URL(/* @vite-ignore */ "../site", import.meta.url));
  const server = createServer(sirv(site, { etag: true, maxAge: 0 }));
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
