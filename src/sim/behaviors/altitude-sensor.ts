import { sensor } from "./shared/sensor.js";

/** m above the ground or the water. */
export default sensor(({ position: { x, y, z } }, { host }) => y - Math.max(host.heightAt(x, z), host.waterLevel));
