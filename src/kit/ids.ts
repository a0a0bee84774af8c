/** Levels store these, so none may change or go. They stand apart from the kit, which the page fetches when it needs it. */
export const PROP_IDS = [
  "cottage",
  "water-tower",
  "bridge",
  "flats",
  "chimney",
  "fence",
  "cone",
  "crate",
  "barrel",
] as const;

export type PropId = (typeof PROP_IDS)[number];
