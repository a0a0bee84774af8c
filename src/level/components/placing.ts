// Components that say where things are. The walk in lay-out.ts reads the first three itself.
import { rotate } from "../../math/quat.js";
import { EARTH_GRAVITY } from "../../math/scalar.js";
import { atan2 } from "../../math/trig.js";
import { UNIT } from "../../math/vec3.js";
import { GRAVITY_RANGE } from "../level.js";
import { component } from "./component.js";
import { choice, flag, number, text, triple } from "./fields.js";

export const Transform = component("Transform", {
  position: triple("Position"),
  rotation: triple("Rotation, °", [0, 0, 0], true),
  scale: triple("Scale", [1, 1, 1]),
});

/** Measures the node's height from the ground or the water under it. With a landmark, its place and heading too. */
export const Grounded = component("Grounded", { landmark: text("Landmark"), bed: flag("On the bed, under water") });

/** react-three-game names a prefab by `url`. Nothing is fetched, so that too must be a name among the level's prefabs. */
export const PrefabRef = component(
  "PrefabRef",
  { prefab: text("Prefab") },
  { inherit: (own) => ({ ...own, prefab: own.prefab || own.url }) },
);

/** Read from the root, before anything else is laid out. */
export const Terrain = component(
  "Terrain",
  {
    landscape: choice("Landscape", ["flat", "island", "dunes", "moon"]),
    seed: number("Seed", 1, 0, 4_294_967_295),
    heightScale: number("Height scale", 1, 0.1, 2),
    roughness: number("Roughness", 0.5, 0, 1),
    detail: number("Detail", 2, 0, 5),
    gravity: number("Gravity", EARTH_GRAVITY, ...GRAVITY_RANGE),
    air: number("Air", 1, 0, 10),
  },
  { simulate: ({ gravity, air }, { level }) => void Object.assign(level, { gravity, air }) },
);

export const Spawn = component(
  "Spawn",
  {},
  {
    simulate(_, { level, pose }) {
      const forward = rotate(pose.rotation, UNIT.z);
      level.spawn = { x: pose.position.x, z: pose.position.z, heading: atan2(forward.x, forward.z) };
      level.spawnHeight = pose.position.y;
    },
  },
);
