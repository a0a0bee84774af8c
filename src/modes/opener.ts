import { InputError, messageOf } from "../checks/validate.js";
import { exampleCatalog } from "../content/catalog.js";
import { SUPPLIES } from "../content/supplies.js";
import { checkLimit } from "../files/limits.js";
import { checkMachine, mergePacks, MissingBlocksError } from "../files/machine-file.js";
import { restore, type Restored } from "../files/restore.js";
import type { BlockDefinition } from "../machine/definition.js";
import { createStage } from "../sim/stage.js";
import type { Entry } from "../storage/entry-store.js";
import type { Session } from "./session.js";

interface Arrival {
  source: Uint8Array | string;
  /** Of the file, if it is one. */
  name?: string;
}

/** Opens whatever the player brings: files, links and pasted text. */
export class Opener {
  /** A machine that lacks block types, until a pack brings them. */
  private waiting?: Arrival;
  /** A pack that came by itself, for a bare graph that may follow it. */
  private lastPack?: BlockDefinition[];

  constructor(private readonly session: Session) {}

  async openFiles(files: File[]): Promise<void> {
    const arrivals: Arrival[] = [];
    for (const file of files) {
      checkLimit(`${file.name} is too large`, file.size, "fileBytes");
      const source = new Uint8Array(await file.arrayBuffer());
      const kind = kindOfAsset(source);
      if (!kind) arrivals.push({ source, name: file.name });
      else if (this.session.editor) await this.session.editor.addFile(file.name, source, kind);
      else
        throw new InputError(
          `${file.name} is ${kind === "model" ? "a model" : "an image"}: drop it into the level editor.`,
        );
    }
    this.receive(arrivals);
  }

  /** `name` is given to a machine in place of its own. */
  openText(text: string, name?: string): void {
    const restored = this.read({ source: text });
    if (name && restored.kind === "machine") restored.machine.name = name.slice(0, 80);
    this.show(restored);
    this.saveAtOnce(restored);
  }

  /** As `openText`, for the page's own address: nothing is stored until it is changed, as a reload brings it back. */
  openAddress(link: string): void {
    this.show(this.read({ source: link }));
  }

  show(restored: Restored, entry?: Entry): void {
    const { garage, workshop, notices } = this.session;
    switch (restored.kind) {
      case "machine":
        workshop.openMachine(restored.machine, entry);
        return restored.notes.forEach((note) => notices.say(note));
      case "level":
        if (entry) void notices.attempt(() => this.session.editLevel(restored.prefab, entry));
        else this.session.play(createStage(restored.prefab, {}, this.session.stage));
        return restored.notes.slice(0, 3).forEach((note) => notices.report(note));
      case "replay":
        return this.session.races.race(restored.replay);
      case "pack":
        return this.addPack(restored.pack);
      case "garage":
        return void notices.attempt(() => garage.restoreBackup(restored.backup));
    }
  }

  /** Packs are read first, so that they serve the machines that come with them. */
  private receive(arrivals: Arrival[]): void {
    const packs = arrivals
      .map((arrival) => attempt(() => this.read(arrival, [])))
      .map((restored) => (restored?.kind === "pack" ? restored.pack : undefined));
    const pack = packs.some(Boolean) ? mergePacks(...packs.map((each) => each ?? [])) : undefined;
    const others = arrivals.filter((_, i) => !packs[i]);
    if (pack && others.length === 0) return this.addPack(pack);
    for (const arrival of others) {
      void this.session.notices.attempt(() => {
        const restored = this.read(arrival, pack);
        if (restored.kind === "machine" && restored.machine.name === "Machine" && arrival.name)
          restored.machine.name = arrival.name.replace(/(\.\w+)+$/, "").slice(0, 80);
        this.show(restored);
        this.saveAtOnce(restored);
      });
    }
  }

  private read(arrival: Arrival, pack?: BlockDefinition[]): Restored {
    const supplied = (blocks?: BlockDefinition[]): Restored => restore(arrival.source, { ...SUPPLIES, pack: blocks });
    try {
      return supplied(pack);
    } catch (fault) {
      const missing = fault instanceof MissingBlocksError;
      const mended = missing && !pack && this.lastPack && attempt(() => supplied(this.lastPack));
      if (mended) return mended;
      if (missing && pack?.length !== 0) this.waiting = arrival;
      throw new InputError(
        `${arrival.name ? `${arrival.name}: ` : ""}${messageOf(fault)}${missing ? " Drop the pack on the page, and the machine will open." : ""}`,
      );
    }
  }

  /** For the machine that is waiting for one, else for the one in hand. */
  private addPack(added: BlockDefinition[]): void {
    const { design, workshop, notices } = this.session;
    const { waiting } = this;
    [this.waiting, this.lastPack] = [undefined, added];
    if (waiting) return this.receive([{ source: JSON.stringify({ blocks: added }) }, waiting]);
    const pack = mergePacks(design.machine.pack, added);
    const machine = { ...design.machine, pack, catalog: exampleCatalog.withPack(pack) };
    checkMachine(machine);
    // A pack can change what the machine's blocks are, so the machine as it was keeps its own entry.
    workshop.openMachine(machine).onChange();
    notices.say(`This machine now has ${added.length} more kinds of block in its block bar.`);
  }

  private saveAtOnce({ kind }: Restored): void {
    if (kind === "machine") this.session.design.onChange();
  }
}

/** By the first bytes of a GLB, or of a PNG, JPEG, GIF or WebP. */
function kindOfAsset(bytes: Uint8Array): "model" | "image" | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return start === "glTF" ? "model" : /^(\x89PNG|\xff\xd8|GIF8|RIFF)/.test(start) ? "image" : undefined;
}

function attempt<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch {
    return undefined;
  }
}
