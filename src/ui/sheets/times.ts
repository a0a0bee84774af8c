import { effect, untracked } from "@preact/signals-core";
import { Pencil, Trash2 } from "lucide";
import type { BestRuns } from "../../garage/best-runs.js";
import type { FriendsTimes, Time } from "../../garage/friends-times.js";
import type { Prefab } from "../../level/prefab.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import type { Races } from "../../modes/races.js";
import { formatTime } from "../drive/times.js";
import { deleteWithUndo } from "../widgets/delete-with-undo.js";
import { askForName, openDialog } from "../widgets/dialog.js";
import { button, el, fill, iconButton, labelled, plural } from "../widgets/dom.js";
import "./times.css";

interface Needs {
  bestRuns: Pick<BestRuns, "on">;
  friendsTimes: FriendsTimes;
  races: Pick<Races, "raceTime">;
  modes: Pick<ModeSwitch, "watch" | "startDriving">;
  notices: Notices;
}

/** The player's and their friends' times on the course in play. */
export function openTimes(prefab: Prefab, { bestRuns, friendsTimes, races, modes, notices }: Needs): void {
  const list = el("ol", "time-table");
  const rowOf = (time: Time, index: number, all: Time[]): HTMLElement => {
    const { run, entry, isOwn } = time;
    const name = isOwn ? "You" : entry.name;
    const [machine] = run.starters;
    const facts = [machine.name !== name && machine.name, plural(machine.graph.nodes.length, "block")];
    const behind = run.result.time - all[0].run.result.time;
    const act = (words: string, then: (replay: ReturnType<Races["raceTime"]>) => unknown): HTMLElement => {
      const onClick = (): void => {
        dialog.close();
        then(races.raceTime(time));
      };
      return labelled(`${words} ${name}`, button("text-button accent", onClick, words));
    };
    const rename = async (): Promise<void> => {
      const chosen = await askForName("Whose run is it?", name);
      if (chosen) await friendsTimes.rename(time, chosen);
    };
    return el(
      "li",
      isOwn ? "own" : "",
      el("span", "rank", String(index + 1)),
      el(
        "span",
        "who",
        el("strong", {}, name),
        el("span", "faint", [...facts, run.rewound && "rewound"].filter(Boolean).join(" · ")),
      ),
      el(
        "span",
        "when",
        el("strong", {}, formatTime(run.result.time)),
        index > 0 && el("span", "faint", `+${formatTime(behind)}`),
      ),
      el(
        "span",
        "row",
        act("Watch", (replay) => modes.watch(replay)),
        act("Race", () => modes.startDriving()),
        !isOwn && iconButton(`Rename ${name}`, Pencil, () => notices.attempt(rename)),
        !isOwn && iconButton(`Remove ${name}`, Trash2, () => deleteWithUndo(friendsTimes, notices, entry)),
      ),
    );
  };
  const draw = async (): Promise<void> => {
    const rows = await friendsTimes.tableOn(prefab, (await bestRuns.on(prefab)).current);
    fill(list, ...rows.map(rowOf), rows.length === 0 && el("li", "empty", "No one has finished this course yet."));
  };
  const dialog = openDialog(
    `Times on ${prefab.name ?? "this level"}`,
    "times",
    list,
    el("p", "faint", "Open a friend's replay link, and their time joins this table once it has been verified."),
  );
  const stop = effect(() => {
    void friendsTimes.changes.value;
    untracked(() => void notices.attempt(draw));
  });
  dialog.addEventListener("close", stop);
}
