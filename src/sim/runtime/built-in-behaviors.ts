import { byFileName } from "../../machine/by-file-name.js";
import type { BehaviorFactory } from "./behavior.js";

/** By behaviour kind. */
export const BUILT_IN_BEHAVIORS = byFileName(
  import.meta.glob<BehaviorFactory>("../behaviors/*.ts", { eager: true, import: "default" }),
);
