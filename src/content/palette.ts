/** The colours that blocks can be painted. */
export const PAINT = {
  yellow: "#ffc233",
  orange: "#ff7a2f",
  red: "#e8453c",
  green: "#4fb563",
  teal: "#22b2b0",
  blue: "#3b82e0",
  violet: "#8d6be0",
  white: "#f4efe4",
  grey: "#98a2ad",
  slate: "#46505e",
  wood: "#c8935a",
} as const;
