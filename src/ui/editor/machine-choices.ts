import { signal } from "@preact/signals-core";
import { loadPresets } from "../../content/on-demand.js";
import type { Preset } from "../../content/presets/preset.js";
import type { Machine } from "../../files/machine-file.js";
import type { Garage } from "../../garage/garage.js";
import { machineIn } from "../../garage/reading.js";
import type { Notices } from "../../modes/notices.js";

/** The machines that a rival can drive. They are fetched when first asked for, and reading them follows their arrival. */
export class MachineChoices {
  private readonly fetched = signal<readonly Preset[]>([]);
  private isAsked = false;

  constructor(
    private readonly garage: Pick<Garage, "refresh" | "listing">,
    private readonly notices: Pick<Notices, "attempt">,
  ) {}

  get presets(): readonly Preset[] {
    if (!this.isAsked)
      void this.notices.attempt(async () => {
        this.isAsked = true;
        this.fetched.value = await loadPresets();
        await this.garage.refresh();
      });
    return this.fetched.value;
  }

  get kept(): Machine[] {
    const all = this.garage.listing.value.entries.flatMap(
      (entry) => (entry.kind === "machine" && machineIn(entry)) || [],
    );
    return all.filter(({ graph }) => graph.size > 0);
  }
}
