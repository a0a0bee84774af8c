// What a place is written with. All measures are in its site's space, whose way in is at −Z.
import type { PropId } from "../../../kit/ids.js";
import type { Place } from "../../../level/level.js";
import { createNode, type PrefabNode } from "../../../level/prefab.js";
import { cos, sin } from "../../../math/trig.js";

/** The heading is in degrees: 0 faces +Z, and 90 faces +X. */
export type Spot = [x: number, z: number, heading?: number];
type Properties = Record<string, unknown>;

export const DEGREE = Math.PI / 180;

const rounded = (value: number): number => Math.round(1000 * value) / 1000 + 0;

function placing([x, z, heading = 0]: Spot, y = 0, size = 1): Properties {
  return {
    position: [x, y, z].map(rounded),
    ...(heading !== 0 && { rotation: [0, rounded(heading * DEGREE), 0] }),
    ...(size !== 1 && { scale: [size, size, size] }),
  };
}

interface Options {
  /** Taken in turn. */
  paints?: string[];
  size?: number;
  /** m above the ground or the water at the site's middle. With none, each stands on the ground under it. */
  y?: number;
}

export function put(prop: PropId, spots: Spot[], { paints, size, y }: Options = {}): PrefabNode[] {
  return spots.map((spot, i) =>
    createNode(prop, {
      Transform: placing(spot, y, size),
      ...(y === undefined && { Grounded: { bed: true } }),
      Structure: { prop, ...(paints && { color: paints[i % paints.length] }) },
    }),
  );
}

export function row(count: number, [x, z, heading]: Spot, stepX: number, stepZ = 0): Spot[] {
  return Array.from({ length: count }, (_, i) => [x + i * stepX, z + i * stepZ, heading]);
}

/** Round the site's middle, facing out, from one bearing in steps of so many degrees. */
export function arc(count: number, radius: number, from: number, step = 360 / count): Spot[] {
  return Array.from({ length: count }, (_, i) => {
    const bearing = from + i * step;
    return [radius * sin(bearing * DEGREE), radius * cos(bearing * DEGREE), bearing];
  });
}

/** These, and their mirror images across the way in. */
export const mirrored = (...spots: Spot[]): Spot[] =>
  spots.flatMap(([x, z, heading = 0]): Spot[] => [
    [x, z, heading],
    [-x, z, -heading],
  ]);

export function earthwork(spot: Spot, size: [width: number, length: number], more?: Properties): PrefabNode {
  return createNode("ground", { Transform: placing(spot), Earthwork: { size, ...more } });
}

/** A round one at the site's middle. */
export const clearing = (radius: number, more?: Properties): PrefabNode =>
  earthwork([0, 0], [2 * radius, 2 * radius], { radius, bank: 30, ...more });

/** Level with the earthwork before it. */
export function paved(spot: Spot, size: [width: number, length: number], paving: string, radius = 6): PrefabNode {
  return earthwork(spot, size, { above: "previous", bank: 1, paving, radius });
}

export const road = (points: Spot[], more?: Properties): PrefabNode =>
  createNode("road", { Road: { points, ...more } });

/** From `from` along Z to the site's edge at `to`, and on to the nearest road. */
export const wayIn = (from: number, to: number, paving = "dirt"): PrefabNode =>
  road(
    [
      [0, from],
      [0, to],
    ],
    { join: true, paving },
  );

export function arrival(name: string, icon: string, sound: Place["sound"], spot: Spot, radius: number): PrefabNode {
  return createNode("arrival", { Transform: placing(spot), Grounded: {}, Place: { name, icon, radius, sound } });
}

/** Gathers a place's nodes at its landmark, and gives each an id of its own, such as "village lamp 2". */
export function site(landmark: string, ...nodes: (PrefabNode | PrefabNode[])[]): PrefabNode {
  const name = landmark.toLowerCase();
  const counts: Record<string, number> = {};
  const children = nodes.flat().map((node) => {
    const count = (counts[node.id] = (counts[node.id] ?? 0) + 1);
    return { ...node, id: `${name} ${node.id}${count > 1 ? ` ${count}` : ""}` };
  });
  return createNode(name, { Grounded: { landmark } }, children);
}
