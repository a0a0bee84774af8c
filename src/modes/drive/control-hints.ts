import { actionOf, COMMAND_IDS, nameOfKey, type CommandId } from "../../input/keymap.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import type { LiveControls } from "../../machine/controls.js";
import { hint, type Hint } from "../mode.js";

/** What an action is called, in the order shown. One with no word here is named for the blocks that it works. */
const ACTION_WORDS: Record<string, string | undefined> = {
  throttle: "Throttle",
  steer: "Steer",
  brake: "Brake",
  pitch: "Pitch",
  roll: "Roll",
  lift: "Lift",
  hingeSpin: undefined,
  fire: undefined,
};

export function nameOfAction(action: string): string {
  return ACTION_WORDS[action] ?? { hingeSpin: "Joints", fire: "Fire" }[action] ?? action;
}

/** The commands that hold an action, in the order that their keys lie: up before down, left before right. */
function commandsOf(action: string): CommandId[] {
  return COMMAND_IDS.filter((id) => actionOf(id)?.action === action);
}

/** One hint for each thing that this machine answers to. */
export function describeControls({ actions, keys }: LiveControls, catalog: BlockCatalog): Hint[] {
  const namesOf = (typeIds: Set<string>): string =>
    [...typeIds]
      .slice(0, 2)
      .map((id) => catalog.get(id).name)
      .join(", ");
  return [
    ...Object.entries(ACTION_WORDS).flatMap(([action, word]) => {
      const typeIds = actions.get(action);
      if (!typeIds) return [];
      // A crane has no throttle to speak of.
      const onlyJoints = action !== "lift" && [...typeIds].every((id) => id.startsWith("joint."));
      return [hint(word && !onlyJoints ? word : namesOf(typeIds), ...commandsOf(action))];
    }),
    ...[...keys].map(([codes, typeIds]) =>
      hint(
        namesOf(typeIds),
        ...codes
          .split(" ")
          .filter(Boolean)
          .map((code) => ({ words: nameOfKey(code) })),
      ),
    ),
  ];
}
