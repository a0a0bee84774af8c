import type { ReadonlySignal } from "@preact/signals-core";
import { InputError, messageOf } from "../checks/validate.js";
import { exampleCatalog } from "../content/catalog.js";
import { loadReplayLevels } from "../content/on-demand.js";
import { checkLimit } from "../files/limits.js";
import { mergePacks, MissingBlocksError } from "../files/machine-file.js";
import { loadRestore } from "../files/on-demand.js";
import type { Restored } from "../files/restore.js";
import type { BlockDefinition } from "../machine/definition.js";
import type { AssetFile, LevelMode } from "./level/level-mode.js";
import type { Notices } from "./notices.js";
import type { Opener } from "./opener.js";

const LONGEST_NAME = 80;

interface Arrival {
  source: Uint8Array | string;
  /** Of the file, if it is one. */
  name?: string;
}

/** Reads whatever the player brings, files, links and pasted text, and pairs machines with the packs that they need. */
export class Importer {
  /** A machine that lacks block types, until a pack brings them. */
  private waiting?: Arrival;
  /** A pack that came by itself, for a bare graph that may follow it. */
  private lastPack?: BlockDefinition[];

  constructor(
    private readonly opener: Pick<Opener, "open" | "saveMachine">,
    private readonly editor: ReadonlySignal<Pick<LevelMode, "addFiles"> | undefined>,
    private readonly notices: Notices,
  ) {}

  async importFiles(files: File[]): Promise<void> {
    const arrivals: Arrival[] = [];
    const assets: AssetFile[] = [];
    for (const file of files) {
      checkLimit(`${file.name} is too large`, file.size, "fileBytes");
      const source = new Uint8Array(await file.arrayBuffer());
      const kind = kindOfAsset(source);
      if (!kind) arrivals.push({ source, name: file.name });
      else if (this.editor.value) assets.push({ name: file.name, bytes: source, kind });
      else
        throw new InputError(
          `${file.name} is ${kind === "model" ? "a model" : "an image"}: drop it into the level editor.`,
        );
    }
    if (assets.length > 0) await this.editor.value?.addFiles(assets);
    await this.receive(arrivals);
  }

  /** `name` is given to a machine in place of its own. */
  async importText(text: string, name?: string): Promise<void> {
    const restored = await this.read({ source: text });
    if (name && restored.kind === "machine") restored.machine.name = name.slice(0, LONGEST_NAME);
    await this.openAndSave(restored);
  }

  /** As `importText`, for the page's own address: nothing is stored until it is changed, as a reload brings it back. */
  async importAddress(link: string): Promise<void> {
    await this.open(await this.read({ source: link }));
  }

  /** Packs are read first, so that they serve the machines that come with them. */
  private async receive(arrivals: Arrival[]): Promise<void> {
    const packs: BlockDefinition[][] = [];
    const others: Arrival[] = [];
    for (const arrival of arrivals) {
      const restored = await restoreWith(arrival, []).catch(() => undefined);
      if (restored?.kind === "pack") packs.push(restored.pack);
      else others.push(arrival);
    }
    const pack = packs.length > 0 ? mergePacks(...packs) : undefined;
    if (pack && others.length === 0) return this.open({ kind: "pack", pack });
    for (const arrival of others) await this.notices.attempt(() => this.openArrival(arrival, pack));
  }

  private async openArrival(arrival: Arrival, pack?: BlockDefinition[]): Promise<void> {
    const restored = await this.read(arrival, pack);
    if (restored.kind === "machine" && restored.machine.name === "Machine" && arrival.name)
      restored.machine.name = arrival.name.replace(/(\.\w+)+$/, "").slice(0, LONGEST_NAME);
    await this.openAndSave(restored);
  }

  private async read(arrival: Arrival, pack?: BlockDefinition[]): Promise<Restored> {
    try {
      return await restoreWith(arrival, pack);
    } catch (fault) {
      const message = `${arrival.name ? `${arrival.name}: ` : ""}${messageOf(fault)}`;
      if (!(fault instanceof MissingBlocksError)) throw new InputError(message);
      const mended = !pack && this.lastPack && (await restoreWith(arrival, this.lastPack).catch(() => undefined));
      if (mended) return mended;
      this.waiting = arrival;
      throw new InputError(`${message} Drop the pack on the page, and the machine will open.`);
    }
  }

  private async openAndSave(restored: Restored): Promise<void> {
    await this.open(restored);
    if (restored.kind === "machine") this.opener.saveMachine();
  }

  /** A pack is for the machine that is waiting for one, else for the one in hand. */
  private open(restored: Restored): Promise<void> {
    if (restored.kind !== "pack") return this.opener.open(restored);
    const { waiting } = this;
    this.waiting = undefined;
    this.lastPack = restored.pack;
    return waiting ? this.openArrival(waiting, restored.pack) : this.opener.open(restored);
  }
}

async function restoreWith({ source }: Arrival, pack?: BlockDefinition[]): Promise<Restored> {
  const { restoreFetching } = await loadRestore();
  return restoreFetching(source, { catalog: exampleCatalog, pack }, loadReplayLevels);
}

/** By the first bytes of a GLB, or of a PNG, JPEG, GIF or WebP. */
function kindOfAsset(bytes: Uint8Array): AssetFile["kind"] | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === "glTF") return "model";
  return /^(\x89PNG|\xff\xd8|GIF8|RIFF)/.test(start) ? "image" : undefined;
}
