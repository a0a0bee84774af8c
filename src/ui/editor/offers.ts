// What the level editor's palette offers.
import {
  Camera,
  CarFront,
  Eye,
  Group,
  Lightbulb,
  ListChecks,
  MapPin,
  Medal,
  MoveHorizontal,
  Orbit,
  Route,
  Sparkles,
  Timer,
  Trophy,
  Type,
  Zap,
  type IconNode,
} from "lucide";
import { grounded } from "../../content/levels/nodes.js";
import { LAND_PALETTE, PROP_PALETTE, RULE_PALETTE } from "../../content/levels/palette.js";
import type { Machine } from "../../files/machine-file.js";
import { KIT } from "../../kit/kit.js";
import type { PrefabNode } from "../../level/prefab.js";

export type Offer = { name: string; group: string } & (
  | {
      node: PrefabNode;
      /** What its picture shows, if not itself. */
      model?: PrefabNode;
      /** For one with nothing to draw. */
      icon?: IconNode;
    }
  | { machine: Machine }
);

export const MACHINES = "Machines";

const ICONS: Record<string, IconNode> = {
  Attractor: Orbit,
  Sign: Type,
  Lamp: Lightbulb,
  Camera,
  Group,
  Place: MapPin,
  Rival: CarFront,
  Route,
  Race: Trophy,
  "Timed lap": Timer,
  Trigger: Zap,
  Task: ListChecks,
  "Crate that appears": Sparkles,
  Mover: MoveHorizontal,
  Score: Medal,
  Overview: Eye,
};

export const BUILT_IN_OFFERS: Offer[] = [
  ...PROP_PALETTE.map(([name, node]) => ({ name, group: "Basics", node, icon: ICONS[name] })),
  ...RULE_PALETTE.map(([name, node]) => ({ name, group: "Rules", node, icon: ICONS[name] })),
  ...LAND_PALETTE.map(([name, node, model]) => ({ name, group: "Land", node, model, icon: ICONS[name] })),
  ...Object.entries(KIT).map(([prop, { name, group }]) => ({
    name,
    group,
    node: grounded(prop, [0, 0, 0], { Structure: { prop } }),
  })),
];

export const offerOfPrefab = (prefab: string): Offer => ({
  name: prefab,
  group: "Prefabs",
  node: grounded(`placed-${prefab}`, [0, 0, 0], { PrefabRef: { prefab } }),
});

/** Those whose name or group has every word. Names that begin with the query come first, and then those that have it. */
export function searchOffers(offers: readonly Offer[], query: string): Offer[] {
  const phrase = query.trim().toLowerCase();
  const rankOf = ({ name }: Offer): number =>
    Number(!name.toLowerCase().startsWith(phrase)) + Number(!name.toLowerCase().includes(phrase));
  return offers
    .filter(({ name, group }) => phrase.split(/\s+/).every((word) => `${name} ${group}`.toLowerCase().includes(word)))
    .sort((a, b) => rankOf(a) - rankOf(b));
}
