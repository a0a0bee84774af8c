// Levels for playing together. Each is a mission's scenery, with as many equal places as a room needs.
import { InputError } from "../checks/validate.js";
import type { Prefab, PrefabNode } from "../level/prefab.js";
import type { Spot } from "./levels/places/site.js";
import { race } from "./missions/courses.js";
import { MEADOW, mission, rival, start } from "./missions/mission.js";
import { gridPlace, raceTrack } from "./missions/racing/grand-prix.js";
import { CLUBMAN } from "./missions/racing/machines.js";
import { derbyPit, derbyPlaces } from "./missions/wrecking/derby.js";
import { BANGER, STRIKER, WRESTLER } from "./missions/wrecking/machines.js";
import { KITS, pitch, pitchPlace, playsFor } from "./missions/wrecking/pitch.js";
import { sumoPlaces, sumoRing } from "./missions/wrecking/sumo.js";

export const CONTESTS = ["race", "sumo", "derby", "football"] as const;
export type ContestKind = (typeof CONTESTS)[number];

interface Contest {
  name: string;
  goal: string;
  /** The one that it suggests, and that the computer drives. */
  machine: string;
  terrain?: Record<string, unknown>;
  /** The whole level, round the Spawn and the Rivals. */
  scene: (entrants: PrefabNode[]) => PrefabNode[];
  spotOf: (place: number, places: number) => Spot;
  briefOf: (place: number) => Record<string, unknown>;
}

/** For the places after the first. */
const NAMES = ["Comet", "Hornet", "Pickle", "Plum", "Rusty", "Typhoon", "Dent"];
const BUDGET = 2000;

/** The computer is there to make up the numbers, and a bout should be the friends' to win. */
const fightsAll = (): Record<string, unknown> => ({ task: "ram", target: "player, rivals", skill: "easy" });

const PLANS: Record<ContestKind, Contest> = {
  race: {
    name: "Race",
    goal: "Be first round one lap of the circuit.",
    machine: CLUBMAN.id,
    scene: (entrants) => [...raceTrack(entrants), race()],
    // Players have the first places. At the front, one who is slow away would be rammed.
    spotOf: (place, places) => gridPlace(places - 1 - place),
    briefOf: () => ({ task: "race", route: "lap" }),
  },
  sumo: {
    name: "Sumo",
    goal: "Push the others off the islet, and stay on it.",
    machine: WRESTLER.id,
    scene: sumoRing,
    spotOf: (place, places) => sumoPlaces(places)[place],
    briefOf: fightsAll,
  },
  derby: {
    name: "Derby",
    goal: "Be the last one still running.",
    machine: BANGER.id,
    scene: derbyPit,
    spotOf: (place, places) => derbyPlaces(places)[place],
    briefOf: fightsAll,
  },
  football: {
    name: "Football",
    goal: "Push the ball into the other team's goal.",
    machine: STRIKER.id,
    terrain: MEADOW,
    scene: pitch,
    spotOf: pitchPlace,
    briefOf: (place) => ({ ...playsFor(place % 2), paint: KITS[place % 2] }),
  },
};

/** Place 0 is the Spawn, and each later one is the Rival with that entrant number. */
export function contestLevel(kind: ContestKind, places: number): Prefab {
  if (!Number.isInteger(places) || places < 1 || places > NAMES.length + 1)
    throw new InputError(`A contest has 1 to ${NAMES.length + 1} places, not ${places}.`);
  const { name, goal, machine, terrain, scene, spotOf, briefOf } = PLANS[kind];
  const rivals = NAMES.slice(0, places - 1).map((each, i) =>
    rival(`place ${i + 1}`, spotOf(i + 1, places), { name: each, machine, ...briefOf(i + 1) }),
  );
  const nodes = scene([start(spotOf(0, places)), ...rivals]);
  return mission({ id: `contest-${kind}`, name, rules: { goal, budget: BUDGET, suggests: machine }, terrain, nodes })
    .prefab;
}
