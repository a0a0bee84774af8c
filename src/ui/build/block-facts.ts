import type { WebGLRenderer } from "three";
import { actionOf, COMMAND_IDS } from "../../input/keymap.js";
import type { BlockType } from "../../machine/block-type.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { nameOfAction } from "../../modes/drive/control-hints.js";
import { Demonstration } from "../../render/blocks/demonstration.js";
import { Showcase } from "../../render/blocks/showcase.js";
import { el, fill } from "../widgets/dom.js";
import { keyCap, type KeyBindings } from "../widgets/key-cap.js";
import { controlsOf, figuresOf } from "./block-figures.js";

/** Pixels: twice the size shown. */
const PICTURE_SIZE = 300;
/** s into its motion that a block stands, for a player who wants less motion. */
const STILL_MOMENT = 0.6;

export interface BlockFacts {
  show(type: BlockType, catalog: BlockCatalog): void;
  animate(seconds: number): void;
}

/** Fills a panel with a block at work, its figures and its keys. */
export function createBlockFacts(panel: HTMLElement, renderer: WebGLRenderer, bindings: KeyBindings): BlockFacts {
  const picture = el("canvas", { width: PICTURE_SIZE, height: PICTURE_SIZE, role: "img" });
  const showcase = new Showcase(renderer, picture);
  const lessMotion = matchMedia("(prefers-reduced-motion: reduce)");
  let startedAt: number | undefined;

  const capsOf = (action: string): HTMLElement[] => {
    const commands = COMMAND_IDS.filter((id) => actionOf(id)?.action === action);
    const keys = commands.length > 0 ? commands : [{ words: nameOfAction(action) }];
    return keys.map((key) => keyCap(bindings, key));
  };
  return {
    show(type, catalog) {
      const demonstration = new Demonstration(type, catalog);
      const figures = figuresOf(type).map(([label, value]) => el("div", {}, el("dt", {}, label), el("dd", {}, value)));
      const keys = controlsOf(type, demonstration.plan).map(({ label, actions }) =>
        el("span", {}, ...actions.flatMap(capsOf), label),
      );
      picture.ariaLabel = `${type.name} at work`;
      fill(
        panel,
        picture,
        el(
          "div",
          {},
          el("h2", {}, type.name),
          el("p", "faint", type.description ?? ""),
          el("dl", {}, ...figures),
          keys.length > 0 && el("p", "keys", ...keys),
        ),
      );
      showcase.show(demonstration);
      startedAt = undefined;
    },
    animate(seconds) {
      startedAt ??= seconds;
      showcase.draw(lessMotion.matches ? STILL_MOMENT : seconds - startedAt);
    },
  };
}
