import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { ISLAND } from "../../content/levels/sandboxes.js";
import type { CommandId } from "../../input/keymap.js";
import { isPlain } from "../../machine/block-type.js";
import { length } from "../../math/vec3.js";
import type { BuildMode } from "../../modes/build/build-mode.js";
import type { Design } from "../../modes/build/design.js";
import { holding } from "../../modes/build/tools/place-tool.js";
import { follow } from "../../modes/follow.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import type { Opener } from "../../modes/opener.js";
import type { Ghost } from "../../modes/races.js";
import { chassisMotionOf } from "../../sim/frame.js";
import type { Stage } from "../../sim/stage.js";
import type { PreferenceStore } from "../../storage/preferences.js";
import { button, el, fill, type Panel } from "../widgets/dom.js";
import { keyCap, type KeyBindings } from "../widgets/key-cap.js";

/** How far the player has got. */
interface Achieved {
  frames: number;
  seats: number;
  wheels: number;
  /** m/s, while driving. */
  speed?: number;
}

interface Step {
  text: string;
  keys?: CommandId[];
  /** The block that the step puts in the player's hand. */
  block?: string;
  /** The step switches the mirror on. */
  mirrored?: boolean;
  isDone(achieved: Achieved): boolean;
}

const STEPS: Step[] = [
  {
    text: "Click the middle of the pad to lay a long beam. It is your chassis.",
    block: "frame.beam.5",
    isDone: ({ frames }) => frames > 0,
  },
  {
    text: "Click the top of the beam to add a seat.",
    block: "control.seat",
    isDone: ({ seats }) => seats > 0,
  },
  {
    text: "Click the beam's side, at the end that the driver faces. The mirror adds the wheel on the far side.",
    block: "wheel.steering",
    mirrored: true,
    isDone: ({ wheels }) => wheels >= 2,
  },
  {
    text: "Now the side again, at the back. Drag the sky to look round.",
    block: "wheel.powered",
    mirrored: true,
    isDone: ({ wheels }) => wheels >= 4,
  },
  { text: "That is a car. Press Drive.", keys: ["switchMode"], isDone: ({ speed }) => speed !== undefined },
  {
    text: "Get up some speed.",
    keys: ["throttle+", "steer-", "throttle-", "steer+"],
    isDone: ({ speed = 0 }) => speed > 10,
  },
];

const inOwnWords = (text: string): string =>
  matchMedia("(pointer: coarse)").matches ? text.replace("Click", "Tap") : text;

interface Needs {
  design: ReadonlySignal<Design>;
  stage: ReadonlySignal<Stage>;
  modes: Pick<ModeSwitch, "drive" | "playLevel">;
  build: Pick<BuildMode, "hold" | "mirror" | "command">;
  opener: Pick<Opener, "openNew">;
  ghost: ReadonlySignal<Ghost | undefined>;
  preferences: PreferenceStore;
  bindings: KeyBindings;
  notices: Pick<Notices, "say">;
  openChallenges(): unknown;
}

/** Leads a new player through building a car and driving it. Each step ends when it has been done. */
export function createGuide(needs: Needs): Panel & { start(): void } {
  const { design, stage, modes, build, opener, ghost, preferences, bindings, notices } = needs;
  const element = el("section", {
    className: "card guide",
    ariaLabel: "Guide",
    ariaLive: "polite",
    hidden: preferences.current.guideSeen,
  });
  const current = signal<Step | undefined>(undefined);
  const built = computed(() => {
    const { graph, catalog } = design.value;
    const types = graph.listNodes().map(({ typeId }) => catalog.get(typeId));
    const count = (kind: string): number =>
      types.filter((type) => type.behaviors.some((each) => each.kind === kind)).length;
    return { frames: types.filter(isPlain).length, seats: count("seat"), wheels: count("wheel") };
  });

  const finish = (): void => {
    current.value = undefined;
    element.hidden = true;
    preferences.change({ guideSeen: true });
  };
  const show = (index: number): void => {
    const step = STEPS.at(index);
    if (!step) {
      notices.say(
        "You have built a car. Try a ramp, and then go back to Build, where Presets shows what else blocks can do.",
      );
      return finish();
    }
    current.value = step;
    if (step.block) build.hold(holding(step.block));
    if (step.mirrored && !build.mirror) build.command("mirror");
    const keys = (step.keys ?? []).map((key) => keyCap(bindings, key));
    element.hidden = false;
    fill(
      element,
      el("p", {}, el("strong", {}, `${index + 1} of ${STEPS.length} `), inOwnWords(step.text), " ", ...keys),
      button("text-button", finish, "Skip"),
    );
  };
  const start = (): void => {
    if (stage.value.level.course.challenge) modes.playLevel(ISLAND);
    opener.openNew();
    show(0);
  };
  fill(
    element,
    el("p", {}, "New here?"),
    button("text-button accent", needs.openChallenges, "Missions"),
    button("text-button solid", start, "Learn to build a car"),
    button("text-button", finish, "Skip"),
  );

  const place = follow(() => {
    const isOffer = !current.value;
    element.classList.toggle("build-only", isOffer);
    element.classList.toggle("aside", isOffer && !!(stage.value.level.course.challenge ?? ghost.value));
  });
  return {
    element,
    start,
    update() {
      place();
      const step = current.value;
      if (!step) return;
      const drive = modes.drive.value;
      const speed = drive && length(chassisMotionOf(drive.followed).velocity);
      if (step.isDone({ ...built.value, speed })) show(STEPS.indexOf(step) + 1);
    },
  };
}
