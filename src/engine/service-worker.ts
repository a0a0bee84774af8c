// Serves one whole build from a cache. vite.config.ts writes it out as sw.js, with BUILD put in front.
declare const BUILD: { id: string; files: Record<string, string> };

// The page's types and a worker's cannot both be loaded, so the little that is used here is declared here.
interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const PREFIX = `snapyard ${scope} `;
const CACHE = PREFIX + BUILD.id;

// Each file must match its hash, so a deployment that is half uploaded fails to install and the old one stays whole.
worker.addEventListener("install", (event) => {
  const requests = Object.entries(BUILD.files).map(
    ([path, integrity]) => new Request(scope + path, { integrity, cache: "no-cache" }),
  );
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

// The build before this one is kept, for tabs that are still running it.
worker.addEventListener("activate", (event) => {
  const prune = async (): Promise<void> => {
    const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
    for (const name of older)
      if ((await (await caches.open(name)).keys()).length === 0 || name !== older.at(-1)) await caches.delete(name);
    await worker.clients.claim();
  };
  event.waitUntil(prune());
});

worker.addEventListener("message", () => void worker.skipWaiting());

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const url = request.url.replace(/[?#].*/, "");
  if (request.method !== "GET" || !url.startsWith(scope)) return;
  const answer = async (): Promise<Response> => {
    const cached =
      (await caches.match(url === scope ? `${scope}index.html` : url, { cacheName: CACHE, ignoreVary: true })) ??
      (url.includes("/assets/") ? await caches.match(url, { ignoreVary: true }) : undefined);
    // A page may not be given a response that was redirected, as index.html is on some hosts.
    return cached?.redirected ? new Response(cached.body, cached) : (cached ?? fetch(request));
  };
  event.respondWith(answer());
});

export {};
