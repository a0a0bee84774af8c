import { createNode } from "../../../level/prefab.js";
import { box, part } from "../../levels/nodes.js";
import { HARBOUR } from "../../levels/places/harbour.js";
import { earthwork, put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { at, atLeast, atMost, bonusAtFinish, group, mission, start, trigger } from "../mission.js";
import { bevelled } from "../pieces.js";
import { cuboid, daylight, likeness, placed } from "../work/dressing.js";
import { HOVERING } from "./bans.js";
import { DECK_PLANE } from "./machines.js";

/** m/s, and the s for which it steams. */
const [SPEED, VOYAGE] = [12, 90];
/** m: the flight deck's height above the water, its width and its length. */
const [DECK, BEAM, LENGTH] = [8, 30, 110];
const NAVY = "#2f4a6e";

const SHIP = createNode(
  "ship",
  {
    Transform: { position: [130, 0, 230] },
    Physics: {
      colliders: [
        cuboid([BEAM, 1, LENGTH], [0, DECK - 0.5, 0]),
        cuboid([22, 10, 100], [0, 2, 0]),
        cuboid([6, 16, 6], [-18, DECK + 6, 20]),
      ],
    },
    Mover: { offset: [0, 0, SPEED * VOYAGE], period: VOYAGE, motion: "steady" },
  },
  [
    part("hull", [0, 2, -2], bevelled([22, 10, 96], NAVY)),
    placed("bow", [0, 2, 46], bevelled([15.5, 10, 15.5], NAVY), { heading: 45 }),
    part("waterline", [0, 0.3, -2], bevelled([22.3, 1.6, 96.3], PAINT.red)),
    part("flight deck", [0, DECK - 0.5, 0], bevelled([BEAM, 1, LENGTH], PAINT.slate)),
    part("sponson", [-17, DECK - 1.6, 14], bevelled([12, 3, 34], PAINT.grey)),
    likeness("bridge", "control-tower", [-18.5, DECK, 20], 0.75),
    likeness("radar", "mast", [-18.5, DECK, 10], 0.7),
    likeness("windsock", "windsock", [-18.5, DECK, 1], 1),
    ...row(9, [0, -44], 0, 11).map(([x, z]) => part(`dash ${z}`, [x, DECK, z], box([0.7, 0.06, 6], PAINT.white))),
    ...[-13, 13].map((x) => part(`edge ${x}`, [x, DECK, 0], box([0.6, 0.06, LENGTH - 4], PAINT.yellow))),
    part("goal", [0, DECK, 0], { Goal: { size: [BEAM, 5, LENGTH], hold: 1 } }),
    part("deck", [0, DECK, 0], { Zone: { size: [BEAM, 5, LENGTH], marker: "none" } }),
    part("stern", [0, DECK, -30], { Zone: { size: [BEAM - 6, 5, 46] } }),
  ],
);

const MOLE = [
  earthwork([170, -10], [30, 220], { height: 3, above: "zero", bank: 8, paving: "asphalt" }),
  put("windsock", [[187, -60, 50]]),
  put("cone", [...row(6, [157, -90], 0, 32), ...row(6, [183, -90], 0, 32)]),
  put(
    "sailboat",
    [
      [70, 250, 30],
      [215, 170, -40],
    ],
    { y: 0, paints: [PAINT.red, PAINT.teal] },
  ),
];

export const DECK_LANDING = mission({
  id: "deck-landing",
  name: "Deck landing",
  rules: {
    goal: "Land on the moving ship, and stop on its deck.",
    hint: "Come in low from astern. Let go of the throttle before the deck, and brake once you are over it.",
    budget: 30,
    medals: [26, 40, VOYAGE],
    limit: VOYAGE,
    bans: HOVERING,
    suggests: DECK_PLANE.id,
  },
  machines: [DECK_PLANE],
  nodes: [
    HARBOUR,
    daylight(16),
    at(
      "Harbour",
      group("mole", ...MOLE),
      start([170, -100]),
      SHIP,
      part("sea", [0, -30, 1020], { Zone: { size: [3000, 32.2, 2000], marker: "none" } }),
      part("overview", [186, 26, 318], { Overview: { at: [-56, -20, -80] } }),
    ),
    trigger(
      "stopped",
      { does: "task", label: "Speed over the deck", gauge: true, lasting: true },
      atMost(1, "speed", { zone: "deck" }),
    ),
    trigger(
      "ditched",
      { does: "lose", label: "You came down in the sea.", hold: 1.5 },
      atLeast(1, "inside", { zone: "sea" }),
    ),
    bonusAtFinish("Stop in the marked area at the stern", atLeast(1, "inside", { zone: "stern" })),
  ],
});
