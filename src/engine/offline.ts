import type { Notices } from "../modes/notices.js";

/** Installs the service worker, and offers a new deployment once all of it has arrived. */
export function keepOffline(notices: Notices, beforeReload: () => Promise<void>): void {
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;
  const { serviceWorker } = navigator;
  const offer = (worker: ServiceWorker): void => {
    const run = async (): Promise<void> => {
      await beforeReload();
      worker.onstatechange = () => {
        if (worker.state === "activated") location.reload();
      };
      worker.postMessage("activate");
    };
    notices.say("A new version of Snapyard is ready.", { label: "Reload", run: () => void run() });
  };
  serviceWorker.register("sw.js").then((registration: ServiceWorkerRegistration | undefined) => {
    if (!registration) return;
    const watch = (worker: ServiceWorker | null): void =>
      worker?.addEventListener("statechange", () => {
        if (worker.state === "installed" && serviceWorker.controller) offer(worker);
      });
    if (registration.waiting && serviceWorker.controller) offer(registration.waiting);
    watch(registration.installing);
    registration.onupdatefound = () => watch(registration.installing);
    // Without it the game works all the same, online.
  }, console.warn);
}
