import type { Notices } from "../modes/notices.js";

/** Since the offer, another tab may have started the new worker, or a still newer one may have taken its place. */
function reloadInto({ waiting }: ServiceWorkerRegistration): void {
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => {
    if (waiting.state === "activated" || waiting.state === "redundant") location.reload();
  });
  waiting.postMessage("activate");
}

/** Installs the service worker, and offers a new deployment once all of it has arrived. */
export function keepOffline(notices: Notices, beforeReload: () => Promise<void>): void {
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;
  const { serviceWorker } = navigator;
  const offer = (registration: ServiceWorkerRegistration): void => {
    const run = (): void => void beforeReload().then(() => reloadInto(registration));
    notices.insist("A new version of Snapyard is ready.", { label: "Reload", run });
  };
  serviceWorker.register("sw.js").then((registration: ServiceWorkerRegistration | undefined) => {
    if (!registration) return;
    const watch = (worker: ServiceWorker | null): void =>
      worker?.addEventListener("statechange", () => {
        if (worker.state === "installed" && serviceWorker.controller) offer(registration);
      });
    if (registration.waiting && serviceWorker.controller) offer(registration);
    watch(registration.installing);
    registration.onupdatefound = () => watch(registration.installing);
    // Without it the game works all the same, online.
  }, console.warn);
}
