import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import WebSocket from "ws";
import { findProgram, keyAction, until } from "./programs.js";

/** Whatever Firefox would fetch for itself goes to a proxy that is not there. Loopback addresses bypass it. */
const PREFERENCES = {
  "network.proxy.type": 1,
  "network.proxy.socks": "127.0.0.1",
  "network.proxy.socks_port": 9,
  "network.proxy.socks5_remote_dns": true,
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,
  "network.connectivity-service.enabled": false,
  "network.trr.mode": 5,
  "webgl.force-enabled": true,
};

/** The installed Firefox, through WebDriver BiDi. Playwright asks for commands that the long-term release lacks. */
export async function startFirefox() {
  const program = findProgram("firefox-esr", "firefox-esr", "firefox");
  const profile = mkdtempSync(join(tmpdir(), "snapyard-firefox-"));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  writeFileSync(join(profile, "user.js"), lines.join("\n"));
  const firefox = spawn(program, ["--profile", profile, "--no-remote", "--remote-debugging-port", "0", "about:blank"]);
  const exited = once(firefox, "exit");
  const close = async () => {
    firefox.kill();
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  let said = "";
  firefox.stderr.on("data", (text) => (said += text));
  try {
    const [address] = await until("Firefox to start", () => /ws:\/\/\S+/.exec(said));
    const call = await connect(`${address}/session`);
    const { capabilities } = await call("session.new", { capabilities: {} });
    const [{ context }] = (await call("browsingContext.getTree", {})).contexts;
    const key = (type, name) => call("input.performActions", { context, actions: [keyAction(type, name)] });
    return {
      version: capabilities.browserVersion,
      open: (url) => call("browsingContext.navigate", { context, url, wait: "complete" }),
      async evaluate(script, argument = null) {
        const expression = `(async () => JSON.stringify((await (${script})(${JSON.stringify(argument)})) ?? null))()`;
        const answer = await call("script.evaluate", { expression, target: { context }, awaitPromise: true });
        if (answer.type !== "success") throw new Error(answer.exceptionDetails.text);
        return JSON.parse(answer.result.value);
      },
      keyDown: (name) => key("keyDown", name),
      keyUp: (name) => key("keyUp", name),
      screenshot: async () =>
        Buffer.from((await call("browsingContext.captureScreenshot", { context })).data, "base64"),
      close,
    };
  } catch (fault) {
    await close();
    throw fault;
  }
}

/** Returns a function that sends a command and gives its result. */
async function connect(address) {
  const socket = new WebSocket(address);
  await once(socket, "open");
  const waiting = new Map();
  socket.on("message", (text) => {
    const answer = JSON.parse(text);
    waiting.get(answer.id)?.(answer);
  });
  return async (method, params) => {
    const id = waiting.size + 1;
    const answered = new Promise((resolve) => waiting.set(id, resolve));
    socket.send(JSON.stringify({ id, method, params }));
    const { error, message, result } = await answered;
    if (error) throw new Error(`${method}: ${error}: ${message}`);
    return result;
  };
}
