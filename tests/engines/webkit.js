import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { findProgram, keyAction, until } from "./programs.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** WebKitGTK, which is Safari's engine, through its WebDriver. */
export async function startWebKit() {
  const port = await freePort();
  const driver = spawn(findProgram("webkit2gtk-driver", "WebKitWebDriver"), [`--port=${port}`, "--host=127.0.0.1"], {
    stdio: "ignore",
  });
  const call = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  try {
    await until("WebKit's driver to start", () => call("GET", "/status").catch(() => false));
    const { sessionId, capabilities } = await call("POST", "/session", {
      capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
    });
    const session = `/session/${sessionId}`;
    const key = (type, name) => call("POST", `${session}/actions`, { actions: [keyAction(type, name)] });
    return {
      version: capabilities.browserVersion,
      open: (url) => call("POST", `${session}/url`, { url }),
      evaluate: (script, argument = null) =>
        call("POST", `${session}/execute/sync`, { script: `return (${script})(arguments[0])`, args: [argument] }),
      keyDown: (name) => key("keyDown", name),
      keyUp: (name) => key("keyUp", name),
      screenshot: async () => Buffer.from(await call("GET", `${session}/screenshot`), "base64"),
      close: () => call("DELETE", session).finally(() => driver.kill()),
    };
  } catch (fault) {
    driver.kill();
    throw fault;
  }
}
