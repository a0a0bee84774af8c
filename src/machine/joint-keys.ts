// Gives each powered joint a pair of keys, which it shares only with its mirror twin.
import { addScaled, distance, dot, scale, sub, type Vec3 } from "../math/vec3.js";
import { drivingSeatOf, type Assembly, type PlacedBehavior } from "./assembly.js";
import { actionOfKey, isLeftToMixer } from "./controls.js";
import { jointIdOf, type Control, type PlannedJoint } from "./plan.js";

/** For −1 and +1, after the joints' usual keys. None of them is a command while driving. */
const KEY_PAIRS = [
  ["Digit1", "Digit2"],
  ["Digit3", "Digit4"],
  ["Digit5", "Digit6"],
  ["Digit7", "Digit8"],
  ["Digit9", "Digit0"],
  ["KeyO", "KeyP"],
  ["Comma", "Period"],
  ["BracketLeft", "BracketRight"],
  ["Minus", "Equal"],
];
/** The actions that joints share until they are given keys. An axle is on the throttle, as wheels are. */
const SHARED_ACTIONS = ["hingeSpin", "lift"];
/** m */
const TWIN_TOLERANCE = 0.05;

interface Powered {
  block: PlacedBehavior;
  joint: PlannedJoint;
  control: Control;
}

export function assignJointKeys(assembly: Assembly): void {
  const powered = assembly.behaviors.flatMap((block): Powered[] => {
    const { kind, blockId, controls, props } = block.behavior;
    const control = kind === "actuator" ? controls?.move : kind === "winch" ? controls?.wind : undefined;
    const joint = assembly.joints.get(jointIdOf(blockId));
    return control && joint && isLeftToMixer(control) && !props.steers ? [{ block, joint, control }] : [];
  });
  if (powered.length === 0) return;

  const others = assembly.behaviors
    .flatMap(({ behavior }) => Object.values(behavior.controls ?? {}))
    .filter((control) => !powered.some((each) => each.control === control));
  const ownKeys = new Set(others.flatMap(({ keys }) => keys ?? []));
  const free = KEY_PAIRS.filter((pair) => !pair.some((code) => ownKeys.has(code)));
  // A helicopter's winch cannot have the keys that make it climb.
  const taken = new Set(others.flatMap((control) => (isLeftToMixer(control) ? Object.keys(control.mix) : [])));

  for (const twins of pairUp(powered, assembly)) {
    const action = SHARED_ACTIONS.find((each) => each in twins[0].control.mix);
    if (action === undefined) continue;
    const pair = taken.has(action) ? free.shift() : undefined;
    taken.add(action);
    if (!pair) continue;
    for (const { control } of twins) {
      const weight = control.mix[action];
      control.forPrograms = control.mix;
      control.mix = { [actionOfKey(pair[0])]: -weight, [actionOfKey(pair[1])]: weight };
    }
  }
}

/** Each joint by itself or with its twin, which is made to move as its mirror image. */
function pairUp(powered: Powered[], assembly: Assembly): Powered[][] {
  const { right, centre } = assembly;
  const reflect = (direction: Vec3): Vec3 => addScaled(direction, right, -2 * dot(direction, right));
  // A lopsided machine's mirror plane misses its centre of mass, so the seat's and the builder's are tried too.
  const planes = [drivingSeatOf(assembly.behaviors)?.pose.position ?? centre, centre]
    .map((point) => dot(point, right))
    .concat(0);
  const areTwins = (a: Powered, b: Powered): boolean => {
    const [from, to] = [a.block.pose.position, b.block.pose.position];
    const apart = sub(to, from);
    const middle = dot(from, right) + dot(apart, right) / 2;
    return (
      a.block.behavior.blockTypeId === b.block.behavior.blockTypeId &&
      distance(apart, scale(right, dot(apart, right))) < TWIN_TOLERANCE &&
      planes.some((plane) => Math.abs(middle - plane) < TWIN_TOLERANCE) &&
      Math.abs(dot(reflect(a.joint.localAxisA), b.joint.localAxisA)) > 0.99
    );
  };

  const left = new Set(powered);
  const groups: Powered[][] = [];
  for (const first of left) {
    left.delete(first);
    const twin = [...left].find((other) => areTwins(first, other));
    groups.push(twin ? [first, twin] : [first]);
    if (!twin) continue;
    left.delete(twin);
    // A mirror reverses the sense of a turn. Axles that roll the machine, or whirl wings, have been given theirs already.
    const turnsAlike =
      first.joint.kind === "revolute" && dot(reflect(first.joint.localAxisA), twin.joint.localAxisA) > 0;
    const rollsMachine = first.block.behavior.props.rolls && Math.abs(dot(first.joint.localAxisA, right)) > 0.7;
    if (turnsAlike && !rollsMachine && !twin.block.behavior.props.whirls)
      twin.control.mix = Object.fromEntries(Object.entries(twin.control.mix).map(([name, weight]) => [name, -weight]));
  }
  return groups;
}
