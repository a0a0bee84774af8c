import { exampleCatalog } from "../../content/catalog.js";
import { buildPreset, PRESETS } from "../../content/presets.js";
import type { Session } from "../../modes/session.js";
import { CARD_PICTURE, createCard } from "../widgets/card-grid.js";
import { openDialog } from "../widgets/dialog.js";
import { el } from "../widgets/dom.js";

export function openGallery({ view, workshop }: Session): void {
  const cards = PRESETS.map(({ id, name, description }) => {
    const picture = el("canvas", CARD_PICTURE);
    view.thumbnails.enqueue(picture, buildPreset(id).listNodes(), exampleCatalog);
    return createCard(picture, name, description, () => {
      dialog.close();
      workshop.openPreset(id);
    });
  });
  const dialog = openDialog("Presets", "", el("div", "card-grid", ...cards));
}
