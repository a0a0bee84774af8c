// A football pitch. Team 0 defends the −Z end, and team 1 the +Z end.
import type { PrefabNode } from "../../../level/prefab.js";
import { atan2 } from "../../../math/trig.js";
import { length2 } from "../../../math/scalar.js";
import { box, grounded } from "../../levels/nodes.js";
import { arc, clearing, mirrored, put, row, type Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { race } from "../courses.js";
import { at, atLeast, camera, group, overview, trigger, zone } from "../mission.js";
import { football, slab } from "../pieces.js";
import { daylight } from "../work/dressing.js";

export const TEAMS = [0, 1] as const;
export const KITS = [PAINT.blue, PAINT.red];

/** m from the centre spot to a touchline and to a goal line, and from a goal's middle to its post. */
const [SIDE, END, POST] = [28, 42, 10];
/** m: a goal's depth and height, the boards' height, and how much of each corner is cut off, so that no ball sticks there. */
const [DEPTH, BAR, BOARDS, CORNER] = [9, 7, 2.6, 11];
const BALL = 1.8;
/** s that the ball stays in a net, or out of play, before it comes back. It is the same for both, so that no goal counts twice. */
const DEAD_BALL = 0.3;

/** The sign of z in a team's own half. */
const halfOf = (team: number): number => (team === 0 ? -1 : 1);

/** A line from one spot to another, as a node's place, length and heading. */
function span([x0, z0]: Spot, [x1, z1]: Spot): { x: number; z: number; length: number; heading: number } {
  return {
    x: (x0 + x1) / 2,
    z: (z0 + z1) / 2,
    length: Math.round(100 * length2(x1 - x0, z1 - z0)) / 100,
    heading: atan2(x1 - x0, z1 - z0),
  };
}

function board(from: Spot, to: Spot, color: string, height = BOARDS): PrefabNode {
  const { x, z, length, heading } = span(from, to);
  const physics = { type: "fixed", friction: 0.1, restitution: 0.5 };
  return grounded("board", [x, height / 2, z], { ...slab([1, height, length], color), Physics: physics }, heading);
}

function chalk(from: Spot, to: Spot): PrefabNode {
  const { x, z, length, heading } = span(from, to);
  return grounded("line", [x, 0.02, z], box([0.45, 0.08, length], PAINT.white), heading);
}

function half(team: number): PrefabNode[] {
  const [way, color] = [halfOf(team), KITS[team]];
  const [line, back, area] = [way * END, way * (END + DEPTH), way * (END - 12)];
  return [
    ...[1, -1].flatMap((side) => [
      board([side * SIDE, 0], [side * SIDE, line - way * CORNER], color),
      board([side * SIDE, line - way * CORNER], [side * POST, line], color),
      board([side * POST, line], [side * POST, back], color),
      grounded("post", [side * POST, BAR / 2, line], slab([1.2, BAR, 1.2], PAINT.white)),
      chalk([side * POST, line], [side * POST, area]),
    ]),
    board([-POST, back], [POST, back], color, BAR),
    grounded("bar", [0, BAR, line], slab([2 * POST + 1.2, 0.8, 1.2], PAINT.white)),
    chalk([-POST, line], [POST, line]),
    chalk([-POST, area], [POST, area]),
  ];
}

/** Where a team's players start, nearest the ball first, as team 0 has them. */
const LINE_UP: Spot[] = [
  [0, -20],
  [-15, -22],
  [15, -22],
  [0, -35],
];

/** Even places are team 0's. Each of team 1's is the place before it, turned about the centre spot. */
export function pitchPlace(place: number): Spot {
  const [x, z] = LINE_UP[Math.floor(place / 2)];
  return place % 2 === 0 ? [x, z] : [-x, -z, 180];
}

/** What a Rival of a team is told. */
export const playsFor = (team: number): Record<string, unknown> => ({
  task: "ball",
  target: "ball",
  goal: `net ${1 - team}`,
});

/** The triggers "team 0 scores" and "team 1 scores" count goals, and decide nothing. `more` is measured from the centre spot. */
export function pitch(...more: (PrefabNode | PrefabNode[])[]): PrefabNode[] {
  const ball = football("ball", [0, BALL + 0.05, 0], BALL, { mass: 40, linearDamping: 0.3, friction: 0.4 });
  ball.components!.appears = { type: "Appears", properties: { trigger: "dead ball", hidden: false } };
  const circle = arc(16, 9, 0);
  const counts = { repeats: true, hold: DEAD_BALL };
  return [
    at(
      "Stunts",
      group(
        "ground",
        clearing(80),
        TEAMS.flatMap(half),
        chalk([-SIDE, 0], [SIDE, 0]),
        circle.map((spot, i) => chalk(spot, circle.at(i - 1)!)),
        put("grandstand", mirrored(...row(2, [SIDE + 11, -18, -90], 0, 36)), {
          paints: [KITS[0], KITS[0], KITS[1], KITS[1]],
        }),
        put("floodlight", mirrored([SIDE + 2, END + 2, -140], [SIDE + 2, -END - 2, -40])),
        put("billboard", mirrored([20, END + 12, 200], [20, -END - 12, -20]), { paints: [PAINT.yellow, PAINT.teal] }),
      ),
      ball,
      zone("in play", [0, 0], [2 * SIDE + 2, 200, 2 * END], { marker: "none" }),
      TEAMS.map((team) =>
        zone(`net ${team}`, [0, halfOf(team) * (END + DEPTH / 2)], [2 * POST, BAR, DEPTH], { marker: "none" }),
      ),
      camera([SIDE + 4, 18, 0]),
      overview([-15, 11, -24], [3, 0, 18]),
      ...more,
    ),
    ...TEAMS.map((team) =>
      trigger(
        `team ${team} scores`,
        { does: "switch", ...counts },
        atLeast(1, "inside", { of: "ball", zone: `net ${1 - team}` }),
      ),
    ),
    trigger("dead ball", counts, atLeast(1, "outside", { of: "ball", zone: "in play" })),
    // A Race with no gates is only a countdown.
    race(),
    daylight(14),
  ];
}
