import * as v from "valibot";
import { finite, InputError, nonNegative, parse, within } from "../checks/validate.js";
import type { Prefab } from "../level/prefab.js";
import { InputLog } from "../recording/input-log.js";
import type { PoseTrack } from "../recording/pose-track.js";
import type { Run } from "../recording/run.js";
import { GRAVITY_RANGE } from "../level/level.js";
import { orderSchema, place } from "../recording/tick-input.js";
import { checkTerrainSettings, type TerrainSettings } from "../terrain/settings.js";
import { fromBase64, toBase64 } from "./base64.js";
import { header } from "./document.js";
import { readLevel } from "./level-file.js";
import { checkLimit } from "./limits.js";
import { readMachine, type Machine, type Supplies } from "./machine-file.js";

export interface Replay {
  machine: Machine;
  run: Run;
}

const POSE_SIZE = 7;
const tick = v.pipe(nonNegative, v.integer("must be a whole number"));
const byTick = <Value>(value: v.GenericSchema<unknown, Value>): v.GenericSchema<unknown, [number, Value][]> =>
  v.pipe(
    v.array(v.tuple([tick, value])),
    v.check(
      (entries) => entries.every(([at], i) => i === 0 || entries[i - 1][0] <= at),
      "must be in order of their ticks",
    ),
  );

const replaySchema = v.object({
  physics: finite,
  machine: v.looseObject({}),
  /** A built-in level's id, or a whole prefab. */
  level: v.union([v.string(), v.looseObject({})], "must be a level's id or a prefab"),
  terrain: v.looseObject({
    heightmap: v.optional(
      v.object({
        width: finite,
        height: finite,
        samples: v.pipe(v.string(), v.regex(/^[\w-]*$/, "must be URL-safe base 64")),
      }),
    ),
  }),
  spawn: v.object({ x: place, z: place, heading: within(-1000, 1000) }),
  gravity: within(...GRAVITY_RANGE),
  ticks: tick,
  actions: byTick(v.record(v.string(), within(-1, 1))),
  orders: byTick(orderSchema),
  track: v.array(v.pipe(within(-1e9, 1e9), v.integer("must be a whole number"))),
  rewound: v.boolean(),
  hash: v.string(),
  completed: v.boolean(),
  time: nonNegative,
});

/** One column after another, each as the change in its change. Smooth motion leaves little but zeros and ones. */
function packTrack(track: PoseTrack): number[] {
  return Array.from({ length: POSE_SIZE }, (_, column) =>
    track.map((pose, i) => pose[column] - 2 * (track[i - 1]?.[column] ?? 0) + (track[i - 2]?.[column] ?? 0)),
  ).flat();
}

function unpackTrack(packed: number[]): PoseTrack {
  const count = packed.length / POSE_SIZE;
  const track: PoseTrack = [];
  for (let i = 0; i < count; i++)
    track.push(
      Array.from(
        { length: POSE_SIZE },
        (_, column) => packed[column * count + i] + 2 * (track[i - 1]?.[column] ?? 0) - (track[i - 2]?.[column] ?? 0),
      ),
    );
  return track;
}

/** A level among `builtIn` is written as its id. */
export function replayDocument({ machine: { name, graph, pack }, run }: Replay, builtIn: readonly Prefab[]): object {
  const { physics, prefab, spawn, gravity, log, rewound, result } = run;
  const { heightmap, ...settings } = run.terrain as TerrainSettings;
  const terrain = {
    ...settings,
    heightmap: heightmap && { ...heightmap, samples: toBase64(new Uint8Array(heightmap.samples.buffer)) },
  };
  const machine = { name, graph, ...(pack.length > 0 && { blocks: pack }) };
  return {
    ...header("replay"),
    physics,
    ...result,
    rewound,
    level: builtIn.includes(prefab) ? prefab.id : prefab,
    terrain,
    spawn,
    gravity,
    machine,
    ...log,
    track: packTrack(run.track),
  };
}

export function readReplay(json: Record<string, unknown>, supplies: Supplies): { replay: Replay; notes: string[] } {
  checkLimit("The replay is too long, in ticks", Number(json.ticks), "replayTicks");
  const { physics, level, spawn, gravity, ticks, actions, orders, track, rewound, hash, completed, time, ...written } =
    parse(replaySchema, json, "Replay");
  const log = InputLog.from({ ticks, actions, orders });
  if (track.length !== POSE_SIZE * log.trackLength)
    throw new InputError(
      `Replay: track has ${track.length} numbers, where ${ticks} ticks need ${POSE_SIZE * log.trackLength}.`,
    );
  checkLimit(
    "Too many props are dropped",
    log.orders.reduce((total, [, order]) => total + (order.type === "drop" ? order.count : 0), 0),
    "replayProps",
  );

  const known = supplies.levels?.find(({ id }) => id === level);
  if (typeof level === "string" && !known)
    throw new InputError(`Replay: it is on the level "${level}", which this Snapyard does not have.`);
  const { prefab, notes } = known ? { prefab: known, notes: [] } : readLevel(level);
  const { heightmap } = written.terrain;
  const bytes = heightmap && heightmap.samples.length % 4 !== 1 ? fromBase64(heightmap.samples) : new Uint8Array();
  const terrain = checkTerrainSettings({
    ...written.terrain,
    heightmap: heightmap && { ...heightmap, samples: new Uint16Array(bytes.buffer, 0, bytes.length >> 1) },
  });
  const machine = readMachine(written.machine, { catalog: supplies.catalog });
  if (machine.graph.size === 0) throw new InputError("Replay: its machine has no blocks.");
  return {
    replay: {
      machine,
      run: {
        physics,
        prefab,
        terrain,
        spawn,
        gravity,
        log,
        track: unpackTrack(track),
        rewound,
        result: { hash, completed, time },
      },
    },
    notes,
  };
}
