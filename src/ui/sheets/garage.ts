import { effect } from "@preact/signals-core";
import { ArchiveRestore, Copy, Download, FolderOpen, History, Mountain, Pencil, Trash2 } from "lucide";
import { messageOf } from "../../checks/validate.js";
import type { Garage } from "../../garage/garage.js";
import { machineIn } from "../../garage/reading.js";
import type { Importer } from "../../modes/importer.js";
import type { Notices } from "../../modes/notices.js";
import type { Opener } from "../../modes/opener.js";
import type { Thumbnails } from "../../render/blocks/thumbnails.js";
import type { Entry } from "../../storage/entry-store.js";
import { EVICTION_WARNING, type Persistence } from "../../storage/persistence.js";
import { CARD_PICTURE, createCard } from "../widgets/card-grid.js";
import { deleteWithUndo } from "../widgets/delete-with-undo.js";
import { askForName, openDialog } from "../widgets/dialog.js";
import { button, el, fill, icon, iconButton } from "../widgets/dom.js";
import { chooseFiles, download } from "../widgets/file-access.js";

const when = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

interface Needs {
  garage: Garage;
  persistence: Pick<Persistence, "isRefused">;
  exportAll(): Promise<void>;
  opener: Pick<Opener, "openEntry">;
  importer: Pick<Importer, "importText" | "importFiles">;
  thumbnails: Thumbnails;
  notices: Notices;
}

/** The player's machines and levels. */
export async function openGarage(needs: Needs): Promise<void> {
  const { garage, persistence, exportAll, opener, importer, thumbnails, notices } = needs;
  const trouble = el("div", { className: "row trouble", role: "alert", hidden: true });
  const caution = el("p", { className: "faint caution", hidden: true }, `${EVICTION_WARNING} Export all keeps a copy.`);
  const grid = el("div", "card-grid");
  const aside = el("div");
  const search = el("input", {
    type: "search",
    className: "grow",
    placeholder: "Search",
    ariaLabel: "Search the garage",
  });
  let cards: [name: string, card: HTMLElement][] = [];
  const leaveFor = (task: () => unknown) => () => {
    dialog.close();
    return notices.attempt(task);
  };

  const pictureOf = (entry: Entry): HTMLElement => {
    if (entry.kind === "level") return el("div", "level-picture", icon(Mountain));
    if (entry.thumbnail) return el("img", { src: entry.thumbnail, alt: "" });
    const canvas = el("canvas", CARD_PICTURE);
    const machine = machineIn(entry);
    if (machine)
      thumbnails.enqueue(
        canvas,
        machine.graph.listNodes(),
        machine.catalog,
        () => void garage.store.setThumbnail(entry, canvas.toDataURL("image/webp")),
      );
    return canvas;
  };

  const showVersions = async (entry: Entry): Promise<void> => {
    const versions = await garage.store.versionsOf(entry.id);
    const openCopy = (text: string): void => {
      sheet.close();
      void leaveFor(() => importer.importText(text, `${entry.name} (earlier)`))();
    };
    const rows = versions.map(({ text, savedAt }) =>
      el(
        "div",
        "field",
        when(savedAt),
        button("text-button accent", () => openCopy(text), "Open as a copy"),
      ),
    );
    const sheet = openDialog(
      `Earlier versions of ${entry.name}`,
      "narrow",
      ...rows,
      rows.length === 0 &&
        el("p", "faint", "One is kept each time that you come back to it, and every five minutes of work."),
    );
  };

  const rename = async (entry: Entry): Promise<void> => {
    const name = await askForName("Rename", entry.name);
    if (name) await garage.rename(entry, name);
  };

  const cardOf = (entry: Entry): HTMLElement =>
    createCard(
      pictureOf(entry),
      entry.name,
      `${entry.kind === "level" ? "Level · " : ""}${when(entry.savedAt)}`,
      leaveFor(() => opener.openEntry(entry.id)),
      iconButton("Rename", Pencil, () => notices.attempt(() => rename(entry))),
      iconButton("Duplicate", Copy, () => notices.attempt(() => garage.duplicate(entry))),
      iconButton("Earlier versions", History, () => notices.attempt(() => showVersions(entry))),
      iconButton("Delete", Trash2, () => deleteWithUndo(garage, notices, entry)),
    );

  const filter = (): void => {
    const found = cards
      .filter(([name]) => name.toLocaleLowerCase().includes(search.value.trim().toLocaleLowerCase()))
      .map(([, card]) => card);
    fill(
      grid,
      ...found,
      found.length === 0 &&
        !garage.readFault.value &&
        el(
          "p",
          "empty",
          cards.length > 0 ? "Nothing matches." : "Whatever you build or change is kept here automatically.",
        ),
    );
  };
  const retry = button("text-button accent", () => garage.refresh(), "Try again");
  const draw = (): void => {
    const { entries, damaged } = garage.listing.value;
    const fault = garage.readFault.value;
    trouble.hidden = !fault;
    if (fault) fill(trouble, el("p", "grow", fault.message), retry);
    caution.hidden = !persistence.isRefused.value;
    cards = entries.map((entry) => [entry.name, cardOf(entry)]);
    filter();
    const rows = damaged.map(({ name, text, fault }) =>
      el(
        "div",
        "field",
        el("span", "grow", `${name}: ${messageOf(fault)}`),
        iconButton(`Download ${name}`, Download, () => download(name, "json", text)),
      ),
    );
    fill(aside, rows.length > 0 && el("h3", {}, "Damaged, and kept aside"), ...rows);
  };
  search.oninput = filter;

  const pick = async (): Promise<void> => {
    const files = await chooseFiles();
    await leaveFor(() => importer.importFiles(files))();
  };
  const tools = el(
    "div",
    "row wrap",
    search,
    button("text-button", pick, icon(FolderOpen), "Open a file"),
    button("text-button", exportAll, icon(Download), "Export all"),
    button("text-button", pick, icon(ArchiveRestore), "Restore"),
  );
  const dialog = openDialog("Garage", "", tools, trouble, grid, aside, caution);
  await garage.refresh();
  if (dialog.open) dialog.addEventListener("close", effect(draw));
}
