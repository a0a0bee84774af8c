import { expect, test } from "vitest";
import { put } from "../../src/content/levels/places/site.js";
import { structureOf } from "../../src/kit/kit.js";
import { seededRandom } from "../../src/math/random.js";
import { stageOf } from "../scenes/drive.js";
import { frameOf, Network, planOf } from "../scenes/network.js";

/** Of each minute, the seconds for which a player drives. `ROOM_BUSY=60` has them never stop, at many times the cost. */
const BUSY = Number(process.env.ROOM_BUSY ?? 4);

function wander(network, seed) {
  const random = seededRandom(seed);
  let [actions, until] = [{}, 0];
  return () => {
    if (network.now % 60_000 > 1000 * BUSY) return { actions: { brake: 1 } };
    if (network.now > until) {
      actions = { throttle: random() < 0.7 ? 1 : -1, steer: Math.floor(3 * random()) - 1 };
      until = network.now + 100 + 600 * random();
    }
    return { actions };
  };
}

test("eight players on a bad network, who come and go, lose their host and fell a tower, end on one hash", () => {
  const network = new Network({ seed: 7, trips: [50, 250], jitter: 40, loss: 0.05 });
  const stage = stageOf("flat", { nodes: put("water-tower", [[0, 45]]) });
  const first = network.open("first", planOf(stage), "bulldozer");
  const arrive = (n) => Object.assign(network.join(`guest ${n}`, "starter-kart"), { hands: wander(network, n) });
  const runTo = (second) => network.run(second - network.now / 1000);

  const guests = [1, 2, 3, 4, 5, 6, 7].map((n) => (runTo(2 * n), arrive(n)));
  runTo(20);
  expect(first.room.lobby.players).toHaveLength(8);
  first.hands = () => ({ actions: { throttle: 1 } });
  runTo(30);
  expect(frameOf(first).ruins[0].standing.length).toBeLessThan(structureOf(stage.level.structures[0]).all.length / 2);
  first.hands = () => ({ actions: { brake: 1 } });

  runTo(62);
  first.isDead = true;
  runTo(80);
  expect(guests.filter(({ room }) => room.host)).toHaveLength(1);
  expect(network.rooms.map(({ room }) => room.lobby.players.length)).toEqual(Array(7).fill(7));

  runTo(121);
  for (const peer of guests.filter(({ room }) => !room.host).slice(2)) peer.room.leave();
  runTo(300);
  guests.find(({ room }) => room.host).room.leave();
  for (let n = 8; n < 14; n++) {
    runTo(535 + 2 * (n - 8));
    arrive(n);
  }
  runTo(612);

  const hashes = network.settle();
  expect(hashes).toEqual(Array(8).fill(hashes[0]));
  // Nothing runs between one host's death and the next noticing.
  expect(parseInt(hashes[0])).toBeGreaterThan(120 * 600);
  expect(frameOf(network.rooms[7]).entrants.filter(Boolean)).toHaveLength(8);
  expect(network.rooms.map(({ room }) => room.guest?.mends ?? 0)).toEqual(Array(8).fill(0));
  network.dispose();
}, 3_600_000);
