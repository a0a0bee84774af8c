// The modes that need the physics, as one download.
export { DriveMode } from "./drive-mode.js";
export { WatchMode } from "./watch-mode.js";
export { loadRivals } from "./rivals.js";
