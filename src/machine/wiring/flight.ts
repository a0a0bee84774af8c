// Wiring for what flies and floats. Pitch +1 lifts the nose, roll +1 drops the right side, and steer +1 turns right.
import { MassSum } from "../../math/mass.js";
import { rotate } from "../../math/quat.js";
import { compose } from "../../math/transform.js";
import { cross, dot, sub, UNIT, type Vec3 } from "../../math/vec3.js";
import type { Assembly, PlacedBehavior } from "../assembly.js";
import { massShapeOf } from "../shape.js";
import { shareLoad } from "./load.js";
import { setMix, sideOf } from "./mix.js";
import type { Wiring } from "./wire.js";

/** The arms, in metres, that a push along one of a block's axes has about each of the machine's. */
function leverage(
  { pose }: PlacedBehavior,
  axis: Vec3,
  { centre, forward, right }: Assembly,
): Record<"pitch" | "roll" | "steer", number> {
  const moment = cross(sub(pose.position, centre), rotate(pose.rotation, axis));
  return { pitch: dot(moment, right), roll: dot(moment, forward), steer: -moment.y };
}

const has = ({ behaviors }: Assembly, ...kinds: string[]): boolean =>
  behaviors.some(({ behavior }) => kinds.includes(behavior.kind));

/** With nothing else to push it, a machine under rotors goes forward by dipping its nose. */
function pitchMix(assembly: Assembly, weight: number): Record<string, number> {
  return { pitch: weight, throttle: has(assembly, "rotor") && !has(assembly, "propeller", "thruster") ? -weight : 0 };
}

/** A surface takes the axis that it has most leverage on. On a machine with no elevator, ailerons do both jobs. */
export const wireControlSurfaces: Wiring = (blocks, assembly) => {
  const surfaces = blocks
    .filter(({ behavior }) => behavior.controls?.deflect)
    .map((block) => ({ block, ...leverage(block, UNIT.y, assembly) }));
  const hasElevator = surfaces.some(({ pitch, roll }) => Math.abs(pitch) > Math.abs(roll));
  for (const { block, pitch, roll, steer } of surfaces) {
    const slack = 0.999 * Math.max(Math.abs(pitch), Math.abs(roll), Math.abs(steer));
    setMix(block, "deflect", {
      pitch: sideOf(pitch, hasElevator ? slack : 0.3),
      roll: sideOf(roll, slack),
      steer: sideOf(steer, slack),
    });
  }
};

/** One that points ahead or astern answers the throttle, one that points up the lift, and one that points sideways steers. */
export const wirePropellers: Wiring = (blocks, assembly) => {
  for (const block of blocks) {
    const thrust = rotate(block.pose.rotation, UNIT.z);
    const ahead = sideOf(dot(thrust, assembly.forward), 0.5);
    const lift = sideOf(thrust.y, 0.5);
    const arm = leverage(block, UNIT.z, assembly).steer;
    setMix(block, "power", { throttle: ahead, lift, steer: sideOf(arm, 0.6) * (ahead === 0 ? 1 : 0.4) });
    setMix(block, "swing", { steer: sideOf(leverage(block, UNIT.x, assembly).steer, 0.3) * Math.abs(ahead) });
  }
};

/** Rotors share the weight by the lever rule, so that with no input they hover, and tilt the machine by their difference. */
export const wireRotors: Wiring = (rotors, assembly) => {
  const loads = shareLoad(
    rotors.map(({ pose }) => pose.position),
    assembly,
  );
  rotors.forEach((rotor, i) => {
    const { pitch, roll } = leverage(rotor, UNIT.y, assembly);
    const { forward, right } = assembly;
    Object.assign(rotor.behavior.props, { load: loads[i], forward, right });
    // With a gyroscope aboard, attitude is its job.
    const share = has(assembly, "gyroscope") ? 0 : 1;
    setMix(rotor, "tilt", { ...pitchMix(assembly, share * sideOf(pitch, 1)), roll: share * sideOf(roll, 1) });
    setMix(rotor, "pitch", pitchMix(assembly, share));
    for (const action of ["roll", "steer"]) setMix(rotor, action, { [action]: share });
  });
};

/** Gyroscopes learn the machine's inertia, so that their grip suits it. */
export const wireGyroscopes: Wiring = (gyroscopes, assembly) => {
  const total = new MassSum();
  for (const { colliders, origin } of assembly.bodies) {
    for (const each of colliders) total.add(massShapeOf(each), each.mass, compose(origin, each.localTransform));
  }
  const { inertia, frame } = total.total();
  for (const gyroscope of gyroscopes) {
    Object.assign(gyroscope.behavior.props, {
      inertia,
      frame,
      share: 1 / gyroscopes.length,
      forward: assembly.forward,
      right: assembly.right,
    });
    setMix(gyroscope, "pitch", pitchMix(assembly, 1));
  }
};
