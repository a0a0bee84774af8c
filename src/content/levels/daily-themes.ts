// The kinds of place that a daily course is set in.
import type { PropId } from "../../kit/ids.js";

export interface Theme {
  name: string;
  terrain: Record<string, unknown>;
  /** A site of the land that has dry room for it. With none, it lies round the origin. */
  site?: string;
  paving: "dirt" | "gravel" | "asphalt";
  /** Ends the sentence that gives the goal. */
  surface: string;
  /** For its medals: the road's grip as a share of that of asphalt, and m/s. */
  grip: number;
  topSpeed: number;
  /** Presets that it may open on. */
  machines: string[];
  /** Outside its corners. */
  wall: PropId;
  /** One of each. */
  landmarks: PropId[];
  /** So many tries at placing each, with the m that it needs round it. */
  sights: [PropId, count: number, radius: number][];
}

const meadow = (heightScale: number): Pick<Theme, "terrain" | "site"> => ({
  terrain: { landscape: "island", heightScale, roughness: 0.3 },
  site: "Circuit",
});
const desert = (heightScale: number): Pick<Theme, "terrain"> => ({
  terrain: { landscape: "dunes", heightScale, roughness: 0.2 },
});

export const THEMES: readonly Theme[] = [
  {
    name: "Farm rally",
    ...meadow(0.6),
    paving: "dirt",
    surface: "on a farm track",
    grip: 1,
    topSpeed: 28,
    machines: ["buggy", "truck"],
    wall: "bale",
    landmarks: ["windmill", "barn", "silo", "thatched-house"],
    sights: [
      ["crops", 7, 9],
      ["tractor", 2, 3],
      ["fruit-tree", 22, 3],
      ["bale", 10, 2],
    ],
  },
  {
    name: "Oasis sprint",
    ...desert(0.3),
    paving: "asphalt",
    surface: "on asphalt through the dunes",
    grip: 1,
    topSpeed: 30,
    machines: ["buggy", "racer"],
    wall: "tyre-wall",
    landmarks: ["water-tower", "mast", "fuel-tank"],
    sights: [
      ["adobe", 9, 7],
      ["tent", 5, 5],
      ["stall", 5, 3],
      ["palm", 30, 2],
    ],
  },
  {
    name: "Village grand prix",
    ...meadow(0.4),
    paving: "asphalt",
    surface: "on asphalt between the houses",
    grip: 1,
    topSpeed: 30,
    machines: ["buggy", "racer"],
    wall: "tyre-wall",
    landmarks: ["church", "water-tower", "terrace", "fountain"],
    sights: [
      ["cottage", 7, 7],
      ["townhouse", 6, 7],
      ["shop", 3, 7],
      ["billboard", 3, 5],
      ["fruit-tree", 16, 3],
    ],
  },
  {
    name: "Temple trail",
    ...desert(0.45),
    paving: "gravel",
    surface: "on loose gravel among the ruins",
    grip: 0.85,
    topSpeed: 26,
    machines: ["buggy", "truck"],
    wall: "stone-block",
    landmarks: ["obelisk", "temple", "obelisk"],
    sights: [
      ["ruined-wall", 10, 6],
      ["column", 16, 2],
      ["palm", 14, 2],
    ],
  },
  {
    name: "Castle chase",
    ...meadow(0.8),
    paving: "gravel",
    surface: "on gravel round the castle's hills",
    grip: 0.85,
    topSpeed: 26,
    machines: ["buggy", "truck"],
    wall: "bale",
    landmarks: ["keep", "castle-tower", "castle-tower", "gatehouse"],
    sights: [
      ["tent", 12, 5],
      ["catapult", 3, 4],
      ["stall", 4, 3],
      ["fruit-tree", 12, 3],
    ],
  },
];
