import { encode } from "@msgpack/msgpack";
import { afterEach, describe, expect, test } from "vitest";
import { gates } from "../../src/content/levels/nodes.js";
import { goal, mission, rival, standing, start } from "../../src/content/missions/mission.js";
import { SUPPLIES } from "../../src/content/supplies.js";
import { machineDocument } from "../../src/files/machine-file.js";
import { replayDocument } from "../../src/files/replay-file.js";
import { restore } from "../../src/files/restore.js";
import { createNode } from "../../src/level/prefab.js";
import { planContest } from "../../src/modes/room/plans.js";
import { VERSION } from "../../src/network/messages.js";
import { goalsOf, ROUND_SECONDS, secondsOf } from "../../src/network/round.js";
import { chassisMotionOf } from "../../src/sim/frame.js";
import { createStage } from "../../src/sim/stage.js";
import { simulator, stageOf } from "../scenes/drive.js";
import { sketched, tug } from "../scenes/machines.js";
import { fileOf, frameOf, Network, planOf } from "../scenes/network.js";

const KART = "starter-kart";
const BAD = { trips: [50, 250], jitter: 40, loss: 0.05 };
let network;
afterEach(() => network.dispose());

/** A host and its guests, all driving. */
function gather(guests, conditions) {
  network = new Network(conditions);
  const host = network.open("host", planOf(stageOf("flat")), KART);
  const others = Array.from({ length: guests }, (_, i) => {
    const peer = network.join(`guest ${i + 1}`, KART);
    network.run(3, () => peer.room.me?.isDriving);
    return peer;
  });
  network.run(0.7);
  return [host, ...others];
}

const holding = (actions) => () => ({ actions });
const weaving = (period) => () => ({ actions: { throttle: 1, steer: Math.floor(network.now / period) % 2 ? 1 : -1 } });
const namesIn = ({ room }) => room.lobby.players.map(({ name }) => name);
const machinesIn = (peer) => frameOf(peer).entrants.flatMap((entrant) => entrant?.facts.blueprint.name ?? []);
const expectAgreement = () => expect(new Set(network.settle()).size).toBe(1);
const pieceOf = (message) => Uint8Array.from([0, ...encode(message)]);

describe("playing", () => {
  test("a guest's own input shows within three ticks, long before the host has heard of it", () => {
    const [, guest] = gather(1, { trips: [200, 200] });
    const { timeline } = guest.room.runner.world;
    const from = timeline.tick;
    guest.hands = holding({ throttle: 1 });
    network.run(0.05);
    expect(timeline.log.entrants[1].actions.at(-1)).toEqual([expect.any(Number), { throttle: 1 }]);
    expect(timeline.log.entrants[1].actions.at(-1)[0] - from).toBeLessThanOrEqual(3);
  });

  test("each shot is heard once by everyone, however often it is rolled back", () => {
    const [host, other] = gather(1, BAD);
    const gunner = network.join("gunner", "tank");
    network.run(1.5);
    host.hands = weaving(130);
    for (const peer of network.rooms) peer.listens = true;
    const shotsOf = ({ events }) => events.filter(({ type }) => type === "shot").length;
    gunner.hands = holding({ fire: 1 });
    network.run(4, () => shotsOf(host) === 3);
    // While it reloads, so that nobody guesses at a shot that never comes.
    gunner.hands = holding({});
    network.run(0.6);
    expect([host, other, gunner].map(shotsOf)).toEqual([3, 3, 3]);
  });

  test.each([1, 2, 3])("a drift is mended within 2 s, and nobody else notices (seed %i)", (seed) => {
    const [host, guest, other] = gather(2, { ...BAD, seed });
    host.hands = weaving(200);
    network.run(0.3 * seed);
    const drifted = guest.room.guest.predictor;
    drifted.settle();
    drifted.world.timeline.sim.entrants[1].chassis.launch({ x: 3, y: 3, z: 0 });
    expect(network.run(5, () => guest.room.guest.predictor !== drifted)).toBeLessThan(2);
    network.run(2);
    expect([guest, other].map(({ room }) => room.guest.mends)).toEqual([1, 0]);
    expectAgreement();
  });

  test("one player goes back to building while the others drive on, and returns in another machine", () => {
    const [host, guest] = gather(1, BAD);
    host.hands = holding({ throttle: 1 });
    guest.room.drive(false);
    guest.isLooking = false;
    network.run(1.5);
    expect(machinesIn(host)).toEqual([KART]);
    guest.room.offer(fileOf("truck"));
    guest.room.drive(true);
    guest.isLooking = true;
    network.run(1.5);
    expect(machinesIn(host)).toEqual([KART, "truck"]);
    expectAgreement();
  });

  test("one guest tows another's machine, and all agree", () => {
    const [host, tower, towed] = gather(2, BAD);
    const setDown = ({ room }, graph, z) => {
      room.offer(JSON.stringify(machineDocument({ name: "Own", graph, pack: [] })));
      room.drive(true, { x: 60, z, heading: 0 });
    };
    const wheelless = (sketch) => ["frame.cube.1", "control.seat"].forEach((id, y) => sketch.put(id, [0, y, 0]));
    const zOfTowed = () => chassisMotionOf(frameOf(host).entrants[2]).centre.z;
    setDown(tower, tug(), 0);
    setDown(towed, sketched(wheelless), 8);
    network.run(1.5);
    tower.hands = holding({ fire: 1, throttle: 0.15 });
    network.run(2.5);
    tower.hands = holding({ brake: 1 });
    network.run(1.5);
    const from = zOfTowed();
    tower.hands = holding({ throttle: -1 });
    network.run(4);
    expect(from - zOfTowed()).toBeGreaterThan(5);
    expectAgreement();
  });

  test("a guest that freezes stops nobody, has its machine parked, and catches up", () => {
    const [host, guest] = gather(1);
    guest.hands = holding({ throttle: 1 });
    network.run(0.5);
    const [from, { update }] = [frameOf(host).tick, guest.room];
    guest.room.update = () => {};
    guest.hands = undefined;
    network.run(7);
    expect(frameOf(host).tick - from).toBeGreaterThan(6.9 * 120);
    expect(chassisMotionOf(frameOf(host).entrants[1]).velocity.z).toBeCloseTo(0, 1);
    guest.room.update = update;
    network.run(1);
    expectAgreement();
  });

  test("a slow device runs less far ahead, and says so", () => {
    const [host, slow, quick] = gather(2, { trips: [200, 200] });
    const { timeline } = slow.room.runner.world;
    const play = timeline.play.bind(timeline);
    // Its clock moves on while it works, and stands while the others catch up.
    timeline.play = (input) => ((slow.lag += 3), play(input));
    slow.time = (act) => (act(), (slow.lag = 0));
    host.hands = weaving(150);
    network.run(5);
    const [lagging, keeping] = [slow, quick].map(({ room }) => room.guest.predictor);
    expect([lagging.isSlow, keeping.isSlow]).toEqual([true, false]);
    expect(frameOf(slow).tick).toBeLessThan(frameOf(quick).tick - 15);
    expectAgreement();
  });

  test.each([
    ["leaves", (host) => host.room.leave(), 1],
    ["vanishes", (host) => (host.isDead = true), 9],
  ])("when the host %s, the next player takes over", (_, go, seconds) => {
    const [host, heir, guest] = gather(2, BAD);
    guest.hands = weaving(200);
    go(host);
    network.run(seconds + 2);
    expect(heir.room.host).toBeDefined();
    expect(namesIn(guest)).toEqual(["guest 1", "guest 2"]);
    expect(machinesIn(guest)).toHaveLength(2);
    network.join("latecomer", KART);
    network.run(2);
    expect(machinesIn(guest)).toHaveLength(3);
    expectAgreement();
  });

  test("names are told apart, and chat reaches everyone as it was typed", () => {
    const [host, guest] = gather(1);
    guest.room.setProfile({ name: " host\u202e", shares: false });
    guest.room.say("<b>hello</b>");
    network.run(0.5);
    expect(namesIn(host)).toEqual(["host", "host 2"]);
    expect([host.said, guest.said]).toEqual([["host 2: <b>hello</b>"], ["host 2: <b>hello</b>"]]);
  });
});

describe("a player who is away for too long", () => {
  const endings = (peers) => peers.map(({ room }) => room.ending);

  function part(peer, { sleeps }) {
    network.cutOff(peer);
    peer.isDead = sleeps;
    network.run(9);
    peer.isDead = false;
    if (sleeps) for (const { name } of network.peers) peer.listener.lose(name);
    network.introduce(peer);
    network.run(1.5);
  }

  test.each([
    ["the host sleeps", 0, true],
    ["the host is cut off", 0, false],
    ["the first guest is cut off", 1, false],
    ["the last guest is cut off", 2, false],
  ])("is the one to give way when %s, and is let back into a locked room", (_, away, sleeps) => {
    const peers = gather(2);
    peers[0].room.host.setRules({ isLocked: true });
    network.run(0.2);
    part(peers[away], { sleeps });
    expect(endings(peers)).toEqual(peers.map((_, i) => (i === away ? "parted" : undefined)));
    const back = network.join(peers[away].name, KART);
    network.run(1);
    expect(machinesIn(back)).toHaveLength(3);
    expectAgreement();
  });

  test.each([0, 1])("of two, the one who slept gives way (player %i)", (away) => {
    const peers = gather(1);
    part(peers[away], { sleeps: true });
    expect(endings(peers)).toEqual(peers.map((_, i) => (i === away ? "parted" : undefined)));
  });

  test("of two who were cut off from each other, only one gives way", () => {
    const peers = gather(1);
    part(peers[1], { sleeps: false });
    expect(endings(peers).filter(Boolean)).toEqual(["parted"]);
  });

  test("cannot take over a room that has guests, and nor can a stranger one that has none", () => {
    const [host, guest, other] = gather(2);
    const claimAs = (name) => {
      const peer = network.connect(name);
      peer.transport.send("host", pieceOf({ type: "claim", claim: 2 }), true);
      network.run(0.5);
    };
    other.room.leave();
    network.run(0.5);
    claimAs(other.name);
    guest.room.leave();
    network.run(0.5);
    claimAs("stranger");
    expect(host.room.ending).toBeUndefined();
  });
});

describe("rounds", () => {
  const flat = (rules, ...nodes) =>
    createStage(
      mission({ id: "trial", name: "Trial", rules, terrain: { landscape: "flat" }, nodes: [start(), ...nodes] }).prefab,
    );
  const sprint = (rules = {}) =>
    flat(
      rules,
      createNode("race", { Race: {} }),
      ...[8, -8].map((x) => rival(`rival ${x}`, [x, 0], { name: "Computer", machine: KART, skill: "easy" })),
      gates([[0, 0, 30]], 16),
      goal([0, 0, 60], { size: [40, 8, 8] }),
    );

  test("a race counts down, is scored alike for all, is filled by the computer, and its replay holds everyone", () => {
    const [host, guest] = gather(1, BAD);
    [host.hands, guest.hands] = [holding({ throttle: 0.5 }), holding({ throttle: 1 })];
    for (const round of [1, 2]) {
      host.room.host.start(planOf(sprint(), "round", { isContest: true }));
      network.run(2);
      network.run(20, () => guest.room.lobby.result);
      network.run(1);
      const { standings, tick } = guest.room.lobby.result;
      expect(standings.map(({ name, place }) => `${place} ${name}`)).toEqual(["1 guest 1", "2 host", "3 Computer"]);
      expect(guest.room.lobby.players.map(({ points }) => points)).toEqual([round, 2 * round]);
      const [ours, theirs] = [host, guest].map(({ room }) => room.runner.world.timeline.record());
      expect([theirs.log.ticks, theirs.result]).toEqual([tick, ours.result]);
      const { run } = restore(JSON.stringify(replayDocument(theirs, [])), SUPPLIES);
      expect(run.starters).toHaveLength(3);
      expect(simulator.verify(run).matches).toBe(true);
    }
  });

  test("a race that no player finishes ends a minute after the computer has, or when the host says so", () => {
    const [host] = gather(0);
    host.hands = holding({ brake: 1 });
    const plan = planOf(sprint(), "round", { isContest: true });
    host.room.host.start(plan);
    network.run(90, () => host.room.lobby.result);
    const { standings } = host.room.lobby.result;
    expect(standings.at(-1)).toMatchObject({ name: "host", note: "Did not finish" });
    expect(secondsOf(plan.stage.level.course, frameOf(host)) - parseFloat(standings[0].note)).toBeCloseTo(60, 0);

    host.room.host.start(plan);
    network.run(7);
    host.room.host.endRound();
    network.run(0.1);
    expect(host.room.lobby.result.standings.map(({ name }) => name)).toEqual(["Computer", "Computer", "host"]);
    expect(host.room.lobby.result.isCalledOff).toBe(true);
  });

  test("a bout goes to the last one in, and one who comes during it watches", () => {
    const [host, guest] = gather(1);
    const ring = flat(
      {},
      standing("ring", [0, 0], { Arena: { size: [60, 20, 60], round: true } }),
      rival("other", [8, 0], { task: "ram" }),
    );
    host.room.host.start(planOf(ring, "round", { isContest: true }));
    host.hands = holding({ throttle: 1 });
    network.run(3);
    const late = network.join("late", KART);
    network.run(15, () => late.room.lobby?.result);
    expect(late.room.me.seat).toBeUndefined();
    expect(guest.room.lobby.result.standings).toMatchObject([
      { name: "guest 1", place: 1 },
      { name: "host", place: 2, note: "Out of the ring." },
    ]);
    expect(() => late.room.runner.world.timeline.record()).toThrow("you came in after this run began");
  });

  test("football is won at the third goal, by the team that scored", async () => {
    const [host] = gather(0);
    const plan = await planContest("football", 2, stageOf("flat"));
    host.room.host.start(plan);
    // Out of the way of the computer, which has the other team's one place.
    const from = network.now;
    host.hands = () => ({ actions: network.now < from + 7000 ? { throttle: -1, steer: 0.4 } : { brake: 1 } });
    const scores = new Set();
    while (!host.room.lobby.result) {
      network.run(0.5);
      scores.add(goalsOf(plan.stage.level.course, frameOf(host)).join(":"));
    }
    expect([...scores]).toEqual(["0:0", "0:1", "0:2", "0:3"]);
    expect(host.room.lobby.result.tick).toBeLessThan(120 * ROUND_SECONDS.bout);
    expect(host.room.lobby.result.standings).toMatchObject([
      { name: "Comet", place: 1, note: "3 to 0" },
      { name: "host", place: 2, note: "0 to 3" },
    ]);
  });

  test("a player whose machine a mission does not allow is lent one, and told why", () => {
    const [host, guest] = gather(1);
    guest.room.offer(fileOf("truck"));
    network.run(0.5);
    host.room.host.start(planOf(sprint({ budget: 10 }), "round"));
    network.run(1);
    expect(guest.notices).toEqual([expect.stringMatching(/allows 10 blocks.*lent/)]);
    expect(guest.room.me.seat).toBe(3);
    expect(machinesIn(guest)).toHaveLength(4);
  });
});

describe("the door", () => {
  const endingOf = (peer) => (expect(network.run(15, () => peer.room.ending)).toBeLessThan(15), peer.room.ending);

  test("a locked room turns a newcomer away, and a removed player stays out", () => {
    const [host, guest] = gather(1);
    host.room.host.setRules({ isLocked: true });
    expect(endingOf(network.join("late"))).toBe("locked");
    host.room.host.remove("guest 1");
    expect(endingOf(guest)).toBe("removed");
    expect(namesIn(host)).toEqual(["host"]);
  });

  test("one who was locked out gets in once the room is unlocked, and one who was removed does not", () => {
    const [host] = gather(1);
    host.room.host.setRules({ isLocked: true });
    host.room.host.remove("guest 1");
    expect(endingOf(network.join("late"))).toBe("locked");
    host.room.host.setRules({ isLocked: false });
    network.run(0.5);
    network.join("late");
    expect(endingOf(network.join("guest 1"))).toBe("removed");
    expect(namesIn(host)).toEqual(["host", "late"]);
  });

  test("the time for which a newcomer's page is too busy to connect does not count against its search", () => {
    network = new Network();
    const busy = network.join("busy");
    busy.isDead = true;
    network.run(10);
    busy.isDead = false;
    expect(network.run(15, () => busy.room.ending)).toBeCloseTo(12, 1);
  });

  test("a ninth player finds it full", () => {
    network = new Network();
    network.open("host", planOf(stageOf("flat")), KART);
    for (let i = 0; i < 7; i++) network.join(`guest ${i}`, KART).arrive = undefined;
    network.run(0.7);
    expect(endingOf(network.join("ninth"))).toBe("full");
  });

  test("another version is told so, whatever else its hello holds", () => {
    gather(0);
    const [stranger, heard] = [network.connect("stranger"), []];
    stranger.listener = { meet() {}, lose() {}, hear: (_, piece) => heard.push([...piece]) };
    stranger.transport.send("host", pieceOf({ type: "hello", version: `9${VERSION}`, profile: 5, more: [] }), true);
    network.run(0.5);
    expect(heard).toEqual([[...pieceOf({ type: "refused", reason: "version" })]]);
  });

  test.each(["empty", "relay", "blocked"])("with nobody to meet, the transport's reason is given: %s", (silence) => {
    network = Object.assign(new Network(), { silence });
    expect(endingOf(network.join("alone"))).toBe(silence);
  });

  test("a machine over the host's limit is taken out, with the reason", () => {
    const [host, guest] = gather(1);
    guest.room.offer(fileOf("truck"));
    guest.room.drive(true);
    network.run(0.5);
    host.room.host.setRules({ blockLimit: 10 });
    network.run(0.5);
    expect(guest.notices).toEqual([expect.stringContaining("This room allows 10 blocks")]);
    expect(machinesIn(guest)).toEqual([KART]);
  });
});

describe("a peer that misbehaves", () => {
  const wishes = (...list) => pieceOf({ type: "wishes", epoch: 1, time: 0, has: 0, wishes: list });
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

  test.each([
    ["noise", [Uint8Array.of(0, 0xc1, 7)]],
    ["an empty piece", [new Uint8Array()]],
    ["a list that claims to be endless", [Uint8Array.of(0, 0xdd, 255, 255, 255, 255)]],
    ["an unknown message", [pieceOf({ type: "world", kind: "roam", text: "{}" })]],
    ["an action out of range", [wishes([0, 1, [[0, 1e9]]])]],
    ["a tick that is no number", [wishes([NaN, 1, []])]],
    ["an order that is the host's to give", [wishes([0, 1, [], { type: "gravity", value: 0 }])]],
    ["too long a line of chat", [pieceOf({ type: "say", text: "a".repeat(5000) })]],
    ["too long a piece", [new Uint8Array(20_000)]],
    ["a message with no end", times(70, () => new Uint8Array(16_000).fill(1))],
    ["a flood of chat", times(60, () => pieceOf({ type: "say", text: "a" }))],
    ["a flood of packets", times(2000, () => wishes())],
    ["a flood of input", times(20, (i) => wishes(...times(32, (k) => [1e9, 1 + 32 * i + k, []])))],
  ])("is dropped for %s, and nobody else is", (_, pieces) => {
    const [host, guest, culprit] = gather(2);
    for (const piece of pieces) for (const to of ["host", "guest 1"]) culprit.transport.send(to, piece, true);
    network.run(0.5);
    expect(culprit.room.ending).toBe("fault");
    expect([namesIn(host), namesIn(guest)]).toEqual(times(2, () => ["host", "guest 1"]));
  });

  test("cannot pass for the host, or move another's machine", () => {
    const [host, guest, culprit] = gather(2);
    culprit.transport.send("guest 1", pieceOf({ type: "refused", reason: "removed" }), true);
    culprit.room.guest.predictor.give(0, { actions: { throttle: 1 } });
    network.run(1);
    expect(guest.room.ending).toBeUndefined();
    expect(
      frameOf(host)
        .entrants.slice(0, 3)
        .map((each) => chassisMotionOf(each).velocity.z > 1),
    ).toEqual([false, false, true]);
  });

  test("gets a plain answer for a machine that is no machine", () => {
    const [, guest] = gather(1);
    guest.room.offer('{"nodes": 5}');
    network.run(0.5);
    expect(guest.notices).toHaveLength(1);
    expect(guest.room.ending).toBeUndefined();
  });

  test("as the host, is left if its snapshot does not have the agreed hash", () => {
    const [host] = gather(0);
    network.run(1);
    const { sequencer } = host.room.host;
    const { world } = sequencer;
    const checkpoint = world.checkpoint.bind(world);
    world.checkpoint = () => {
      const made = checkpoint();
      return { ...made, write: () => ({ ...made.write(), hash: [made.hash[0], "0123456789abcdef"] }) };
    };
    network.run(1);
    const guest = network.join("guest");
    network.run(2);
    expect(guest.room.ending).toBe("unsound");
  });
});
