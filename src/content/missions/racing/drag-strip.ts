import { AIRFIELD } from "../../levels/places/airfield.js";
import { put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { without } from "../courses.js";
import {
  at,
  atLeast,
  atMost,
  bonus,
  camera,
  goal,
  group,
  mission,
  overview,
  start,
  trigger,
  zone,
} from "../mission.js";
import { daylight } from "../work/dressing.js";
import { DRAGSTER } from "./machines.js";

/** m: the runway's middle along X, and the start and the middle of the stopping bay along Z. */
const [LANE, LINE, BAY] = [30, -270, 130];
const BRIGHT = { paints: [PAINT.red, PAINT.yellow, PAINT.teal] };

export const DRAG_STRIP = mission({
  id: "drag-strip",
  name: "Dead stop",
  rules: {
    goal: "Sprint 400 m down the runway, and stop before the greenhouses.",
    hint: "Brake at the flags. A Booster gets you there sooner, and a Parachute lets you brake later.",
    budget: 30,
    medals: [11, 16, 30],
    suggests: DRAGSTER.id,
  },
  machines: [DRAGSTER],
  nodes: [
    without(AIRFIELD, "road"),
    at(
      "Airfield",
      start([LANE, LINE]),
      goal([LANE, 0, BAY], { size: [34, 6, 50] }),
      zone("beyond", [LANE, BAY + 135], [160, 80, 200], { marker: "none" }),
      group("glass", put("greenhouse", row(3, [LANE - 13.5, BAY + 31], 13.5))),
      group(
        "strip",
        put("gantry", [[LANE, LINE + 16]]),
        put("flag", [...row(4, [LANE - 20, BAY - 130], 0, 10), ...row(4, [LANE + 20, BAY - 130], 0, 10)], BRIGHT),
        put("grandstand", row(2, [LANE - 34, BAY - 30, 90], 0, 36), BRIGHT),
        put("billboard", row(3, [LANE + 28, BAY - 270, 200], 0, 100), BRIGHT),
        put("floodlight", [
          [LANE - 24, BAY + 30, 120],
          [LANE + 24, BAY + 30, -120],
        ]),
        put("caravan", row(3, [LANE - 10, BAY + 48, 80], 11), BRIGHT),
      ),
      camera([LANE + 26, 5, BAY + 10]),
      overview([LANE + 20, 11, BAY - 50], [LANE - 8, 2, BAY + 20]),
    ),
    trigger(
      "stop",
      { does: "task", label: "Come to a stop", lasting: true },
      atMost(1, "speed"),
      atLeast(1, "seconds"),
    ),
    trigger(
      "crash",
      { does: "lose", label: "That was the tomatoes. Brake sooner." },
      atLeast(1, "damage", { of: "glass" }),
    ),
    trigger(
      "overrun",
      { does: "lose", label: "You overshot. Brake sooner." },
      atLeast(1, "inside", { zone: "beyond" }),
    ),
    bonus("Touch 250 km/h on the way", atLeast(250 / 3.6, "speed")),
    daylight(8),
  ],
});
