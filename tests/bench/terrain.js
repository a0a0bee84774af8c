import { seededRandom } from "../../src/math/random.js";
import { drive, RAPIER, stageOf, start } from "../scenes/drive.js";
import { compare, inTurns, time } from "./measure.js";

export function terrain() {
  const stage = stageOf("island", { spawn: { x: 320, z: 320 } });
  const sim = start("buggy", stage);
  drive(sim, 0.1);
  const random = seededRandom(1);
  const points = Array.from({ length: 10_000 }, () => ({ x: 311 + 18 * random(), y: 2000, z: 311 + 18 * random() }));
  const ray = new RAPIER.Ray(points[0], { x: 0, y: -1, z: 0 });
  const cast = (origin) =>
    sim.world.castRay(Object.assign(ray, { origin }), 4000, true, RAPIER.QueryFilterFlags.ONLY_FIXED).timeOfImpact;
  const [query, casting] = inTurns(
    21,
    () => time(() => points.reduce((total, { x, z }) => total + stage.terrain.heightAt(x, z), 0)),
    () => time(() => points.reduce((total, point) => total + cast(point), 0)),
  );
  compare("10,000 terrain height queries", query, ["ray casts", casting], { faster: 10 });
  sim.dispose();
}
