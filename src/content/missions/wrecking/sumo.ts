import type { PrefabNode } from "../../../level/prefab.js";
import { grounded } from "../../levels/nodes.js";
import { earthwork, put, row, type Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { FLIGHT, GUNS } from "../arms.js";
import { around, facingIn } from "../courses.js";
import {
  at,
  atLeast,
  bonusUnless,
  camera,
  group,
  mission,
  overview,
  rival,
  standing,
  start,
  zone,
} from "../mission.js";
import { daylight } from "../work/dressing.js";
import { WRESTLER } from "./machines.js";

/** m: the ring's radius, and that of the circle on which machines start. */
const [RING, MARKS] = [21, 14];

export const sumoPlaces = (count: number): Spot[] => facingIn(count, MARKS);

/** A round islet in the lake, with some more nodes that are measured from its middle. */
export const sumoRing = (...more: (PrefabNode | PrefabNode[])[]): PrefabNode[] => [
  at(
    "Lake",
    around(
      "islet",
      [0, 76],
      group(
        "scenery",
        earthwork([0, 0], [2 * RING, 2 * RING], { radius: RING, height: 2.5, above: "zero", bank: 9, paving: "dirt" }),
        put("flag", row(5, [-40, -72], 20), { paints: [PAINT.red, PAINT.white] }),
        facingIn(7, 46, 200).map(([x, z], i) =>
          grounded("boat", [x, 0, z], { Structure: { prop: i % 2 ? "sailboat" : "fishing-boat" } }, i),
        ),
        put(
          "grandstand",
          [
            [-18, -84],
            [18, -84],
          ],
          { paints: [PAINT.red, PAINT.teal] },
        ),
        put(
          "tent",
          [
            [-46, -88],
            [46, -80],
          ],
          { paints: [PAINT.yellow] },
        ),
      ),
      standing("ring", [0, 0], {
        Arena: { size: [2 * RING + 2, 12, 2 * RING + 2], round: true, damage: 60, stalled: 15 },
      }),
      camera([34, 14, 10]),
      overview([14, 16, 42], [0, 2, -4]),
      ...more,
    ),
  ),
  daylight(16),
];

/** m. To keep within this radius, a machine must brake as its rival goes over the edge. */
const INNER = 19;
const [OWN, ...OTHERS] = sumoPlaces(3);
const FIELD = [
  { name: "Dumpling", paint: PAINT.yellow, machine: WRESTLER.id, skill: "easy" },
  { name: "Typhoon", paint: PAINT.teal, machine: WRESTLER.id, skill: "normal" },
];

export const SUMO = mission({
  id: "sumo",
  name: "Sumo",
  rules: {
    goal: "Push both rivals off the islet, and stay on it.",
    hint: "Hit them in the side. Weight and power win a shoving match, and a wedge lifts their wheels.",
    budget: 40,
    medals: [25, 45, 90],
    limit: 90,
    bans: `${GUNS}, ${FLIGHT}, frame.anchor`,
    suggests: WRESTLER.id,
  },
  machines: [WRESTLER],
  nodes: [
    sumoRing(
      start(OWN),
      zone("inner ring", [0, 0], [2 * INNER, 12, 2 * INNER], { round: true }),
      FIELD.map((entry, i) =>
        rival(entry.name.toLowerCase(), OTHERS[i], { ...entry, task: "ram", target: "player, rivals" }),
      ),
    ),
    bonusUnless("Never leave the inner ring", atLeast(1, "outside", { zone: "inner ring" })),
  ],
});
