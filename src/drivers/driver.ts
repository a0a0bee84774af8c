// One thought of one driver: its task says where it wants to go, and the helm for its machine says how.
import { clamp } from "../math/scalar.js";
import type { EntrantInput, Order } from "../recording/tick-input.js";
import type { Ability } from "./ability.js";
import type { Brief } from "./brief.js";
import { workWeapons } from "./gunner.js";
import { flyOnThrust, flyOnWings } from "./helms/air.js";
import { driveOnGround } from "./helms/ground.js";
import { driveOnWater } from "./helms/water.js";
import { topSpeedOf } from "./limits.js";
import { ball, chase, flee, ram, shoot } from "./tasks/contest.js";
import { follow, park, race, stay } from "./tasks/travel.js";
import type { Actions, View, Wish } from "./view.js";

const TASKS: Record<Brief["task"], (view: View) => Wish> = { race, follow, ram, chase, flee, shoot, ball, park };
const HELMS: Record<Ability["goes"], (view: View, wish: Wish) => Actions> = {
  ground: driveOnGround,
  water: driveOnWater,
  hover: flyOnThrust,
  wings: flyOnWings,
};

/** Steps each way of a stick. One stays where it is until it is wanted this share of a step away, which shortens a replay. */
const [STEPS, STICKINESS] = [16, 0.8];
/** The cosine of the tilt at which it is overturned, and the s that it then lies before it asks to be set upright. */
const [OVERTURNED, LYING] = [0.4, 2.5];
/** Tries at backing out of one place, after which it asks for help. */
const MOST_TRIES = 4;

function quantise(wanted: Actions, last: Actions): Actions {
  const actions: Actions = {};
  for (const name in wanted) {
    const value = clamp(wanted[name] || 0, -1, 1);
    const stays = value !== 0 && Math.abs(value) < 1 && Math.abs(value - last[name]) * STEPS < STICKINESS;
    actions[name] = stays ? last[name] : Math.round(value * STEPS) / STEPS;
  }
  return actions;
}

/** What a player would press R for. One that can be wrecked takes what comes, and only a racer mends itself. */
function callForHelp({ self, memory, brief, time }: View, wish: Wish): Order | undefined {
  const isDown = self.upright < OVERTURNED && self.speed < 3;
  if (!isDown || memory.uprightAt === undefined) memory.uprightAt = time;
  if (brief.wreckedAt < 100 || wish.speed === 0) return undefined;
  const mends = brief.task === "race" && self.entrant.detached > 0;
  if (time - memory.uprightAt < LYING && memory.tries < (mends ? 1 : MOST_TRIES)) return undefined;
  Object.assign(memory, { uprightAt: time, tries: 0, backing: undefined, anchor: undefined, bite: 1 });
  return { type: mends ? "repair" : "upright" };
}

export function think(view: View): EntrantInput {
  const { self, brief, frame, stage, memory, time } = view;
  const isOut = self.progress.alive && self.progress.outcome?.won === false;
  const waits = isOut || time < stage.level.course.countdown || (brief.trigger && !frame.switches.has(brief.trigger));
  const asked = waits ? stay(view) : TASKS[brief.task](view);
  const wish = { ...asked, speed: Math.min(asked.speed, topSpeedOf(view)) };
  const { goes, slides } = self.ability;
  const sticks = HELMS[goes === "ground" && slides ? "water" : goes](view, wish);
  const all = { ...quantise(sticks, memory.actions), ...(!waits && workWeapons(view)) };
  const actions = (memory.actions = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== 0)));
  const order = callForHelp(view, wish);
  return order ? { actions, orders: [order] } : { actions };
}
