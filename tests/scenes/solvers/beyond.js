import { remaining } from "../../../src/level/goals.js";
import { clamp } from "../../../src/math/scalar.js";
import { own } from "../drive.js";
import { flyPlane } from "../pilots.js";
import { aheadOf, driveTo, hold, legs, toward, within } from "./legs.js";
import { bearing, changed, nextOf, preset, unit } from "./shared.js";

const bankFor = (now, point) => clamp(2.2 * bearing(now, now.velocity, point), -0.75, 0.75);

const flyRings = (sim) =>
  flyPlane((now) => {
    const ring = now.x < -300 && now.x > -565 ? sim.stage.level.course.pickups[0].position : nextOf(sim);
    return { height: ring.y, bank: now.altitude < 8 ? 0 : bankFor(now, ring) };
  });

/** Leans toward the velocity that it wants, and asks the assist for its rate of climb. */
const hop = (sim) => (now) => {
  const target = nextOf(sim);
  const landing = remaining(sim.stage.level.course, own(sim).referee.progress).length === 0;
  const gap = Math.hypot(target.x - now.x, target.z - now.z);
  const pace = Math.min(6, Math.sqrt(0.7 * gap), 0.4 * gap + (landing ? 0 : 2)) / gap;
  const [x, z] = ["x", "z"].map((axis) => 0.6 * ((target[axis] - now[axis]) * pace - now.velocity[axis]));
  const height = target.y + (landing ? Math.min(2 + 1.3 * gap, 25) : 0);
  return {
    lift: clamp(0.4 * (height - now.y), -3, 4) / 8,
    pitch: unit(-z),
    roll: unit(-x),
  };
};

const skiJump = legs(
  driveTo(-330, -152, 40, 8),
  driveTo(-400, -194, 40, 8),
  driveTo(-464, -148, 40, 10),
  driveTo(-517, -152, 40, 4),
  driveTo(-550, -178, 40),
);

/** Holds a heading, in degrees from the wind's eye toward +X, until a test is met. */
const sail = (degrees, until) => (now) => {
  const angle = ((degrees - 6) * Math.PI) / 180;
  const ahead = { x: now.x + Math.sin(angle), z: now.z + Math.cos(angle) };
  return until(now) ? undefined : toward(now, ahead, 40);
};

const race = legs(
  driveTo(10, 92, 40, 4),
  sail(55, ({ x, z }) => x - 22 > 1.6 * (128 - z)),
  driveTo(24, 134, 40, 5),
  driveTo(-40, 112, 40),
);

const dive = (x, y, z, top, near) => (now) => {
  const gap = z - now.z;
  if (gap < near && Math.abs(y - now.y) < 1) return undefined;
  const speed = Math.min(top, 0.4 * gap);
  const { steer } = toward(now, { x, z: now.z + 20 }, 1);
  return { steer, throttle: unit(speed - aheadOf(now)), lift: unit(0.7 * (y - now.y)) };
};

const raise = legs(
  hold(0.1, { fire: 1 }),
  dive(-24, -13.5, -30, 4, 8),
  dive(-24, -13.6, -6, 4, 1),
  hold(1, {}),
  dive(-24, -12.5, 14, 5, 7),
  dive(-24, -9, 26, 5, 8),
  dive(-24, 0, 48, 5, 1),
);

/** A helicopter's way to a point, facing as it started. It climbs before it goes. */
const hover =
  (x, y, z, near = 1) =>
  (now) => {
    const gap = Math.hypot(x - now.x, z - now.z);
    if (gap < near && Math.abs(y - now.y) < near && (near > 1 || now.speed < 1)) return undefined;
    const pace = y - now.y > 8 ? 3 : Math.min(11, 0.45 * gap);
    const lean = (to, axis) =>
      unit(0.04 * (((to - now[axis]) * pace) / gap) + 0.15 * (((to - now[axis]) * pace) / gap - now.velocity[axis]));
    return { pitch: -lean(z, "z"), roll: -lean(x, "x"), lift: unit(0.2 * (y - now.y)) };
  };

const press = [hold(0.1, { fire: 1 }), hold(0.1, {})];
const takeOff = hold(1.1, { lift: 1, hingeSpin: -1 });
const airlift = (x, y, z, toX) => [
  hover(x, y + 9, z, 2.5),
  ...press,
  hover(x, y + 6.2, z),
  hold(0.8, {}),
  hover(x, y + 10, z, 2),
  hover(toX, y + 3, 18, 8),
  hover(toX, 9, 4, 2),
  hover(toX, 5.4, 4),
  ...press,
];

/** Down a slope that meets the deck at its stern. */
function landOnDeck() {
  return (now) => {
    const ship = now.find("ship");
    const astern = ship.z - 55 - now.z;
    if (astern < 0) return { brake: 1, pitch: now.y > 10 ? -0.3 : 0 };
    const line = { x: ship.x, z: now.z + 70 };
    const bank = now.y < 7 ? 0 : clamp(bankFor(now, line), -0.4, 0.4);
    const throttle = astern > 170 ? 1 : 0.12;
    return flyPlane(() => ({ height: 10.6 + Math.min(0.04 * astern, 5), bank, throttle }))(now);
  };
}

const glideHome = () => (now) => {
  if (now.x > -130 && now.altitude < 2.2) return { brake: Number(now.speed * now.speed > -16 * now.x) };
  const target = now.x < -1050 ? { x: -1000, z: -104 } : { x: now.x + 150, z: Math.min(0, (now.x + 400) * 0.1) };
  const height = 12 + 0.125 * (-now.x - 90);
  const actions = flyPlane(() => ({ height, bank: now.altitude < 6 ? 0 : bankFor(now, target), throttle: 0 }))(now);
  return now.x < -1820 ? {} : actions;
};

function addOutriggers(sketch) {
  sketch.pair("frame.beam.5", [3, 1, -2], { front: "xp" });
  sketch.pair("water.float", [5, 0, -2]);
}

export const BEYOND = {
  "boat-crossing": [{ machine: preset("boat"), driver: skiJump }],
  "air-rings": [{ machine: preset("plane"), driver: flyRings }],
  regatta: [{ machine: changed("sailboat", addOutriggers), driver: within("at beach", race) }],
  salvage: [{ machine: preset("salvage-submarine"), driver: within("at wreck", raise) }],
  "air-rescue": [
    { machine: preset("rescue-helicopter"), driver: within("at summit", legs(takeOff, ...airlift(11, 23, 68, -16))) },
    {
      machine: preset("rescue-helicopter"),
      driver: within("at summit", legs(takeOff, ...airlift(-14, 11, 52, 0), ...airlift(11, 23, 68, -16))),
    },
  ],
  "deck-landing": [{ machine: preset("deck-plane"), driver: within("at harbour", landOnDeck) }],
  "moon-hop": [{ machine: preset("moon-hopper"), driver: hop }],
  homecoming: [{ machine: preset("glider"), driver: glideHome }],
};
