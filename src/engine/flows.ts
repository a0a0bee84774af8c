import { effect, signal, type Signal } from "@preact/signals-core";
import { BestRuns } from "../garage/best-runs.js";
import { Campaign } from "../garage/campaign.js";
import { FriendsTimes } from "../garage/friends-times.js";
import { Garage } from "../garage/garage.js";
import { OpenWork, type SaveReporter } from "../garage/open-work.js";
import type { Blueprint } from "../machine/blueprint.js";
import type { Design } from "../modes/build/design.js";
import type { Checker } from "../modes/drive/checked-replay.js";
import type { DriveNeeds } from "../modes/drive/drive-mode.js";
import type { GhostOutput } from "../modes/drive/run-output.js";
import { exportGarage } from "../modes/export-garage.js";
import { Importer } from "../modes/importer.js";
import { Missions } from "../modes/mission/missions.js";
import { ModeSwitch, type ModeSources, type Physics } from "../modes/mode-switch.js";
import type { Notices } from "../modes/notices.js";
import { Opener } from "../modes/opener.js";
import { Races } from "../modes/races.js";
import { Sandbox } from "../modes/sandbox.js";
import { TimeFlow } from "../modes/time-flow.js";
import type { Stage } from "../sim/stage.js";
import { EntryStore } from "../storage/entry-store.js";
import { EVICTION_WARNING, Persistence } from "../storage/persistence.js";
import type { PreferenceStore } from "../storage/preferences.js";

/** What the flows stand on. Only these touch the screen or a device, so a test can give others. */
interface Footing extends Pick<DriveNeeds, "keyboard" | "gamepad" | "touch" | "output" | "sound" | "now"> {
  design: Signal<Design>;
  stage: Signal<Stage>;
  preferences: PreferenceStore;
  notices: Notices;
  physics: Promise<Physics>;
  checker: Checker;
  ghostOutput: GhostOutput;
  build: ModeSources["build"];
  loadEditor: ModeSources["loadEditor"];
  showStage(stage: Stage): void;
  download(name: string, extension: string, text: string): void;
}

export interface Flows {
  modes: ModeSwitch;
  opener: Opener;
  importer: Importer;
  openWork: OpenWork;
  garage: Garage;
  persistence: Persistence;
  exportAll(): Promise<void>;
  bestRuns: BestRuns;
  friendsTimes: FriendsTimes;
  campaign: Campaign;
  missions: Missions;
  races: Races;
  sandbox: Sandbox;
  time: TimeFlow;
  driveNeeds: DriveNeeds;
}

/** Makes the parts that open, save, switch mode and race, and hands each what it needs. */
export function connectFlows(footing: Footing): Flows {
  const { design, stage, preferences, notices, physics, keyboard, gamepad, touch, output, sound, now, checker } =
    footing;
  const store = new EntryStore();
  const reporter = reportSaves(footing);
  const openWork = new OpenWork(store, reporter);
  const garage = new Garage(store, openWork, preferences, reporter);
  const exportAll = (): Promise<void> => exportGarage({ garage, notices, download: footing.download });
  const persistence = new Persistence(() =>
    notices.insist(`${EVICTION_WARNING} Keep a copy.`, { label: "Export", run: () => void exportAll() }),
  );
  effect(() => {
    if (store.holdsWork.value) void persistence.ask();
  });
  const bestRuns = new BestRuns(garage);
  const friendsTimes = new FriendsTimes(garage);
  const campaign = new Campaign(garage);
  const races = new Races({ stage, bestRuns, friendsTimes, output: footing.ghostOutput, checker, notices });
  const time = new TimeFlow();
  const company = signal<readonly Blueprint[]>([]);

  const devices = { keyboard, gamepad, touch };
  const driveNeeds = { ...devices, design, stage, company, preferences, time, output, sound, notices, races, now };
  const sources: ModeSources = {
    build: footing.build,
    loadEditor: footing.loadEditor,
    createDrive({ DriveMode, simulator }, rivals) {
      // A restart does not ask again.
      if (!modes.drive.value) sandbox.offerWater(design.value);
      return DriveMode.start(simulator, driveNeeds, rivals);
    },
    createWatch: ({ WatchMode, simulator }, replay) => new WatchMode(simulator, replay, { stage, output, now }),
  };
  const onLevelChange = (): void => {
    time.reset();
    company.value = [];
    void races.changeLevel();
  };
  const { showStage } = footing;
  const modes = new ModeSwitch(sources, { design, stage, physics, keyboard, sound, notices, showStage, onLevelChange });

  const sandbox = new Sandbox(stage, time, modes, notices);
  const onArrival = (): Promise<void> => missions.arrive();
  const opener: Opener = new Opener({ design, stage, modes, openWork, garage, races, sandbox, notices, onArrival });
  const missions = new Missions({ design, stage, modes, opener, openWork, campaign, keyboard, notices });
  const importer = new Importer(opener, modes.editor, notices);
  const keeping = { openWork, garage, persistence, exportAll, bestRuns, friendsTimes, campaign };
  return { ...keeping, modes, opener, importer, missions, races, sandbox, time, driveNeeds };
}

function reportSaves({ notices, download }: Pick<Footing, "notices" | "download">): SaveReporter {
  return {
    forked: (name) => notices.say(`Another tab changed "${name}", so this tab's work is kept as a copy.`),
    failed(fault, { name, text }) {
      const full = fault instanceof DOMException && fault.name === "QuotaExceededError";
      const reason = full ? "The browser's storage is full" : "The browser will not store anything";
      notices.report(`${reason}, so "${name}" is kept only until this tab closes.`, {
        label: "Download",
        run: () => download(name, "snapyard.json", text),
      });
    },
  };
}
