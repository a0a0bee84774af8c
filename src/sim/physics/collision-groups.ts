const ALL_GROUPS = 0xffff;
/** Machines take turns at the top eight collision groups, so that a tyre or a sensor can ignore its own machine and no other. */
const MACHINE_GROUPS = 8;

/** Props, shots and the walker are in group 0, as a level's bodies are unless it says otherwise. */
export const LOOSE_GROUP = 1;

export function machineGroup(ordinal: number): number {
  return 0x100 << (ordinal % MACHINE_GROUPS);
}

/** Collision groups for a member of one group that meets everything. */
export function allFrom(group: number): number {
  return ((group << 16) | ALL_GROUPS) >>> 0;
}

/** Collision groups that meet everything outside one machine's group. */
export function allBut(group: number): number {
  return ((group << 16) | (ALL_GROUPS & ~group)) >>> 0;
}
