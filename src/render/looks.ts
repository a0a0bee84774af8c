import type { LandscapeName } from "../terrain/settings.js";

/** The colours of one landscape. */
export interface Look {
  zenith: string;
  horizon: string;
  /** How much cloud, 0…1. */
  cloud: number;
  /** Stars and a planet in place of air. */
  space: boolean;
  sun: string;
  skyLight: string;
  groundLight: string;
  /** The base surface drifts between these two. */
  ground: [string, string];
  forest: string;
  sand: string;
  rock: string;
  snow: string;
  road: string;
}

const TEMPERATE: Look = {
  zenith: "#3f8fe6",
  horizon: "#cfe6f5",
  cloud: 0.55,
  space: false,
  sun: "#ffeed2",
  skyLight: "#bcd7ff",
  groundLight: "#a9a279",
  ground: ["#69a548", "#a5bd55"],
  forest: "#3f7c40",
  sand: "#ecd9a4",
  rock: "#94897f",
  snow: "#f4f7fc",
  road: "#c9a36f",
};

export const LOOKS: Record<LandscapeName, Look> = {
  flat: TEMPERATE,
  island: TEMPERATE,
  heightmap: TEMPERATE,
  dunes: {
    ...TEMPERATE,
    zenith: "#4796db",
    horizon: "#f3e3c8",
    cloud: 0.3,
    groundLight: "#d09c68",
    ground: ["#e2ab66", "#efc989"],
    rock: "#b06a45",
  },
  moon: {
    ...TEMPERATE,
    zenith: "#03040c",
    horizon: "#141a2e",
    cloud: 0,
    space: true,
    sun: "#fffaf2",
    skyLight: "#66739c",
    groundLight: "#707078",
    ground: ["#8f9097", "#b3b1b0"],
    rock: "#6d6f79",
    road: "#74757f",
  },
};
