// Every preset. The page fetches this file when it needs one, through on-demand.ts.
import { InputError } from "../checks/validate.js";
import type { BlockGraph } from "../machine/graph.js";
import { airship, helicopter, jet, plane, quadcopter, rocket } from "./presets/aircraft.js";
import { BUGGY } from "./presets/buggy.js";
import { groupPresets, type PresetGroup } from "./presets/groups.js";
import { bulldozer, excavator } from "./presets/earthmovers.js";
import { hovercraft } from "./presets/hovercraft.js";
import { graphOf, type Preset } from "./presets/preset.js";
import { motorbike, racer, semi } from "./presets/roadsters.js";
import { catapult, crane, house } from "./presets/structures.js";
import { trebuchet } from "./presets/trebuchet.js";
import { balancer, tank, truck, walker } from "./presets/vehicles.js";
import { boat, sailboat, submarine } from "./presets/watercraft.js";

export const PRESETS: readonly Preset[] = [
  BUGGY,
  { id: "truck", name: "Truck", description: "Six wheels and a bed for cargo.", draw: truck },
  { id: "tank", name: "Tank", description: "Skid steering, a turret and a cannon.", draw: tank },
  { id: "bulldozer", name: "Bulldozer", description: "Pushes tonnes, and climbs a wall.", draw: bulldozer },
  { id: "excavator", name: "Excavator", description: "Slews, reaches, scoops and tips.", draw: excavator },
  { id: "motorbike", name: "Motorbike", description: "Two wheels that lean into a turn.", draw: motorbike },
  { id: "racer", name: "Racer", description: "Very fast, as long as it keeps to the road.", draw: racer },
  { id: "semi", name: "Semi", description: "A tractor, and a tanker on a ball joint.", draw: semi },
  { id: "hovercraft", name: "Hovercraft", description: "Glides over land and water alike.", draw: hovercraft },
  { id: "crane", name: "Crane", description: "Slews, reaches, hoists and grabs.", draw: crane },
  { id: "walker", name: "Walker", description: "Six legs, kept in step by timers.", draw: walker },
  { id: "plane", name: "Plane", description: "Hold the throttle, then pull back.", draw: plane },
  { id: "jet", name: "Jet", description: "Twin jets and a delta wing. The / key opens its parachute.", draw: jet },
  { id: "helicopter", name: "Helicopter", description: "Lift starts it; it hovers by itself.", draw: helicopter },
  { id: "quadcopter", name: "Quadcopter", description: "Four fans, and it hovers by itself.", draw: quadcopter },
  { id: "airship", name: "Airship", description: "A boat for the sky, which holds its height.", draw: airship },
  { id: "rocket", name: "Rocket", description: "Straight up, steered by a gyroscope.", draw: rocket },
  { id: "boat", name: "Boat", description: "Twin hulls and two outboards.", draw: boat, afloat: true },
  {
    id: "sailboat",
    name: "Sailboat",
    description: "Hold the throttle to haul in, and tack upwind.",
    draw: sailboat,
    afloat: true,
  },
  {
    id: "submarine",
    name: "Submarine",
    description: "Z dives, X surfaces, and it holds its depth.",
    draw: submarine,
    afloat: true,
  },
  { id: "catapult", name: "Catapult", description: "A tilt sensor lets the ball fly.", draw: catapult },
  { id: "trebuchet", name: "Trebuchet", description: "A falling weight throws the ball 80 m.", draw: trebuchet },
  { id: "balancer", name: "Balancer", description: "Two wheels, upright by sensor and PID.", draw: balancer },
  { id: "house", name: "House", description: "Anchored to the ground, with a hinged door.", draw: house },
];

export function listPresetGroups(): PresetGroup[] {
  return groupPresets(PRESETS);
}

export function findPreset(id: string): Preset {
  const preset = PRESETS.find((each) => each.id === id);
  if (!preset)
    throw new InputError(`Unknown preset "${id}". The presets are: ${PRESETS.map((each) => each.id).join(", ")}`);
  return preset;
}

export function buildPreset(id: string): BlockGraph {
  return graphOf(findPreset(id));
}
