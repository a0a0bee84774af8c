import { exampleCatalog } from "../../content/catalog.js";
import { loadPresetGroups } from "../../content/on-demand.js";
import { graphOf } from "../../content/presets/preset.js";
import type { Machine } from "../../files/machine-file.js";
import type { Garage } from "../../garage/garage.js";
import { machineIn } from "../../garage/reading.js";
import { isSheetOpen } from "../../input/focus.js";
import { blueprintOf } from "../../machine/blueprint.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import type { Notices } from "../../modes/notices.js";
import type { Thumbnails } from "../../render/blocks/thumbnails.js";
import { CARD_PICTURE, createCard } from "../widgets/card-grid.js";
import { openDialog } from "../widgets/dialog.js";
import { el, plural } from "../widgets/dom.js";

interface Needs {
  drive: Pick<DriveMode, "setDown">;
  garage: Pick<Garage, "refresh" | "listing" | "readFault">;
  thumbnails: Thumbnails;
  notices: Pick<Notices, "attempt">;
}

/** Offers the garage's machines and the presets, to set one down beside the player's. */
export async function openSetDown({ drive, garage, thumbnails, notices }: Needs): Promise<void> {
  const [groups] = await Promise.all([loadPresetGroups(), garage.refresh()]);
  // A second click may have come while they loaded.
  if (isSheetOpen()) return;
  const cardOf = (machine: Machine, thumbnail?: string): HTMLElement => {
    const picture = thumbnail ? el("img", { src: thumbnail, alt: "" }) : el("canvas", CARD_PICTURE);
    if (picture instanceof HTMLCanvasElement) thumbnails.enqueue(picture, machine.graph.listNodes(), machine.catalog);
    return createCard(picture, machine.name, plural(machine.graph.size, "block"), () => {
      dialog.close();
      return notices.attempt(() => drive.setDown(blueprintOf(machine)));
    });
  };
  const own = garage.listing.value.entries.flatMap((entry) => {
    const machine = entry.kind === "machine" && machineIn(entry);
    return machine && machine.graph.size > 0 ? [cardOf(machine, entry.thumbnail)] : [];
  });
  const ready = groups.flatMap(({ name, presets }) => [
    el("h3", {}, name),
    el(
      "div",
      "card-grid",
      ...presets.map((preset) =>
        cardOf({ name: preset.name, graph: graphOf(preset), pack: [], catalog: exampleCatalog }),
      ),
    ),
  ]);
  const fault = garage.readFault.value;
  const dialog = openDialog(
    "Set down a machine",
    "",
    fault && el("p", { className: "trouble", role: "alert" }, fault.message),
    own.length > 0 && el("h3", {}, "From your garage"),
    own.length > 0 && el("div", "card-grid", ...own),
    ...ready,
  );
}
