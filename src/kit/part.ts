// What structures are made of: three shapes, which the physics and the picture both read.
import { emptyBounds, growBounds, type Bounds } from "../math/bounds.js";
import { unrotate } from "../math/quat.js";
import { transformPoint, type Transform } from "../math/transform.js";
import { cos, sin } from "../math/trig.js";
import { length, stretch, sub, vec3, type Vec3 } from "../math/vec3.js";
import { MATERIALS, type MaterialName, type Pattern } from "./materials.js";

export const SHAPES = ["box", "round", "ball"] as const;

/** In its structure's space, where the ground is at y = 0. A round part stands along its own Y. */
export interface Part extends Transform {
  shape: (typeof SHAPES)[number];
  size: Vec3;
  /** The top's width along X and Z, as shares of the bottom's: [1, 0] is a gable, and [0, 0] a spire. */
  taper: [x: number, z: number];
  /** How far the top is moved along Z, as a share of the length. With a gable's taper, ±0.5 is a ramp. */
  shift: number;
  material: MaterialName;
  /** "paint" takes the colour that the structure was placed with. */
  color: string;
  pattern: Pattern;
  /** How brightly it shines at night. */
  glow: number;
  /**
   * A "footing" is held by the ground. "bedrock" is as the ground, and never breaks. "trim" is only drawn, and goes
   * where the nearest solid part goes; "rotor" is trim that turns.
   */
  role: "solid" | "footing" | "bedrock" | "trim" | "rotor";
}

export const isDrawnOnly = ({ role }: Part): boolean => role === "trim" || role === "rotor";
export const isTapered = ({ taper, shift }: Part): boolean => taper[0] !== 1 || taper[1] !== 1 || shift !== 0;

const FILLS = { box: 1, round: Math.PI / 4, ball: Math.PI / 6 };

export function volumeOf({ shape, size, taper: [a, b] }: Part): number {
  // The mean of a cross-section whose two sides each shrink evenly.
  return (FILLS[shape] * size.x * size.y * size.z * (2 + a + b + 2 * a * b)) / 6;
}

export const massOf = (part: Part): number => MATERIALS[part.material].density * volumeOf(part);

/** N s that knock it out. */
export function toughnessOf(part: Part): number {
  const volume = volumeOf(part);
  // The volume to the power ⅝, which is near a cross-section's ⅔, and the same in every JavaScript engine.
  const root = Math.sqrt(volume);
  return MATERIALS[part.material].toughness * root * Math.sqrt(Math.sqrt(root));
}

const SQUARE = [-0.5, 0.5].flatMap((x) => [-0.5, 0.5].map((z) => [x, z]));
const OCTAGON = Array.from({ length: 8 }, (_, i) => [cos((i * Math.PI) / 4) / 2, sin((i * Math.PI) / 4) / 2]);

/** Points round it, in its own space. */
export function cornersOf({ shape, size, taper, shift }: Part): Vec3[] {
  return (shape === "round" ? OCTAGON : SQUARE).flatMap(([x, z]) => [
    stretch(vec3(x, -0.5, z), size),
    stretch(vec3(x * taper[0], 0.5, z * taper[1] + shift), size),
  ]);
}

export function boundsOfPart(part: Part): Bounds {
  const bounds = emptyBounds();
  for (const corner of cornersOf(part)) growBounds(bounds, transformPoint(part, corner));
  return bounds;
}

const beyond = (along: number, side: number): number => Math.max(Math.abs(along) - side / 2, 0);

/** m from a point to the box that the part is cut from. */
export function distanceToPart({ position, rotation, size }: Part, point: Vec3): number {
  const offset = sub(point, position);
  const { x, y, z } = rotation.w === 1 ? offset : unrotate(rotation, offset);
  return length(vec3(beyond(x, size.x), beyond(y, size.y), beyond(z, size.z)));
}
