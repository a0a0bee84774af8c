import type { Stars } from "../../level/stars.js";
import { starRow } from "../mission/stars.js";
import { button, el, labelled } from "../widgets/dom.js";

export interface Feature {
  /** Why it is picked out, such as "Next up". */
  heading: string;
  name: string;
  line: string;
  picture: HTMLElement;
  stars?: Stars;
  play(): unknown;
}

/** A wide card, for the row above the chapters. */
export function createFeature({ heading, name, line, picture, stars, play }: Feature): HTMLElement {
  const start = labelled(`Play: ${heading.toLowerCase()}`, button("text-button solid", play, "Play"));
  return el(
    "section",
    { className: "feature", ariaLabel: heading },
    picture,
    el(
      "div",
      "words",
      el("h3", {}, heading),
      el("strong", {}, name),
      el("p", "faint", line),
      el("div", "row", start, stars && starRow(stars)),
    ),
  );
}
