import type { CommandId } from "../../../input/keymap.js";
import { NO_ROTATION, type Quat } from "../../../math/quat.js";
import { CLICK, hint, type Hint } from "../../mode.js";
import { movedBy, type BlockGroup } from "../block-group.js";
import { proposeAdding, type Proposal } from "../edits.js";
import { fitGroup, turnOn } from "../fitting.js";
import { carryOut, show, type ToolContext } from "./tool-context.js";
import type { Aim, Tool } from "./tool.js";

/** How many ways of holding the group are tried for room before it is refused. */
const TRIES = 12;

/** Places copied blocks, or a saved piece, as one block. */
export class PasteTool implements Tool {
  group?: BlockGroup;
  private rotation: Quat = NO_ROTATION;
  private aim?: Aim;

  constructor(private readonly context: ToolContext) {}

  hints(): Hint[] {
    return [hint("Place the copy", CLICK), hint("Rotate", "rotate", "tip"), hint("Done", "cancel")];
  }

  hover(aim?: Aim): string | undefined {
    this.aim = aim;
    return show(this.context, aim && this.propose(aim));
  }

  click(aim: Aim): string | undefined {
    const proposal = this.propose(aim);
    return proposal ? carryOut(this.context, proposal) : "Point at the machine: the copy snaps onto it";
  }

  command(id: CommandId): boolean {
    if (id !== "rotate" && id !== "tip") return false;
    this.rotation = turnOn(id, this.rotation, this.aim?.hit?.normal);
    return true;
  }

  putDown(): void {
    this.rotation = NO_ROTATION;
  }

  private propose(aim: Aim): Proposal | undefined {
    const { group, context } = this;
    if (!group) return undefined;
    let first: Proposal | undefined;
    for (const { pose, refusal } of fitGroup(context.design, group, this.rotation, aim, context.hoist.floor).slice(
      0,
      TRIES,
    )) {
      const proposal = proposeAdding(context, "Paste", {
        ...group,
        nodes: group.nodes.map((node) => movedBy(node, pose)),
      });
      if (!refusal && !proposal.refusal) return proposal;
      first ??= { ...proposal, refusal: refusal ?? proposal.refusal };
    }
    return first;
  }
}
