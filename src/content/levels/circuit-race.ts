import { createNode, type Prefab } from "../../level/prefab.js";
import { atan2 } from "../../math/trig.js";
import { at, ISLAND, overview, standing, start } from "../missions/mission.js";
import { CIRCUIT, LAP, WIDTH } from "./places/circuit.js";
import { DEGREE } from "./places/site.js";

/** The points of the lap that have a gate. The last is the start line. */
const GATED = [3, 7, 10, 13, 15, 18, 0];

const gates = GATED.map((point, i) => {
  const [[fromX, fromZ], [x, z], [toX, toZ]] = [LAP.at(point - 1)!, LAP[point], LAP[point + 1]];
  return standing(`gate ${i + 1}`, [x, z, atan2(toX - fromX, toZ - fromZ) / DEGREE], { Checkpoint: { radius: 11 } });
});

/** The island's circuit as a course, with its start at the back of a grid of eight. */
export const CIRCUIT_RACE: Prefab = {
  name: "Island circuit",
  root: createNode("root", { Terrain: ISLAND }, [
    CIRCUIT,
    at(
      "Circuit",
      start([103, -112]),
      gates,
      createNode("line", { Route: { points: LAP.map(([x, z]) => [x, 0, z]), closed: true, width: WIDTH } }),
      overview([150, 45, -150], [60, 0, 0]),
    ),
  ]),
};
