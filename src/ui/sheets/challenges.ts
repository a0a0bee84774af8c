import { ALL_LEVELS } from "../../content/levels.js";
import { CHALLENGES } from "../../content/levels/challenges.js";
import { readValues } from "../../level/components/component.js";
import { Challenge } from "../../level/components/objectives.js";
import { medalFor } from "../../level/goals.js";
import { findComponent } from "../../level/prefab.js";
import type { Session } from "../../modes/session.js";
import { createStage } from "../../sim/stage.js";
import { formatTime } from "../drive/objectives.js";
import { createCard } from "../widgets/card-grid.js";
import { openDialog } from "../widgets/dialog.js";
import { button, el } from "../widgets/dom.js";

/** The game's own levels are edited as copies. */
export async function editLevelInPlay(session: Session): Promise<void> {
  const { prefab } = session.stage;
  if (session.editor) return session.startBuilding();

  await session.editLevel(
    ALL_LEVELS.includes(prefab) ? { root: prefab.root, name: `My ${prefab.name?.toLowerCase()}` } : prefab,
    await session.workshop.entryHolding(prefab),
  );
}

export function openChallenges(session: Session): void {
  const cards = CHALLENGES.map((prefab, i) => {
    const challenge = readValues(Challenge, findComponent(prefab.root, Challenge.name)?.[1].properties);
    const [medal, record] = [el("i", "medal large", String(i + 1)), el("span", "faint", `${challenge.budget} blocks`)];
    void session.races.bestOf(prefab).then((best) => {
      if (!best) return;
      const { result, rewound } = best.replay.run;
      medal.classList.add(medalFor(challenge, result.time) ?? "finished");
      record.textContent += ` · ${formatTime(result.time)}${rewound ? ", rewound" : ""}`;
    });
    const play = (): void => {
      dialog.close();
      session.play(createStage(prefab, {}, session.stage));
    };
    return createCard(medal, prefab.name ?? "", challenge.goal, play, record);
  });
  const create = async (): Promise<void> => {
    dialog.close();
    await session.editLevel((await import("../../modes/level/level-draft.js")).emptyLevel());
  };
  const dialog = openDialog(
    "Challenges",
    "challenges",
    el("div", "card-grid", ...cards),
    el(
      "div",
      "row",
      el("p", "faint grow", "Your own levels are kept in the garage."),
      button("text-button solid", () => session.notices.attempt(create), "Make a level"),
    ),
  );
}
