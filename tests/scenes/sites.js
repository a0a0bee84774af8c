import { createNode } from "../../src/level/prefab.js";
import { createStage } from "../../src/sim/stage.js";
import { sitesOf } from "../../src/terrain/sites-of.js";
import { Terrain } from "../../src/terrain/terrain.js";

/** A level that levels each of a land's sites, and joins it to the roads from its −Z end. */
export function levelOfSites(landscape, seed) {
  const nodes = sitesOf(new Terrain({ landscape, seed })).flatMap(({ name, width, length, radius }) => {
    if (name === "Wreck") return [];
    const at = (z) => ({ Transform: { position: [0, 0, z] }, Grounded: { landmark: name } });
    const quay = { ...at(-60), Earthwork: { size: [width, 120], height: 3, above: "zero", paving: "asphalt" } };
    const terrace = { ...at(0), Earthwork: { size: [width, length], radius, bank: 30 } };
    const points = [10, -10].map((z) => [0, z]);
    return [
      createNode(name, name === "Harbour" ? quay : terrace),
      createNode(`${name} road`, { ...at(-length / 2), Road: { points, join: true, paving: "asphalt" } }),
    ];
  });
  return { root: createNode("root", { Terrain: { landscape, seed } }, nodes) };
}

export const stageOfSites = (landscape, seed) => createStage(levelOfSites(landscape, seed));
