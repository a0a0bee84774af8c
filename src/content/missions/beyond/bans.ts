// Beginnings of block ids, for the missions that do without them.

/** What holds a machine up with no forward speed and no skill. */
export const HOVERING = "air.rotor, air.balloon, air.envelope";

/** All that drives a machine along, down to a gun's recoil and a paddle wheel's axle. */
export const ENGINES = [
  HOVERING,
  "air.propeller, air.jet, utility.thruster, water.screw",
  "wheel.steering, wheel.powered, wheel.road, wheel.bike, wheel.track, wheel.hover",
  "joint.axle, joint.turntable, gear.",
  "utility.cannon, utility.explosive, tool.gun, tool.rocket",
].join(", ");
