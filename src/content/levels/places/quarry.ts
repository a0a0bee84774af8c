import { arrival, earthwork, mirrored, put, row, site, wayIn } from "./site.js";

/** m from one bench down to the next. */
const BENCH = 8;
const CUT = { above: "previous", height: -BENCH, bank: 6, radius: 26, paving: "gravel" };

export const QUARRY = site(
  "Quarry",
  earthwork([0, -60], [110, 50], { radius: 20 }),
  earthwork([0, 24], [150, 110], { ...CUT, height: 2 * BENCH, bank: 26 }),
  earthwork([0, 6], [126, 116], CUT),
  earthwork([0, -16], [100, 132], CUT),
  wayIn(-70, -100, "gravel"),
  arrival("Quarry", "pickaxe", "works", [0, -72], 160),
  put("crusher", [[-22, 22, 0]]),
  put("conveyor", [
    [-1, 22, 90],
    [-22, -1, 180],
  ]),
  put(
    "heap",
    [
      [21, 22],
      [-22, -24, 160],
    ],
    { paints: ["#b9b2a4", "#d9bd8a"] },
  ),
  put("hopper", row(3, [36, -34], 0, 9)),
  put("dump-truck", [
    [14, -12, -150],
    [-2, 38, 80],
  ]),
  put("cabin", [[-26, -62, 60]]),
  put("floodlight", mirrored([40, -52, -30], [34, 38, -140])),
  put("barrel", [...row(3, [30, -31], 0, 1.4), ...row(3, [-16, 15], 0, 1.4), [-20, -52], [-21.5, -53]]),
  put("stone-block", [...row(3, [-42, -6, 80], 0, 4), ...row(3, [20, -58, 10], 4)]),
  put("cone", mirrored(...row(3, [7, -62], 0, 8))),
);
