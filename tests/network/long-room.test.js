import { expect, test } from "vitest";
import { put } from "../../src/content/levels/places/site.js";
import { structureOf } from "../../src/kit/kit.js";
import { seededRandom } from "../../src/math/random.js";
import { stageOf } from "../scenes/drive.js";
import { frameOf, Network, planOf } from "../scenes/network.js";

/** `npm run test:rooms` keeps the room full throughout. Otherwise there is time for that only at the start and the end. */
const isFull = import.meta.env.MODE === "rooms";
/** Of each minute, the seconds for which the guests drive. */
const BUSY = 4;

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

  first.hands = () => ({ actions: { throttle: 1 } });
  for (let n = 1; n < 8; n++) {
    runTo(0.3 * n);
    arrive(n);
  }
  runTo(10);
  expect(first.room.lobby.players).toHaveLength(8);
  expect(frameOf(first).ruins[0].standing.length).toBeLessThan(structureOf(stage.level.structures[0]).all.length / 2);

  first.isDead = true;
  runTo(22);
  expect(network.rooms.filter(({ room }) => room.host)).toHaveLength(1);
  expect(network.rooms.map(({ room }) => room.lobby.players.length)).toEqual(Array(7).fill(7));

  let arrivals = 8;
  const fillTo = (count) => {
    while (network.rooms.length > count) network.rooms.at(-1).room.leave();
    network.run(1);
    while (network.rooms.length < count) arrive(arrivals++);
  };
  // Each minute somebody goes and somebody comes, and half way it is the host who goes.
  for (let minute = 0; minute < 10; minute++) {
    runTo(23 + 60 * minute);
    network.rooms.at(minute === 5 ? 0 : -1).room.leave();
    fillTo(isFull ? 8 : 2);
  }
  runTo(599);
  fillTo(8);
  runTo(612);

  const hashes = network.settle();
  expect(hashes).toEqual(Array(8).fill(hashes[0]));
  // Nothing runs between one host's death and the next noticing.
  expect(parseInt(hashes[0])).toBeGreaterThan(120 * 600);
  expect(frameOf(network.rooms[7]).entrants.filter(Boolean)).toHaveLength(8);
  expect(network.rooms.map(({ room }) => room.guest?.mends ?? 0)).toEqual(Array(8).fill(0));
  network.dispose();
}, 3_600_000);
