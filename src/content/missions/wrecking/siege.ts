import { grounded } from "../../levels/nodes.js";
import { CASTLE } from "../../levels/places/castle.js";
import { put, type Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { FLIGHT } from "../arms.js";
import { without } from "../courses.js";
import {
  at,
  atLeast,
  atMost,
  bonusUnless,
  camera,
  goal,
  group,
  mission,
  overview,
  rival,
  start,
  trigger,
  zone,
} from "../mission.js";
import { slab } from "../pieces.js";
import { daylight } from "../work/dressing.js";
import { BATTERING_RAM, ESCORT } from "./machines.js";

const GUARDS: Spot[] = [
  [-19, 18, 160],
  [19, 18, -160],
];

export const SIEGE = mission({
  id: "siege",
  name: "Siege",
  rules: {
    goal: "Breach the castle's wall, and hold the courtyard for three seconds.",
    hint: "The gate is iron, so strike the wall within 20 s. Two gun cars wait inside, so bring Armour or shoot first.",
    budget: 50,
    medals: [15, 30, 120],
    limit: 120,
    repairs: false,
    bans: FLIGHT,
    suggests: BATTERING_RAM.id,
  },
  machines: [BATTERING_RAM],
  nodes: [
    without(CASTLE, "tent", "road 2"),
    at(
      "Castle",
      start([17, -58]),
      grounded("gate", [0, 3.75, -34], slab([8, 7.5, 0.8], PAINT.slate, PAINT.grey)),
      group(
        "camp",
        put(
          "tent",
          [
            [-18, -52, 20],
            [-29, -47, 40],
            [30, -50, -40],
          ],
          { paints: [PAINT.blue, PAINT.yellow] },
        ),
      ),
      goal([0, 0, -8], { size: [18, 6, 16], hold: 3 }),
      zone("bailey", [0, 0], [64, 30, 64], { marker: "none" }),
      GUARDS.map((spot, i) =>
        rival(`guard ${i + 1}`, spot, {
          name: `Guard ${i + 1}`,
          machine: ESCORT.id,
          paint: PAINT.red,
          task: "shoot",
          skill: "easy",
          trigger: "alarm",
          wreckedAt: 20,
        }),
      ),
      camera([-20, 20, -20]),
      overview([34, 30, -66], [0, 8, -8]),
    ),
    trigger("alarm", { hold: 2 }, atLeast(1, "inside", { zone: "bailey" })),
    trigger(
      "idle",
      { does: "lose", label: "Help has come, and the walls are still whole." },
      atLeast(20, "seconds"),
      atMost(0, "damage", { of: "castle castle-wall*" }),
      atMost(0, "fired", { of: "alarm" }),
    ),
    trigger("wrecked", { does: "lose", label: "The guards wrecked you." }, atLeast(50, "damage")),
    bonusUnless("Ram your way in: fire no shot", atLeast(1, "shots")),
    daylight(16.8),
  ],
});
