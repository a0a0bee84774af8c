// A race against machines of the player's choosing. It is a level of its own, so it has a grid, places and replays as any does.
import { rival } from "../content/missions/mission.js";
import { PAINT } from "../content/palette.js";
import { moved } from "../drivers/bearings.js";
import { routeForGuest, type Skill } from "../drivers/brief.js";
import type { Machine } from "../files/machine-file.js";
import type { Course, Spawn } from "../level/course.js";
import { createNode, type Prefab, type PrefabComponent, type PrefabNode } from "../level/prefab.js";
import { compileMachinePlan } from "../machine/compile.js";
import { sizeOf } from "../math/bounds.js";
import { DEGREE, length2 } from "../math/scalar.js";
import { boundsOfPlan } from "../sim/placement.js";
import type { Stage } from "../sim/stage.js";

/** m between the grid's two columns, and left between its rows. */
const [COLUMNS, ROWS] = [6, 1];
const PAINTS = [PAINT.red, PAINT.blue, PAINT.green, PAINT.violet, PAINT.yellow, PAINT.teal, PAINT.white];
/** The ids of the nodes that are added begin so. */
const OWN = "garage race";

export interface Entry {
  machine: Machine;
  /** Its id, if it is one of the game's own. Those are repainted, and the player's keep their colours. */
  preset?: string;
}

export interface RacePlan {
  player: Machine;
  entries: readonly Entry[];
  skill: Skill;
  /** With none, as many as the course has. */
  laps?: number;
  /** The road ahead of the spawn is clear for a grid, so the player starts last. */
  fromTheBack?: boolean;
}

/** Whether machines can race there: it is won by getting somewhere, and by nothing else. */
export function canBeRaced({ checkpoints, goals, targets, pickups, triggers, arena, scoring }: Course): boolean {
  const asksMore = !!arena || !!scoring?.needed || triggers.some(({ does }) => does === "task");
  const needsThings = targets.length > 0 || pickups.some(({ required }) => required);
  return (
    checkpoints.length + goals.length > 0 && goals.every(({ cargo }) => cargo.length === 0) && !asksMore && !needsThings
  );
}

/** The rivals that a course keeps when it is raced, since they are no racers. */
export const bystandersOf = ({ rivals }: Course): number => rivals.filter(({ task }) => task !== "race").length;

function radiusOf({ graph, catalog }: Machine): number {
  const { x, z } = sizeOf(boundsOfPlan(compileMachinePlan(graph, catalog)));
  return length2(x, z) / 2;
}

/** The places of the course's own racers, and then two staggered columns on from the last. */
function gridOf({ level: { spawn, course } }: Stage, { player, entries, fromTheBack }: RacePlan): Spawn[] {
  const marked = course.rivals.filter(({ task }) => task === "race").map(({ start }) => start);
  const way = { x: Math.sin(spawn.heading), z: Math.cos(spawn.heading) };
  const sign = fromTheBack ? 1 : -1;
  let ahead = sign * Math.max(0, ...marked.map(({ x, z }) => sign * ((x - spawn.x) * way.x + (z - spawn.z) * way.z)));
  let last = radiusOf(player);
  return entries.map(({ machine }, i) => {
    if (marked[i]) return marked[i];
    const radius = radiusOf(machine);
    // The simulation moves a machine aside if it is near another's box, which is wider by √2 on a slant.
    ahead += sign * (Math.SQRT2 * last + radius + ROWS);
    last = radius;
    const rightward = (i % 2 === 0 ? COLUMNS : 0) - (fromTheBack ? 0 : COLUMNS / 2);
    return { ...moved(spawn, way, ahead, rightward), heading: spawn.heading };
  });
}

/** With no limit on machines, no stars, and none of its own racers. */
function stripped(node: PrefabNode): PrefabNode {
  const all = Object.values(node.components ?? {});
  const isOfBonus = all.some(
    (each) => each?.type === "Trigger" && ["bonus", "spoil"].includes(String(each.properties?.does)),
  );
  const goes = ({ type, properties }: PrefabComponent): boolean =>
    type === "Challenge" ||
    type === "Race" ||
    (type === "Rival" && (properties?.task ?? "race") === "race") ||
    (isOfBonus && (type === "Trigger" || type === "When"));
  const kept = Object.entries(node.components ?? {}).filter(([, each]) => each && !goes(each));
  const children = node.children?.filter(({ id }) => !id.startsWith(OWN)).map(stripped);
  return { ...node, components: Object.fromEntries(kept), ...(children && { children }) };
}

export function raceOn(stage: Stage, plan: RacePlan): Prefab {
  const { prefab, level } = stage;
  const { entries, skill, laps = level.course.race?.laps ?? 1 } = plan;
  const rivals = gridOf(stage, plan).map(({ x, z, heading }, i) => {
    const { machine, preset } = entries[i];
    const { name, graph, pack } = machine;
    const namesakes = entries.slice(0, i).filter((other) => other.machine.name === name).length;
    return rival(`${OWN} rival ${i + 1}`, [x, z, heading / DEGREE], {
      name: namesakes > 0 ? `${name} ${namesakes + 1}` : name,
      skill,
      route: routeForGuest(level.course),
      ...(preset
        ? { machine: preset, paint: PAINTS[i] }
        : { design: { name, graph: graph.toJSON(), ...(pack.length > 0 && { blocks: pack }) } }),
    });
  });
  const root = stripped(prefab.root);
  root.children = [...(root.children ?? []), createNode(OWN, { Race: { laps } }), ...rivals];
  const { prefabs, materials, assets, name = "Race" } = prefab;
  return { name, root, ...(prefabs && { prefabs }), ...(materials && { materials }), ...(assets && { assets }) };
}
