import { sensor } from "./shared/sensor.js";

/** m above the ground or the water. */
export default sensor(
  ({ position: { x, y, z } }, { surroundings }) => y - Math.max(surroundings.heightAt(x, z), surroundings.waterLevel),
);
