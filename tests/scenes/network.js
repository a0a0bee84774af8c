// Rooms on a seeded network, on a clock of their own.
import { findMachine } from "../../src/content/machines.js";
import { graphOf } from "../../src/content/presets/preset.js";
import { SUPPLIES } from "../../src/content/supplies.js";
import { Field } from "../../src/drivers/field.js";
import { machineDocument } from "../../src/files/machine-file.js";
import { seededRandom } from "../../src/math/random.js";
import { Room } from "../../src/network/room.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { blueprint, simulator } from "./drive.js";

/** ms */
export const FRAME = 1000 / 60;

export const graphNamed = (id) => graphOf(findMachine(id));
export const fileOf = (id) => JSON.stringify(machineDocument({ name: id, graph: graphNamed(id), pack: [] }));

export function planOf(stage, kind = "roam", more = {}) {
  const rivals = stage.level.course.rivals.map(({ machine }) => blueprint(graphNamed(machine)));
  return { kind, stage, rivals, loan: blueprint(graphNamed("starter-kart")), ...more };
}

/** Each pair of peers has a round trip between two numbers of ms. Each piece is late by up to `jitter` more, or lost. */
export class Network {
  now = 0;
  peers = [];
  silence = "empty";
  #flying = [];
  #links = new Map();

  constructor({ seed = 1, trips = [100, 100], jitter = 0, loss = 0 } = {}) {
    Object.assign(this, { random: seededRandom(seed), trips, jitter, loss });
  }

  get rooms() {
    return this.peers.filter((peer) => peer.room && !peer.room.ending && !peer.isDead);
  }

  /** A peer with no room, which can send whatever it likes. */
  connect(name) {
    const network = this;
    const peer = { name, sent: 0, received: 0, said: [], notices: [], events: [], isLooking: true, lag: 0 };
    peer.transport = {
      self: name,
      get silence() {
        return network.silence;
      },
      listen: (listener) => (peer.listener = listener),
      send: (to, piece, isSure) => this.#send(peer, to, piece, isSure),
      drop: (to) => this.#hangUp(peer, to),
      close: () => this.peers.forEach((other) => this.#hangUp(peer, other.name)),
    };
    this.introduce(peer);
    this.peers.push(peer);
    return peer;
  }

  /** It meets every other peer, as it does on coming or when its connection is back. */
  introduce(peer) {
    for (const other of this.peers.filter((each) => each !== peer && !each.isDead && !each.room?.ending)) {
      const [least, most] = this.trips;
      const delay = (least + this.random() * (most - least)) / 2;
      for (const [from, to] of [
        [peer, other],
        [other, peer],
      ]) {
        const link = { to, delay, sureAt: 0 };
        this.#links.set(`${from.name}>${to.name}`, link);
        this.#post(link, true, () => to.listener?.meet(from.name));
      }
    }
  }

  /** Nothing gets to it or from it, and nobody is told. */
  cutOff({ name }) {
    for (const key of this.#links.keys()) if (key.split(">").includes(name)) this.#links.delete(key);
  }

  open(name, plan, machine = "buggy") {
    const peer = this.connect(name);
    peer.room = Room.open(this.#needsOf(peer), { name, shares: true }, plan);
    peer.room.offer(fileOf(machine));
    peer.room.drive(true);
    return peer;
  }

  /** It sets its machine down as soon as it is let in. */
  join(name, machine = "buggy") {
    const peer = this.connect(name);
    peer.room = Room.join(this.#needsOf(peer), { name, shares: true });
    peer.room.offer(fileOf(machine));
    peer.arrive = () => peer.room.drive(true);
    return peer;
  }

  /** Each frame, a peer gives its room what its `hands` return. `until` can end it early. Returns the seconds run. */
  run(seconds, until = () => false) {
    const start = this.now;
    while (this.now < start + 1000 * seconds && !until()) {
      this.now += FRAME;
      const due = this.#flying.filter(({ at }) => at <= this.now).sort((a, b) => a.at - b.at);
      this.#flying = this.#flying.filter(({ at }) => at > this.now);
      for (const { arrive, to } of due) if (!to.isDead) to.time ? to.time(arrive) : arrive();
      for (const peer of this.rooms) peer.time ? peer.time(() => this.#update(peer)) : this.#update(peer);
    }
    return (this.now - start) / 1000;
  }

  /** Stops the host's world, lets the log arrive, and gives each peer's tick and hash. It ends the test's play. */
  settle() {
    const host = this.rooms.find(({ room }) => room.host);
    host.room.host.sequencer.update = () => {};
    for (const peer of this.rooms) peer.hands = undefined;
    this.run(2);
    return this.rooms.map(({ room }) => {
      room.guest?.predictor.settle();
      const { timeline } = room.runner.world;
      return `${timeline.tick} ${timeline.hash()}`;
    });
  }

  dispose() {
    for (const { room } of this.peers) room?.leave();
  }

  #update(peer) {
    const { room } = peer;
    if (peer.arrive && room.runner) peer.arrive = void peer.arrive();
    if (peer.hands && room.runner) room.give(peer.hands(room));
    room.update(
      peer.isLooking
        ? { beforeLastTick() {}, hear: (events) => peer.listens && peer.events.push(...events) }
        : undefined,
    );
  }

  #needsOf(peer) {
    return {
      simulator,
      supplies: SUPPLIES,
      transport: peer.transport,
      driversFor: (stage) => new Field(stage),
      now: () => this.now + peer.lag,
      listener: {
        lobbyChanged() {},
        said: (name, text) => peer.said.push(`${name}: ${text}`),
        noticed: (text) => peer.notices.push(text),
        ended() {},
      },
    };
  }

  #post(link, isSure, arrive) {
    let at = this.now + link.delay + this.random() * this.jitter;
    if (!isSure && this.random() < this.loss) return;
    // A sure piece that is lost is sent again, and holds up those behind it.
    while (isSure && this.random() < this.loss) at += 3 * link.delay;
    if (isSure) at = link.sureAt = Math.max(at, link.sureAt);
    this.#flying.push({ at, arrive, to: link.to });
  }

  #send(from, name, piece, isSure) {
    const link = this.#links.get(`${from.name}>${name}`);
    if (!link) return;
    // With the headers of IP, UDP, DTLS and SCTP.
    const size = piece.length + 93 * Math.ceil(piece.length / 1150);
    from.sent += size;
    this.#post(link, isSure, () => {
      link.to.received += size;
      link.to.listener?.hear(from.name, piece, isSure);
    });
  }

  #hangUp(from, name) {
    const link = this.#links.get(`${from.name}>${name}`);
    this.#links.delete(`${from.name}>${name}`);
    if (link) this.#post(link, true, () => link.to.listener?.lose(from.name));
  }
}

export const frameOf = ({ room }) => room.runner.world.timeline.writeFrame(emptyFrame());
