import * as v from "valibot";
import { finite, InputError, nonNegative, parse, within } from "../checks/validate.js";
import { GRAVITY_RANGE } from "../level/level.js";
import type { Prefab } from "../level/prefab.js";
import { blueprintOf, type Blueprint } from "../machine/blueprint.js";
import { BlockGraph } from "../machine/graph.js";
import { sum } from "../math/scalar.js";
import { EntrantLog } from "../recording/entrant-log.js";
import { InputLog } from "../recording/input-log.js";
import { trackLengthOf } from "../recording/pose-track.js";
import { FIRST_REVISION, LONGEST_DRIVER, revisionOf, type Run } from "../recording/run.js";
import { MOST_ENTRANTS, simpleOrderSchema, spawnSchema, type Order } from "../recording/tick-input.js";
import { checkTerrainSettings, type TerrainSettings } from "../terrain/settings.js";
import { fromBase64, toBase64 } from "./base64.js";
import { header } from "./document.js";
import { readLevel } from "./level-file.js";
import { checkLimit } from "./limits.js";
import { readMachine, type Supplies } from "./machine-file.js";
import { packTrack, POSE_SIZE, unpackTrack } from "./packed-track.js";

const tick = v.pipe(nonNegative, v.integer("must be a whole number"));
const byTick = <Value>(value: v.GenericSchema<unknown, Value>): v.GenericSchema<unknown, [number, Value][]> =>
  v.pipe(
    v.array(v.tuple([tick, value])),
    v.check(
      (entries) => entries.every(([at], i) => i === 0 || entries[i - 1][0] <= at),
      "must be in order of their ticks",
    ),
  );

const machineSchema = v.looseObject({});
const joinSchema = v.object({ type: v.literal("join"), machine: machineSchema, near: v.optional(spawnSchema) });

/** The first entrant's fields stand at the top of the document, and each rival's in an entry of `rivals`. */
const entrantFields = {
  actions: byTick(v.record(v.string(), within(-1, 1))),
  orders: byTick(v.variant("type", [simpleOrderSchema, joinSchema])),
  track: v.array(v.pipe(within(-1e9, 1e9), v.integer("must be a whole number"))),
};
const rivalSchema = v.object({ machine: v.optional(machineSchema), ...entrantFields });

const replaySchema = v.object({
  physics: finite,
  machine: machineSchema,
  /** A built-in level's id, or a whole prefab. */
  level: v.union([v.string(), v.looseObject({})], "must be a level's id or a prefab"),
  /** Of a built-in level. */
  revision: v.optional(v.pipe(finite, v.integer("must be a whole number")), FIRST_REVISION),
  terrain: v.looseObject({
    heightmap: v.optional(
      v.object({
        width: finite,
        height: finite,
        samples: v.pipe(v.string(), v.regex(/^[\w-]*$/, "must be URL-safe base 64")),
      }),
    ),
  }),
  spawn: spawnSchema,
  gravity: within(...GRAVITY_RANGE),
  ticks: tick,
  ...entrantFields,
  rivals: v.optional(
    v.pipe(v.array(rivalSchema), v.maxLength(MOST_ENTRANTS - 1, `must be at most ${MOST_ENTRANTS - 1} machines`)),
    [],
  ),
  rewound: v.boolean(),
  driver: v.optional(v.string()),
  hash: v.string(),
  completed: v.boolean(),
  time: nonNegative,
});

/** The graph is an object of its class, which a link packs. */
function writeMachine({ name, graph, pack }: Blueprint): object {
  return { name, graph: BlockGraph.fromJSON(graph), ...(pack.length > 0 && { blocks: pack }) };
}

function writeEntrant({ starters, log, tracks }: Run, entrant: number): object {
  const { actions, orders } = log.entrants[entrant] ?? new EntrantLog();
  const writeOrder = (order: Order): object =>
    order.type === "join" ? { ...order, machine: writeMachine(order.machine) } : order;
  return {
    ...(entrant < starters.length && { machine: writeMachine(starters[entrant]) }),
    actions,
    orders: orders.map(([at, order]) => [at, writeOrder(order)]),
    track: packTrack(tracks[entrant] ?? []),
  };
}

/** A level among `builtIn` is written as its id. */
export function replayDocument(run: Run, builtIn: readonly Prefab[]): object {
  const { physics, prefab, revision, spawn, gravity, log, rewound, result } = run;
  const { heightmap, ...settings } = run.terrain as TerrainSettings;
  const terrain = {
    ...settings,
    heightmap: heightmap && { ...heightmap, samples: toBase64(new Uint8Array(heightmap.samples.buffer)) },
  };
  const count = Math.max(run.starters.length, log.entrants.length);
  const [first, ...rivals] = Array.from({ length: count }, (_, entrant) => writeEntrant(run, entrant));
  return {
    ...header("replay"),
    physics,
    ...result,
    rewound,
    ...(run.driver && { driver: run.driver }),
    ...(builtIn.includes(prefab) ? { level: prefab.id, revision } : { level: prefab }),
    terrain,
    spawn,
    gravity,
    ticks: log.ticks,
    ...first,
    ...(rivals.length > 0 && { rivals }),
  };
}

type WrittenEntrant = v.InferOutput<typeof rivalSchema>;

function checkSizes(entrants: WrittenEntrant[], ticks: number): void {
  const needed = POSE_SIZE * trackLengthOf(ticks);
  entrants.forEach(({ track, machine }, i) => {
    const place = i === 0 ? "" : `rivals[${i - 1}].`;
    // An entrant that came and went between two poses has none.
    if (track.length !== needed && (machine || track.length > 0))
      throw new InputError(`Replay: ${place}track has ${track.length} numbers, where ${ticks} ticks need ${needed}.`);
    if (machine && i > 0 && !entrants[i - 1].machine)
      throw new InputError(`Replay: ${place}machine is at the start, but the rival before it has none.`);
  });
  const orders = entrants.flatMap((entrant) => entrant.orders.map(([, order]) => order));
  const dropped = sum(orders, (order) => (order.type === "drop" ? order.count : 0));
  checkLimit("Too many props are dropped", dropped, "replayProps");
  checkLimit("Too many machines join", orders.filter(({ type }) => type === "join").length, "replayJoins");
}

function readTerrain({ heightmap, ...settings }: v.InferOutput<typeof replaySchema>["terrain"]): TerrainSettings {
  const bytes = heightmap && heightmap.samples.length % 4 !== 1 ? fromBase64(heightmap.samples) : new Uint8Array();
  return checkTerrainSettings({
    ...settings,
    heightmap: heightmap && { ...heightmap, samples: new Uint16Array(bytes.buffer, 0, bytes.length >> 1) },
  });
}

export function readReplay(json: Record<string, unknown>, supplies: Supplies): { run: Run; notes: string[] } {
  checkLimit("The replay is too long, in ticks", Number(json.ticks), "replayTicks");
  const written = parse(replaySchema, json, "Replay");
  const { physics, level, spawn, gravity, ticks, rewound, hash, completed, time } = written;
  const entrants: WrittenEntrant[] = [written, ...written.rivals];
  checkSizes(entrants, ticks);

  const known =
    typeof level === "string" && (supplies.levels?.find(({ id }) => id === level) ?? supplies.dailyNamed?.(level));
  if (typeof level === "string" && !known)
    throw new InputError(`Replay: it is on the level "${level}", which this Snapyard does not have.`);
  const { prefab, notes } = known ? { prefab: known, notes: [] } : readLevel(level);

  const readBlueprint = (document: object): Blueprint => {
    const machine = readMachine(document, { catalog: supplies.catalog });
    if (machine.graph.size === 0) throw new InputError("Replay: its machine has no blocks.");
    return blueprintOf(machine);
  };
  const readLog = ({ actions, orders }: WrittenEntrant): EntrantLog =>
    new EntrantLog(
      actions,
      orders.map(([at, order]) => [
        at,
        order.type === "join" ? { ...order, machine: readBlueprint(order.machine) } : order,
      ]),
    );
  const run = {
    physics,
    prefab,
    revision: known ? written.revision : revisionOf(prefab),
    terrain: readTerrain(written.terrain),
    spawn,
    gravity,
    starters: entrants.flatMap(({ machine }) => (machine ? [readBlueprint(machine)] : [])),
    log: new InputLog(ticks, entrants.map(readLog)),
    tracks: entrants.map(({ track }) => unpackTrack(track)),
    rewound,
    ...(written.driver?.trim() && { driver: written.driver.trim().slice(0, LONGEST_DRIVER) }),
    result: { hash, completed, time },
  };
  return { run, notes };
}
