import { spawn } from "node:child_process";
import { once } from "node:events";

/** The built command, serving the site and its relay on a free port of this computer. */
export async function startOwnServer() {
  const command = spawn(process.execPath, ["dist/node/cli.js", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(command.stdout, "data");
  return { url: /http:\S+/.exec(line)[0], close: () => command.kill() };
}
