/**
 * Runs in the page, and holds back WebGL's draw calls, which in software are most of a frame's time. Shaders still
 * compile, buffers still upload, and the game still counts its calls.
 *
 * With "on demand", what is drawn once and kept (a thumbnail, the sky's reflection) or read back is let through, so that
 * `drawing.catchUp` can give a true picture at any time. With "none", nothing is.
 */
export function installDrawing(kind) {
  const DRAW_CALLS = [
    "clear",
    "blitFramebuffer",
    "drawArrays",
    "drawElements",
    "drawArraysInstanced",
    "drawElementsInstanced",
  ];
  /** ms of silence after which a worker is taken to owe no answer. */
  const WORKER_PATIENCE = 10_000;

  const gl = WebGL2RenderingContext.prototype;
  /** Made by the script that is running now, which is when a kept picture is drawn into one. */
  const newTargets = new Set();
  /** Targets whose pixels the game reads, and those that are resolved into them. Held back, they would show an old picture. */
  const readTargets = new Set();
  /** The target that was last resolved into each. */
  const sources = new Map();
  /** Canvases that do not show what the game last drew. */
  const outdated = new Set();
  /** How many answers each worker owes. */
  const debts = new Map();
  let lastWorkerNews = 0;
  let target = null;
  let source = null;
  let everything = false;

  function after(owner, method, listener) {
    const original = owner[method];
    owner[method] = function (...args) {
      const result = original.apply(this, args);
      listener.call(this, result, ...args);
      return result;
    };
  }

  if (kind === "none") {
    for (const name of DRAW_CALLS) gl[name] = () => {};
    return;
  }

  for (const name of DRAW_CALLS) {
    const draw = gl[name];
    gl[name] = function (...args) {
      if (everything || newTargets.has(target) || readTargets.has(target)) draw.apply(this, args);
      else outdated.add(this.canvas);
    };
  }
  after(gl, "createFramebuffer", (framebuffer) => {
    if (framebuffer) newTargets.add(framebuffer);
    queueMicrotask(() => newTargets.clear());
  });
  after(gl, "bindFramebuffer", function (_, role, framebuffer) {
    if (role !== this.READ_FRAMEBUFFER) target = framebuffer;
    if (role !== this.DRAW_FRAMEBUFFER) source = framebuffer;
  });
  after(gl, "blitFramebuffer", () => sources.set(target, source));
  after(gl, "readPixels", () => {
    for (const each of [source, sources.get(source)]) if (each) readTargets.add(each);
  });

  function owe(worker, change) {
    debts.set(worker, Math.max(0, (debts.get(worker) ?? 0) + change));
    lastWorkerNews = Date.now();
  }
  after(Worker.prototype, "postMessage", function () {
    if (!debts.has(this)) this.addEventListener("message", () => owe(this, -1));
    owe(this, 1);
  });
  after(Worker.prototype, "terminate", function () {
    debts.delete(this);
  });

  const nextFrame = () => new Promise(requestAnimationFrame);
  const workersAreBusy = () =>
    [...debts.values()].some((debt) => debt > 0) && Date.now() < lastWorkerNews + WORKER_PATIENCE;

  /** Terrain comes from workers, and each tile that arrives may lead the next frame to ask for more. */
  async function awaitWorkers() {
    for (let quietFrames = 0; quietFrames < 3; quietFrames = workersAreBusy() ? 0 : quietFrames + 1) await nextFrame();
  }

  /** The game draws only when something has changed, and a change of size is one that the DOM can make. */
  async function setPadding(canvas, padding) {
    await new Promise((resolve) => {
      const observer = new ResizeObserver(() => resolve(observer.disconnect()));
      canvas.style.paddingRight = padding;
      observer.observe(canvas);
    });
  }

  window.drawing = {
    letThrough(all) {
      everything = all;
    },

    /** Draws what was held back. A picture that the game itself failed to redraw stays as it is. */
    async catchUp() {
      await awaitWorkers();
      for (const canvas of outdated) {
        await setPadding(canvas, "1px");
        await setPadding(canvas, "");
      }
      outdated.clear();
      const before = everything;
      everything = true;
      await nextFrame();
      everything = before;
    },
  };
}
