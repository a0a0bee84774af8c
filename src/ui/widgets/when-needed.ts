import { signal } from "@preact/signals-core";
import type { Notices } from "../../modes/notices.js";

/** Returns a function that starts loading when first called, and gives nothing until then. A panel follows it as a signal. */
export function whenNeeded<Loaded>(
  load: () => Promise<Loaded>,
  notices: Pick<Notices, "attempt">,
): () => Loaded | undefined {
  const loaded = signal<Loaded | undefined>(undefined);
  let loading: Promise<void> | undefined;
  return () => {
    loading ??= notices.attempt(async () => {
      loaded.value = await load();
    });
    return loaded.value;
  };
}
