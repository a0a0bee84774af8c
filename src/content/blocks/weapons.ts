// What breaks other machines, and what guards against it. All but armour work on the fire key.
import type { BlockDefinition } from "../../machine/definition.js";
import { vec3, type Vec3 } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { anchor, anchorsAllOver, box, cylinder, model, slider } from "./parts.js";

const category = "Tools";
const GUN_ANCHORS = [anchor("yn"), anchor("zn"), anchor("xp"), anchor("xn")];
const FIRE = { fire: { label: "Fire", action: "fire" } };
const CUTTER = {
  category,
  strength: 30_000,
  anchors: [anchor("zn"), anchor("yn")],
  settings: { power: slider("Power", 100, 10, 300, 10, "%") },
  controls: { run: { label: "Run", action: "fire" } },
};
/** kg in a cubic metre of armour. */
const ARMOUR_DENSITY = 360;

function armour(id: string, name: string, size: Vec3): BlockDefinition {
  return {
    id,
    name,
    description: "A heavy plate. Only a fifth of a shot, a cut or a crash gets through it.",
    purposes: ["protect", "shield", "armor", "defend", "bumper", "tank", "strong"],
    category,
    mass: ARMOUR_DENSITY * size.x * size.y * size.z,
    strength: 40_000,
    geometry: model("armour", PAINT.grey),
    colliders: [box(size)],
    anchors: anchorsAllOver(size),
    behaviors: [{ kind: "armour", props: { size } }],
  };
}

export const WEAPONS: BlockDefinition[] = [
  {
    ...CUTTER,
    id: "tool.saw",
    name: "Saw",
    description: "Cuts blocks off another machine, and flings loose things aside.",
    purposes: ["cut", "weapon", "destroy", "fight", "spin", "blade"],
    mass: 70,
    geometry: model("saw", PAINT.orange),
    colliders: [box(vec3(0.7, 0.8, 0.8), vec3(0, -0.1, -0.1)), cylinder("x", 0.7, 0.14, vec3(0, 0.2, 1))],
    behaviors: [{ kind: "cutter", props: { centre: vec3(0, 0.2, 1), reach: 0.85, bite: 30_000, drag: 3000 } }],
  },
  {
    ...CUTTER,
    id: "tool.drill",
    name: "Drill",
    description: "Bores into what its point is held against, even armour.",
    purposes: ["bore", "cut", "pierce", "weapon", "destroy", "fight", "spin"],
    mass: 90,
    geometry: model("drill", PAINT.yellow),
    colliders: [
      box(vec3(0.9, 0.9, 0.8), vec3(0, -0.05, -0.1)),
      cylinder("z", 0.36, 0.7, vec3(0, 0, 0.65)),
      cylinder("z", 0.14, 0.8, vec3(0, 0, 1.4)),
    ],
    behaviors: [{ kind: "cutter", props: { centre: vec3(0, 0, 1.6), reach: 0.4, bite: 70_000, drag: 0 } }],
  },
  {
    id: "tool.gun",
    name: "Rapid gun",
    description: "Fires a stream of light, fast bullets.",
    purposes: ["shoot", "gun", "machine gun", "weapon", "destroy", "fight"],
    category,
    mass: 60,
    geometry: model("rapidGun", PAINT.slate),
    colliders: [box(vec3(1, 0.8, 1), vec3(0, -0.1, 0)), cylinder("z", 0.2, 1.2, vec3(0, 0, 1.1))],
    anchors: GUN_ANCHORS,
    behaviors: [{ kind: "cannon", props: { barrel: 1.9, fires: "bullet" } }],
    settings: {
      muzzleSpeed: slider("Shot speed", 150, 50, 200, 5, "m/s"),
      reload: slider("Reload", 0.12, 0.08, 1, 0.01, "s"),
    },
    controls: FIRE,
  },
  {
    id: "tool.rocket",
    name: "Rocket pod",
    description: "Launches a rocket that speeds away, and explodes where it hits.",
    purposes: ["shoot", "missile", "launcher", "explode", "weapon", "destroy", "fight"],
    category,
    mass: 80,
    geometry: model("rocketPod", PAINT.green),
    colliders: [box(vec3(1, 1, 0.5)), cylinder("z", 0.45, 1.7, vec3(0, 0, 0.35))],
    anchors: [...GUN_ANCHORS, anchor("yp")],
    behaviors: [{ kind: "cannon", props: { barrel: 1.8, muzzleSpeed: 30, fires: "rocket" } }],
    settings: { reload: slider("Reload", 1.5, 0.5, 10, 0.1, "s") },
    controls: FIRE,
  },
  armour("tool.armour.1", "Armour", vec3(1, 0.25, 1)),
  armour("tool.armour.3", "Wide armour", vec3(3, 0.25, 1)),
];
