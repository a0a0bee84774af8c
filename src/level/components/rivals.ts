// Components that bring other machines, and the contests that are held with them.
import * as v from "valibot";
import { InputError, within } from "../../checks/validate.js";
import { mapPoint } from "../../math/affine.js";
import { atan2 } from "../../math/trig.js";
import { vec3, type Triple } from "../../math/vec3.js";
import { SKILLS, TASKS, type Rival as Entry } from "../course.js";
import { component } from "./component.js";
import { choice, color, flag, json, node, number, text } from "./fields.js";
import { Road } from "./ground.js";
import { drawArea } from "./markers.js";
import { findNamed, groupOf, noGroup, zoneAt } from "./naming.js";
import { ZONE_FIELDS } from "./rules.js";

/** With the player, as many as a world holds. */
const MOST_RIVALS = 7;
const coordinate = within(-50_000, 50_000);
const countdown = number("Countdown, s", 3, 0, 10);

/** It starts at the node, facing its +Z. */
export const Rival = component(
  "Rival",
  {
    name: text("Name", "Rival"),
    machine: text("Preset", "buggy", "preset"),
    design: {
      ...json<object | undefined>("Or from the garage", undefined, v.optional(v.looseObject({}))),
      control: "machine" as const,
    },
    paint: color(""),
    task: choice("Task", TASKS),
    skill: { ...choice("Skill", SKILLS), usual: "normal" as const },
    target: text("Target (player, rivals, ids)", "player", "nodes"),
    route: node("Route", "Route"),
    goal: node("Zone for the ball", "Zone", "Arena"),
    trigger: node("Waits for", "Trigger"),
    pace: number("Top speed, m/s", 0, 0, 500),
    wreckedAt: number("Out at, % lost", 100, 1, 100),
  },
  {
    simulate(values, site) {
      const { id, matrix } = site;
      const { rivals, routes, zones, triggers } = site.level.course;
      if (rivals.length >= MOST_RIVALS) throw new InputError(`a level can have only ${MOST_RIVALS} rivals`);
      const start = { x: matrix.origin.x, z: matrix.origin.z, heading: atan2(matrix.z.x, matrix.z.z) };
      const rival: Entry = { ...values, id, start, target: noGroup(), route: "", goal: "", trigger: "" };
      rivals.push(rival);
      site.afterAll(() => {
        rival.target = groupOf(site, values.target);
        rival.route = findNamed(site, values.route, routes, "Route")?.id ?? "";
        rival.goal = findNamed(site, values.goal, zones, "Zone")?.id ?? "";
        rival.trigger = findNamed(site, values.trigger, triggers, "Trigger")?.id ?? "";
      });
    },
  },
);

/** With no points of its own, it is the Road on its node. */
export const Route = component(
  "Route",
  {
    points: json<Triple[]>(
      "Points",
      [],
      v.pipe(v.array(v.tuple([coordinate, coordinate, coordinate])), v.maxLength(500, "has too many points")),
    ),
    closed: flag("Closed"),
    width: number("Width", 12, 2, 500),
  },
  {
    simulate(own, { id, level, matrix, sibling }) {
      const road = own.points.length === 0 && sibling(Road);
      const { points, closed, width } = road ? { ...road, points: road.points.map(([x, z]) => [x, 0, z]) } : own;
      if (points.length < 2) throw new InputError("a Route needs two points, or a Road on its node");
      level.course.routes.push({ id, closed, width, points: points.map((at) => mapPoint(matrix, vec3(...at))) });
    },
  },
);

export const Race = component(
  "Race",
  { laps: number("Laps", 1, 1, 20), place: number("Place needed (0 any)", 0, 0, MOST_RIVALS + 1), countdown },
  {
    simulate({ laps, place, countdown }, { level: { course } }) {
      Object.assign(course, { countdown, race: { laps: Math.round(laps), place: Math.round(place) } });
    },
  },
);

export const Arena = component(
  "Arena",
  {
    ...ZONE_FIELDS,
    size: { ...ZONE_FIELDS.size, usual: [40, 20, 40] as Triple },
    damage: number("Out at, % lost", 40, 1, 100),
    overturned: number("Or overturned for, s", 4, 0, 600),
    stalled: number("Or still for, s", 0, 0, 600),
    countdown,
  },
  {
    simulate({ size, round, damage, overturned, stalled, countdown }, site) {
      const zone = zoneAt(site, size, round);
      site.level.course.zones.push(zone);
      Object.assign(site.level.course, { countdown, arena: { zone, damage, overturned, stalled } });
    },
    draw({ size, round, marker }, site) {
      if (marker !== "none") drawArea(site, "arena", size, round);
    },
  },
);
