import type { PrefabNode } from "../../../level/prefab.js";
import { QUARRY } from "../../levels/places/quarry.js";
import { put, type Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { FLIGHT, GUNS } from "../arms.js";
import { around, facingIn, without } from "../courses.js";
import { at, atMost, bonusAtFinish, camera, group, mission, overview, rival, standing, start } from "../mission.js";
import { daylight } from "../work/dressing.js";
import { BANGER } from "./machines.js";

/** m: the radius of the wall of tyres, and that of the circle on which machines start. */
const [WALL, MARKS] = [30, 21];

export const derbyPlaces = (count: number): Spot[] => facingIn(count, MARKS);

/** A ring of tyres on the quarry's floor, with some more nodes that are measured from its middle. */
export const derbyPit = (...more: (PrefabNode | PrefabNode[])[]): PrefabNode[] => [
  without(QUARRY, "road", "conveyor", "heap", "dump-truck", "barrel", "cone", "crusher"),
  at(
    "Quarry",
    around(
      "pit",
      [0, -14],
      group(
        "scenery",
        put("tyre-wall", facingIn(19, WALL)),
        put("grandstand", [[0, 44, 180]], { paints: [PAINT.orange] }),
        put("floodlight", facingIn(4, WALL + 5, 45)),
        put("dump-truck", [[-38, 18, 150]]),
        put("flag", facingIn(6, WALL + 4, 30), { paints: [PAINT.yellow, PAINT.red] }),
      ),
      standing("ring", [0, 0], {
        Arena: { size: [2 * WALL + 14, 14, 2 * WALL + 14], round: true, marker: "none", damage: 25, stalled: 12 },
      }),
      camera([0, 16, 34]),
      overview([-12, 15, -38], [0, 0, 4]),
      ...more,
    ),
  ),
  daylight(17.6),
];

const [OWN, ...OTHERS] = derbyPlaces(4);
const FIELD = [
  { name: "Rusty", paint: PAINT.red, skill: "easy" },
  { name: "Gnasher", paint: PAINT.green, skill: "normal" },
  { name: "Dent", paint: PAINT.violet, skill: "normal" },
];

export const DERBY = mission({
  id: "derby",
  name: "Scrap derby",
  rules: {
    goal: "Be the last of four still running.",
    hint: "Lose a quarter of your blocks, or stand still, and you are out. Hold fire to run the saw, and go for their wheels.",
    budget: 30,
    medals: [20, 45, 120],
    limit: 120,
    bans: `${GUNS}, ${FLIGHT}`,
    suggests: BANGER.id,
  },
  machines: [BANGER],
  nodes: [
    derbyPit(
      start(OWN),
      FIELD.map((entry, i) =>
        rival(entry.name.toLowerCase(), OTHERS[i], {
          ...entry,
          machine: BANGER.id,
          task: "ram",
          target: "player, rivals",
        }),
      ),
    ),
    bonusAtFinish("Drive away with nine tenths of your machine", atMost(10, "damage")),
  ],
});
