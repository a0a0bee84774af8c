// How the editor shows a level's rules, most of which a player never sees.
import type { Checkpoint, Course, Group, Rival, Zone } from "../../level/course.js";
import type { Drawable, Level } from "../../level/level.js";
import { findComponent, type PrefabNode } from "../../level/prefab.js";
import { poseOfZone } from "../../level/zones.js";
import { between, fromAxisAngle } from "../../math/quat.js";
import { transform, transformPoint, type Transform } from "../../math/transform.js";
import { add, addScaled, cross, distance, length, normalize, sub, UNIT, vec3, type Vec3 } from "../../math/vec3.js";
import type { Mark } from "../../render/marks.js";
import type { Tag } from "../../render/tags.js";
import type { Stage } from "../../sim/stage.js";

/** The components that give a node a tag. It is named for the first that it has. */
const TAGGED = ["Rival", "Lap", "Route", "Race", "Arena", "Trigger", "Zone", "Score", "Overview", "Appears", "Mover"];
/** A level of many more would be hidden by them. */
const MOST_TAGS = 60;
const COLORS = {
  rival: "#e5484d",
  way: "#ffc533",
  zone: "#ffffff",
  link: "#b79cff",
  chosen: "#0f65cb",
  tag: "#46505e",
};
/** A line's radius, and an arrowhead's length, as shares of their distance from the eye. */
const [LINE, BARB] = [0.0016, 0.025];
/** In a circle. */
const SIDES = 24;

/** A line through points, that belongs to a node. */
interface Stroke {
  id?: string;
  points: Vec3[];
  color: string;
  /** Each stretch ends in an arrowhead. */
  arrows?: boolean;
}

/** It is only an outline, so its node needs a dot to be clicked on. */
export function isMarker(drawable: Drawable): boolean {
  return drawable.type === "ornament" && ("round" in drawable || "gate" in drawable);
}

const closed = (points: Vec3[]): Vec3[] => [...points, points[0]];
const placed = (pose: Transform, points: Vec3[]): Vec3[] => points.map((point) => transformPoint(pose, point));
const circle = (pointAt: (sin: number, cos: number) => Vec3): Vec3[] =>
  Array.from({ length: SIDES }, (_, i) => (2 * Math.PI * i) / SIDES).map((turn) =>
    pointAt(Math.sin(turn), Math.cos(turn)),
  );

function strokesOfZone(zone: Zone, level: Level): Stroke[] {
  const { id, size, round } = zone;
  const pose = poseOfZone(zone, (bodyId) => level.nodes.get(bodyId)!.pose);
  const outline = round
    ? circle((sin, cos) => vec3(sin, 0, cos))
    : [vec3(1, 0, 1), vec3(1, 0, -1), vec3(-1, 0, -1), vec3(-1, 0, 1)];
  const [floor, roof] = [0, size.y].map((y) =>
    placed(
      pose,
      outline.map(({ x, z }) => vec3((x * size.x) / 2, y, (z * size.z) / 2)),
    ),
  );
  const posts = floor.map((foot, i) => [foot, roof[i]]).filter((_, i) => i % (floor.length / 4) === 0);
  return [closed(floor), closed(roof), ...posts].map((points) => ({ id, points, color: COLORS.zone }));
}

/** A car's footprint, pointed at the front. */
function strokeOfRival({ id, start: { heading } }: Rival, level: Level): Stroke {
  const pose = transform(level.nodes.get(id)!.pose.position, fromAxisAngle(UNIT.y, heading));
  const outline = [vec3(0, 0, 4), vec3(2, 0, 2), vec3(2, 0, -3), vec3(-2, 0, -3), vec3(-2, 0, 2)];
  return { id, points: closed(placed(pose, outline)), color: COLORS.rival };
}

function strokeOfGate({ id, position, facing, radius }: Checkpoint): Stroke {
  const hoop = circle((sin, cos) => vec3(radius * sin, radius * cos, 0));
  return { id, points: closed(placed(transform(position, between(UNIT.z, facing)), hoop)), color: COLORS.zone };
}

function idsIn({ rivals, bodies, structures, triggers }: Group, level: Level): string[] {
  return [
    ...bodies,
    ...rivals.map((entrant) => level.course.rivals[entrant - 1].id),
    ...structures.map((index) => level.structures[index].id),
    ...triggers.map((index) => level.course.triggers[index].id),
  ];
}

/** Pairs of ids, from what is watched or heeded to what watches or heeds it. */
function linksOf(level: Level): [from: string | undefined, to: string][] {
  const into = (to: string, ...sources: (string | undefined)[]): [string | undefined, string][] =>
    sources.map((from) => [from, to]);
  const { triggers, rivals } = level.course;
  return [
    ...triggers.flatMap(({ id, conditions }) =>
      conditions.flatMap(({ zone, of, to }) => into(id, zone?.id, ...idsIn(of, level), ...idsIn(to, level))),
    ),
    ...rivals.flatMap(({ id, route, goal, trigger, target }) =>
      into(id, route, goal, trigger, ...idsIn(target, level)),
    ),
    ...level.bodies.flatMap(({ id, appearsOn, mover }) => into(id, appearsOn, mover?.trigger)),
  ];
}

function strokesOfWays({ routes, circuit, overview }: Course, { terrain, level }: Stage): Stroke[] {
  const lap = circuit && closed(circuit.marks.map(({ x, z }) => vec3(x, terrain.floorAt(x, z), z)));
  const ways = [
    ...routes.map(({ id, points, closed: isClosed }) => ({ id, points: isClosed ? closed(points) : points })),
    ...level.bodies.flatMap(({ id, mover, pose: { position } }) =>
      mover ? { id, points: [position, add(position, mover.offset)] } : [],
    ),
    ...(lap ? [{ points: lap }] : []),
    ...(overview ? [{ points: [overview.from, overview.to] }] : []),
  ];
  return ways.map((way) => ({ ...way, color: COLORS.way, arrows: true }));
}

function barbsOf(from: Vec3, tip: Vec3, eye: Vec3): Vec3[] {
  const back = normalize(sub(from, tip));
  const aside = normalize(cross(back, sub(eye, tip)));
  const reach = Math.min(BARB * distance(tip, eye), distance(from, tip) / 3);
  return [-0.5, 0.5].map((side) => addScaled(addScaled(tip, back, reach), aside, side * reach));
}

/** Lines that keep their width from an eye. The selected node's are picked out, and joined to the nodes that it deals with. */
export function marksOfRules(stage: Stage, selectedId: string | undefined, eye: Vec3): Mark[] {
  const { level } = stage;
  const { course } = level;
  const marked = new Set(level.drawables.filter(isMarker).map(({ nodeId }) => nodeId));
  const needsOutline = ({ id }: { id: string }): boolean => id === selectedId || !marked.has(id);
  const links = linksOf(level).flatMap((ends) => {
    const points = ends.flatMap((id) => level.nodes.get(id ?? "")?.pose.position ?? []);
    return selectedId && ends.includes(selectedId) ? { points, color: COLORS.link, arrows: true } : [];
  });
  const strokes: Stroke[] = [
    ...course.zones.filter(needsOutline).flatMap((zone) => strokesOfZone(zone, level)),
    ...course.checkpoints.filter(({ id, gate }) => id === gate && !marked.has(id)).map(strokeOfGate),
    ...course.rivals.map((rival) => strokeOfRival(rival, level)),
    ...strokesOfWays(course, stage),
    ...links,
  ];
  return strokes.flatMap(({ id, points, color, arrows }) =>
    points.slice(1).flatMap((to, i) => {
      if (length(sub(to, points[i])) === 0) return [];
      const look = { radius: LINE * distance(to, eye), color: id && id === selectedId ? COLORS.chosen : color };
      return [points[i], ...(arrows ? barbsOf(points[i], to, eye) : [])].map((from) => ({ from, to, ...look }));
    }),
  );
}

/** A tag over each node that holds a rule. */
export function tagsOfRules(nodes: PrefabNode[], level: Level, selectedId: string | undefined): Tag[] {
  const tags: Tag[] = [];
  for (const node of nodes) {
    const kind = TAGGED.find((type) => findComponent(node, type));
    const at = level.nodes.get(node.id)?.pose.position;
    const isChosen = node.id === selectedId;
    if (!kind || !at || (tags.length >= MOST_TAGS && !isChosen)) continue;
    const name = node.name ?? node.id;
    tags.push({
      at,
      row: tags.filter((tag) => distance(tag.at, at) < 1).length,
      text: name.toLowerCase().includes(kind.toLowerCase()) ? name : `${kind}: ${name}`,
      color: isChosen ? COLORS.chosen : COLORS.tag,
    });
  }
  return tags;
}
