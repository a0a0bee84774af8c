// What a block's card says of it. All of it comes from the definition, so a new block or a pack's needs nothing more.
import type { BlockType } from "../../machine/block-type.js";
import { resolveSettings } from "../../machine/controls.js";
import type { MachinePlan } from "../../machine/plan.js";
import { boundsOf, massShapeOf } from "../../machine/shape.js";
import { stallSpeedOf } from "../../machine/wiring/shared/flight.js";
import { sizeOf, unionOf } from "../../math/bounds.js";
import { EARTH_GRAVITY, square, sum, WATER_DENSITY } from "../../math/scalar.js";
import { kilometresAnHour } from "../../trial/report.js";

export type Figure = [label: string, value: string];

/** As many as fit beside the picture. */
const MOST_FIGURES = 6;
/** m/s: 100 km/h. */
const CRUISE = 100 / 3.6;
/** A setting called "Strength" is named for what it is. */
const STRENGTHS: Record<string, string> = { "kN m": "Torque", kN: "Force" };

function amount(value: number, unit = ""): string {
  const digits = value.toLocaleString("en", { maximumFractionDigits: Math.abs(value) < 100 ? 1 : 0 }).replace("-", "−");
  return unit.startsWith("°") ? digits + unit : `${digits} ${unit}`.trim();
}

/** By the name of the behaviour's prop that each is worked out from. */
const FROM_PROPS: Record<string, (value: number, kind: string) => Figure[]> = {
  force: (newtons) => [["Thrust", amount(newtons / 1000, "kN")]],
  pitchSpeed: (speed) => [["Pulls up to", kilometresAnHour(speed)]],
  capacity: (mass, kind) => [[kind === "diveTank" ? "Takes in" : "Holds up", amount(mass, "kg")]],
  area: (area, kind) => [["Area", amount(area, "m²")], ...(kind === "wing" ? [liftOf(area)] : [])],
};

/** The mass that a wing of this area carries just short of a stall. Lift goes with the square of speed. */
function liftOf(area: number): Figure {
  return ["Lift at 100 km/h", amount(square(CRUISE / stallSpeedOf(EARTH_GRAVITY, area)), "kg")];
}

function figuresOfProps({ behaviors }: BlockType): Figure[] {
  return behaviors.flatMap(({ kind, props }) =>
    Object.entries(FROM_PROPS).flatMap(([name, describe]) =>
      typeof props[name] === "number" ? describe(props[name], kind) : [],
    ),
  );
}

/** Of a block that is meant to float: the load that would just sink it. */
function buoyancyOf({ behaviors, colliders, mass }: BlockType): Figure[] {
  if (!behaviors.some(({ kind }) => kind === "keel")) return [];
  const spare = WATER_DENSITY * sum(colliders, (collider) => massShapeOf(collider).volume) - mass;
  return spare > 0 ? [["Keeps afloat", amount(spare, "kg")]] : [];
}

function figuresOfSettings(type: BlockType): Figure[] {
  const usual = resolveSettings(type, {});
  return Object.entries(type.settings).flatMap(([name, setting]): Figure[] => {
    if (!("min" in setting)) return [];
    const { label, unit, default: value } = setting;
    if (name === "max" && typeof usual.min === "number")
      return [["Travel", `${amount(usual.min, unit)} to ${amount(value, unit)}`]];
    // A percentage, a bare number or a nought tells nothing by itself.
    if (!unit || unit === "%" || value === 0 || (name === "min" && "max" in usual)) return [];
    if (name === "topSpeed" && unit === "m/s") return [[label, kilometresAnHour(value)]];
    return [[(label === "Strength" && STRENGTHS[unit]) || label, amount(value, unit)]];
  });
}

/** Mass and size, then what its work is measured by, with the settings that it comes with. */
export function figuresOf(type: BlockType): Figure[] {
  const { x, y, z } = sizeOf(unionOf(type.colliders.map((collider) => boundsOf(collider, collider.transform))));
  const all: Figure[] = [
    ["Mass", amount(type.mass, "kg")],
    ["Size", `${[x, y, z].map((metres) => amount(metres)).join(" × ")} m`],
    ...buoyancyOf(type),
    ...figuresOfProps(type),
    ...figuresOfSettings(type),
  ];
  return [...new Map(all)].slice(0, MOST_FIGURES);
}

/** Each control that answers to keys, and its actions. `plan` is of the block alone, since wiring gives some theirs. */
export function controlsOf(type: BlockType, plan: MachinePlan): { label: string; actions: string[] }[] {
  return Object.entries(type.controls).flatMap(([name, { label, action }]) => {
    const wired = plan.behaviors.flatMap(({ controls }) =>
      Object.entries(controls?.[name]?.mix ?? {}).flatMap(([each, weight]) => (weight === 0 ? [] : [each])),
    );
    const actions = action === undefined ? [...new Set(wired)] : [action];
    return actions.length > 0 ? [{ label, actions }] : [];
  });
}
