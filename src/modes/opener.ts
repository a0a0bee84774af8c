import type { ReadonlySignal } from "@preact/signals-core";
import { messageOf } from "../checks/validate.js";
import { exampleCatalog } from "../content/catalog.js";
import { isBuiltIn, loadReplayLevels } from "../content/on-demand.js";
import { graphOf, type Preset } from "../content/presets/preset.js";
import type { Backup } from "../files/backup.js";
import { checkMachine, mergePacks, type Machine } from "../files/machine-file.js";
import { loadRestore } from "../files/on-demand.js";
import type { Restored } from "../files/restore.js";
import type { Garage } from "../garage/garage.js";
import type { OpenWork } from "../garage/open-work.js";
import type { Prefab } from "../level/prefab.js";
import type { BlockDefinition } from "../machine/definition.js";
import type { Run } from "../recording/run.js";
import type { Stage } from "../sim/stage.js";
import type { Entry } from "../storage/entry-store.js";
import { Design, emptyMachine } from "./build/design.js";
import { CheckedReplay } from "./drive/checked-replay.js";
import type { ModeSwitch } from "./mode-switch.js";
import type { Notices } from "./notices.js";
import type { Races } from "./races.js";
import type { Sandbox } from "./sandbox.js";

/** A level can have a fault in every node, and more toasts than this would push each other off the screen. */
const MOST_LEVEL_NOTES = 3;

interface Needs {
  design: ReadonlySignal<Design>;
  stage: ReadonlySignal<Stage>;
  modes: Pick<ModeSwitch, "editor" | "showDesign" | "play" | "playLevel" | "editLevel" | "startBuilding">;
  openWork: Pick<OpenWork, "keep" | "latest" | "lastMachine" | "entryHolding">;
  garage: Pick<Garage, "restoreBackup">;
  races: Pick<Races, "raceFriend">;
  sandbox: Pick<
    Sandbox,
    "resetSpawn" | "moveSpawnToLake" | "offerWater" | "startsAfloat" | "isAway" | "canReshape" | "moveSpawn"
  >;
  notices: Notices;
  /** Called when a file or a link has brought a level into play. */
  onArrival(): Promise<void>;
}

/** Puts a machine, a level or a replay in front of the player, and has what they can edit autosaved. */
export class Opener {
  private readonly presets = new WeakMap<Design, Preset>();

  constructor(private readonly needs: Needs) {}

  /** Opens the machine that was last in hand. Returns whether there was one that opened. */
  async resume(): Promise<boolean> {
    const entry = await this.needs.openWork.lastMachine().catch((fault: unknown) => this.needs.notices.report(fault));
    // A reader that did not load says nothing of the entry.
    if (!entry || !(await loadRestore().catch((fault: unknown) => this.needs.notices.report(fault)))) return false;
    try {
      await this.openEntry(entry.id);
      return true;
    } catch (fault) {
      this.needs.notices.report(`"${entry.name}" is damaged, and is kept aside in the garage. ${messageOf(fault)}`);
      return false;
    }
  }

  async openEntry(id: string): Promise<void> {
    const entry = await this.needs.openWork.latest(id);
    const { restoreFetching } = await loadRestore();
    if (entry) await this.open(await restoreFetching(entry.text, { catalog: exampleCatalog }, loadReplayLevels), entry);
  }

  /** A level from the garage is opened to be edited, and any other to be played. */
  async open(restored: Restored, entry?: Entry): Promise<void> {
    const { sandbox, notices } = this.needs;
    switch (restored.kind) {
      case "machine":
        this.openMachine(restored.machine, entry);
        sandbox.offerWater(restored.machine);
        return restored.notes.forEach((note) => notices.say(note));
      case "level":
        if (entry) await this.editLevel(restored.prefab, entry);
        else await this.playLevel(restored.prefab);
        return restored.notes.slice(0, MOST_LEVEL_NOTES).forEach((note) => notices.report(note));
      case "replay":
        return this.race(restored.run);
      case "pack":
        return this.addPack(restored.pack);
      case "garage":
        return this.restoreBackup(restored.backup);
    }
  }

  openNew(): void {
    this.openMachine(emptyMachine());
    this.needs.sandbox.resetSpawn();
  }

  openPreset(preset: Preset): void {
    const { sandbox } = this.needs;
    this.openMachine({ ...emptyMachine(), name: preset.name, graph: graphOf(preset) });
    this.presets.set(this.needs.design.value, preset);
    // It stays where the player has got to, if that is its element.
    if (preset.afloat && !sandbox.startsAfloat) sandbox.moveSpawnToLake();
    else if (!preset.afloat && sandbox.startsAfloat) sandbox.resetSpawn();
    sandbox.offerWater(this.needs.design.value);
  }

  /** The preset that the machine in hand began as, if it began as one. */
  get presetInHand(): Preset | undefined {
    return this.presets.get(this.needs.design.value);
  }

  openMachineOf(replay: CheckedReplay): void {
    this.openMachine(replay.copyMachine());
  }

  /** Gives the machine in hand an entry now, though it has not been changed. */
  saveMachine(): void {
    this.needs.design.value.onChange();
  }

  /** With no entry, the level gets one in the garage when it is first changed. */
  async editLevel(prefab: Prefab, entry?: Entry): Promise<void> {
    const { modes, openWork } = this.needs;
    openWork.keep(await modes.editLevel(prefab), entry);
  }

  async editNewLevel(): Promise<void> {
    const { emptyLevel } = await import("./level/level-draft.js");
    await this.editLevel(emptyLevel());
  }

  /** The game's own levels are edited as copies. */
  async editLevelInPlay(): Promise<void> {
    const { stage, modes, openWork } = this.needs;
    const { prefab } = stage.value;
    if (modes.editor.value) return modes.startBuilding();
    const own = isBuiltIn(prefab) ? { root: prefab.root, name: `My ${prefab.name?.toLowerCase()}` } : prefab;
    await this.editLevel(own, await openWork.entryHolding(prefab));
  }

  /** With no entry, the machine gets one when it is first changed. */
  openMachine(machine: Machine, entry?: Entry): void {
    const [before, design] = [this.needs.design.value, new Design(machine)];
    this.needs.openWork.keep(design, entry);
    this.needs.modes.showDesign(design);
    if (this.needs.sandbox.isAway) void this.needs.notices.attempt(() => this.makeRoomFor(design, before));
  }

  /** Away from the pad, a larger machine than the last may find a wall or a tree where it stands. */
  private async makeRoomFor(design: Design, before: Design): Promise<void> {
    const { makeRoom } = await import("./travel/travel.js");
    const { needs } = this;
    const { isAway, canReshape, startsAfloat } = needs.sandbox;
    if (needs.design.value === design && isAway && canReshape) makeRoom(needs, before, startsAfloat ? "water" : "land");
  }

  private playLevel(prefab: Prefab): Promise<void> {
    this.needs.modes.playLevel(prefab);
    return this.needs.onArrival();
  }

  /** Goes to a friend's level, with their run as the ghost. */
  private race(run: Run): Promise<void> {
    const { stage, modes, races } = this.needs;
    const checked = new CheckedReplay(run, stage.value);
    modes.play(checked.stage);
    races.raceFriend(checked);
    return this.needs.onArrival();
  }

  private addPack(added: BlockDefinition[]): void {
    const inHand = this.needs.design.value.machine;
    const pack = mergePacks(inHand.pack, added);
    const machine = { ...inHand, pack, catalog: exampleCatalog.withPack(pack) };
    checkMachine(machine);
    // A pack can change what the machine's blocks are, so the machine as it was keeps its own entry.
    this.openMachine(machine);
    this.saveMachine();
    this.needs.notices.say(`This machine now has ${added.length} more kinds of block in its block bar.`);
  }

  private async restoreBackup(backup: Backup): Promise<void> {
    const added = await this.needs.garage.restoreBackup(backup);
    const { length } = backup.entries;
    const rest = added < length ? "; the rest were there already" : "";
    this.needs.notices.say(`Restored ${added} of ${length} to the garage${rest}.`);
  }
}
