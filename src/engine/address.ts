import { findLevel } from "../content/levels.js";
import { isLink } from "../files/link.js";
import type { Session } from "../modes/session.js";
import { isQualityName } from "../render/quality.js";
import { createStage } from "../sim/stage.js";
import { Autosave } from "../storage/autosave.js";

/** Opens what the page's address asks for. Whatever it gets wrong is reported, and the usual thing opens instead. */
export async function openFromAddress(session: Session, address: URL, signal: AbortSignal): Promise<void> {
  const { level, preset, quality } = Object.fromEntries(address.searchParams) as Record<string, string | undefined>;
  const { notices, garage, workshop, opener } = session;
  if (quality !== undefined && !isQualityName(quality))
    notices.report(`Unknown quality "${quality}". The qualities are: low, medium, high`);

  let prefab = findLevel("island");
  if (level !== undefined) await notices.attempt(() => (prefab = findLevel(level)));
  session.setStage(createStage(prefab));

  await Autosave.recover(garage.store);
  if (!(await workshop.resume())) workshop.openPreset("buggy");
  if (preset !== undefined) await notices.attempt(() => workshop.openPreset(preset));

  // Once the player moves on, the address must not bring back what it named in place of their work.
  const forgetAddress = (): void => {
    const url = new URL(location.href);
    url.searchParams.delete("preset");
    url.hash = "";
    if (url.href !== location.href) history.replaceState(null, "", url);
  };
  const openFragment = async ({ hash }: URL): Promise<void> => {
    workshop.onDeparture = () => {};
    if (isLink(hash)) await notices.attempt(() => opener.openAddress(hash));
    else if (hash.startsWith("#s")) notices.report("The link is cut off: it ends before its data begins.");
    workshop.onDeparture = forgetAddress;
  };
  await openFragment(address);
  addEventListener("hashchange", ({ newURL }) => void openFragment(new URL(newURL)), { signal });
}
