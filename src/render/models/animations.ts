import { fromAxisAngle, rotate } from "../../math/quat.js";
import { IDENTITY, transform, type Transform } from "../../math/transform.js";
import { sub, UNIT, vec3, ZERO, type Vec3 } from "../../math/vec3.js";

type State = Record<string, number>;

/** The pose, in block space, of the part of a model that moves with no body of its own. Nothing hides the part. */
export type Animation = (state: State, props: Record<string, unknown>) => Transform | undefined;

function turned(axis: Vec3, angle: number, about: Vec3 = ZERO): Transform {
  const rotation = fromAxisAngle(axis, angle);
  return transform(sub(about, rotate(rotation, about)), rotation);
}

const lit: Animation = ({ on, output }) => (Math.abs(on ?? output) > 0.5 ? IDENTITY : undefined);

/** By behaviour kind. */
const ANIMATIONS = new Map<string, Animation>(
  Object.entries({
    wing: ({ angle }) => turned(UNIT.x, -1.5 * angle),
    propeller: ({ turn }, { localPoint }) => turned(UNIT.z, turn, localPoint as Vec3),
    rotor: ({ turn }) => turned(UNIT.y, turn),
    gyroscope: ({ turn }) => turned(UNIT.y, turn),
    ski: ({ swing }) => turned(UNIT.y, swing),
    cannon: ({ sinceShot }) => transform(vec3(0, 0, -0.45 * Math.max(0, 1 - sinceShot / 0.2))),
    lamp: lit,
    grabber: lit,
  } satisfies Record<string, Animation>),
);

/** Whatever has an output shows it with a lamp. */
export function animationOf(kind: string, props: Record<string, unknown>): Animation | undefined {
  return ANIMATIONS.get(kind) ?? ("drives" in props ? lit : undefined);
}
