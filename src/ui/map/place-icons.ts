import {
  Anchor,
  Bridge,
  Castle,
  Factory,
  Flag,
  House,
  Landmark,
  MapPin,
  Mountain,
  MountainSnow,
  Pickaxe,
  Plane,
  Pyramid,
  RadioTower,
  Rocket,
  SatelliteDish,
  Ship,
  Tent,
  TreePalm,
  Trees,
  Trophy,
  Waves,
  Wrench,
  Zap,
  type IconNode,
} from "lucide";
import type { Destination } from "../../modes/travel/destinations.js";

/** Each picture, and the words that ask for it. */
const PICTURES: [IconNode, string][] = [
  [Wrench, "pad"],
  [Flag, "flag"],
  [House, "house village town farm windmill"],
  [Anchor, "anchor harbour port"],
  [Trophy, "trophy circuit race"],
  [Plane, "plane airfield"],
  [Pickaxe, "pickaxe pick quarry mine"],
  [Castle, "castle fort"],
  [Landmark, "column ruins"],
  [Zap, "ramp stunts"],
  [Bridge, "bridge pass"],
  [Ship, "ship wreck"],
  [Mountain, "mountain hilltop"],
  [MountainSnow, "summit"],
  [Waves, "waves lake"],
  [TreePalm, "palm beach oasis"],
  [Trees, "trees forest"],
  [Tent, "tent camp"],
  [Pyramid, "pyramid"],
  [Factory, "factory"],
  [RadioTower, "tower"],
  [Rocket, "rocket lander"],
  [SatelliteDish, "dish dome base"],
];
const BY_WORD = new Map(PICTURES.flatMap(([shape, words]) => words.split(" ").map((word) => [word, shape])));

export function iconOfPlace({ icon }: Destination): IconNode {
  return BY_WORD.get(icon.toLowerCase()) ?? MapPin;
}
