import { exampleCatalog } from "../../content/catalog.js";
import { loadPresets } from "../../content/on-demand.js";
import { graphOf } from "../../content/presets/preset.js";
import { isSheetOpen } from "../../input/focus.js";
import type { Opener } from "../../modes/opener.js";
import type { Thumbnails } from "../../render/blocks/thumbnails.js";
import { CARD_PICTURE, createCard } from "../widgets/card-grid.js";
import { openDialog } from "../widgets/dialog.js";
import { el } from "../widgets/dom.js";

export async function openGallery(opener: Pick<Opener, "openPreset">, thumbnails: Thumbnails): Promise<void> {
  const presets = await loadPresets();
  // A second click may have come while they loaded.
  if (isSheetOpen()) return;
  const cards = presets.map((preset) => {
    const picture = el("canvas", CARD_PICTURE);
    thumbnails.enqueue(picture, graphOf(preset).listNodes(), exampleCatalog);
    return createCard(picture, preset.name, preset.description, () => {
      dialog.close();
      opener.openPreset(preset);
    });
  });
  const dialog = openDialog("Presets", "", el("div", "card-grid", ...cards));
}
