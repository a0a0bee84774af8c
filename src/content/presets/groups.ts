import type { Preset } from "./preset.js";

export interface PresetGroup {
  name: string;
  presets: Preset[];
}

/** The ids in each group, in the order shown. */
const GROUPS: Record<string, string[]> = {
  Road: ["buggy", "racer", "motorbike", "truck", "semi"],
  "Work and siege": ["bulldozer", "excavator", "crane", "tank", "catapult", "trebuchet"],
  Air: ["plane", "jet", "helicopter", "quadcopter", "airship", "rocket"],
  Water: ["boat", "sailboat", "submarine", "hovercraft"],
};
/** For a preset that no group lists. */
const OTHERS = "Curiosities";

export function groupPresets(presets: readonly Preset[]): PresetGroup[] {
  const listed = Object.entries(GROUPS).map(([name, ids]) => ({
    name,
    presets: ids.flatMap((id) => presets.filter((preset) => preset.id === id)),
  }));
  const others = presets.filter((preset) => !listed.some((group) => group.presets.includes(preset)));
  return [...listed, { name: OTHERS, presets: others }].filter((group) => group.presets.length > 0);
}
