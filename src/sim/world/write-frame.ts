import { transform, type Transform } from "../../math/transform.js";
import { ZERO } from "../../math/vec3.js";
import type { Layout } from "../damage/layout.js";
import type { Entrant } from "../entrants/entrant.js";
import type { SimulationEvent } from "../events.js";
import { MOTION_SIZE, writeMotion, type BodyMap, type EntrantFrame, type Frame, type Motions } from "../frame.js";
import type { Body } from "../physics/body.js";
import type { Simulation } from "./simulation.js";

/** Works for each body and each behaviour, and for each block only when a machine has broken. */
export function writeFrame(sim: Simulation, frame: Frame, events: readonly SimulationEvent[]): Frame {
  frame.tick = sim.tick;
  frame.gravity = -sim.world.gravity.y;
  frame.damageOn = sim.damageOn;
  frame.entrants = sim.entrants.map((entrant, number) => entrant && describeEntrant(entrant, frame.entrants[number]));
  frame.props = sim.props.kinds;
  frame.propMotions = writeMotions(sim.props.bodies, frame.propMotions);
  frame.levelMotions = writeMotions(sim.level.moving, frame.levelMotions);
  frame.switches = sim.level.switches;
  const { structures, trees } = sim.breakables;
  frame.ruins = structures.ruins;
  frame.pieceMotions = writeMotions(structures.pieces.map(movingOrLying), frame.pieceMotions);
  frame.felled = trees.felled;
  frame.fallenMotions = writeMotions(trees.fallen.map(movingOrLying), frame.fallenMotions);
  frame.events = events;
  return frame;
}

/** Debris that has left the world has a pose and no body. */
function movingOrLying({ body, pose }: { body?: Body; pose: Transform }): Pick<Body, "motion"> {
  return body ?? { motion: { ...pose, centre: pose.position, velocity: ZERO, spin: ZERO } };
}

function describeEntrant(entrant: Entrant, old?: EntrantFrame): EntrantFrame {
  const { facts, machine, damage, walker, referee } = entrant;
  const { layout } = machine.linkage;
  const readings = old?.facts === facts ? old.readings : machine.contexts.map(() => ({}));
  machine.contexts.forEach(({ state }, i) => Object.assign(readings[i], state));
  return {
    facts,
    map: mapOf(layout),
    motions: writeMotions(layout.bodies, old?.motions, layout.retired.length),
    readings,
    detached: damage.detached,
    progress: referee.progress,
    walker: walker.body && {
      pose: transform(walker.body.motion.position, walker.body.motion.rotation),
      velocity: walker.velocity,
      canBoard: walker.canBoard,
    },
  };
}

/** `spare` leaves room for so many more. */
function writeMotions(bodies: readonly Pick<Body, "motion">[], old?: Motions, spare = 0): Motions {
  const length = MOTION_SIZE * (bodies.length + spare);
  const motions = old && old.length >= length ? old : new Float64Array(length);
  bodies.forEach((body, i) => writeMotion(motions, i, body.motion));
  return motions;
}

/** By a layout's list of bodies, which stays the same while links break and nothing parts. */
const maps = new WeakMap<Layout["bodies"], BodyMap>();

function mapOf({ bodies, retired, owners }: Layout): BodyMap {
  let map = maps.get(bodies);
  if (map) return map;
  const all = [...bodies, ...retired];
  const indices = new Map(all.map((body, i) => [body, i]));
  map = {
    bodies: all.map(({ plan, massProperties, isFragment }, i) => ({
      origin: plan.origin,
      centre: massProperties.centre,
      isFragment,
      retired: i >= bodies.length,
    })),
    owners: Int32Array.from(owners, (body) => indices.get(body)!),
  };
  maps.set(bodies, map);
  return map;
}
