import type { PropId } from "../../../kit/ids.js";
import { createNode, type PrefabNode } from "../../../level/prefab.js";
import { AIRFIELD } from "../../levels/places/airfield.js";
import { put, type Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import {
  at,
  atLeast,
  atMost,
  bonusAtFinish,
  group,
  mission,
  overview,
  standing,
  start,
  trigger,
  zone,
} from "../mission.js";
import { solidProp } from "../pieces.js";
import { daylight, placed } from "./dressing.js";
import { SWEEPER } from "./machines.js";

/** s until the plane is down. */
const ARRIVAL = 75;

const spilt = (id: string, prop: PropId, spot: Spot, mass: number, color?: string): PrefabNode =>
  standing(id, spot, solidProp(prop, { mass, friction: 0.35, angularDamping: 1, asleep: true }, { color, boxes: 1 }));

const LITTER = createNode("litter", {}, [
  spilt("crate", "crate", [19, -272, 20], 60),
  spilt("bale", "bale", [40, -256, 50], 80),
  spilt("caravan", "caravan", [20, -238, 15], 400, PAINT.yellow),
  spilt("container", "container", [41, -220, -10], 1100, PAINT.red),
  spilt("tractor", "tractor", [20, -202, 5], 600),
]);

const PLANE = placed(
  "airliner",
  [30, 110, 1000],
  {
    Prop: { prop: "plane", color: PAINT.blue },
    Physics: { colliders: false },
    Mover: { offset: [0, -110, 1190], period: ARRIVAL, motion: "steady" },
  },
  { heading: 180, scale: [2.5, 2.5, 2.5] },
);

export const CLEAR_RUNWAY = mission({
  id: "clear-runway",
  name: "Clear the runway",
  rules: {
    goal: "Get all five things off the runway before the plane comes in.",
    hint: "Push each to its nearer edge. The container takes weight on the wheels, or a run-up.",
    budget: 30,
    medals: [51, 62, ARRIVAL],
    par: 9,
    limit: ARRIVAL,
    suggests: SWEEPER.id,
  },
  machines: [SWEEPER],
  nodes: [
    AIRFIELD,
    daylight(17.6),
    at(
      "Airfield",
      start([34, -292, -20]),
      LITTER,
      PLANE,
      zone("runway", [30, 0], [36, 60, 640], { marker: "none" }),
      zone("bay", [6, -191], [12, 5, 12]),
      group(
        "lights",
        put("floodlight", [
          [58, -280, -60],
          [58, -196, -110],
        ]),
      ),
      overview([58, 13, -262], [10, 0, -222]),
    ),
    trigger(
      "cleared",
      { does: "task", label: "Things on the runway", gauge: true, lasting: true, hold: 1 },
      atMost(0, "inside", { of: "litter", zone: "runway" }),
    ),
    bonusAtFinish("Leave the tractor in the marked bay", atLeast(1, "inside", { of: "tractor", zone: "bay" })),
  ],
});
