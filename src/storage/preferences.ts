import * as v from "valibot";
import { within } from "../math/validate.js";

const KEY = "snapyard.preferences";

// A stored value that is damaged falls back to its default, and spoils no other.
const preferencesSchema = v.object({
  volume: v.fallback(within(0, 1), 0.7),
  muted: v.fallback(v.boolean(), false),
  quality: v.fallback(v.picklist(["auto", "low", "medium", "high"]), "auto"),
});

export type Preferences = v.InferOutput<typeof preferencesSchema>;

export function loadPreferences(): Preferences {
  try {
    return v.parse(preferencesSchema, JSON.parse(localStorage.getItem(KEY) ?? "{}"));
  } catch {
    return v.parse(preferencesSchema, {});
  }
}

/** Returns whether the browser kept them. */
export function savePreferences(preferences: Preferences): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(preferences));
    return true;
  } catch {
    return false;
  }
}
