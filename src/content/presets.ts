// Every preset. The page fetches this file when it needs one, through on-demand.ts.
import { InputError } from "../checks/validate.js";
import type { BlockGraph } from "../machine/graph.js";
import { helicopter, plane, rocket } from "./presets/aircraft.js";
import { BUGGY } from "./presets/buggy.js";
import { groupPresets, type PresetGroup } from "./presets/groups.js";
import { graphOf, type Preset } from "./presets/preset.js";
import { catapult, crane, house } from "./presets/structures.js";
import { balancer, tank, truck, walker } from "./presets/vehicles.js";
import { boat } from "./presets/watercraft.js";

export const PRESETS: readonly Preset[] = [
  BUGGY,
  { id: "truck", name: "Truck", description: "Six wheels and a bed for cargo.", draw: truck },
  { id: "tank", name: "Tank", description: "Skid steering, a turret and a cannon.", draw: tank },
  { id: "crane", name: "Crane", description: "Slews, reaches, hoists and grabs.", draw: crane },
  { id: "walker", name: "Walker", description: "Six legs, kept in step by timers.", draw: walker },
  { id: "plane", name: "Plane", description: "Hold the throttle, then pull back.", draw: plane },
  { id: "helicopter", name: "Helicopter", description: "Lift starts it; it hovers by itself.", draw: helicopter },
  { id: "rocket", name: "Rocket", description: "Straight up, steered by a gyroscope.", draw: rocket },
  { id: "boat", name: "Boat", description: "Twin hulls and two outboards.", draw: boat, afloat: true },
  { id: "catapult", name: "Catapult", description: "A tilt sensor lets the ball fly.", draw: catapult },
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
