// How one component names other nodes.
import { InputError } from "../../checks/validate.js";
import { scaleOf } from "../../math/affine.js";
import { compose, invert } from "../../math/transform.js";
import { stretch, vec3, type Triple } from "../../math/vec3.js";
import type { Group, Zone } from "../course.js";
import type { Site } from "./component.js";

export const noGroup = (): Group => ({ player: false, rivals: [], bodies: [], structures: [], triggers: [] });

export const listIn = (text: string): string[] =>
  text
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);

/**
 * The things that some names stand for: `player`, `rivals`, or a node and all that is under it. A name that ends in *
 * stands for every node whose id begins so. Call it once the whole level is laid out.
 */
export function groupOf({ level, idOf }: Site, text: string): Group {
  const group = noGroup();
  const { rivals, triggers } = level.course;
  for (const name of listIn(text)) {
    const wanted = idOf(name.replace(/\*$/, ""));
    const isNamed = (id?: string): boolean =>
      id !== undefined &&
      ((name.endsWith("*") ? id.startsWith(wanted) : id === wanted) || isNamed(level.nodes.get(id)?.parentId));
    const indicesIn = (all: { id: string }[]): number[] => all.flatMap(({ id }, i) => (isNamed(id) ? i : []));
    const found = {
      rivals: (name === "rivals" ? [...rivals.keys()] : indicesIn(rivals)).map((index) => index + 1),
      bodies: level.bodies.flatMap(({ id, sensor }) => (!sensor && isNamed(id) ? id : [])),
      structures: indicesIn(level.structures),
      triggers: indicesIn(triggers),
    };
    if (name === "player") group.player = true;
    else if (name !== "rivals" && Object.values(found).every(({ length }) => length === 0))
      throw new InputError(`"${name}" is not player, rivals, or a node with a body, a structure, a rival or a trigger`);
    group.bodies = [...new Set([...group.bodies, ...found.bodies])];
    for (const kind of ["rivals", "structures", "triggers"] as const)
      group[kind] = [...new Set([...group[kind], ...found[kind]])];
  }
  return group;
}

/** The one of a list that a node's name stands for. An empty name stands for none. */
export function findNamed<Each extends { id: string }>(
  { idOf }: Site,
  name: string,
  all: Each[],
  kind: string,
): Each | undefined {
  const found = name ? all.find(({ id }) => id === idOf(name)) : undefined;
  if (name && !found) throw new InputError(`"${name}" is not a node with a ${kind}`);
  return found;
}

/** It rides on the node's body, if that moves. */
export function zoneAt({ id, pose, matrix, bodyId, level }: Site, size: Triple, round: boolean): Zone {
  const { x, y, z } = stretch(vec3(...size), scaleOf(matrix));
  const zone = { id, pose, round, size: vec3(Math.abs(x), Math.abs(y), Math.abs(z)) };
  const body = level.bodies.find((each) => each.id === bodyId && each.kind !== "fixed");
  return body ? { ...zone, bodyId, pose: compose(invert(body.pose), pose) } : zone;
}
