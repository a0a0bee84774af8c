import { computed, signal, untracked } from "@preact/signals-core";
import { Boxes } from "lucide";
import { exampleCatalog } from "../../content/catalog.js";
import { loadPresets } from "../../content/on-demand.js";
import { graphOf } from "../../content/presets/preset.js";
import type { Machine } from "../../files/machine-file.js";
import type { Garage } from "../../garage/garage.js";
import { machineIn } from "../../garage/reading.js";
import type { PrefabNode } from "../../level/prefab.js";
import { follow } from "../../modes/follow.js";
import type { LevelMode } from "../../modes/level/level-mode.js";
import { nodeOfMachine } from "../../modes/level/machine-node.js";
import type { Notices } from "../../modes/notices.js";
import type { Thumbnails } from "../../render/blocks/thumbnails.js";
import { NodePictures } from "../../render/level/node-pictures.js";
import { button, el, fill, icon, setPressed } from "../widgets/dom.js";
import { BUILT_IN_OFFERS, MACHINES, offerOfPrefab, searchOffers, type Offer } from "./offers.js";

export interface PickerNeeds {
  editor: LevelMode;
  garage: Pick<Garage, "refresh" | "listing" | "readFault">;
  thumbnails: Thumbnails;
  notices: Pick<Notices, "attempt">;
}

/** Pixels: twice the size that a picture is shown at. */
const PICTURE = { width: 112, height: 112 };

/** The things to place, as pictures in groups. Its search box goes wherever the caller has room. */
export function createPropPicker({
  editor,
  garage,
  thumbnails,
  notices,
}: PickerNeeds): Record<"search" | "tabs" | "strip", HTMLElement> & { update(): void } {
  const tabs = el("div", { className: "tabs", role: "group", ariaLabel: "Groups" });
  const search = el("input", { type: "search", placeholder: "Search", ariaLabel: "Search the palette" });
  const strip = el("div", { className: "block-strip", role: "group", ariaLabel: "Props" });
  const pictures = new NodePictures(thumbnails);
  const group = signal(BUILT_IN_OFFERS[0].group);
  const query = signal("");
  const machines = signal<Offer[]>([]);
  const taken = signal<{ offer: Offer; node: PrefabNode } | undefined>(undefined);
  const ownPrefabs = computed(() => editor.draft.prefab.prefabs);
  const offers = computed(() => [
    ...BUILT_IN_OFFERS,
    ...machines.value,
    ...Object.keys(ownPrefabs.value ?? {}).map(offerOfPrefab),
  ]);
  const shown = computed(() =>
    query.value ? searchOffers(offers.value, query.value) : offers.value.filter((offer) => offer.group === group.value),
  );

  /** They are read afresh each time, since the garage may have changed. */
  const readMachines = async (): Promise<void> => {
    const [presets] = await Promise.all([loadPresets(), garage.refresh()]);
    const all: Machine[] = [
      ...garage.listing.value.entries.flatMap((entry) => (entry.kind === "machine" && machineIn(entry)) || []),
      ...presets.map((preset) => ({ name: preset.name, graph: graphOf(preset), pack: [], catalog: exampleCatalog })),
    ];
    machines.value = all.flatMap((machine) =>
      machine.graph.size > 0 ? [{ name: machine.name, group: MACHINES, machine }] : [],
    );
    if (garage.readFault.value) throw garage.readFault.value;
  };

  const pictureOf = (offer: Offer): Element => {
    const canvas = el("canvas", PICTURE);
    if ("machine" in offer) {
      thumbnails.enqueue(canvas, offer.machine.graph.listNodes(), offer.machine.catalog);
      return canvas;
    }
    const { prefabs, materials } = editor.draft.prefab;
    const isDrawn = !offer.icon && pictures.enqueue(canvas, { root: offer.model ?? offer.node, prefabs, materials });
    return isDrawn ? canvas : icon(offer.icon ?? Boxes);
  };
  const take = (offer: Offer): Promise<void> =>
    notices.attempt(() => {
      taken.value = { offer, node: "machine" in offer ? nodeOfMachine(offer.machine) : offer.node };
      editor.hold(taken.value.node);
    });
  const cards = new WeakMap<Offer, HTMLElement>();
  const cardOf = (offer: Offer): HTMLElement => {
    if (!cards.has(offer))
      cards.set(
        offer,
        button(
          "block-card",
          () => take(offer),
          untracked(() => pictureOf(offer)),
          el("span", {}, offer.name),
        ),
      );
    return cards.get(offer)!;
  };
  const open = (name: string): void => {
    query.value = search.value = "";
    group.value = name;
    if (name === MACHINES) void notices.attempt(readMachines);
  };

  const groups = computed(() => [
    ...BUILT_IN_OFFERS.map((offer) => offer.group),
    MACHINES,
    ...Object.keys(ownPrefabs.value ?? {}).map((name) => offerOfPrefab(name).group),
  ]);
  const drawTabs = (): void =>
    void fill(tabs, ...[...new Set(groups.value)].map((name) => button("tab", () => open(name), name)));
  const drawStrip = (): void => {
    const isFruitless = query.value !== "" && shown.value.length === 0;
    fill(strip, ...shown.value.map(cardOf), isFruitless && el("p", "empty", "Nothing here has that name."));
    strip.scrollTo(0, 0);
    for (const tab of tabs.querySelectorAll("button")) setPressed(tab, !query.value && tab.textContent === group.value);
  };
  const drawHeld = (): void => {
    const held = editor.held.value && editor.held.value === taken.value?.node ? taken.value.offer : undefined;
    for (const offer of shown.value) setPressed(cardOf(offer), offer === held);
  };
  const update = follow(drawTabs, drawStrip, drawHeld);

  strip.addEventListener("wheel", ({ deltaY }) => (strip.scrollLeft += deltaY), { passive: true });
  search.onfocus = () => {
    if (machines.value.length === 0) void notices.attempt(readMachines);
  };
  search.oninput = () => {
    query.value = search.value.trim();
    // Enter may come before the next frame.
    update();
  };
  search.onkeydown = ({ key }) => {
    if (key === "Enter") strip.querySelector("button")?.click();
    if (key === "Enter" || key === "Escape") search.blur();
  };
  return { search, tabs, strip, update };
}
