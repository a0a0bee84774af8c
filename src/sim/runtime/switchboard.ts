import { actionOfKey, BY_HAND } from "../../machine/controls.js";
import type { Control, PlannedBehavior } from "../../machine/plan.js";
import { readAction, type Actions } from "./actions.js";

export type ReadControl = (control: string) => number;

/** A signal above this counts as on. */
export const ON = 0.5;

type Weighted = [action: string, weight: number];

interface Line {
  action: string;
  value: number;
  /** What of that a player's keys gave, and neither a program nor the machine's logic. */
  byHand: number;
}

interface Source {
  blockId: string;
  state: { output?: number };
  /** The action that it adds its output to, if any. */
  drives?: string;
  isCutOff(): boolean;
}

/**
 * Carries actions, keys and wires to blocks' controls. Wires carry the last tick's outputs, so the order of blocks
 * never matters and a loop of logic is well defined.
 */
export class Switchboard {
  /** For each toggled control: the value that it holds, and whether it was pressed last tick. */
  private toggles: number[] = [];
  private readonly toggled: (() => number)[] = [];
  private readonly sources: Source[] = [];
  private readonly signals = new Map<string, number>();
  private actions: Actions = {};
  /** By action. Each is looked up once a tick, however many blocks read it. */
  private readonly lines = new Map<string, Line>();

  /** Takes note of a behaviour, in case it has an output. */
  offer({ blockId, props }: PlannedBehavior, state: Source["state"], isCutOff: () => boolean): void {
    if (typeof props.drives === "string")
      this.sources.push({ blockId, state, isCutOff, drives: props.drives === "nothing" ? undefined : props.drives });
  }

  /** A control that is not listed reads the action of its own name. */
  connect(controls: Record<string, Control> = {}): ReadControl {
    const readers = new Map(Object.entries(controls).map(([name, control]) => [name, this.createReader(control)]));
    return (name) => readers.get(name)?.() ?? readAction(this.actions, name);
  }

  save(): number[] {
    return [...this.toggles];
  }

  load(toggles: readonly number[]): void {
    this.toggles = [...toggles];
  }

  update(actions: Actions): void {
    this.actions = actions;
    for (const { blockId, state, drives, isCutOff } of this.sources) {
      const output = isCutOff() ? 0 : (state.output ?? 0);
      this.signals.set(blockId, output);
      if (drives !== undefined) this.actions = { ...this.actions, [drives]: readAction(this.actions, drives) + output };
    }
    const isByHand = readAction(actions, BY_HAND) > ON;
    for (const line of this.lines.values()) {
      line.value = readAction(this.actions, line.action);
      line.byHand = isByHand ? readAction(actions, line.action) : 0;
    }
    const { toggles } = this;
    for (let i = 0; i < this.toggled.length; i++) {
      const value = this.toggled[i]();
      const pressed = Math.abs(value) > ON;
      if (pressed && !toggles[2 * i + 1]) toggles[2 * i] = toggles[2 * i] === Math.sign(value) ? 0 : Math.sign(value);
      toggles[2 * i + 1] = Number(pressed);
    }
  }

  private readonly termOf = ([action, weight]: Weighted): { line: Line; weight: number } => {
    if (!this.lines.has(action)) this.lines.set(action, { action, value: 0, byHand: 0 });
    return { line: this.lines.get(action)!, weight };
  };

  private createReader({ wire, keys, mix, forPrograms, toggle, invert }: Control): () => number {
    const terms = (
      keys ? keys.map((code, i): Weighted => [actionOfKey(code), i === 0 ? 1 : -1]) : Object.entries(mix)
    ).map(this.termOf);
    const moreTerms = Object.entries(forPrograms ?? {}).map(this.termOf);
    let read = (): number => {
      if (wire !== undefined) return this.signals.get(wire) ?? 0;
      let value = 0;
      for (const { line, weight } of terms) value += weight * line.value;
      for (const { line, weight } of moreTerms) value += weight * (line.value - line.byHand);
      return value;
    };
    if (toggle) {
      const slot = 2 * (this.toggled.push(read) - 1);
      this.toggles.push(0, 0);
      read = () => this.toggles[slot];
    }
    return invert ? () => 0 - read() : read;
  }
}
