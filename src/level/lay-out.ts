import { InputError } from "../checks/validate.js";
import { affineOf, chain, determinant, rotationOf, scaleOf, UNCHANGED, type Affine } from "../math/affine.js";
import { fromAxisAngle, fromEuler } from "../math/quat.js";
import { EARTH_GRAVITY } from "../math/scalar.js";
import { transform } from "../math/transform.js";
import { length, UNIT, vec3 } from "../math/vec3.js";
import { holdToRanges, readValues, type ComponentType, type Site } from "./components/component.js";
import type { Fields, ValuesOf } from "./components/fields.js";
import { Grounded, PrefabRef, Terrain, Transform } from "./components/placing.js";
import { COMPONENTS } from "./components/registry.js";
import { emptyCourse, type Checkpoint, type Course } from "./course.js";
import type { Level, Spawn } from "./level.js";
import type { Mesh } from "./meshes.js";
import { findComponent, type Prefab, type PrefabNode } from "./prefab.js";

/** With placed prefabs counted each time. A few lines of prefabs that place each other could otherwise make billions. */
export const MOST_NODES = 20_000;
/** Triangles in all its meshes. */
const MOST_TRIANGLES = 2_000_000;
const DEEPEST = 200;
/** m from the origin, and as a scale. */
const FARTHEST = 100_000;

/** What laying out a level needs to know of its terrain. */
export interface Ground {
  heightAt(x: number, z: number): number;
  waterLevel: number;
  landmarks: (Spawn & { name: string })[];
  /** More landmarks, which are asked for only when a level names one that is not among those. */
  sites?(): Ground["landmarks"];
}

/** For a level that is only checked or pictured. */
export const NO_GROUND: Ground = { heightAt: () => 0, waterLevel: -Infinity, landmarks: [] };

/** What a node takes over from those above it. */
interface Ancestry {
  matrix: Affine;
  body?: { id: string; solids: [Mesh, Affine][] };
  /** Put before each id, inside a placed prefab. */
  prefix: string;
  /** The prefabs that are being placed, outermost first. */
  placing: string[];
  /** The node of the level's own tree that this belongs to. */
  ownerId?: string;
  parentId?: string;
  depth: number;
}

/** The terrain's settings, from the root's Terrain component. Throws when they are out of range. */
export function terrainOf({ root }: Prefab): object {
  return readValues(Terrain, findComponent(root, Terrain.name)?.[1].properties);
}

/** What cannot be laid out is left out and named in `problems`. It throws only for a level that is too large. */
export function layOutLevel(prefab: Prefab, ground: Ground): Level {
  const level: Level = {
    gravity: EARTH_GRAVITY,
    air: 1,
    spawn: { x: 0, z: 0, heading: 0 },
    course: emptyCourse(),
    bodies: [],
    structures: [],
    joints: [],
    attractors: [],
    drawables: [],
    sounds: [],
    cameras: [],
    works: { earthworks: [], roads: [] },
    places: [],
    nodes: new Map(),
    problems: [],
  };
  const lastTasks: ((bodyIds: ReadonlySet<string>) => void)[] = [];
  let [visited, triangles] = [0, 0];

  const attempt = <T>(id: string, task: () => T): T | undefined => {
    try {
      return task();
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      return void level.problems.push(`"${id}": ${fault.message}.`);
    }
  };

  const readComponent = (id: string, type: ComponentType, own: Record<string, unknown> = {}): ValuesOf<Fields> => {
    const report = (problem: string): void => void level.problems.push(`"${id}": ${problem}.`);
    return readValues(type, holdToRanges(type, type.inherit?.(own, prefab, report) ?? own, report));
  };

  const visit = (node: PrefabNode, above: Ancestry): void => {
    if (++visited > MOST_NODES || above.depth > DEEPEST || triangles > MOST_TRIANGLES) {
      throw new InputError(
        `The level is too large with its prefabs placed: the limits are ${MOST_NODES} nodes, ${DEEPEST} deep, and ${MOST_TRIANGLES} triangles.`,
      );
    }
    if (node.disabled) return;
    const id = above.prefix + node.id;
    const values = new Map<ComponentType, ValuesOf<Fields>>();
    const entries = Object.values(node.components ?? {}).flatMap((written) => {
      const type = written && COMPONENTS.get(written.type);
      if (written && !type)
        level.problems.push(`"${id}": the component type "${written.type}" is unknown. It is kept, and does nothing.`);
      const read = type && attempt(id, () => readComponent(id, type, written.properties));
      if (read && !values.has(type)) values.set(type, read);
      return read ? [{ type, read }] : [];
    });
    const sibling: Site["sibling"] = (type) => values.get(type as ComponentType) as never;

    const placed = attempt(id, () => place(above.matrix, sibling(Transform), sibling(Grounded), ground));
    if (!placed) return;
    const { matrix } = placed;
    const pose = transform(matrix.origin, rotationOf(matrix));
    level.nodes.set(id, { ...placed, pose, parentId: above.parentId });

    const body = entries.some(({ type }) => type.embodies) ? { id, solids: [] } : above.body;
    const ownerId = above.ownerId ?? id;
    const laterTasks: ((solids: [Mesh, Affine][]) => void)[] = [];
    const site: Site = {
      ...{ id, ownerId, matrix, pose, level, sibling, assets: prefab.assets ?? {}, bodyId: body?.id },
      siblings: (wanted) => entries.flatMap(({ type, read }) => (type === wanted ? [read as never] : [])),
      idOf: (other) => above.prefix + other,
      addSolid(mesh) {
        triangles += mesh.indices.length / 3;
        if (triangles > MOST_TRIANGLES) {
          const problem = `it takes the level past its limit of ${MOST_TRIANGLES.toLocaleString("en")} triangles`;
          level.refusal = `The level is too large to run. "${id}": ${problem}.`;
          throw new InputError(problem);
        }
        body?.solids.push([mesh, matrix]);
      },
      draw: (figure, more) =>
        void level.drawables.push({ ...figure, nodeId: ownerId, matrix, bodyId: body?.id, ...more }),
      afterChildren: (task) => void laterTasks.push(task),
      afterAll: (task) => void lastTasks.push((bodyIds) => attempt(id, () => task(bodyIds))),
    };
    for (const { type, read } of entries) {
      if (level.refusal) break;
      attempt(id, () => {
        type.simulate?.(read, site);
        type.draw?.(read, site);
      });
    }

    const below = { ...above, matrix, body, parentId: id, depth: above.depth + 1 };
    const name = sibling(PrefabRef)?.prefab;
    if (name !== undefined) {
      const inner = Object.hasOwn(prefab.prefabs ?? {}, name) ? prefab.prefabs![name] : undefined;
      const placing = [...above.placing, name];
      if (above.placing.includes(name))
        level.problems.push(
          `"${id}": prefabs place each other in a cycle: ${placing.slice(placing.indexOf(name)).join(" → ")}.`,
        );
      else if (!inner) level.problems.push(`"${id}": the prefab "${name}" is missing.`);
      else visit(inner.root, { ...below, placing, prefix: `${id}/`, ownerId });
    }
    for (const child of node.children ?? []) visit(child, below);
    for (const task of laterTasks) attempt(id, () => task(body?.solids ?? []));
  };

  visit(prefab.root, { matrix: UNCHANGED, prefix: "", placing: [], depth: 0 });
  const bodyIds = new Set(level.bodies.map(({ id }) => id));
  for (const task of lastTasks) task(bodyIds);
  level.course.checkpoints = checkpointsInOrder(level.course);
  return level;
}

function checkpointsInOrder({ checkpoints, race }: Course): Checkpoint[] {
  const lap = checkpoints.toSorted((a, b) => a.order - b.order);
  return Array.from({ length: race?.laps ?? 1 }, (_, i) =>
    lap.map((each) => (i === 0 ? each : { ...each, id: `${each.id}, lap ${i + 1}` })),
  ).flat();
}

/** A node's matrix, and the space that its own Transform is measured in. Nothing, where its landmark is not in this land. */
function place(
  parent: Affine,
  local: ValuesOf<typeof Transform.fields> | undefined,
  grounded: ValuesOf<typeof Grounded.fields> | undefined,
  ground: Ground,
): { matrix: Affine; space: Affine } | undefined {
  const isNamed = ({ name }: { name: string }): boolean => name === grounded?.landmark;
  const landmark = grounded?.landmark ? (ground.landmarks.find(isNamed) ?? ground.sites?.().find(isNamed)) : undefined;
  if (grounded?.landmark && !landmark) return undefined;
  let space = landmark
    ? affineOf(transform(vec3(landmark.x, 0, landmark.z), fromAxisAngle(UNIT.y, landmark.heading)))
    : parent;
  const own = local
    ? affineOf(transform(vec3(...local.position), fromEuler(...local.rotation)), vec3(...local.scale))
    : UNCHANGED;
  const flat = chain(space, own);
  if (!(length(flat.origin) < FARTHEST && length(scaleOf(flat)) < FARTHEST && Math.abs(determinant(flat)) > 1e-12))
    throw new InputError("its Transform squashes it to nothing, or takes it out of the world");
  if (grounded)
    space = {
      ...space,
      origin: {
        ...space.origin,
        y: Math.max(ground.heightAt(flat.origin.x, flat.origin.z), grounded.bed ? -Infinity : ground.waterLevel),
      },
    };
  return { matrix: chain(space, own), space };
}
