import { createNode, type PrefabNode } from "../../../level/prefab.js";
import { ball, column, part } from "../../levels/nodes.js";
import { put } from "../../levels/places/site.js";
import { WRECK } from "../../levels/places/wreck.js";
import { PAINT } from "../../palette.js";
import { at, atLeast, bonus, group, mission, start, trigger } from "../mission.js";
import { bevelled } from "../pieces.js";
import { cuboid, daylight, likeness } from "../work/dressing.js";
import { SALVAGE_SUBMARINE } from "./machines.js";

/** m under water, where the place has levelled the sea bed. */
const BED = -17.2;

/** The place's own chest would be taken for this one. */
const SITE = { ...WRECK, children: WRECK.children?.filter(({ id }) => id !== "wreck treasure") };

/** It displaces 1.9 t, so it weighs 400 kg until it leaves the water. */
const CHEST = createNode(
  "chest",
  {
    Transform: { position: [-24, 0.5, -6] },
    Grounded: { bed: true },
    Physics: { colliders: [cuboid([1.7, 1, 1.1])], mass: 2270, asleep: true },
  },
  [likeness("gold", "treasure", [0, -0.5, 0], 0.75)],
);

function mine(x: number, y: number, z: number): PrefabNode {
  const id = `mine ${x} ${z}`;
  const horns = [0, 1, 2].map((axis) => {
    const length = (each: number): number => (each === axis ? 3 : 0.25);
    return part(`${id} horns ${axis}`, [0, 0, 0], bevelled([length(0), length(1), length(2)], PAINT.red));
  });
  const Physics = { type: "fixed", colliders: [{ shape: "ball", args: [1.3] }] };
  return createNode(id, { Transform: { position: [x, y, z] }, ...ball(1.1, PAINT.slate), Physics }, [
    ...horns,
    part(`${id} chain`, [0, (BED - y) / 2, 0], column(0.08, 0.08, y - BED, PAINT.slate)),
  ]);
}

export const SALVAGE = mission({
  id: "salvage",
  name: "Sunken gold",
  rules: {
    goal: "Raise the chest from the sea bed to the salvage boat, and touch no mine.",
    hint: "It lies dead ahead, beside the wreck. Dive (Z), switch the magnet on (F) and rise (X). A submarine is slow to stop.",
    budget: 36,
    medals: [40, 65, 150],
    suggests: SALVAGE_SUBMARINE.id,
  },
  machines: [SALVAGE_SUBMARINE],
  nodes: [
    SITE,
    daylight(12),
    at(
      "Wreck",
      start([-24, -52]),
      CHEST,
      createNode("mines", {}, [
        mine(-24, -5, -24),
        mine(-33, -11, -14),
        mine(-15, -9, -28),
        mine(-32, -7, 6),
        mine(-17, -6, 22),
      ]),
      part("star", [-24, -13, 12], { Pickup: { radius: 2 } }),
      part("goal", [-24, -5, 44], { Goal: { size: [20, 8, 20], cargo: "chest" } }),
      group(
        "flotilla",
        put("fishing-boat", [[-41, 46]], { y: 0, size: 1.5, paints: [PAINT.orange] }),
        put(
          "buoy",
          [
            [-36, -30],
            [-10, -36],
          ],
          { y: 0, paints: [PAINT.red] },
        ),
      ),
      part("overview", [-37, -11, -22], { Overview: { at: [22, -2, 22] } }),
    ),
    trigger("mined", { does: "lose", label: "You touched a mine." }, atLeast(1, "touching", { to: "mines" })),
    bonus("Take the star on the sea bed", atLeast(1, "pickups")),
  ],
});
