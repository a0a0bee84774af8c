import { own } from "./drive.js";

/** Where the first block of a type is, and how it is turned. */
export function poseOf(sim, typeId, partId) {
  const mount = own(sim).machine.plan.mounts.find(
    (each) => each.blockTypeId === typeId && (!partId || each.partId === partId),
  );
  return own(sim).machine.getMountWorldTransform(mount.id);
}

/** The live state of every behaviour of one kind. */
export const statesOf = (sim, kind) =>
  own(sim)
    .machine.contexts.filter(({ plan }) => plan.kind === kind)
    .map(({ state }) => state);
