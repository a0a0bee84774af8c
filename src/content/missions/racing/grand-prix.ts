import type { PrefabNode } from "../../../level/prefab.js";
import { CIRCUIT, LAP } from "../../levels/places/circuit.js";
import type { Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { GUNS } from "../arms.js";
import { archesOver, race, route, without } from "../courses.js";
import {
  at,
  atLeast,
  atMost,
  bonusAtFinish,
  camera,
  mission,
  overview,
  rival,
  standing,
  start,
  trigger,
  zone,
} from "../mission.js";
import { CLUBMAN } from "./machines.js";

const [LINE] = LAP;
/** m from one place on the grid back to the next, which is on the other side. */
const STAGGER = 8;

/** From 0, which is the pole. */
export const gridPlace = (place: number): Spot => [LINE[0] + (place % 2 ? 3.8 : -3.8), LINE[1] - 8 - STAGGER * place];

/** The circuit and a lap of it, with some more nodes in its space. Rivals keep to the route "lap". */
export const raceTrack = (...more: (PrefabNode | PrefabNode[])[]): PrefabNode[] => [
  without(CIRCUIT, "road"),
  at(
    "Circuit",
    route("lap", LAP, { closed: true, width: 13 }),
    archesOver(LAP, [2, 4, 7, 10, 12, 15, 17, 19], 12),
    standing("finish", LINE, { Checkpoint: { radius: 13, shape: "none" } }),
    camera([70, 12, 180]),
    overview([110, 9, -96], [94, 3, -40]),
    ...more,
  ),
];

const FIELD = [
  { name: "Comet", paint: PAINT.blue, machine: CLUBMAN.id, skill: "normal", pace: 20 },
  { name: "Hornet", paint: PAINT.yellow, machine: CLUBMAN.id, skill: "normal", pace: 18 },
  { name: "Pickle", paint: PAINT.green, machine: CLUBMAN.id, skill: "easy" },
];

export const GRAND_PRIX = mission({
  id: "grand-prix",
  name: "Grand prix",
  rules: {
    goal: "Start last of four, and finish the lap first or second.",
    hint: "Brake before the corner, not in it. Raise the wheels' top speed and power for the straights.",
    budget: 40,
    medals: [74, 80, 95],
    limit: 120,
    bans: GUNS,
    suggests: CLUBMAN.id,
  },
  machines: [CLUBMAN],
  nodes: [
    raceTrack(
      start(gridPlace(FIELD.length)),
      FIELD.map((entry, i) => rival(entry.name.toLowerCase(), gridPlace(i), { ...entry, route: "lap" })),
      zone("grounds", [0, 0], [340, 60, 510], { marker: "none" }),
    ),
    race({ place: 2 }),
    trigger(
      "stalled",
      { does: "lose", label: "The field has gone without you." },
      atLeast(15, "seconds"),
      atMost(0, "checkpoints"),
    ),
    trigger("astray", { does: "lose", label: "You left the circuit." }, atLeast(1, "outside", { zone: "grounds" })),
    bonusAtFinish("Win the race", atMost(1, "place")),
  ],
});
