import { effect, signal, untracked, type ReadonlySignal } from "@preact/signals-core";
import { isBuiltIn, loadChallenges, loadMachine } from "../../content/on-demand.js";
import { graphOf } from "../../content/presets/preset.js";
import type { Machine } from "../../files/machine-file.js";
import type { Campaign, Choice } from "../../garage/campaign.js";
import type { OpenWork } from "../../garage/open-work.js";
import type { Keyboard } from "../../input/keyboard.js";
import type { Course } from "../../level/course.js";
import { faultOfEntry } from "../../level/goals.js";
import type { Prefab } from "../../level/prefab.js";
import { starsOf, type Stars } from "../../level/stars.js";
import type { Stage } from "../../sim/stage.js";
import type { Design } from "../build/design.js";
import type { DriveMode } from "../drive/drive-mode.js";
import type { ModeSwitch } from "../mode-switch.js";
import type { Notices } from "../notices.js";
import type { Opener } from "../opener.js";
import { OpeningLook } from "./opening-look.js";

interface Needs {
  design: ReadonlySignal<Design>;
  stage: ReadonlySignal<Stage>;
  modes: Pick<ModeSwitch, "arriving" | "current" | "drive" | "editor" | "playLevel">;
  opener: Pick<Opener, "openMachine" | "openPreset" | "presetInHand" | "saveMachine">;
  openWork: Pick<OpenWork, "flush" | "latest" | "machineEntry" | "saveStateOf">;
  campaign: Campaign;
  keyboard: Pick<Keyboard, "offered">;
  notices: Pick<Notices, "say" | "report" | "attempt">;
}

/** A machine that a mission allows, ready to be put on the pad. */
export interface Offer {
  role: "own" | "starter" | "brought";
  name: string;
  choice: Choice;
  open(): void;
}

const allows = (course: Course, { graph, pack }: Pick<Machine, "graph" | "pack">): boolean =>
  graph.size > 0 && !faultOfEntry(course, graph.listNodes(), pack);

const isSame = (a?: Choice, b?: Choice): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Opens a mission on a machine that it allows, and keeps what the player builds and wins there. */
export class Missions {
  readonly look = new OpeningLook();
  /** Of the run that has just ended, and those that the player held before it. */
  readonly awarded = signal<{ stars: Stars; before: Stars } | undefined>(undefined);
  /** The machine that was in hand when a mission last put another there. */
  private brought?: Choice;
  /** A machine that is saved only so that it is not lost has not been chosen for the mission. */
  private isPuttingAway = false;

  constructor(private readonly needs: Needs) {
    const { design, stage, modes, openWork } = needs;
    effect(() => {
      // The graph is read so that an edit which brings the machine within the rules is seen.
      if (openWork.saveStateOf("machine") === "saving" && design.value.graph.size > 0) untracked(() => this.remember());
    });
    effect(() => {
      if (modes.drive.value) untracked(() => this.remember());
    });
    effect(() => {
      const drive = modes.drive.value;
      const ended = drive?.outcome.value && drive;
      untracked(() => this.award(ended));
    });
    effect(() => {
      if (modes.current.value.name !== "build" || stage.value !== this.look.stage.peek()) this.look.skip();
    });
  }

  /** Goes to a mission, with the player's own machine for it, or else its starter. */
  open(prefab: Prefab): Promise<void> {
    this.needs.modes.playLevel(prefab);
    return this.begin(() => false);
  }

  /** For a level that an address, a link or a file has brought. The machine in hand stays if it is allowed, or must. */
  arrive(keepsMachine = false): Promise<void> {
    return this.begin((course) => keepsMachine || allows(course, this.needs.design.value.machine));
  }

  /** The mission after the one in play, if that is one of the campaign's and not the last. */
  async following(): Promise<Prefab | undefined> {
    const { prefab } = this.needs.stage.value;
    const all = isBuiltIn(prefab) ? await loadChallenges() : [];
    return all.includes(prefab) ? all[all.indexOf(prefab) + 1] : undefined;
  }

  /** Only from a result. */
  async openNext(): Promise<void> {
    const next = this.awarded.value && (await this.following());
    if (next) await this.open(next);
  }

  /** What the machine in hand is, as far as that can be named. Reading it follows it. */
  get inHand(): Choice | undefined {
    const { opener, openWork } = this.needs;
    const state = openWork.saveStateOf("machine");
    if (state === "untouched") return opener.presetInHand && { preset: opener.presetInHand.id };
    return state === "deleted" ? undefined : { entry: openWork.machineEntry! };
  }

  /** The other machines that the mission in play could be tried with. */
  async otherOffers(): Promise<Offer[]> {
    const stage = this.needs.stage.value;
    const all = await Promise.all((["own", "starter", "brought"] as const).map((role) => this.offerOf(role, stage)));
    const offers = all.filter((offer) => offer !== undefined);
    return offers.filter(
      (offer) =>
        !isSame(offer.choice, this.inHand) && offer === offers.find((each) => isSame(each.choice, offer.choice)),
    );
  }

  /** Puts a machine on the pad. The one that was there is in the garage afterwards, unless it is a preset. */
  async take({ choice, open }: Offer): Promise<void> {
    const { design, opener, openWork, notices } = this.needs;
    if (isSame(choice, this.inHand)) return;
    const { name, graph } = design.value;
    const isOnlyHere = openWork.saveStateOf("machine") === "untouched" && !opener.presetInHand && graph.size > 0;
    if (isOnlyHere) {
      this.isPuttingAway = true;
      opener.saveMachine();
      this.isPuttingAway = false;
      notices.say(`"${name}" is now in the garage.`);
    }
    const { inHand } = this;
    if (inHand && "entry" in inHand) this.brought = inHand;
    open();
    await openWork.flush();
  }

  private begin(keepsMachine: (course: Course) => boolean): Promise<void> {
    const { design, stage, modes, notices } = this.needs;
    const [shown, held] = [stage.value, design.value];
    const { course } = shown.level;
    this.look.start(shown);
    const fetchMachine = async (): Promise<void> => {
      const offer = course.challenge && (await this.firstOfferOn(shown));
      // The player may have moved on while it loaded.
      if (offer && stage.value === shown && design.value === held && !keepsMachine(course)) await this.take(offer);
    };
    const arriving = notices.attempt(fetchMachine);
    modes.arriving = arriving;
    return arriving;
  }

  private async firstOfferOn(stage: Stage): Promise<Offer | undefined> {
    await Promise.all([this.needs.openWork.flush(), this.needs.campaign.refresh()]);
    return (await this.offerOf("own", stage)) ?? (await this.offerOf("starter", stage, true));
  }

  /** One that cannot be loaded is not offered. `explains` has that reported. */
  private async offerOf(role: Offer["role"], { prefab, level }: Stage, explains = false): Promise<Offer | undefined> {
    const { campaign, opener, openWork, notices } = this.needs;
    const { course } = level;
    const suggests = course.challenge?.suggests;
    const starter = suggests ? { preset: suggests } : undefined;
    const choice = { own: campaign.standingOn(prefab).machine, starter, brought: this.brought }[role];
    if (!choice || !course.challenge) return undefined;
    try {
      if ("preset" in choice) {
        const preset = await loadMachine(choice.preset);
        const offer = { role, choice, name: preset.name, open: () => opener.openPreset(preset) };
        return allows(course, { graph: graphOf(preset), pack: [] }) ? offer : undefined;
      }
      const entry = await openWork.latest(choice.entry);
      const machine = entry && (await import("../../garage/reading.js")).machineIn(entry);
      if (!machine || !allows(course, machine)) return undefined;
      return { role, choice, name: machine.name, open: () => opener.openMachine(machine, entry) };
    } catch (fault) {
      if (explains) notices.report(fault);
      return undefined;
    }
  }

  /** The machine in hand has been changed or driven, which makes it the player's own for this mission. */
  private remember(): void {
    const { design, stage, modes, opener, campaign } = this.needs;
    const { prefab, level } = stage.value;
    const { challenge } = level.course;
    if (!challenge || modes.editor.value || this.isPuttingAway) return;
    if (!allows(level.course, design.value.machine)) return;
    if (!this.inHand) opener.saveMachine();
    const { inHand } = this;
    if (inHand && !isSame(inHand, { preset: challenge.suggests })) void campaign.choose(prefab, inHand);
  }

  private award(ended?: DriveMode): void {
    const { modes, campaign, keyboard } = this.needs;
    const player = ended?.frame.entrants[0];
    keyboard.offered = undefined;
    if (!ended || !player) return void (this.awarded.value = undefined);
    const { prefab, level } = ended.stage;
    const stars = starsOf(level.course, player.progress, player.facts.blueprint.graph.nodes.length);
    this.awarded.value = { stars, before: campaign.standingOn(prefab).stars };
    if (!level.course.challenge || modes.editor.value) return;
    if (isBuiltIn(prefab)) keyboard.offered = "nextMission";
    void campaign.earn(prefab, stars);
  }
}
