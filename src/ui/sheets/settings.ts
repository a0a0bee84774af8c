import type { Session } from "../../modes/session.js";
import type { Preferences } from "../../storage/preferences.js";
import { openDialog } from "../widgets/dialog.js";
import { dropdown, el, field } from "../widgets/dom.js";
import { checkField } from "../widgets/fields.js";

const QUALITY_CHOICES = [
  ["auto", "Follow the frame rate"],
  ["low", "Low"],
  ["medium", "Medium"],
  ["high", "High"],
] as const;

export function openSettings(session: Session): void {
  const { quality, volume } = session.preferences;
  const loudness = el("input", { type: "range", min: "0", max: "1", step: "0.05", value: String(volume) });
  loudness.oninput = () => {
    session.prefer({ volume: loudness.valueAsNumber, muted: false });
    session.sound.play("snap");
  };
  openDialog(
    "Settings",
    "narrow",
    field(
      "Quality",
      dropdown("Quality", QUALITY_CHOICES, quality, (value) =>
        session.prefer({ quality: value as Preferences["quality"] }),
      ),
    ),
    field("Volume", loudness),
    checkField("Damage (challenges always have it)", session.preferences.damage, (damage) => {
      session.prefer({ damage });
      session.drive?.order({ type: "damage", on: damage });
    }),
  );
}
