// A room's transport in the browser. Trystero finds the peers; the room's own messages go on two channels of ours.
import { getRelaySockets, joinRoom, selfId, type Room } from "trystero";
import { InputError } from "../../checks/validate.js";
import { readServers, SERVERS_FILE, type Servers } from "../../network/servers.js";
import type { PeerListener, Silence, Transport } from "../../network/transport.js";

/** Both sides make these with the same ids, so that neither has to offer them. */
const CHANNELS: RTCDataChannelInit[] = [
  { negotiated: true, id: 20, ordered: false, maxRetransmits: 0 },
  { negotiated: true, id: 21 },
];
/** Bytes that may wait to go on each. Packets that would be stale are let go, and a peer that takes nothing is. */
const BACKLOG = { unsure: 32 * 1024, sure: 15 * 1024 * 1024 };
/** ms for last words to get out before a connection is closed. */
const PARTING = 500;
/** ms to wait for the site's own file. */
const FETCH_PATIENCE = 8000;

interface Link {
  connection: RTCPeerConnection;
  /** The unsure one, then the sure. */
  channels: RTCDataChannel[];
}

/** Trystero gives back the room that it has by a name, so one is not entered until the last has been left. */
let leaving: Promise<unknown> = Promise.resolve();

async function fetchServers(): Promise<Servers> {
  const response = await fetch(SERVERS_FILE, { cache: "no-cache", signal: AbortSignal.timeout(FETCH_PATIENCE) }).catch(
    () => undefined,
  );
  if (!response?.ok) throw new InputError("This site cannot be reached, and playing together needs a connection.");
  return readServers(await response.json());
}

export async function connect(secret: string): Promise<Transport> {
  if (!isSecureContext)
    throw new InputError("Playing together needs HTTPS, or an address on this computer such as 127.0.0.1.");
  if (typeof RTCPeerConnection === "undefined")
    throw new InputError("Playing together needs WebRTC, which this browser has turned off.");
  const servers = await fetchServers();
  if (servers.relays.length === 0)
    throw new InputError(
      `This site names no relay for players to meet through. Its owner can add one to ${SERVERS_FILE}.`,
    );
  await leaving;
  return new WebRtc(secret, servers);
}

class WebRtc implements Transport {
  readonly self = selfId;
  private readonly room: Room;
  private readonly links = new Map<string, Link>();
  private listener?: PeerListener;
  /** Some peer has answered through the relay; some peer has been reached. */
  private wasAnswered = false;
  private hasMet = false;

  constructor(secret: string, { relays, stun, turn }: Servers) {
    const noteAnswer = (): void => void (this.wasAnswered = true);
    class Connection extends RTCPeerConnection {
      override setRemoteDescription(description: RTCSessionDescriptionInit): Promise<void> {
        noteAnswer();
        return super.setRemoteDescription(description);
      }
    }
    const urls = relays.map((relay) => new URL(relay, location.origin.replace(/^http/, "ws")).href);
    this.room = joinRoom(
      {
        appId: "snapyard",
        password: secret,
        // Only these two names replace Trystero's public servers. Any other leaves them on, and says nothing.
        relayConfig: { urls, warnOnRelayFailure: false },
        rtcConfig: { iceServers: [...stun.map((address) => ({ urls: address })), ...turn] },
        rtcPolyfill: Connection as typeof RTCPeerConnection,
        maxReceiveBytes: 64 * 1024,
      },
      secret,
    );
    this.room.onPeerJoin = (peer) => this.link(peer);
    this.room.onPeerLeave = (peer) => this.listener?.lose(peer);
  }

  get silence(): Silence {
    const sockets = Object.values(getRelaySockets() as Record<string, WebSocket>);
    if (!sockets.some(({ readyState }) => readyState === WebSocket.OPEN)) return "relay";
    return this.wasAnswered && !this.hasMet ? "blocked" : "empty";
  }

  listen(listener: PeerListener): void {
    this.listener = listener;
  }

  send(peer: string, piece: Uint8Array, isSure: boolean): void {
    const channel = this.links.get(peer)?.channels[Number(isSure)];
    if (channel?.readyState !== "open") return;
    if (channel.bufferedAmount < BACKLOG[isSure ? "sure" : "unsure"]) channel.send(piece as Uint8Array<ArrayBuffer>);
    else if (isSure) channel.close();
  }

  drop(peer: string): void {
    const link = this.unlink(peer);
    setTimeout(() => {
      if (this.links.get(peer)?.connection !== link?.connection) link?.connection.close();
    }, PARTING);
  }

  close(): void {
    for (const peer of [...this.links.keys()]) this.unlink(peer);
    this.room.onPeerJoin = this.room.onPeerLeave = null;
    leaving = this.room.leave().catch(() => {});
  }

  private link(peer: string): void {
    const connection = this.room.getPeers()[peer];
    if (this.links.has(peer)) this.listener?.lose(peer);
    const channels = CHANNELS.map((options, isSure) => {
      const channel = connection.createDataChannel("room", options);
      channel.binaryType = "arraybuffer";
      channel.onmessage = ({ data }) =>
        this.listener?.hear(peer, new Uint8Array(data instanceof ArrayBuffer ? data : []), !!isSure);
      channel.onclose = () => this.listener?.lose(peer);
      return channel;
    });
    this.links.set(peer, { connection, channels });
    this.hasMet = true;
    this.listener?.meet(peer);
  }

  /** A channel that is closed still sends what it holds. */
  private unlink(peer: string): Link | undefined {
    const link = this.links.get(peer);
    this.links.delete(peer);
    for (const channel of link?.channels ?? []) {
      channel.onmessage = channel.onclose = null;
      channel.close();
    }
    return link;
  }
}
