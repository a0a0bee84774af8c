import { Star } from "lucide";
import { countStars } from "../../garage/campaign.js";
import type { Stars } from "../../level/stars.js";
import { el, icon } from "../widgets/dom.js";
import "./stars.css";

export function starIcon(isWon: boolean, label = isWon ? "Won" : "Not won"): HTMLElement {
  return el("span", { className: isWon ? "star won" : "star", role: "img", ariaLabel: label }, icon(Star));
}

export const describeCount = (stars: Stars): string => `${countStars(stars)} of 3 stars`;

export function starRow(stars: Stars): HTMLElement {
  const icons = stars.map((isWon) => el("span", isWon ? "star won" : "star", icon(Star)));
  return el("span", { className: "stars", role: "img", ariaLabel: describeCount(stars) }, ...icons);
}
