import { Game } from "./game.js";

/**
 * Runs in the page. It notes every relay and ICE server that is asked for, and refuses any but this computer's. Peers are
 * told only of each other's loopback addresses, or with `isCutOff` of none.
 */
function keepToLoopback(isCutOff) {
  const contacts = (window.contacts = { sockets: [], iceServers: [], connections: 0 });
  const isAllowed = (line) => !isCutOff && / 127\.0\.0\.1 /.test(line);
  window.WebSocket = class extends WebSocket {
    constructor(url) {
      contacts.sockets.push(url);
      if (new URL(url).hostname !== "127.0.0.1") throw new Error(`Asked for the relay ${url}`);
      super(url);
    }
  };
  window.RTCPeerConnection = class extends RTCPeerConnection {
    constructor(config) {
      contacts.connections++;
      contacts.iceServers.push(...config.iceServers);
      if (config.iceServers.length > 0) throw new Error("Asked for an ICE server");
      super(config);
    }
    setRemoteDescription({ type, sdp }) {
      const lines = sdp.split("\r\n").filter((line) => !line.startsWith("a=candidate") || isAllowed(line));
      return super.setRemoteDescription({ type, sdp: lines.join("\r\n") });
    }
    async addIceCandidate(candidate) {
      if (isAllowed(candidate?.candidate ?? "")) await super.addIceCandidate(candidate);
    }
  };
}

/** A player in a profile of their own, on the browser's clock, who can reach nothing but this computer. */
export async function createPlayer(browser, url, { drawing = "none", isCutOff = false, ...context } = {}) {
  // Chromium offers its loopback address only to a page that may use the microphone.
  const options = { viewport: { width: 960, height: 600 }, serviceWorkers: "block", permissions: ["microphone"] };
  const page = await (await browser.newContext({ ...options, ...context })).newPage();
  await page.addInitScript(keepToLoopback, isCutOff);
  return new Game(page, url, { clock: "real", drawing });
}
