/** An edit that has been made, and can be taken back and made again. */
export interface Command {
  label: string;
  undo(): void;
  redo(): void;
}

const MOST_COMMANDS = 1000;

export class History {
  private readonly done: Command[] = [];
  private undone: Command[] = [];

  get nextUndo(): Command | undefined {
    return this.done.at(-1);
  }

  get nextRedo(): Command | undefined {
    return this.undone.at(-1);
  }

  record(command: Command): void {
    if (this.done.push(command) > MOST_COMMANDS) this.done.shift();
    this.undone = [];
  }

  /** Each returns whether there was anything to do. */
  undo(): boolean {
    return move(this.done, this.undone, "undo");
  }

  redo(): boolean {
    return move(this.undone, this.done, "redo");
  }
}

function move(from: Command[], to: Command[], action: "undo" | "redo"): boolean {
  const command = from.pop();
  if (!command) return false;
  command[action]();
  to.push(command);
  return true;
}
