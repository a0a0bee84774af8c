import type { PrefabNode } from "../../../level/prefab.js";
import { part } from "../../levels/nodes.js";
import { HARBOUR } from "../../levels/places/harbour.js";
import { mirrored, put } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { at, atLeast, atMost, bonusAtFinish, group, mission, overview, standing, start, trigger } from "../mission.js";
import { solidProp } from "../pieces.js";
import { daylight } from "./dressing.js";
import { PORTER } from "./machines.js";

/** m above the water. */
const QUAY = 3;
/** m. The lane runs down the quay here, clear of the freighter's bow. */
const LANE = -4;

/** A container that slides out of the lane and back. */
const shuttle = (z: number, period: number, phase: number, color: string): PrefabNode =>
  standing(
    "shuttle",
    [LANE - 1, z, 90],
    { ...solidProp("container", {}, { color, boxes: 1 }), Mover: { offset: [0, 0, 14], period, phase } },
    0.1,
  );

export const NIGHT_SHIFT = mission({
  id: "night-shift",
  name: "Night shift",
  rules: {
    goal: "With no keys, get past the sliding containers and stop at the edge of the quay.",
    hint: "A distance sensor that looks down, well ahead of the wheels, can see the edge coming and brake.",
    budget: 20,
    medals: [22, 32, 60],
    limit: 60,
    logicOnly: true,
    suggests: PORTER.id,
  },
  machines: [PORTER],
  nodes: [
    HARBOUR,
    daylight(18.3),
    at(
      "Harbour",
      start([LANE, -94]),
      group(
        "shuttles",
        shuttle(-72, 8, 0.78, PAINT.red),
        shuttle(-52, 9, 0.38, PAINT.yellow),
        shuttle(-28, 7, 0.5, PAINT.teal),
      ),
      part("goal", [LANE, QUAY, -5], { Goal: { size: [10, 5, 10], hold: 1 } }),
      part("brink", [LANE, QUAY, -1.5], { Zone: { size: [10, 3, 3] } }),
      part("dock", [0, -6, 40], { Zone: { size: [180, 7.5, 80], marker: "none" } }),
      group("lamps", put("lamp", mirrored([11, -82], [11, -63]))),
      overview([-9, 15, -100], [3, 0, -45]),
    ),
    trigger(
      "stopped",
      { does: "task", label: "Come to a stop", lasting: true },
      atMost(0.3, "speed"),
      atLeast(1, "seconds"),
    ),
    trigger(
      "sunk",
      { does: "lose", label: "The robot fell into the dock.", hold: 1 },
      atLeast(1, "inside", { zone: "dock" }),
    ),
    bonusAtFinish("Stop on the very brink", atLeast(1, "inside", { zone: "brink" })),
  ],
});
