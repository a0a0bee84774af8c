import { SWING, swungBy } from "../../../machine/gimbal.js";
import { facing, rotate } from "../../../math/quat.js";
import { moveToward } from "../../../math/scalar.js";
import { scale, UNIT, type Vec3 } from "../../../math/vec3.js";
import type { Effect, Effector } from "../../mixer/parts.js";
import type { BehaviorContext } from "../../runtime/behavior.js";

/** 1/s */
const SWING_RATE = 8;

/** Lets the assist turn a lifting engine's blast a little, which is how one engine steers and four turn on the spot. */
export class Gimbal {
  private readonly ways: { name: string; effector: Effector }[];

  /** `axis` is in the body's frame. `thrust` gives the engine's newtons along it now, and where they act in the world. */
  constructor(
    private readonly context: BehaviorContext,
    private readonly axis: Vec3,
    engine: Effector,
    thrust: () => { newtons: number; point: Vec3 },
  ) {
    const { mount, state, mixer } = context;
    this.ways = (["x", "y"] as const).map((side) => {
      const name = `gimbal${side.toUpperCase()}`;
      const across = rotate(facing(axis), UNIT[side]);
      state[name] = 0;
      const effect = (): Effect => {
        const { newtons, point } = thrust();
        return { force: scale(rotate(mount.body.motion.rotation, across), SWING * newtons), point };
      };
      const effector = mixer.addEffector({
        mount,
        role: "trimmer",
        engine,
        mixed: engine.mixed,
        min: -1,
        max: 1,
        plain: () => 0,
        actual: () => state[name],
        effect,
      });
      return { name, effector };
    });
  }

  /** Returns the way that the engine now pushes, in the body's frame. */
  update(dt: number): Vec3 {
    const { state } = this.context;
    for (const { name, effector } of this.ways)
      state[name] = moveToward(state[name], effector.command ?? 0, SWING_RATE * dt);
    return swungBy(state, this.axis);
  }
}
