import { computed } from "@preact/signals-core";

/**
 * Returns a function to call on each frame. It runs each task once, and again only after a signal that the task read has
 * changed. Unlike an effect, a task never runs in the middle of a command or a tick, and there is nothing to dispose of.
 */
export function follow(...tasks: (() => void)[]): () => void {
  const followers = tasks.map((task) => computed(task));
  return () => {
    // Reading a computed signal is what brings it up to date.
    for (const follower of followers) follower.peek();
  };
}
