import { exampleCatalog } from "../../content/catalog.js";
import { loadPresetGroups } from "../../content/on-demand.js";
import { graphOf, type Preset } from "../../content/presets/preset.js";
import { isSheetOpen } from "../../input/focus.js";
import type { Opener } from "../../modes/opener.js";
import type { Thumbnails } from "../../render/blocks/thumbnails.js";
import { CARD_PICTURE, createCard } from "../widgets/card-grid.js";
import { openDialog } from "../widgets/dialog.js";
import { button, el, setPressed } from "../widgets/dom.js";

const ALL = "All";

/** The presets in their groups, with a tab that shows each group alone. */
export async function openGallery(opener: Pick<Opener, "openPreset">, thumbnails: Thumbnails): Promise<void> {
  const groups = await loadPresetGroups();
  // A second click may have come while they loaded.
  if (isSheetOpen()) return;
  const cardOf = (preset: Preset): HTMLElement => {
    const picture = el("canvas", CARD_PICTURE);
    thumbnails.enqueue(picture, graphOf(preset).listNodes(), exampleCatalog);
    return createCard(picture, preset.name, preset.description, () => {
      dialog.close();
      opener.openPreset(preset);
    });
  };
  const sections = groups.map(({ name, presets }) =>
    el("section", { ariaLabel: name }, el("h3", {}, name), el("div", "card-grid", ...presets.map(cardOf))),
  );
  const show = (name: string): void => {
    for (const section of sections) section.hidden = name !== ALL && section.ariaLabel !== name;
    for (const tab of tabs) setPressed(tab, tab.textContent === name);
  };
  const tabs = [ALL, ...groups.map(({ name }) => name)].map((name) => button("tab", () => show(name), name));
  show(ALL);
  const dialog = openDialog("Presets", "gallery", ...sections);
  dialog.querySelector("h2")!.after(el("div", { className: "tabs", role: "group", ariaLabel: "Groups" }, ...tabs));
}
