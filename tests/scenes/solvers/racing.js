import { drawClubman, drawRallyCar, drawSaloon } from "../../../src/content/missions/racing/machines.js";
import { auto, changed, cruise, kart, sketched } from "./shared.js";
import { gapTo, headFor, pointIn, via } from "./steering.js";

/** Flat out, and then everything that slows it. */
const sprintAndStop = (brakeWithin) => (sim) => {
  const [bay, beyond] = [130, 400].map((z) => pointIn(sim, "at airfield", [30, z]));
  let braking = 0;
  return (now) => {
    const { steer } = headFor(now, beyond, 0);
    if (!braking && gapTo(now, bay) > brakeWithin) return { steer, throttle: 1 };
    const isShort = gapTo(now, bay) > 22 && now.speed < 14;
    return isShort
      ? { steer, throttle: 0.3 }
      : { steer, throttle: now.speed > 3 ? -1 : 0, brake: Number(now.speed <= 3), "key:Slash": Number(++braking < 3) };
  };
};

/** Waits on the ramp for the ball to be on its way out. */
const crossAfterBall = (sim) => {
  let isClear = false;
  return (now) => {
    isClear ||= now.t % 7 > 5.9 && now.t % 7 < 6.3;
    return isClear ? cruise(9)(sim)(now) : { brake: 1 };
  };
};

/** Over the middle ramp with a burst from the side, and round through the stars and the glass. */
const jumpAndSpin = (sim) => {
  const onward = via(
    "at stunts",
    [
      [0, 30],
      [0, 70, 16],
      [12, 72, 10],
      [16, 40, 16],
      [26, 18, 16],
      [26, -50],
    ],
    27,
  )(sim);
  return (now) => (now.altitude > 4.2 ? { fire: Number(Math.abs(now.spin.y) < 3.6) } : onward(now));
};

const rallyCar = sketched((sketch) => drawRallyCar(sketch, { power: 110 }));
const TO_THE_BRIDGE = [
  [20, 202, 25],
  [-20, 190, 25],
  [-48, 164, 20],
  [-46, 132, 18],
  [-16, 108, 25],
  [0, 80, 20],
  [0, 50, 25],
];
const LEDGE = [
  [-4, -100],
  [-13, -135],
  [-17, -170],
  [-25, -205],
];

export const RACING = {
  circuit: [
    {
      machine: kart(),
      driver: via(
        "root",
        [
          [0, 70],
          [-12, 108],
          [-45, 133],
          [-117, 128],
          [-150, 114],
          [-157, 96],
          [-150, 55],
          [-118, -10],
          [-112, -44],
          [-119, -80],
          [-60, -108],
          [-7, -65],
          [0, -10],
        ],
        23,
      ),
    },
  ],
  "drag-strip": [
    {
      machine: changed("starter-dragster", (sketch) => {
        sketch.put("utility.thruster.large", [0, 0, -3]);
        sketch.put("air.parachute", [0, 1, -2]);
      }),
      driver: sprintAndStop(110),
    },
  ],
  "swinging-bridge": [
    { machine: kart(".small"), driver: (sim) => (now) => (now.t < 2.6 ? {} : cruise(9)(sim)(now)) },
    {
      machine: kart(".small"),
      driver: via(
        "root",
        [
          [10, 6],
          [11, 38],
          [6, 44, 7],
          [-7, 44, 7],
          [-11, 36],
          [-12, -4],
          [-6, -12, 7],
          [0, -6, 6],
          [0, 6, 6],
          [0, 20, 5],
        ],
        12,
        crossAfterBall,
      ),
    },
  ],
  "stunt-show": [
    {
      machine: changed("starter-stunt-car", (sketch) => {
        const burst = { settings: { strength: 300 }, controls: { throttle: { action: "fire" } } };
        sketch.put("utility.thruster.small", [-2, 0, -1], { front: "xp", ...burst });
        sketch.put("utility.thruster.small", [2, 0, 1], { front: "xn", ...burst });
      }),
      driver: jumpAndSpin,
    },
  ],
  "grand-prix": [{ machine: sketched((sketch) => drawClubman(sketch, { topSpeed: 48, power: 80 })), driver: auto() }],
  "rockfall-rally": [
    { machine: rallyCar, driver: via("at pass", [...TO_THE_BRIDGE, [0, -30, 40], [0, -70, 40], ...LEDGE], 30) },
    { machine: rallyCar, driver: via("at pass", [...TO_THE_BRIDGE, [0, -20], [0, -80, 8], ...LEDGE], 20) },
  ],
  "surf-and-turf": [
    {
      machine: changed("starter-duck", (sketch) =>
        sketch.pair("water.screw", [1, 0, -4], { settings: { strength: 140 } }),
      ),
      driver: via(
        "at lake",
        [
          [4, 20],
          [0, 62],
          [-4, 104, 14],
          [-16, 118, 9],
          [-38, 122, 8],
          [-54, 116, 8],
          [-68, 98, 9],
          [-73, 72],
          [-66, 46],
          [-60, 10],
          [-60, -40],
        ],
        20,
      ),
    },
  ],
  getaway: [
    {
      machine: sketched((sketch) => drawSaloon(sketch, { power: 100 })),
      driver: via(
        "at harbour",
        [
          [60, -28],
          [14, -28],
          [-2, -33, 16],
          [-12, -60, 17],
          [-30, -65],
          [-58, -64],
          [-76, -74, 15],
          [-74, -99, 15],
          [-40, -103],
          [-10, -108],
          [0, -120],
        ],
        24,
      ),
    },
  ],
};
