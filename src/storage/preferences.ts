import { signal } from "@preact/signals-core";
import * as v from "valibot";
import { within } from "../checks/validate.js";
import { recall, remember } from "./web-storage.js";

const KEY = "snapyard.preferences";

// A stored value that is damaged falls back to its default, and spoils no other.
const preferencesSchema = v.object({
  volume: v.fallback(within(0, 1), 0.7),
  /** Rebound commands and their keys. */
  keys: v.fallback(v.record(v.string(), v.array(v.string())), {}),
  damage: v.fallback(v.boolean(), true),
  guideSeen: v.fallback(v.boolean(), false),
  /** The ids of the blocks that were last taken up, the latest first. */
  recentBlocks: v.fallback(v.array(v.string()), []),
  /** What the player signs their runs with, and is called in a room. */
  driver: v.fallback(v.string(), ""),
  /** In a room, others are offered a copy of the player's machine. */
  sharesMachine: v.fallback(v.boolean(), false),
  muted: v.fallback(v.boolean(), false),
  quality: v.fallback(v.picklist(["auto", "low", "medium", "high"]), "auto"),
});

export type Preferences = v.InferOutput<typeof preferencesSchema>;

export function checkPreferences(written: unknown): Preferences {
  return v.parse(v.fallback(preferencesSchema, v.parse(preferencesSchema, {})), written);
}

function loadPreferences(): Preferences {
  try {
    return checkPreferences(JSON.parse(recall(KEY) ?? "{}"));
  } catch {
    return checkPreferences({});
  }
}

/** The player's choices. Reading `current` follows them, as reading a signal does. */
export class PreferenceStore {
  private readonly chosen = signal(loadPreferences());

  get current(): Preferences {
    return this.chosen.value;
  }

  /** Stores only what is named, so that two tabs do not undo each other's choices. */
  change(changes: Partial<Preferences>): void {
    this.chosen.value = { ...this.chosen.peek(), ...changes };
    remember(KEY, JSON.stringify({ ...loadPreferences(), ...changes }));
  }
}
