// What a mission is written with. docs/levels.md describes the components.
import type { Challenge, Measure, Trigger } from "../../level/course.js";
import { createNode, type Prefab, type PrefabNode } from "../../level/prefab.js";
import type { Triple } from "../../math/vec3.js";
import { grounded } from "../levels/nodes.js";
import { DEGREE, type Spot } from "../levels/places/site.js";
import type { Preset } from "../presets/preset.js";

type Properties = Record<string, unknown>;
type Nodes = (PrefabNode | PrefabNode[])[];

export interface Mission {
  prefab: Prefab;
  /** Its starter and its rivals' machines, where they are not presets. */
  machines: Preset[];
}

export interface Chapter {
  id: string;
  name: string;
  blurb: string;
  missions: Mission[];
}

interface Plan {
  id: string;
  name: string;
  /** Raise it with any change to a released mission, so that old runs are marked as such. */
  revision?: number;
  rules: Partial<Omit<Challenge, "bans">> & { bans?: string };
  terrain?: Properties;
  machines?: Preset[];
  nodes: Nodes;
}

export const ISLAND = { landscape: "island" };
export const MEADOW = { landscape: "island", heightScale: 0.35, roughness: 0.3 };

export function mission({ id, name, revision, rules, terrain = ISLAND, machines = [], nodes }: Plan): Mission {
  const root = createNode("root", { Terrain: terrain, Challenge: rules }, nodes.flat());
  return { prefab: { id, name, ...(revision && { revision }), root }, machines };
}

/** Nodes that are measured in the space of one of the land's sites, as that site's place is. */
export const at = (landmark: string, ...nodes: Nodes): PrefabNode =>
  createNode(`at ${landmark.toLowerCase()}`, { Grounded: { landmark } }, nodes.flat());

/** Gathers nodes under one id, by which a rule can name them all, and numbers them after it. */
export const group = (id: string, ...nodes: Nodes): PrefabNode =>
  createNode(
    id,
    {},
    nodes.flat().map((node, i) => ({ ...node, id: `${id} ${i + 1}` })),
  );

/** A node that stands on the ground or the water at a spot, or so many m above it. */
export const standing = (
  id: string,
  [x, z, heading = 0]: Spot,
  components: Record<string, Properties>,
  y = 0,
): PrefabNode => grounded(id, [x, y, z], components, heading * DEGREE);

export const start = (spot: Spot = [0, 0]): PrefabNode => standing("spawn", spot, { Spawn: {} });
export const rival = (id: string, spot: Spot, properties: Properties): PrefabNode =>
  standing(id, spot, { Rival: properties });
export const zone = (id: string, spot: Spot, size: Triple, more?: Properties): PrefabNode =>
  standing(id, spot, { Zone: { size, ...more } });
export const goal = (place: Triple, more: Properties = {}, id = "goal"): PrefabNode =>
  grounded(id, place, { Goal: more });
export const camera = (place: Triple): PrefabNode => grounded("camera", place, { Camera: {} });

/** The opening look, and the mission's picture. Both heights are above the ground at `from`. */
export const overview = (from: Triple, to: Triple): PrefabNode =>
  grounded("overview", from, { Overview: { at: to.map((each, axis) => each - from[axis]) } });

type Subject = { of?: string; to?: string; zone?: string };

export const atLeast = (amount: number, measure: Measure, subject?: Subject): Properties => ({
  measure,
  amount,
  ...subject,
});
export const atMost = (amount: number, measure: Measure, subject?: Subject): Properties => ({
  ...atLeast(amount, measure, subject),
  is: "atMost",
});

export function trigger(
  id: string,
  properties: Partial<Omit<Trigger, "id" | "conditions">>,
  ...conditions: Properties[]
): PrefabNode {
  const whens = conditions.map((each, i) => [`when${i || ""}`, { type: "When", properties: each }] as const);
  return { id, components: { trigger: { type: "Trigger", properties }, ...Object.fromEntries(whens) } };
}

/** The bonus is earned if these all come to hold, at any time. */
export const bonus = (label: string, ...conditions: Properties[]): PrefabNode =>
  trigger("bonus", { does: "bonus", label }, ...conditions);
/** The bonus is earned if these all hold at the finish. */
export const bonusAtFinish = (label: string, ...conditions: Properties[]): PrefabNode =>
  trigger("bonus", { does: "bonus", label, lasting: true }, ...conditions);
/** The bonus is earned if these never all hold. */
export const bonusUnless = (label: string, ...conditions: Properties[]): PrefabNode =>
  trigger("bonus", { does: "spoil", label }, ...conditions);
