import { grounded } from "../../src/content/levels/nodes.js";
import { structureOf } from "../../src/kit/kit.js";
import { siteMapOf } from "../../src/kit/site-map.js";
import { transformPoint } from "../../src/math/transform.js";
import { stageOf } from "./drive.js";

/** The plain, with props of the kit on it: each is [prop, [x, y, z], heading?]. */
export const built = (...props) =>
  stageOf("flat", {
    nodes: props.map(([prop, at, heading], i) => grounded(`${prop} ${i}`, at, { Structure: { prop } }, heading)),
  });

/** A structure of the run, brought into the world. */
export function siteOf(sim, index = 0) {
  const bounds = siteMapOf(sim.stage.level.structures).bounds[index];
  return sim.breakables.structures.visit(bounds).find((site) => site.index === index);
}

/** Takes out the parts that pass a test, as blows of just enough would. */
export function takeOut(sim, isTaken, index = 0) {
  const site = siteOf(sim, index);
  const { parts } = structureOf(site.placed);
  site.stand(site.standing.filter((part) => !isTaken(parts[part]) || parts[part].role === "bedrock"));
  site.timers.dueAt = sim.tick + 1;
  return site;
}

/** Where the weight of all a structure's pieces is. */
export function centreOfRubble({ pieces, structure }) {
  const centre = { x: 0, y: 0, z: 0, mass: 0 };
  for (const { parts, body, pose } of pieces) {
    for (const part of parts) {
      const at = transformPoint(body?.motion ?? pose, structure.parts[part].position);
      for (const axis of "xyz") centre[axis] += at[axis] * structure.masses[part];
      centre.mass += structure.masses[part];
    }
  }
  for (const axis of "xyz") centre[axis] /= centre.mass;
  return centre;
}
