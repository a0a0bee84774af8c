import { computed, signal } from "@preact/signals-core";

/** An edit that has been made, and can be taken back and made again. */
export interface Command {
  label: string;
  undo(): void;
  redo(): void;
}

const MOST_COMMANDS = 1000;

export class History {
  private readonly done = signal<readonly Command[]>([]);
  private readonly undone = signal<readonly Command[]>([]);
  readonly canUndo = computed(() => this.done.value.length > 0);
  readonly canRedo = computed(() => this.undone.value.length > 0);

  /** The edit that would be undone. */
  get last(): Command | undefined {
    return this.done.value.at(-1);
  }

  record(command: Command): void {
    this.done.value = [...this.done.value, command].slice(-MOST_COMMANDS);
    this.undone.value = [];
  }

  /** Each returns whether there was anything to do. */
  undo(): boolean {
    const command = this.last;
    if (!command) return false;
    this.done.value = this.done.value.slice(0, -1);
    command.undo();
    this.undone.value = [...this.undone.value, command];
    return true;
  }

  redo(): boolean {
    const command = this.undone.value.at(-1);
    if (!command) return false;
    this.undone.value = this.undone.value.slice(0, -1);
    command.redo();
    this.done.value = [...this.done.value, command];
    return true;
  }
}
