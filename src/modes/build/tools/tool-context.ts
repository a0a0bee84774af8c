import type { Sound } from "../../../audio/sound.js";
import { InputError } from "../../../checks/validate.js";
import type { Gizmo } from "../../../render/gizmo.js";
import type { View } from "../../../render/view.js";
import type { Proposal, EditTarget } from "../edits.js";
import type { Hoist } from "../hoist.js";
import type { Preview } from "../preview.js";

/** What build tools work with. */
export interface ToolContext extends EditTarget {
  readonly preview: Preview;
  readonly hoist: Hoist;
  readonly view: View;
  readonly gizmo: Gizmo;
  readonly sound: Pick<Sound, "play">;
  readonly selection: ReadonlySet<string>;
  /** New blocks join only the block that was clicked. */
  readonly joinsOne: boolean;
  select(ids: Iterable<string>): void;
  selectConnected(): void;
}

/** Shows a proposal as ghosts, or clears them. Returns its refusal. */
export function show({ preview }: ToolContext, proposal?: Pick<Proposal, "blocks" | "refusal">): string | undefined {
  preview.showGhosts(proposal?.blocks ?? [], !!proposal?.refusal);
  return proposal?.refusal;
}

/** Makes a proposal's change, unless it is refused. Returns its refusal. */
export function carryOut(context: ToolContext, proposal: Proposal): string | undefined {
  show(context);
  if (proposal.refusal) return proposal.refusal;
  try {
    context.preview.flash(proposal.commit());
  } catch (fault) {
    if (fault instanceof InputError) return fault.message;
    throw fault;
  }
  context.sound.play("snap");
  return undefined;
}
