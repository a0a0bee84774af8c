import * as v from "valibot";
import { parse } from "../../checks/validate.js";
import type { Affine } from "../../math/affine.js";
import { clamp } from "../../math/scalar.js";
import type { Transform } from "../../math/transform.js";
import type { Figure, Level } from "../level.js";
import type { Mesh } from "../meshes.js";
import type { Prefab } from "../prefab.js";
import type { Fields, ValuesOf } from "./fields.js";

/** One node, as a component sees it while the level is laid out. */
export interface Site {
  /** Unique in the level: a node inside a placed prefab is `placer/node`. */
  id: string;
  /** The node of the level's own tree that this one belongs to. */
  ownerId: string;
  /** Turns an id that this node names into the level's. */
  idOf(nodeId: string): string;
  matrix: Affine;
  /** The matrix without its scale. */
  pose: Transform;
  level: Level;
  assets: NonNullable<Prefab["assets"]>;
  /** The body that the node is, or rides on. */
  readonly bodyId?: string;
  /** The properties of another of this node's components, if it has it. */
  sibling<Each extends Fields>(type: ComponentType<Each>): ValuesOf<Each> | undefined;
  /** The same for all of a type. */
  siblings<Each extends Fields>(type: ComponentType<Each>): ValuesOf<Each>[];
  /** Offers a mesh for the body's colliders to be fitted to. */
  addSolid(mesh: Mesh): void;
  draw(figure: Figure, more?: { matrix?: Affine; pickupId?: string }): void;
  /** Runs once the node's children, or the whole level, have been laid out. */
  afterChildren(task: (solids: [Mesh, Affine][]) => void): void;
  afterAll(task: (bodyIds: ReadonlySet<string>) => void): void;
}

/** Tells the player of a problem that the component works in spite of. */
export type Report = (problem: string) => void;

/** One entry of the registry. Each side adds plain data to the level; either may throw an InputError to be left out. */
export interface ComponentType<Each extends Fields = Fields> {
  name: string;
  fields: Each;
  /** Of all its fields together, with their defaults. */
  schema: v.GenericSchema;
  /** It makes its node a body, which the node's descendants ride on. */
  embodies?: boolean;
  /** Adds to the written properties any that the level holds for it elsewhere. */
  inherit?(properties: Record<string, unknown>, prefab: Prefab, report: Report): Record<string, unknown>;
  simulate?(values: ValuesOf<Each>, site: Site): void;
  draw?(values: ValuesOf<Each>, site: Site): void;
}

export function component<Each extends Fields>(
  name: string,
  fields: Each,
  sides: Omit<ComponentType<Each>, "name" | "fields" | "schema"> = {},
): ComponentType<Each> {
  const entries = Object.entries(fields).map(([key, field]) => [key, v.nullish(field.schema, field.usual as never)]);
  return { name, fields, schema: v.object(Object.fromEntries(entries)), ...sides };
}

/** The properties with each number held to its field's range, since another program's ranges are not ours. */
export function holdToRanges(
  { name, fields }: ComponentType,
  properties: Record<string, unknown>,
  report: Report,
): Record<string, unknown> {
  const held = { ...properties };
  for (const [key, value] of Object.entries(properties)) {
    const range = fields[key]?.range;
    if (!range || typeof value !== "number" || (value >= range[0] && value <= range[1])) continue;
    held[key] = clamp(value, ...range);
    report(`${name}: ${key} must be from ${range[0]} to ${range[1]}, so ${value} is held to ${clamp(value, ...range)}`);
  }
  return held;
}

/** Fills in defaults, and throws an InputError that names the property at fault. Other properties are let be. */
export function readValues<Each extends Fields>(
  { name, schema }: ComponentType<Each>,
  properties: Record<string, unknown> = {},
): ValuesOf<Each> {
  return parse(schema, properties, name) as ValuesOf<Each>;
}
