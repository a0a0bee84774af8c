import { nameOfKey } from "../../input/key-names.js";
import { actionOf, COMMAND_IDS, type CommandId } from "../../input/keymap.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { actionOfKey, findLiveControls } from "../../machine/controls.js";
import type { MachinePlan } from "../../machine/plan.js";
import { hint, type Hint } from "../mode.js";

/** What an action is called, in the order shown. */
const ACTION_WORDS: Record<string, string> = {
  throttle: "Throttle",
  steer: "Steer",
  brake: "Brake",
  pitch: "Pitch",
  roll: "Roll",
  lift: "Lift",
  hingeSpin: "Joints",
  fire: "Fire",
};
/** These say little of what happens, so on a machine they take the names of the blocks that they work. */
const VAGUE_ACTIONS = ["hingeSpin", "fire"];
const ORDINALS = ["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth", "Ninth", "Tenth"];

/** An action, and the value to hold it at. */
export type Push = [action: string, value: number];

/** One thing that the player can work on a machine. */
export interface Handle {
  label: string;
  keys: Hint["keys"];
  /** The standard action that it is. One that is on keys of its own has none. */
  action?: string;
  /** It works nothing but joints. */
  movesJoints: boolean;
  /** What a button or a bumper holds to work it each way. */
  forward: Push;
  back?: Push;
}

export function nameOfAction(action: string): string {
  if (action.startsWith("key:")) return nameOfKey(action.slice("key:".length));
  return ACTION_WORDS[action] ?? (action === "assist" ? "Assist" : action);
}

/** The commands that hold an action, in the order that their keys lie: up before down, left before right. */
function commandsOf(action: string): CommandId[] {
  return COMMAND_IDS.filter((id) => actionOf(id)?.action === action);
}

/** All that this machine answers to, but for the assist, which the dashboard shows. */
export function findHandles(plan: MachinePlan, catalog: BlockCatalog): Handle[] {
  const { actions, keys } = findLiveControls(plan);
  const namesOf = (typeIds: Set<string>): string =>
    [...typeIds]
      .slice(0, 2)
      .map((id) => catalog.get(id).name)
      .join(", ");
  const areJoints = (typeIds: Set<string>): boolean => [...typeIds].every((id) => catalog.get(id).joints.length > 0);
  // A hinge that steers, or an axle that rolls the machine, does a wheel's job and takes its words.
  const drivers = new Set(
    plan.behaviors
      .filter(({ kind, props }) => kind === "wheel" || props.steers || props.rolls)
      .map(({ blockTypeId }) => blockTypeId),
  );
  // A pair that a joint was given lies as − and +. One that the player chose is + and −.
  const given = new Set(
    plan.behaviors
      .flatMap(({ controls = {} }) => Object.values(controls))
      .flatMap(({ forPrograms, mix }) => (forPrograms ? Object.keys(mix) : [])),
  );

  const standard = Object.entries(ACTION_WORDS).flatMap(([action, word]): Handle[] => {
    const typeIds = actions.get(action);
    if (!typeIds) return [];
    const drives = ["throttle", "steer", "brake"].includes(action) && [...typeIds].some((id) => drivers.has(id));
    const commands = commandsOf(action);
    const isTwoWay = commands.length > 1;
    const onlyJoints = areJoints(typeIds) && !drives;
    const label = onlyJoints || VAGUE_ACTIONS.includes(action) ? namesOf(typeIds) : word;
    const back: Push | undefined = isTwoWay ? [action, -1] : undefined;
    return [{ label, keys: commands, action, movesJoints: onlyJoints && isTwoWay, forward: [action, 1], back }];
  });
  const own = [...keys].map(([joined, typeIds]): Handle => {
    const codes = joined.split(" ");
    const pushes = codes.map((code): Push => [actionOfKey(code), 1]);
    const [forward, back] = given.has(pushes[0][0]) ? pushes.reverse() : pushes;
    const words = codes.map((code) => ({ words: nameOfKey(code) }));
    return { label: namesOf(typeIds), keys: words, movesJoints: areJoints(typeIds) && !!back, forward, back };
  });
  return tellApart([...standard, ...own]);
}

/** Counts off those of one name, such as an arm's three hinges. */
function tellApart(handles: Handle[]): Handle[] {
  return handles.map((handle) => {
    const alike = handles.filter(({ label }) => label === handle.label);
    if (alike.length === 1) return handle;
    const place = alike.indexOf(handle);
    const label = ORDINALS[place] ? `${ORDINALS[place]} ${handle.label.toLowerCase()}` : `${handle.label} ${place + 1}`;
    return { ...handle, label };
  });
}

export function hintOf({ label, keys }: Handle): Hint {
  return hint(label, ...keys);
}
