import { fromAxisAngle, fromEuler, rotate } from "../math/quat.js";
import { compose, IDENTITY, transform, transformPoint, type Transform } from "../math/transform.js";
import { atan2 } from "../math/trig.js";
import { parse } from "../math/validate.js";
import { stretch, toTriple, UNIT, vec3 } from "../math/vec3.js";
import { COMPONENTS, type Components, type ComponentType } from "./components.js";
import { prefabSchema, type Prefab, type PrefabNode } from "./prefab.js";

/** Where a machine starts. The heading is in radians about +Y from +Z. */
export interface Spawn {
  x: number;
  z: number;
  heading: number;
}

/** A fixed mesh in world space. The same triangles are drawn and hit. */
export interface Solid {
  id: string;
  positions: Float32Array;
  indices: Uint32Array;
  color: string;
  /** Absent for a mesh that is only drawn. */
  friction?: number;
}

/** What laying out a level needs to know of its terrain. */
export interface Ground {
  heightAt(x: number, z: number): number;
  landmarks: (Spawn & { name: string })[];
}

/** A prefab laid out on its terrain. */
export interface Level {
  gravity: number;
  /** The density of the air, as a share of Earth's. */
  air: number;
  spawn: Spawn;
  solids: Solid[];
}

function readComponents(node: PrefabNode): Components {
  const read: Record<string, unknown> = {};
  for (const { type, properties = {} } of Object.values(node.components ?? {})) {
    if (Object.hasOwn(COMPONENTS, type))
      read[type] = parse(COMPONENTS[type as ComponentType], properties, `${type} of "${node.id}"`);
  }
  return read;
}

/** The root's Terrain component. */
export function terrainOf(prefab: Prefab): NonNullable<Components["Terrain"]> {
  return readComponents(prefab.root).Terrain ?? parse(COMPONENTS.Terrain, {}, "Terrain");
}

export function layOutLevel(prefab: Prefab, ground: Ground): Level {
  const { gravity, air } = terrainOf(prefab);
  const level: Level = { gravity, air, spawn: { x: 0, z: 0, heading: 0 }, solids: [] };

  const visit = (node: PrefabNode, parent: Transform): void => {
    if (node.disabled) return;
    const { Transform: local, Grounded, Spawn, BufferGeometry: mesh, Material, Physics } = readComponents(node);
    if (Grounded?.landmark !== undefined) {
      const landmark = ground.landmarks.find(({ name }) => name === Grounded.landmark);
      if (!landmark) return;
      parent = transform(vec3(landmark.x, 0, landmark.z), fromAxisAngle(UNIT.y, landmark.heading));
    }
    const pose = compose(parent, local ? transform(vec3(...local.position), fromEuler(...local.rotation)) : IDENTITY);
    const { x, z } = pose.position;
    if (Grounded) pose.position.y += ground.heightAt(x, z);
    if (Spawn) {
      const forward = rotate(pose.rotation, UNIT.z);
      level.spawn = { x, z, heading: atan2(forward.x, forward.z) };
    }
    if (mesh) {
      const size = vec3(...(local?.scale ?? [1, 1, 1]));
      const positions = new Float32Array(mesh.positions.length);
      for (let i = 0; i < positions.length; i += 3) {
        positions.set(toTriple(transformPoint(pose, stretch(vec3(...mesh.positions.slice(i, i + 3)), size))), i);
      }
      level.solids.push({
        id: node.id,
        positions,
        indices: new Uint32Array(mesh.indices),
        color: Material?.color ?? "#ffffff",
        friction: Physics?.friction,
      });
    }
    for (const child of node.children ?? []) visit(child, pose);
  };
  visit(parse(prefabSchema, prefab, "Level").root, IDENTITY);
  return level;
}
