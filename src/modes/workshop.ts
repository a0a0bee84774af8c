import { messageOf } from "../checks/validate.js";
import { exampleCatalog } from "../content/catalog.js";
import { buildPreset, PRESETS } from "../content/presets.js";
import { SUPPLIES } from "../content/supplies.js";
import { levelDocument } from "../files/level-file.js";
import type { Machine } from "../files/machine-file.js";
import { restore } from "../files/restore.js";
import type { Prefab } from "../level/prefab.js";
import { BlockGraph } from "../machine/graph.js";
import { Autosave, type SaveState } from "../storage/autosave.js";
import type { Entry, EntryStore } from "../storage/entry-store.js";
import { recall, remember } from "../storage/web-storage.js";
import { Design } from "./build/design.js";
import type { Session } from "./session.js";
import type { Work } from "./work.js";

const LAST_MACHINE = "snapyard.machine";

/** m out from the lake's shore that a boat starts. */
const OFFSHORE = 50;

export function emptyMachine(): Machine {
  return { name: "My machine", graph: new BlockGraph(), pack: [], catalog: exampleCatalog };
}

/** Opens work and autosaves it. Opening something never writes over anything: each piece of work has its own entry. */
export class Workshop {
  /** Called when the machine in hand is no longer the one that the page's address names. */
  onDeparture = (): void => {};
  private readonly saves = new Map<Work["kind"], { work: Work; autosave: Autosave }>();

  constructor(
    private readonly session: Session,
    private readonly store: EntryStore,
    signal: AbortSignal,
  ) {
    for (const type of ["pagehide", "visibilitychange"]) addEventListener(type, () => void this.flush(), { signal });
    addEventListener("beforeunload", (event) => store.hasUnstored && event.preventDefault(), { signal });
  }

  get saveState(): SaveState {
    return this.saves.get(this.session.work.kind)?.autosave.state ?? "untouched";
  }

  async flush(): Promise<void> {
    await Promise.all([...this.saves.values()].map(({ autosave }) => autosave.flush()));
  }

  /** Opens what this tab had open, else what any tab had last. Returns whether there was anything that opened. */
  async resume(): Promise<boolean> {
    const id = recall(LAST_MACHINE, "sessionStorage") ?? recall(LAST_MACHINE);
    const entry =
      (id === undefined ? undefined : await this.store.get(id)) ??
      (await this.store.list()).entries.find(({ kind }) => kind === "machine");
    try {
      if (entry) await this.open(entry.id);
      return !!entry;
    } catch (fault) {
      this.session.notices.report(`"${entry?.name}" is damaged, and is kept aside in the garage. ${messageOf(fault)}`);
      return false;
    }
  }

  async open(id: string): Promise<void> {
    await this.flush();
    const entry = await this.store.get(id);
    if (entry) this.session.opener.show(restore(entry.text, SUPPLIES), entry);
  }

  openNew(): void {
    this.openMachine(emptyMachine());
    this.session.sandbox.resetSpawn();
  }

  openPreset(id: string): void {
    const graph = buildPreset(id);
    const { name, afloat } = PRESETS.find((preset) => preset.id === id)!;
    this.openMachine({ ...emptyMachine(), name, graph });
    const { sandbox, stage } = this.session;
    const lake =
      afloat && !stage.level.course.challenge && stage.terrain.landmarks.find((landmark) => landmark.name === "Lake");
    if (lake)
      sandbox.moveSpawn({
        ...lake,
        x: lake.x + OFFSHORE * Math.sin(lake.heading),
        z: lake.z + OFFSHORE * Math.cos(lake.heading),
      });
    else sandbox.resetSpawn();
  }

  /** Opens a machine that something else goes on using, such as a ghost's. */
  openCopy(machine: Machine): void {
    this.openMachine({ ...machine, graph: BlockGraph.fromJSON(machine.graph.toJSON()) });
  }

  /** The entry of the level that was last edited, if this is that level as it now stands. */
  async entryHolding(prefab: Prefab): Promise<Entry | undefined> {
    await this.flush();
    const entry = await this.store.get(this.saves.get("level")?.autosave.id ?? "");
    return entry?.text === JSON.stringify(levelDocument(prefab)) ? entry : undefined;
  }

  /** With no entry, the machine gets one when it is first changed. */
  openMachine(machine: Machine, entry?: Entry): Design {
    const design = new Design(machine);
    this.keep(design, entry);
    this.session.showDesign(design);
    return design;
  }

  /** Autosaves a piece of work from now on, in place of the last one of its kind. */
  keep(work: Work, entry?: Entry): void {
    const { notices } = this.session;
    void this.saves.get(work.kind)?.autosave.flush();
    const source = {
      kind: work.kind,
      name: () => work.name,
      write: () => JSON.stringify(work.document()),
      isLarge: () => work.isLarge,
    };
    const changed = (): void => {
      const inHand = work.kind === "machine" && this.saves.get("machine")?.work === work;
      if (inHand)
        for (const area of ["sessionStorage", "localStorage"] as const) remember(LAST_MACHINE, autosave.id, area);
      this.session.touch();
    };
    const forked = (): void => {
      notices.say(`Another tab changed "${work.name}", so this tab's work is kept as a copy.`);
      work.rename(`${work.name.slice(0, 70)} (copy)`);
    };
    const autosave = new Autosave(
      this.store,
      source,
      { changed, forked, failed: (fault, { name, text }) => this.session.garage.reportFailure(fault, name, text) },
      entry,
    );
    this.saves.set(work.kind, { work, autosave });
    work.onChange = () => {
      autosave.noteChange();
      this.onDeparture();
    };
    if (entry) changed();
    this.onDeparture();
  }

  /** The work that is open from an entry, if any is. */
  workOf({ id }: Entry): Work | undefined {
    return [...this.saves.values()].find(({ autosave }) => autosave.id === id)?.work;
  }
}
