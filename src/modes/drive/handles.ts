import { nameOfKey } from "../../input/key-names.js";
import { actionOf, COMMAND_IDS, type CommandId } from "../../input/keymap.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { actionOfKey, findLiveControls } from "../../machine/controls.js";
import type { MachinePlan } from "../../machine/plan.js";
import { hint, type Hint } from "../mode.js";
import { ACTION_WORDS, type Handle, type Push } from "./control-hints.js";
import { findJobs } from "./jobs.js";

/** These say little of what happens, so on a machine they take the jobs of the blocks that they work. */
const VAGUE_ACTIONS = ["hingeSpin", "fire"];
const ORDINALS = ["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth", "Ninth", "Tenth"];

/** The commands that hold an action, in the order that their keys lie: up before down, left before right. */
function commandsOf(action: string): CommandId[] {
  return COMMAND_IDS.filter((id) => actionOf(id)?.action === action);
}

/** All that this machine answers to, but for the assist, which the dashboard shows. */
export function findHandles(plan: MachinePlan, catalog: BlockCatalog): Handle[] {
  const { actions, keys } = findLiveControls(plan);
  const jobs = findJobs(plan, catalog);
  const types = new Map(plan.mounts.map(({ blockId, blockTypeId }) => [blockId, catalog.get(blockTypeId)]));
  const namesOf = (ids: Set<string>): string =>
    [...new Set([...ids].map((id) => jobs.get(id) ?? types.get(id)!.name))].slice(0, 2).join(", ");
  const areJoints = (ids: Set<string>): boolean => [...ids].every((id) => types.get(id)!.joints.length > 0);
  const wordFor = (action: string, ids: Set<string>): string => {
    const worked = plan.behaviors.filter(({ blockId }) => ids.has(blockId));
    if (action === "lift" && worked.some(({ kind, props }) => kind === "diveTank" || props.medium === "water"))
      return "Surface, dive";
    if (action === "pitch") return "Nose down, up";
    const isSail = (id: string): boolean => worked.some(({ blockId, kind }) => blockId === id && kind === "sail");
    return action === "throttle" && [...ids].every(isSail) ? "Sheet in" : ACTION_WORDS[action];
  };
  // A hinge that steers, or an axle that rolls the machine, does a wheel's job and takes its words.
  const drivers = new Set(
    plan.behaviors
      .filter(({ kind, props }) => kind === "wheel" || props.steers || props.rolls)
      .map(({ blockId }) => blockId),
  );
  // A pair that a joint was given lies as − and +. One that the player chose is + and −.
  const given = new Set(
    plan.behaviors
      .flatMap(({ controls = {} }) => Object.values(controls))
      .flatMap(({ forPrograms, mix }) => (forPrograms ? Object.keys(mix) : [])),
  );

  const standard = Object.keys(ACTION_WORDS).flatMap((action): Handle[] => {
    const ids = actions.get(action);
    if (!ids) return [];
    const drives = ["throttle", "steer", "brake"].includes(action) && [...ids].some((id) => drivers.has(id));
    const commands = commandsOf(action);
    const isTwoWay = commands.length > 1;
    const onlyJoints = areJoints(ids) && !drives;
    const label = onlyJoints || VAGUE_ACTIONS.includes(action) ? namesOf(ids) : wordFor(action, ids);
    const back: Push | undefined = isTwoWay ? [action, -1] : undefined;
    return [{ label, keys: commands, action, movesJoints: onlyJoints && isTwoWay, forward: [action, 1], back }];
  });
  const own = [...keys].map(([joined, ids]): Handle => {
    const codes = joined.split(" ");
    const pushes = codes.map((code): Push => [actionOfKey(code), 1]);
    const [forward, back] = given.has(pushes[0][0]) ? pushes.reverse() : pushes;
    const words = codes.map((code) => ({ words: nameOfKey(code) }));
    return { label: namesOf(ids), keys: words, movesJoints: areJoints(ids) && !!back, forward, back };
  });
  return tellApart([...standard, ...own]);
}

/** Counts off those of one name, such as a crane's two winches. */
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
