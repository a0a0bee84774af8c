// Lists for a Challenge's `bans`.
export const GUNS = "utility.cannon, tool.gun, tool.rocket, utility.explosive";
export const FLIGHT = "air.rotor, air.wing, air.balloon, air.envelope";
