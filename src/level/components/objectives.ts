import { InputError } from "../../checks/validate.js";
import { affineOf, mapPoint } from "../../math/affine.js";
import { fromEuler, rotate } from "../../math/quat.js";
import { transform } from "../../math/transform.js";
import { UNIT, vec3, ZERO } from "../../math/vec3.js";
import type { Surface } from "../level.js";
import { PRIMITIVES, star } from "../meshes.js";
import { component, type Site } from "./component.js";
import { choice, flag, number, text, triple } from "./fields.js";
import { Road } from "./ground.js";
import { drawArea } from "./markers.js";
import { listIn, zoneAt } from "./naming.js";
import { addZone } from "./physics.js";

/** m. Deep enough that nothing skips through a gate between two ticks. */
const GATE_DEPTH = 4;

function bodyOf({ bodyId }: Site, what: string): string {
  if (!bodyId) throw new InputError(`${what} needs Physics on its node`);
  return bodyId;
}

/** A hoop across the node's Z. Checkpoints count by their order, and then as they are listed. */
export const Checkpoint = component(
  "Checkpoint",
  { order: number("Order", 0), radius: number("Radius", 8, 1, 500), shape: choice("Shape", ["arch", "ring", "none"]) },
  {
    simulate({ order, radius }, site) {
      addZone(
        site,
        PRIMITIVES.cylinder(radius, radius, GATE_DEPTH),
        affineOf(transform(ZERO, fromEuler(Math.PI / 2, 0, 0))),
      );
      const { id, pose } = site;
      const facing = rotate(pose.rotation, UNIT.z);
      site.level.course.checkpoints.push({ id, gate: id, position: pose.position, order, radius, facing });
    },
    draw({ radius, shape }, site) {
      if (shape !== "none") site.draw({ type: "ornament", kind: shape, radius, gate: site.id });
    },
  },
);

/** A box that stands on the node. `cargo` lists node ids, any of which will do; with none, it is the machine's to reach. */
export const Goal = component(
  "Goal",
  { size: triple("Size", [12, 6, 12]), cargo: text("Cargo (node ids)"), hold: number("Hold for, s", 0, 0, 60) },
  {
    simulate({ size, cargo, hold }, site) {
      const zone = zoneAt(site, size, false);
      if (!zone.bodyId)
        addZone(site, PRIMITIVES.box(...size.map(Math.abs)), affineOf(transform(vec3(0, size[1] / 2, 0))));
      site.level.course.goals.push({
        id: site.id,
        position: site.pose.position,
        hold,
        ...(zone.bodyId && { zone }),
        cargo: cargo
          .split(/[\s,]+/)
          .filter(Boolean)
          .map(site.idOf),
      });
    },
    draw: ({ size, cargo }, site) => drawArea(site, cargo.trim() ? "bay" : "goal", size),
  },
);

export const Pickup = component(
  "Pickup",
  { radius: number("Reach", 3, 0.2, 100), required: flag("Needed to win") },
  {
    simulate({ radius, required }, site) {
      addZone(site, PRIMITIVES.sphere(radius, 8, 4));
      site.level.course.pickups.push({ id: site.id, position: site.pose.position, required });
    },
    draw({ radius }, site) {
      const surface: Surface = { color: "#ffd21f", metalness: 0, roughness: 0.35, repeat: [1, 1] };
      site.draw({ type: "mesh", mesh: star(0.55 * radius), smooth: false, glow: 0.35, surface }, { pickupId: site.id });
    },
  },
);

/** The node's body must be brought down by this much. */
export const Target = component(
  "Target",
  { drop: number("Must fall, m", 2, 0.1) },
  {
    simulate: ({ drop }, site) =>
      void site.level.course.targets.push({
        id: bodyOf(site, "a Target"),
        position: site.pose.position,
        below: site.pose.position.y - drop,
      }),
  },
);

/** The run is lost if a blow changes the node's speed by more than this. */
export const Fragile = component(
  "Fragile",
  { limit: number("Breaks at, m/s", 6, 1.5, 400) },
  { simulate: ({ limit }, site) => void site.level.course.fragile.set(bodyOf(site, "Fragile"), limit) },
);

export const Challenge = component(
  "Challenge",
  {
    goal: text("Goal", "Reach the goal."),
    hint: text("Hint"),
    budget: number("Block budget", 100, 1, 50_000),
    medals: triple("Gold, silver, bronze, s", [20, 30, 60]),
    par: number("Or blocks, for the third star", 0, 0, 50_000),
    limit: number("Time limit, s", 0, 0),
    logicOnly: flag("Logic only"),
    repairs: flag("Allows repairs", true),
    bans: text("Banned blocks (ids begin)"),
    suggests: text("Suggested preset"),
  },
  { simulate: (values, { level }) => void (level.course.challenge = { ...values, bans: listIn(values.bans) }) },
);

/** The level opens with a look from the node at a point, which is in the node's space. */
export const Overview = component(
  "Overview",
  { at: triple("Looks at", [0, -10, 30]) },
  {
    simulate: ({ at }, { level, matrix }) =>
      void (level.course.overview = { from: matrix.origin, to: mapPoint(matrix, vec3(...at)) }),
  },
);

/** m beyond the road's edge at which a point of it still counts as passed. */
const RUN_OFF = 12;

/** Times laps of the node's closed road, from its first point and in the order of its points. */
export const Lap = component(
  "Lap",
  {},
  {
    simulate(_, { sibling, matrix, level }) {
      const road = sibling(Road);
      if (!road?.closed || road.points.length < 3) throw new InputError("a Lap needs a closed Road on its node");
      const marks = road.points.map(([left, ahead]) => mapPoint(matrix, vec3(left, 0, ahead)));
      level.course.circuit = { marks, reach: road.width / 2 + RUN_OFF };
    },
  },
);
