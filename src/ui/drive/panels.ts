// The panels of a run and of a replay. They come with the second download.
import { Undo2 } from "lucide";
import type { Garage } from "../../garage/garage.js";
import type { HeldInput } from "../../input/held-input.js";
import type { CommandId } from "../../input/keymap.js";
import { follow } from "../../modes/follow.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import type { Sandbox } from "../../modes/sandbox.js";
import type { TimeFlow } from "../../modes/time-flow.js";
import type { View } from "../../render/view.js";
import type { Mark } from "../map/map-sheet.js";
import { openSheet } from "../sheets/on-demand.js";
import "../styles/aids.css";
import { button, icon, type Panel } from "../widgets/dom.js";
import type { KeyBindings } from "../widgets/key-cap.js";
import { createCompany } from "./company.js";
import { createCompass } from "./compass.js";
import { createDashboard } from "./dashboard.js";
import { createDriveRail } from "./drive-rail.js";
import { createInstruments } from "./instruments.js";
import { createLapClock } from "./lap-clock.js";
import { createGhostCard, createTransport, type GhostNeeds } from "./replay-panels.js";
import { createRescueOffer } from "./rescue-offer.js";
import { createTouchControls } from "./touch-controls.js";

interface Needs extends GhostNeeds {
  modes: Pick<ModeSwitch, "drive" | "watching" | "watch">;
  sandbox: Pick<Sandbox, "isAway" | "canReshape" | "resetSpawn">;
  time: TimeFlow;
  garage: Garage;
  view: Pick<View, "camera" | "thumbnails">;
  bindings: KeyBindings;
  touch: HeldInput;
  notices: Notices;
  command(id: CommandId): void;
  openGarageRace(): void;
  /** The other players in a room. */
  marks(): Mark[];
}

export type DrivePanels = Record<
  "rail" | "dashboard" | "touch" | "compass" | "lapClock" | "company" | "rescue" | "wayBack" | "ghost" | "transport",
  Panel
>;

function createWayBack(sandbox: Needs["sandbox"]): Panel {
  const element = button("chip way-back", () => sandbox.resetSpawn(), icon(Undo2), "Back to the pad");
  return { element, update: follow(() => (element.hidden = !sandbox.isAway || !sandbox.canReshape)) };
}

export function createDrivePanels(needs: Needs): DrivePanels {
  const { modes, races, sandbox, time, garage, view, bindings, touch, notices, command } = needs;
  const { drive, watching } = modes;
  const { thumbnails } = view;
  const saveClip = (): void => command("clip");
  return {
    rail: createDriveRail({ bindings, command, touch, watchLatest: () => void modes.watch(races.latest()!) }),
    dashboard: createDashboard(drive, time, bindings, createInstruments(drive)),
    touch: createTouchControls(drive, touch.actions),
    compass: createCompass(drive, view, needs.marks),
    lapClock: createLapClock(drive),
    company: createCompany({
      drive,
      bindings,
      openGarageRace: needs.openGarageRace,
      chooseMachine: (run) =>
        openSheet(notices, (sheets) => sheets.openSetDown({ drive: run, garage, thumbnails, notices })),
    }),
    rescue: createRescueOffer(drive, bindings, touch, saveClip),
    wayBack: createWayBack(sandbox),
    ghost: createGhostCard(needs),
    transport: createTransport(watching, saveClip),
  };
}
