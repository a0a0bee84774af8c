// The panels of a level that can be won. They come with the second download.
import type { Sound } from "../../audio/sound.js";
import type { View } from "../../render/view.js";
import type { Panel } from "../widgets/dom.js";
import { createAnnouncer } from "./announcer.js";
import { createBrief, createTitle, type BriefNeeds } from "./brief.js";
import { createHud } from "./hud.js";
import "./mission.css";
import { createNameTags } from "./name-tags.js";
import { createResult, type ResultNeeds } from "./result.js";
import { createWaypoint } from "./waypoint.js";

export type MissionPanels = Record<"brief" | "title" | "hud" | "announcer" | "waypoint" | "nameTags" | "result", Panel>;

type Needs = BriefNeeds & ResultNeeds & { view: Pick<View, "project">; sound: Pick<Sound, "play"> };

export function createMissionPanels(needs: Needs): MissionPanels {
  const { drive } = needs.modes;
  return {
    brief: createBrief(needs),
    title: createTitle(needs.missions.look),
    hud: createHud(drive),
    announcer: createAnnouncer(drive, needs.sound),
    waypoint: createWaypoint(drive, needs.view),
    nameTags: createNameTags(drive, needs.view),
    result: createResult(needs),
  };
}
