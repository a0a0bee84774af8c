import { grounded } from "../../levels/nodes.js";
import { put } from "../../levels/places/site.js";
import { VILLAGE } from "../../levels/places/village.js";
import { PAINT } from "../../palette.js";
import { at, atLeast, bonus, goal, group, mission, overview, start } from "../mission.js";
import { RAFT } from "./machines.js";

/** They stand on the water, which a node with no `bed` is measured from. */
const afloat = (prop: string, x: number, z: number, heading = 0): ReturnType<typeof grounded> =>
  grounded(prop, [x, 0, z], { Structure: { prop } }, heading);

export const LAUNCH_DAY = mission({
  id: "launch-day",
  name: "Launch day",
  rules: {
    goal: "Take the boat out to the fishing fleet.",
    hint: "A boat needs a motor. Hang a Water screw from Air and water on the middle of its stern.",
    budget: 20,
    medals: [11, 18, 40],
    suggests: RAFT.id,
  },
  machines: [RAFT],
  nodes: [
    at(
      "Lake",
      start([0, 52]),
      goal([0, -2, 160], { size: [22, 9, 14] }),
      grounded("near star", [6.5, 1.5, 88], { Pickup: { radius: 3.5 } }),
      grounded("far star", [-5, 1.5, 136], { Pickup: { radius: 3.5 } }),
      grounded("jetty", [-14, 0, 26], { Structure: { prop: "jetty" } }),
      group(
        "fleet",
        [80, 110, 140].flatMap((z) => [afloat("buoy", 20, z), afloat("buoy", -20, z)]),
        afloat("fishing-boat", 22, 174, 2.2),
        afloat("fishing-boat", -24, 180, -0.9),
        afloat("sailboat", 2, 196, 1.3),
        afloat("sailboat", -40, 120, 0.5),
        put("tent", [[14, -4, 20]], { paints: [PAINT.teal] }),
      ),
      overview([14, 9, 60], [-2, 0, 150]),
    ),
    bonus("Collect both stars", atLeast(2, "pickups")),
    VILLAGE,
  ],
});
