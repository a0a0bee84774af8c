import type { ReadonlySignal } from "@preact/signals-core";
import type { Sound } from "../../audio/sound.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import type { Preferences, PreferenceStore } from "../../storage/preferences.js";
import { openDialog } from "../widgets/dialog.js";
import { dropdown, el, field } from "../widgets/dom.js";
import { checkField } from "../widgets/fields.js";

const QUALITY_CHOICES = [
  ["auto", "Follow the frame rate"],
  ["low", "Low"],
  ["medium", "Medium"],
  ["high", "High"],
] as const;

interface Needs {
  preferences: PreferenceStore;
  sound: Pick<Sound, "play">;
  drive: ReadonlySignal<Pick<DriveMode, "order"> | undefined>;
}

export function openSettings({ preferences, sound, drive }: Needs): void {
  const { quality, volume } = preferences.current;
  const loudness = el("input", { type: "range", min: "0", max: "1", step: "0.05", value: String(volume) });
  loudness.oninput = () => {
    preferences.change({ volume: loudness.valueAsNumber, muted: false });
    sound.play("snap");
  };
  openDialog(
    "Settings",
    "narrow",
    field(
      "Quality",
      dropdown("Quality", QUALITY_CHOICES, quality, (value) =>
        preferences.change({ quality: value as Preferences["quality"] }),
      ),
    ),
    field("Volume", loudness),
    checkField("Damage (challenges always have it)", preferences.current.damage, (damage) => {
      preferences.change({ damage });
      drive.value?.order({ type: "damage", on: damage });
    }),
  );
}
