import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Sound } from "../audio/sound.js";
import type { HeldInput } from "../input/held-input.js";
import type { CommandId } from "../input/keymap.js";
import { canBeWon } from "../level/goals.js";
import type { BuildMode } from "../modes/build/build-mode.js";
import type { Design } from "../modes/build/design.js";
import type { Notices } from "../modes/notices.js";
import type { TimeOfDay } from "../modes/time-of-day.js";
import type { Shareable } from "../modes/work.js";
import type { View } from "../render/view.js";
import type { Stage } from "../sim/stage.js";
import type { PreferenceStore } from "../storage/preferences.js";
import { createBlockBar } from "../ui/build/block-bar.js";
import { createInspector } from "../ui/build/inspector.js";
import { createMachineReport } from "../ui/build/machine-report.js";
import { createToolRail } from "../ui/build/tool-rail.js";
import type { DrivePanels } from "../ui/drive/panels.js";
import { createEditorSlots } from "../ui/editor/slots.js";
import { layOut } from "../ui/layout.js";
import type { Mark } from "../ui/map/map-sheet.js";
import type { MissionPanels } from "../ui/mission/panels.js";
import { openSheet } from "../ui/sheets/on-demand.js";
import { createGuide } from "../ui/shell/guide.js";
import { createHintLine } from "../ui/shell/hint-line.js";
import { createModeButton } from "../ui/shell/mode-button.js";
import { createNoticeBoard } from "../ui/shell/notice-board.js";
import { createTopBar, type Menu } from "../ui/shell/top-bar.js";
import { createWorkCard } from "../ui/shell/work-card.js";
import type { Panel } from "../ui/widgets/dom.js";
import { download } from "../ui/widgets/file-access.js";
import type { KeyBindings } from "../ui/widgets/key-cap.js";
import { createSlot } from "../ui/widgets/slot.js";
import { whenNeeded } from "../ui/widgets/when-needed.js";
import type { Flows } from "./flows.js";
import type { Rooms } from "./rooms/rooms.js";

/** What the panels show and work, besides the flows. */
interface Footing {
  design: ReadonlySignal<Design>;
  stage: ReadonlySignal<Stage>;
  preferences: PreferenceStore;
  notices: Notices;
  build: BuildMode;
  view: View;
  sound: Pick<Sound, "play">;
  bindings: KeyBindings;
  touch: HeldInput;
  timeOfDay: TimeOfDay;
  rooms: Rooms;
  startPhoto(): void;
  startClip(): void;
}

export interface Interface extends Panel {
  /** Runs a command from a key, a gamepad or a button. */
  command(id: CommandId): void;
}

/** Makes the panels, and hands each what it needs. */
export function connectInterface(flows: Flows, footing: Footing): Interface {
  const { modes, opener, importer, openWork, garage, persistence, exportAll, bestRuns, races, sandbox, time } = flows;
  const { design, stage, preferences, notices, build, view, sound, bindings, touch, rooms } = footing;
  const { missions, campaign, friendsTimes } = flows;
  const { drive, watching, work } = modes;
  const { thumbnails } = view;

  const saveScreenshot = async (): Promise<void> => {
    const picture = await view.capture();
    if (picture) download(work.value.name, "png", picture);
    sound.play("snap");
  };
  const lookAhead = (): void => build.hoist.lookAhead();
  const marks = (): Mark[] => rooms.visit.value?.marks() ?? [];
  const openMap = async (): Promise<void> =>
    (await import("../ui/map/map-sheet.js")).openMap({
      stage,
      design,
      sandbox,
      modes,
      bindings,
      notices,
      lookAhead,
      marks,
    });
  const openGarageRace = (): Promise<void> =>
    notices.attempt(async () => {
      const sheet = await import("../ui/sheets/garage-race.js");
      await sheet.openGarageRace({ design, stage, modes, garage, thumbnails, notices });
    });
  const openChallenges = (): Promise<void> =>
    notices.attempt(async () => {
      const { openCampaignMap } = await import("../ui/campaign/campaign-map.js");
      await openCampaignMap({ missions, campaign, opener, bestRuns, notices, openGarageRace });
    });
  const openTimes = (): void =>
    openSheet(notices, (sheets) =>
      sheets.openTimes(stage.value.prefab, { bestRuns, friendsTimes, races, modes, notices }),
    );
  const command = (id: CommandId): void => {
    if (id === "mute") preferences.change({ muted: !preferences.current.muted });
    else if (id === "screenshot") void saveScreenshot();
    else if (id === "photo") footing.startPhoto();
    else if (id === "chat") rooms.visit.value?.openChat();
    else if (id === "clip") footing.startClip();
    else if (id === "help")
      openSheet(notices, (sheets) => sheets.openHelp({ bindings, preferences, notices, startGuide: guide.start }));
    else if (id === "map") void notices.attempt(openMap);
    else if (id === "nextMission") void notices.attempt(() => missions.openNext());
    else if (id === "search") blockBar.focusSearch();
    else modes.command(id);
  };
  // A room's run is not the player's own to share, until a round's standings offer it.
  const ownRun = (): Shareable | undefined => (drive.value && !rooms.visit.value ? races.latest() : undefined);
  const shareable = (): Shareable => watching.value?.replay ?? ownRun() ?? work.value;
  const menu: Menu = {
    openNew: () => opener.openNew(),
    presets: () => openSheet(notices, (sheets) => sheets.openGallery(opener, thumbnails)),
    challenges: openChallenges,
    garage: () =>
      openSheet(notices, (sheets) =>
        sheets.openGarage({ garage, persistence, exportAll, opener, importer, thumbnails, notices }),
      ),
    share: () => openSheet(notices, (sheets) => sheets.openShareSheet(shareable(), notices, preferences)),
    together: () => rooms.invite(),
    editLevel: () => opener.editLevelInPlay(),
    settings: () => openSheet(notices, (sheets) => sheets.openSettings({ preferences, sound, drive })),
  };

  const topBar = createTopBar({
    menu,
    workCard: createWorkCard({ work, openWork, command }),
    stage,
    preferences,
    notices,
    command,
    playLevel: (prefab) => void notices.attempt(() => modes.playLevel(prefab)),
    async toggleHourCard(opener) {
      const { toggleHourCard } = await import("../ui/photo/hour-card.js");
      toggleHourCard(opener, footing.timeOfDay);
    },
    async loadSandboxPanel(parent, close) {
      const { SandboxPanel } = await import("../ui/shell/sandbox-panel.js");
      return new SandboxPanel({ sandbox, time, stage, drive, view, notices }, parent, close);
    },
  });
  const blockBar = createBlockBar({ design, build, garage, view, preferences, bindings, notices });
  const guide = createGuide({
    design,
    stage,
    modes,
    build,
    opener,
    ghost: races.ghost,
    openChallenges,
    preferences,
    bindings,
    notices,
  });
  const editor = createEditorSlots(modes.editor, {
    stage,
    importer,
    garage,
    thumbnails,
    notices,
    close: () => modes.play(stage.value),
  });

  const drivePanels = whenNeeded(async () => {
    const { createDrivePanels } = await import("../ui/drive/panels.js");
    const shown = { modes, races, opener, sandbox, time, garage, view, bindings, touch, notices };
    return createDrivePanels({ ...shown, command, openGarageRace, marks });
  }, notices);
  const wantsDrivePanels = computed(
    () => !!(drive.value ?? watching.value ?? races.ghost.value) || races.hasLatest.value || sandbox.isAway,
  );
  let loadedDrivePanels: DrivePanels | undefined;
  const ofDrive = (name: keyof DrivePanels, className = ""): Panel =>
    createSlot(className, () => (loadedDrivePanels ??= wantsDrivePanels.value ? drivePanels() : undefined)?.[name]);

  const missionPanels = whenNeeded(async () => {
    const { createMissionPanels } = await import("../ui/mission/panels.js");
    const shown = { design, stage, campaign, races, bests: races.bests, view, sound, bindings, notices };
    return createMissionPanels({ ...shown, modes, missions, command, openTimes, openChallenges, share: menu.share });
  }, notices);
  const wantsMissionPanels = computed(() => !!drive.value || canBeWon(stage.value.level.course));
  let loadedPanels: MissionPanels | undefined;
  const ofMission = (name: keyof MissionPanels): Panel =>
    createSlot("", () => (loadedPanels ??= wantsMissionPanels.value ? missionPanels() : undefined)?.[name]);

  const ofRoom = (name: "card" | "over"): Panel => createSlot("", () => rooms.visit.value?.panels[name]);

  const layout = layOut(
    {
      top: [topBar],
      left: [createToolRail(build, { bindings, command }), ofDrive("rail"), createMachineReport(build), editor.left],
      side: [
        ofRoom("card"),
        ofMission("brief"),
        ofMission("hud"),
        ofDrive("lapClock"),
        ofDrive("wayBack", "build-only"),
        ofDrive("ghost"),
        guide,
        ofDrive("company"),
        createInspector({ build, garage, bindings, notices }),
        editor.right,
      ],
      touch: [ofDrive("touch")],
      bottomLeft: [ofDrive("dashboard")],
      bottomCentre: [
        ofDrive("rescue", "drive-only playing-only"),
        createHintLine(modes.current, bindings),
        blockBar,
        editor.bottom,
        ofDrive("transport"),
      ],
      bottomRight: [createModeButton(modes, bindings)],
      over: [
        ofDrive("compass", "drive-only playing-only"),
        ofMission("title"),
        ofMission("nameTags"),
        ofMission("waypoint"),
        ofMission("announcer"),
        ofMission("result"),
        ofRoom("over"),
        createNoticeBoard(notices, view.ground),
      ],
    },
    modes,
  );
  return { ...layout, command };
}
