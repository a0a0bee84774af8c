import { loadChallenges } from "../../content/on-demand.js";
import type { Best, BestRuns } from "../../garage/best-runs.js";
import { isSheetOpen } from "../../input/focus.js";
import { readValues } from "../../level/components/component.js";
import { Challenge } from "../../level/components/objectives.js";
import { findComponent } from "../../level/prefab.js";
import { medalFor } from "../../level/stars.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import type { Opener } from "../../modes/opener.js";
import { formatTime } from "../drive/objectives.js";
import { createCard } from "../widgets/card-grid.js";
import { openDialog } from "../widgets/dialog.js";
import { button, el } from "../widgets/dom.js";

interface Needs {
  modes: Pick<ModeSwitch, "playLevel">;
  opener: Pick<Opener, "editNewLevel">;
  bestRuns: Pick<BestRuns, "on">;
  notices: Pick<Notices, "attempt">;
}

function describe({ run }: Best): string {
  return `${formatTime(run.result.time)}${run.rewound ? ", rewound" : ""}`;
}

export async function openChallenges({ modes, opener, bestRuns, notices }: Needs): Promise<void> {
  const challenges = await loadChallenges();
  // A second click may have come while they loaded.
  if (isSheetOpen()) return;
  const cards = challenges.map((prefab, i) => {
    const challenge = readValues(Challenge, findComponent(prefab.root, Challenge.name)?.[1].properties);
    const medal = el("i", "medal large", String(i + 1));
    const record = el("span", "faint", `${challenge.budget} blocks`);
    void bestRuns.on(prefab).then(({ current, earlier }) => {
      const fastest = earlier ?? current;
      if (fastest) medal.classList.add(medalFor(challenge, fastest.run.result.time) ?? "finished");
      if (current) record.append(` · ${describe(current)}`);
      if (!earlier) return;
      record.append(el("br"), `${describe(earlier)} in an earlier version`);
      const isWonAgain =
        current && medalFor(challenge, current.run.result.time) === medalFor(challenge, earlier.run.result.time);
      medal.classList.toggle("earlier", !isWonAgain);
    });
    const play = (): void => {
      dialog.close();
      modes.playLevel(prefab);
    };
    return createCard(medal, prefab.name ?? "", challenge.goal, play, record);
  });
  const create = async (): Promise<void> => {
    dialog.close();
    await opener.editNewLevel();
  };
  const dialog = openDialog(
    "Challenges",
    "challenges",
    el("div", "card-grid", ...cards),
    el(
      "div",
      "row",
      el("p", "faint grow", "Your own levels are kept in the garage."),
      button("text-button solid", () => notices.attempt(create), "Make a level"),
    ),
  );
}
