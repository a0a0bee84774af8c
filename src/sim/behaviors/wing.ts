import type { BehaviorFactory } from "../runtime/behavior.js";
import { createSurface } from "./shared/surface.js";

/** A surface in the block's XZ plane, with its span along X. */
const wing: BehaviorFactory = (context) => createSurface(context, context.mount.local);

export default wing;
