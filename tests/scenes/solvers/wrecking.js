import { drawCar } from "../../../src/content/missions/car.js";
import { drawPusher, drawStriker } from "../../../src/content/missions/wrecking/machines.js";
import { PAINT } from "../../../src/content/palette.js";
import { minBy } from "../../../src/math/scalar.js";
import { own, sample } from "../drive.js";
import { auto, bearing, nextOf, preset, sketched, unit } from "./shared.js";
import { gapTo, headFor, pointIn, via } from "./steering.js";

function shellTowers(sim) {
  const gun = own(sim).machine.contexts.find(({ plan }) => plan.kind === "cannon").mount;
  let [shots, firedAt] = [0, -Infinity];
  return ({ t }) => {
    const target = nextOf(sim);
    const fired = own(sim).referee.progress.shots ?? 0;
    if (fired > shots) [shots, firedAt] = [fired, t];
    const { position, rotation: q } = own(sim).machine.getMountWorldTransform(
      own(sim).machine.plan.mounts[gun.index].id,
    );
    const aim = { x: 2 * (q.x * q.z + q.w * q.y), y: 2 * (q.y * q.z - q.w * q.x), z: 1 - 2 * (q.x * q.x + q.y * q.y) };
    const range = Math.hypot(target.x - position.x, target.z - position.z);
    const [turn, raise] = [
      bearing(position, aim, target),
      (target.y - 0.2 - position.y) / range + (9.81 * range) / (2 * 80 * 80) - aim.y,
    ];
    return {
      hingeSpin: unit(8 * turn),
      lift: unit(10 * raise),
      fire: Math.abs(turn) + Math.abs(raise) < 0.005 && t > firedAt + 2.5 ? 1 : 0,
    };
  };
}

/** The nearest rival that is not out. */
function nearestRival(sim, now) {
  const running = sim.entrants.flatMap((each, i) => (i > 0 && each && !each.referee.isOut ? sample(sim, i) : []));
  return minBy(running, (each) => gapTo(now, each));
}

/** Shoves, and backs off before it reaches the inner ring. */
const shove = (sim) => {
  const middle = pointIn(sim, "islet", [0, 0]);
  let backing = 0;
  return (now) => {
    const rival = nearestRival(sim, now);
    const isOutward = Math.abs(bearing(now, now.nose, middle)) > Math.PI / 2;
    if (isOutward && gapTo(now, middle) + 0.2 * now.speed > 16.6) backing = 18;
    if (!rival) return {};
    const { steer } = headFor(now, rival, 0);
    return backing-- > 0 ? { throttle: -0.7, steer: backing < 12 ? -steer : 0 } : headFor(now, rival, 11, 0.3);
  };
};

/** Through the wall at full tilt, and round into the courtyard. */
const storm = via(
  "at castle",
  [
    [17, -27],
    [8, -13, 10],
  ],
  30,
  (sim) => (now) => {
    const yard = pointIn(sim, "at castle", [0, -8]);
    return gapTo(now, yard) < 7 ? { brake: 1 } : headFor(now, yard, 7);
  },
);

/** Straight in from the kick-off, then back round the centre spot for another. */
const scoreTwice = (sim) => {
  const net = pointIn(sim, "net 1", [0, 0]);
  const again = via(
    "at stunts",
    [
      [13, -8],
      [9, -24, 9],
      [1, -24, 7],
      [0, -12, 7],
      [0, 50],
    ],
    13,
  )(sim);
  const computer = auto({ task: "ball", target: "ball", goal: "net 1" })(sim);
  let isOut = false;
  return (now) => {
    isOut ||= own(sim).referee.progress.triggers?.[0].count > 0 && gapTo(now, net) > 25;
    return isOut ? again(now) : computer(now);
  };
};

/** Drives at each raider in turn, and fires when it is in the sights. */
const clearTheTrail = (sim) => (now) => {
  const next = [2, 3, 4].find((i) => !sim.entrants[i].referee.isOut);
  if (!next) return { brake: 1 };
  const raider = sample(sim, next);
  const isLaid = Math.abs(bearing(now, now.nose, raider)) < 0.1 && gapTo(now, raider) < 50;
  return { ...headFor(now, raider, gapTo(now, raider) < 25 ? 5 : 16), fire: Number(isLaid) };
};

const driller = sketched((sketch) => {
  drawPusher(sketch, PAINT.teal, { power: 120 });
  sketch.put("frame.beam.5", [0, 0, 4], { front: "xp" });
  for (const x of [-2, -1, 0, 1, 2]) sketch.put("tool.drill", [x, 0, 5], { settings: { power: 300 } });
  sketch.put("frame.ballast.1", [0, 1, -2]);
});

export const WRECKING = {
  demolition: [{ machine: preset("tank"), driver: shellTowers }],
  sumo: [
    {
      machine: sketched((sketch) => {
        drawPusher(sketch, PAINT.red, { topSpeed: 12, power: 225 });
        sketch.put("frame.beam.3", [0, 0, 5]);
        sketch.put("frame.beam.5", [0, 0, 7], { front: "xp" });
        sketch.pair("frame.beam.2", [3, 0, 7.5]);
        for (const x of [-1, 0, 1]) for (const z of [-1, x === 0 ? -2 : 0]) sketch.put("frame.ballast.1", [x, 1, z]);
      }),
      driver: shove,
    },
  ],
  "next-door": [
    {
      machine: sketched((sketch) => {
        drawPusher(sketch, PAINT.yellow, { power: 150 });
        sketch.put("frame.beam.5", [0, 0, 4], { front: "xp" });
        sketch.pair("frame.cube.1", [3, 0, 4]);
        for (const z of [-1, -2]) sketch.put("frame.ballast.1", [0, 1, z]);
      }),
      driver: via(
        "at village",
        [
          [2, -32, 12],
          [8, -24],
          [6, -12],
          [4.6, -6],
          [4.4, 1],
          [10, 13],
        ],
        7,
        () => () => ({ brake: 1 }),
      ),
    },
  ],
  football: [
    {
      machine: sketched((sketch) => {
        drawStriker(sketch, 20);
        sketch.put("frame.beam.5", [0, 0, 4], { front: "xp" });
        sketch.pair("frame.beam.2", [3, 0, 4.5]);
        for (const z of [-1, -2]) sketch.put("frame.ballast.1", [0, 1, z]);
      }),
      driver: scoreTwice,
    },
  ],
  "stop-thief": [{ machine: driller, driver: auto({ task: "ram", target: "thief" }) }],
  derby: [{ machine: driller, driver: auto() }],
  siege: [
    {
      machine: sketched((sketch) => {
        drawPusher(sketch, PAINT.wood, { power: 225 });
        sketch.put("frame.beam.5", [0, 0, 4], { front: "xp" });
        for (const x of [-2, -1, 0, 1, 2]) sketch.put("frame.ballast.1", [x, 1, 4]);
        for (const z of [-1, -2]) sketch.put("frame.ballast.1", [0, 1, z]);
      }),
      driver: storm,
    },
  ],
  convoy: [
    {
      machine: sketched((sketch) => {
        drawCar(sketch, { paint: PAINT.green });
        sketch.put("tool.gun", [0, 0, 3], { settings: { reload: 0.08, muzzleSpeed: 200 } });
      }),
      driver: clearTheTrail,
    },
  ],
};
