// The daily course: one lap of a road that is drawn from the date, so that everyone has the same.
import { InputError } from "../../checks/validate.js";
import { createNode, type Prefab, type PrefabNode } from "../../level/prefab.js";
import { curveThrough, gapBetween, type Point } from "../../math/outline.js";
import { hashToUnit, seededRandom } from "../../math/random.js";
import { lerp, minBy, sum } from "../../math/scalar.js";
import { atan2, cos, sin } from "../../math/trig.js";
import { at, atLeast, bonus, mission, overview, standing, start } from "../missions/mission.js";
import { PAINT } from "../palette.js";
import { THEMES, type Theme } from "./daily-themes.js";
import { DEGREE, put, road, type Spot } from "./places/site.js";

/** A change to how courses are drawn changes every day's, so it must raise this. */
const REVISION = 1;
const PREFIX = "daily-";
/** m: the road's width, between the points of its curve, and the radius of its gates. */
const [WIDTH, STEP, GATE] = [13, 8, 10];
/** m from the middle to the start straight, half the straight's length, and the furthest that the road goes along it. */
const [ACROSS, STRAIGHT, ALONG] = [80, 38, 135];
const [GATES, STARS] = [6, 3];
/** Radians in a step of the curve: the most, which a truck takes with ease; and where a bend gets a wall. */
const [SHARPEST, CORNER] = [0.62, 0.24];
const SKETCHES = 40;
/** m/s² of cornering and of speeding up or slowing, in a lap that is worth gold. */
const [CORNERING, PULL] = [7, 4.2];
/** Times the gold time. */
const MEDALS = [1, 1.2, 1.7];
const PAINTS = [PAINT.red, PAINT.yellow, PAINT.teal, PAINT.blue, PAINT.violet, PAINT.orange];
const MONTHS = "January February March April May June July August September October November December".split(" ");

type Random = () => number;

/** A point of the curve, with its heading and the turn that it makes to the left, in radians. */
interface Post extends Point {
  heading: number;
  turn: number;
}

function postsOf(corners: Point[]): Post[] {
  const curve = curveThrough(corners, true, STEP).slice(0, -1);
  return curve.map(({ x, z }, i) => {
    const [before, after] = [curve.at(i - 1)!, curve[(i + 1) % curve.length]];
    const turn = atan2(after.x - x, after.z - z) - atan2(x - before.x, z - before.z);
    return { x, z, heading: atan2(after.x - before.x, after.z - before.z), turn: atan2(sin(turn), cos(turn)) };
  });
}

/** They go once round the middle, each at its own distance, so the road never crosses itself. It begins on a straight. */
function sketchCorners(random: Random, wildness: number): Point[] {
  const count = 6 + Math.floor(3 * random());
  const bends = Array.from({ length: count }, (_, i) => {
    const bearing = lerp(52, 308, (i + 0.3 * wildness * (random() - 0.5)) / (count - 1)) * DEGREE;
    const reach = 1.05 - wildness * random() * (i === 0 || i === count - 1 ? 0.15 : 0.7);
    return { x: Math.round(1.15 * ACROSS * reach * cos(bearing)), z: Math.round(ALONG * reach * sin(bearing)) };
  });
  return [{ x: ACROSS, z: 0 }, { x: ACROSS, z: STRAIGHT }, ...bends, { x: ACROSS, z: -STRAIGHT }];
}

/** The twistiest of some sketches that has no bend too sharp, one way round or the other. The first is a plain oval. */
function drawCorners(random: Random): Point[] {
  const sketches = Array.from({ length: SKETCHES }, (_, i) => sketchCorners(random, Math.min(i, 1)));
  const dullnessOf = (corners: Point[]): number => {
    const turns = postsOf(corners).map(({ turn }) => Math.abs(turn));
    return Math.max(...turns) < SHARPEST ? -sum(turns, (turn) => turn) : Math.max(...turns);
  };
  const side = random() < 0.5 ? 1 : -1;
  return minBy(sketches, dullnessOf)!.map(({ x, z }) => ({ x: side * x, z }));
}

/** s, from rest, for a machine that is held back only by its grip and its top speed. */
function idealLapOf(posts: Post[], { grip, topSpeed }: Theme): number {
  const gaps = posts.map((post, i) => gapBetween(post, posts[(i + 1) % posts.length]));
  const speeds = posts.map(({ turn }, i) =>
    Math.min(Math.sqrt((grip * CORNERING * gaps[i]) / Math.abs(turn)), topSpeed),
  );
  const limit = (i: number, from: number): void => {
    speeds[i] = Math.min(speeds[i], Math.sqrt(speeds[from] * speeds[from] + 2 * grip * PULL * gaps[i]));
  };
  speeds[0] = Math.sqrt(grip * PULL * STEP);
  for (let i = 1; i < posts.length; i++) limit(i, i - 1);
  for (let i = posts.length - 2; i > 0; i--) limit(i, i + 1);
  return sum(speeds.keys(), (i) => gaps[i] / speeds[i]);
}

/** So many m to the left of a post, facing along the road, or turned from that by some degrees. */
const beside = ({ x, z, heading }: Post, left: number, turned = 0): Spot => [
  x + left * cos(heading),
  z - left * sin(heading),
  heading / DEGREE + turned,
];

function dress(posts: Post[], theme: Theme, random: Random): PrefabNode[] {
  const paints = [0, 2, 4].map((step) => PAINTS[(step + Math.floor(posts.length)) % PAINTS.length]);
  const outward = Math.sign(posts[0].x);
  const taken: (Point & { radius: number })[] = [];
  /** Keeps those that are clear of the road and of each other. */
  const clear = (spots: Spot[], radius: number): Spot[] =>
    spots.filter(([x, z]) => {
      const isFree =
        posts.every((post) => gapBetween(post, { x, z }) > WIDTH / 2 + 2 + radius) &&
        taken.every((other) => gapBetween(other, { x, z }) > other.radius + radius);
      if (isFree) taken.push({ x, z, radius });
      return isFree;
    });
  const alongside = (count: number, from: number, to: number): Spot[] =>
    Array.from({ length: count }, () => {
      const side = random() < 0.5 ? 1 : -1;
      return beside(posts[Math.floor(random() * posts.length)], side * lerp(from, to, random()), -90 * side);
    });
  const corners = posts.filter(({ turn }) => Math.abs(turn) > CORNER);
  const flags = [-4, -2, 2, 4].flatMap((i) => [1, -1].map((side) => beside(posts.at(i)!, side * (WIDTH / 2 + 4))));
  return [
    put("gantry", [beside(posts[0], 0)]),
    put("flag", clear(flags, 1), { paints }),
    put("grandstand", clear([beside(posts[2], outward * 26, -90 * outward)], 12), { paints }),
    put(
      theme.wall,
      clear(
        corners.map((post) => beside(post, -Math.sign(post.turn) * 17, 90)),
        3,
      ),
    ),
    // The first stands beyond the straight, where it is seen from the start.
    ...theme.landmarks.map((prop, i) =>
      put(
        prop,
        clear(
          [
            ...(i === 0 ? [beside(posts[0], 0)] : []).map(([x]): Spot => [x, ALONG + 15, 180]),
            ...alongside(12, 30, 48),
          ],
          16,
        ).slice(0, 1),
        { paints },
      ),
    ),
    ...theme.sights.map(([prop, count, radius]) =>
      put(prop, clear(alongside(count, 12 + radius, 34 + radius), radius), { paints }),
    ),
    put(
      "cone",
      corners.filter((_, i) => i % 2 === 0).map((post) => beside(post, Math.sign(post.turn) * (WIDTH / 2 + 1))),
    ),
  ]
    .flat()
    .map((node, i) => ({ ...node, id: `${node.id} ${i + 1}` }));
}

function draw(date: string): Prefab {
  const [year, month, day] = date.split("-").map(Number);
  const random = seededRandom(Math.floor(hashToUnit(year, month, day) * 0x1_0000_0000));
  const pick = <Each>(all: readonly Each[]): Each => all[Math.floor(random() * all.length)];
  // They take turns, so that no two days running look alike.
  const theme = THEMES[(31 * month + day + year) % THEMES.length];
  const corners = drawCorners(random);
  const posts = postsOf(corners);
  const share = (part: number): Post => posts[Math.round(part * posts.length) % posts.length];
  const gold = idealLapOf(posts, theme);
  const metres = 10 * Math.round(sum(posts.keys(), (i) => gapBetween(posts[i], posts.at(i - 1)!)) / 10);
  const nodes = [
    road(
      corners.map(({ x, z }): Spot => [x, z]),
      { closed: true, width: WIDTH, paving: theme.paving, lines: "edges" },
    ),
    start(beside(posts.at(-2)!, 0)),
    ...Array.from({ length: GATES }, (_, i) =>
      standing(`gate ${i + 1}`, beside(share((i + 1) / (GATES + 1)), 0), { Checkpoint: { radius: GATE } }),
    ),
    standing("finish", beside(posts[0], 0), { Goal: { size: [WIDTH + 6, 8, 3] } }),
    ...Array.from({ length: STARS }, (_, i) =>
      standing(`star ${i + 1}`, beside(share((2 * i + 1.5) / (GATES + 1)), pick([-4, 4])), { Pickup: {} }, 1.5),
    ),
    ...dress(posts, theme, random),
    overview([1.9 * posts[0].x, 60, -1.1 * ALONG], [0, 0, 0]),
  ];
  // The road is also the line for computer drivers.
  nodes[0].components!.route = { type: "Route", properties: {} };
  const { prefab } = mission({
    id: PREFIX + date,
    name: `${theme.name}, ${day} ${MONTHS[month - 1]}`,
    revision: REVISION,
    rules: {
      goal: `One lap of ${metres} m, ${theme.surface}.`,
      hint: "Everyone has this course today. Send a friend the link to your run.",
      budget: pick([60, 80, 120]),
      medals: MEDALS.map((times) => Math.ceil(times * gold)) as [number, number, number],
      suggests: pick(theme.machines),
    },
    terrain: { ...theme.terrain, seed: 1 + Math.floor(random() * 100_000) },
    nodes: [
      theme.site ? at(theme.site, nodes) : nodes,
      createNode("daylight", { Daylight: { hour: pick([7.5, 9, 11, 14, 16, 17]) } }),
      bonus("Collect the three stars", atLeast(STARS, "pickups")),
    ],
  });
  return prefab;
}

function isDate(text: string): boolean {
  const [year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.slice(1).map(Number) ?? [];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
}

/** A level is known to be the game's own by its identity, so each day's is made once. */
const drawn = new Map<string, Prefab>();

/** The date is written as YYYY-MM-DD, or is a Date, whose day in UTC counts. */
export function dailyCourse(date: string | { toISOString(): string }): Prefab {
  const day = typeof date === "string" ? date : date.toISOString().slice(0, 10);
  if (!isDate(day))
    throw new InputError(`A daily course is named for a real date, as in ${PREFIX}2027-01-31, not "${day}"`);
  if (!drawn.has(day)) drawn.set(day, draw(day));
  return drawn.get(day)!;
}

/** Nothing for an id that is not a daily course's. */
export function dailyNamed(id: string): Prefab | undefined {
  return id.startsWith(PREFIX) ? dailyCourse(id.slice(PREFIX.length)) : undefined;
}

export const isDaily = (prefab: Prefab): boolean => drawn.get(prefab.id?.slice(PREFIX.length) ?? "") === prefab;
