import { findLevel } from "../../content/levels.js";
import type { CommandId } from "../../input/keymap.js";
import { length } from "../../math/vec3.js";
import { holding } from "../../modes/build/tools/place-tool.js";
import type { Session } from "../../modes/session.js";
import { createStage } from "../../sim/stage.js";
import { button, el, fill, type Panel } from "../widgets/dom.js";
import { keyCap } from "./hint-line.js";

interface Step {
  text: string;
  keys?: CommandId[];
  /** The block that the step puts in the player's hand. */
  block?: string;
  isDone(session: Session): boolean;
}

const count = ({ design }: Session, typeId: RegExp): number =>
  design.graph.listNodes().filter((node) => typeId.test(node.typeId)).length;

const STEPS: Step[] = [
  {
    text: "Click the middle of the pad to lay a long beam. It is your chassis.",
    block: "frame.beam.5",
    isDone: (session) => count(session, /^frame/) > 0,
  },
  {
    text: "Click the top of the beam to add a seat.",
    block: "control.seat",
    isDone: (session) => count(session, /seat/) > 0,
  },
  {
    text: "Click the beam's side, at the end by the pad's arrows. The mirror adds the wheel on the far side.",
    block: "wheel.steering",
    isDone: (session) => count(session, /^wheel/) >= 2,
  },
  {
    text: "Now the side again, at the back. Drag the sky to look round.",
    block: "wheel.powered",
    isDone: (session) => count(session, /^wheel/) >= 4,
  },
  { text: "That is a car. Press Drive.", keys: ["switchMode"], isDone: ({ drive }) => !!drive },
  {
    text: "Get up some speed, and try a ramp.",
    keys: ["throttle+", "steer-", "throttle-", "steer+"],
    isDone: ({ drive }) => !!drive && length(drive.sim.chassis.motion.velocity) > 10,
  },
];

/** Leads a new player through building a car and driving it. Each step ends when it has been done. */
export function createGuide(session: Session): Panel & { start(): void } {
  const element = el("section", {
    className: "card guide",
    ariaLabel: "Guide",
    ariaLive: "polite",
    hidden: session.preferences.guideSeen,
  });
  let step: Step | undefined;
  let checked = -1;

  const finish = (): void => {
    [step, element.hidden] = [undefined, true];
    session.prefer({ guideSeen: true });
  };
  const show = (index: number): void => {
    const { build } = session;
    step = STEPS[index];
    if (!step) {
      session.notices.say("You have built a car and driven it. The Presets show what else the blocks can do.");
      return finish();
    }
    if (step.block) build.hold(holding(step.block));
    if (step.block?.startsWith("wheel") && !build.mirror) build.command("mirror");
    const keys = (step.keys ?? []).map((key) => keyCap(session, key));
    fill(
      element,
      el("p", {}, el("strong", {}, `${index + 1} of ${STEPS.length} `), step.text, " ", ...keys),
      button("text-button", finish, "Skip"),
    ).hidden = false;
  };
  const start = (): void => {
    if (session.stage.level.course.challenge) session.play(createStage(findLevel("island"), {}, session.stage));
    session.workshop.openNew();
    show(0);
  };
  fill(
    element,
    el("p", {}, "New here?"),
    button("text-button solid", start, "Learn to build a car"),
    button("text-button", finish, "Skip"),
  );

  return {
    element,
    start,
    tick() {
      element.classList.toggle("build-only", !step);
      element.classList.toggle("aside", !step && !!(session.stage.level.course.challenge ?? session.races.ghost));
      if (!step || (checked === session.revision && !session.drive)) return;
      checked = session.revision;
      if (step.isDone(session)) show(STEPS.indexOf(step) + 1);
    },
  };
}
