// The sheets, as one download.
export { openGallery } from "./gallery.js";
export { openGarage } from "./garage.js";
export { openHelp } from "./help.js";
export { openSetDown } from "./set-down.js";
export { openSettings } from "./settings.js";
export { openShareSheet } from "./share.js";
export { openTimes } from "./times.js";
