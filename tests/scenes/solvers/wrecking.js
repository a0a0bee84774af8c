import { own } from "../drive.js";
import { bearing, nextOf, preset, unit } from "./shared.js";

function shellTowers(sim) {
  const gun = own(sim).machine.contexts.find(({ plan }) => plan.kind === "cannon").mount;
  return () => {
    const target = nextOf(sim);
    const { position, rotation: q } = own(sim).machine.getMountWorldTransform(
      own(sim).machine.plan.mounts[gun.index].id,
    );
    const aim = { x: 2 * (q.x * q.z + q.w * q.y), y: 2 * (q.y * q.z - q.w * q.x), z: 1 - 2 * (q.x * q.x + q.y * q.y) };
    const range = Math.hypot(target.x - position.x, target.z - position.z);
    const [turn, raise] = [
      bearing(position, aim, target),
      (target.y - 1.4 - position.y) / range + (9.81 * range) / (2 * 80 * 80) - aim.y,
    ];
    return {
      hingeSpin: unit(8 * turn),
      lift: unit(10 * raise),
      fire: Math.abs(turn) + Math.abs(raise) < 0.008 ? 1 : 0,
    };
  };
}

export const WRECKING = {
  demolition: [{ machine: preset("tank"), driver: shellTowers }],
};
