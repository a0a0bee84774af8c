import type { Prefab } from "../../level/prefab.js";
import { BEYOND } from "./beyond/chapter.js";
import { FIRST } from "./first/chapter.js";
import type { Chapter } from "./mission.js";
import { RACING } from "./racing/chapter.js";
import { WORK } from "./work/chapter.js";
import { WRECKING } from "./wrecking/chapter.js";

/** In the order of play. tests/solutions holds a winning run of each mission. */
export const CHAPTERS: readonly Chapter[] = [FIRST, RACING, WRECKING, WORK, BEYOND];

export const MISSIONS = CHAPTERS.flatMap(({ missions }) => missions);
export const CHALLENGES: readonly Prefab[] = MISSIONS.map(({ prefab }) => prefab);
