import type { PropId } from "../kit/ids.js";
import type { Triple } from "../math/vec3.js";

/** Something that is only seen. The view makes its shape, with code that the first frame does without. */
export type Ornament =
  | { kind: "prop"; prop: PropId; color: string }
  /** On a box about the origin. */
  | { kind: "trim"; size: Triple; color: string }
  /** Along a strip, whose side view is given as [z, y] points. */
  | { kind: "edging"; profile: [number, number][]; width: number; color: string }
  /** `gate` is its id among the course's checkpoints. */
  | { kind: "arch" | "ring"; radius: number; gate: string }
  /** It stands on the origin, and its matrix has no scale. */
  | { kind: "goal" | "bay" | "zone" | "arena"; size: Triple; round: boolean };
