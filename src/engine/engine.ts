import { Sound } from "../audio/sound.js";
import { messageOf } from "../checks/validate.js";
import { GamepadReader } from "../input/gamepad.js";
import { Gestures } from "../input/gestures.js";
import { isSheetOpen, Keyboard } from "../input/keyboard.js";
import { length, toTriple, type Triple } from "../math/vec3.js";
import type { Mode } from "../modes/mode.js";
import { Notices } from "../modes/notices.js";
import { Session } from "../modes/session.js";
import { isQualityName, QUALITIES, QualityGovernor, type QualityName } from "../render/quality.js";
import { View } from "../render/view.js";
import { loadRapier } from "../sim/physics/rapier.js";
import { loadPreferences } from "../storage/preferences.js";
import { Interface } from "../ui/interface.js";
import type { Splash } from "../ui/shell/splash.js";
import { el } from "../ui/widgets/dom.js";
import { openFromAddress } from "./address.js";
import { keepOffline } from "./offline.js";

export interface EngineState {
  mode: Mode["name"];
  blocks: number;
  tick: number;
  position: Triple;
  speed: number;
  drawCalls: number;
  triangles: number;
}

/** s. A longer gap between frames is a stall or a hidden tab, and is not caught up on. */
const LONGEST_FRAME = 0.25;

/** Owns the frame loop, and makes every other part and hands each what it needs. */
export class Engine {
  /** Settles when the first view is whole and the physics has loaded. */
  readonly ready: Promise<void>;
  private readonly lifetime = new AbortController();
  private readonly view: View;
  private readonly session: Session;
  private readonly ui: Interface;
  private readonly governor = new QualityGovernor("medium");
  /** The quality that the address asks for, until the player picks another. */
  private addressQuality?: { name: QualityName; over: string };
  private lastFrameAt?: number;
  private drewLastFrame = false;
  private whileLoading?: () => void;

  constructor(parent: HTMLElement, splash: Splash, address: URL) {
    const { signal } = this.lifetime;
    const asked = address.searchParams.get("quality");
    const preferred = loadPreferences().quality;
    if (isQualityName(asked)) this.addressQuality = { name: asked, over: preferred };

    const canvas = el("canvas", { className: "world", role: "img", ariaLabel: "The machine in its world" });
    try {
      this.view = new View(canvas, (this.addressQuality?.name ?? preferred) !== "low");
    } catch {
      throw new Error(
        "Snapyard needs WebGL 2, and this browser does not offer it. Turn on hardware acceleration, or try another browser.",
      );
    }
    const physics = loadRapier().catch((fault: unknown) => {
      throw new Error(
        `The physics engine did not load, so nothing can be driven. Check the connection and reload the page. (${messageOf(fault)})`,
      );
    });
    const notices = new Notices();
    const keyboard = new Keyboard((id) => (gestures.isDragging ? gestures.abandon() : this.ui.command(id)), signal);
    const gamepad = new GamepadReader((id) => this.ui.command(id));
    this.session = new Session({
      view: this.view,
      sound: new Sound(signal),
      keyboard,
      gamepad,
      notices,
      signal,
      physics,
    });
    const gestures = new Gestures(canvas, () => this.session.mode, signal);
    this.ui = new Interface(this.session, signal);
    parent.append(canvas, this.ui.element);
    this.view.setQuality(QUALITIES[this.wantedQuality]);

    const drawn = openFromAddress(this.session, address, signal).then(() => {
      if (!signal.aborted) this.view.renderer.setAnimationLoop((now) => this.frame(now));
      return this.awaitWorld(splash);
    });
    this.ready = Promise.all([physics, drawn]).then(() => {
      splash.finish();
      keepOffline(notices, () => this.session.workshop.flush());
    });
  }

  state(): EngineState {
    const { mode, design, drive, watching, build } = this.session;
    const sim = (drive ?? watching)?.sim;
    const motion = (sim?.walker.body ?? sim?.chassis)?.motion;
    const position = toTriple(motion?.centre ?? build.hoist.pose.position);
    return {
      mode: mode.name,
      blocks: design.graph.size,
      tick: watching?.position ?? sim?.tick ?? 0,
      position,
      speed: motion ? length(motion.velocity) : 0,
      ...this.view.cost,
    };
  }

  dispose(): void {
    this.view.renderer.setAnimationLoop(null);
    this.session.dispose();
    this.lifetime.abort();
    this.view.dispose();
    for (const element of [this.view.canvas, this.ui.element]) element.remove();
  }

  /** One whole frame, in order. */
  private frame(now: number): void {
    const elapsed = (now - (this.lastFrameAt ?? now)) / 1000;
    const dt = Math.min(elapsed, LONGEST_FRAME);
    this.lastFrameAt = now;

    this.session.gamepad.poll();
    this.session.update();
    const { mode } = this.session;

    try {
      mode.readInput();
      mode.advance(isSheetOpen() ? 0 : dt);
      mode.pose(dt);
      this.view.setViewpoint(mode.aim(dt));
    } catch (fault) {
      if (mode.name !== "drive") throw fault;
      this.session.abandonRun(fault);
    }
    const drew = this.view.render(now / 1000);
    this.ui.update(now);

    this.whileLoading?.();
    if (this.drewLastFrame && this.view.ground.missing === 0) this.governor.observe(elapsed);
    this.drewLastFrame = drew;
    if (this.wantedQuality !== this.view.quality.name) this.view.setQuality(QUALITIES[this.wantedQuality]);
  }

  private get wantedQuality(): QualityName {
    const { quality } = this.session.preferences;
    if (this.addressQuality?.over !== quality) this.addressQuality = undefined;
    return this.addressQuality?.name ?? (quality === "auto" ? this.governor.current : quality);
  }

  private awaitWorld(splash: Splash): Promise<void> {
    const { ground } = this.view;
    return new Promise((resolve) => {
      this.whileLoading = () => {
        const whole = ground.missing === 0;
        const share = whole ? 0.85 : 0.15 + (0.7 * ground.atlas.size) / (ground.atlas.size + 60);
        splash.progress(share, whole ? "Starting the physics…" : "Shaping the land…", whole);
        if (!whole) return;
        this.whileLoading = undefined;
        resolve();
      };
    });
  }
}
