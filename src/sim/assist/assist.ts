import type { Craft } from "../../machine/wiring/seat.js";
import { rotate } from "../../math/quat.js";
import { clamp, DEGREE } from "../../math/scalar.js";
import { add, cross, dot, scale, sub, UNIT, ZERO, type Vec3 } from "../../math/vec3.js";
import type { Effector } from "../mixer/parts.js";
import type { Helm, Rig } from "../mixer/rig.js";
import { share, type Motions, type Option } from "../mixer/share.js";
import type { BehaviorContext } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";
import { easeOf, holdCourse } from "./afloat.js";
import { DIVING_ANGLE, holdHeight, keepUnderWay } from "./buoyancy.js";
import { hover, keepFlying } from "./hover.js";
import { fly } from "./plane.js";
import type { Intent, Situation } from "./situation.js";

/** 1/s: how keenly a rate of turn is held. */
const SPIN_GAIN = 7;
/** s over which it learns what acts on the machine beside its own commands. */
const LEARNING_TIME: Record<Craft["style"], number> = { hover: 0.2, plane: 0.1, surface: 0.3, dive: 0.3, airship: 0.3 };
/** rad/s² or m/s². More than this in one tick is a knock, which is over before anything could answer it. */
const GREATEST_SURPRISE = 30;
/** The cost of moving each kind of effector from its plain signal. Engines that push are the last resort. */
const RELUCTANCE: Record<Effector["role"], number> = { lifter: 0.003, trimmer: 0.01, pusher: 1.5 };
/** The cost of moving a tank or an envelope from what it holds now. */
const BUOYANCY_RELUCTANCE = 0.3;
/** Of the state: each motion's speed in the last tick, and the acceleration that the blocks do not account for. */
const SPEEDS = ["pitchRate", "rollRate", "yawRate", "climbRate"];
const UPSETS = ["pitchUpset", "rollUpset", "yawUpset", "riseUpset"];

/** An effector, with what an amount of 1 does to the machine in this tick. */
interface Lever {
  effector: Effector;
  turning: Vec3;
  effect: Motions;
}

/**
 * Turns the player's keys into a wanted motion, which the machine's own blocks then share. It has no model of wings,
 * water or cargo: it compares how the machine moved with what its blocks did, and allows for the difference.
 */
export class Assist implements Helm {
  constructor(
    private readonly context: BehaviorContext,
    private readonly craft: Craft,
    private readonly startsOn: boolean,
  ) {
    const { state } = context;
    state.assist = Number(startsOn);
    state.watching = state.flying = state.downFor = state.height = state.eased = state.settling = state.yielded = 0;
    for (const name of [...SPEEDS, ...UPSETS]) state[name] = 0;
  }

  get isOn(): boolean {
    return this.context.state.assist === 1;
  }

  update(rig: Rig, dt: number): void {
    const { state, read } = this.context;
    const wasWatching = state.watching === 1;
    state.assist = Number(Math.abs(read("assist")) > ON !== this.startsOn);
    state.watching = state.eased = 0;
    if (rig.parts.effectors.length === 0) return;
    const effectors = rig.parts.effectors.filter(({ mixed }) => mixed);
    if (!this.isOn || effectors.length === 0 || rig.hull.plan.kind !== "dynamic") {
      // Switched on again in mid-air, it must catch the machine.
      state.flying = Number(effectors.some((effector) => effector.role === "lifter" && effector.actual() !== 0));
      return;
    }

    const situation = this.survey(rig, dt);
    const needsWater = this.craft.style === "surface" || this.craft.style === "dive";
    if (needsWater && !situation.afloat && !this.craft.buoyant) return;
    const levers = effectors.map((effector) => leverOf(effector, rig, situation));
    situation.authority = this.authorityOf(levers);
    const speeds = this.learn(levers, situation, wasWatching);
    const intent = this.decide(rig, situation);
    rig.attitudeHeld = rig.hovering || (!!intent && this.craft.style === "plane");
    const counted = tieToEngines(levers);
    const options = levers.map((lever) => this.optionOf(lever, situation, rig.hovering));
    const amounts = intent
      ? share(options, this.wantedOf(intent, situation, speeds, counted), intent.weights)
      : options.map(({ usual }) => usual);
    levers.forEach(({ effector }, i) => {
      if (intent || effector.role !== "trimmer") effector.command = amounts[i];
    });
  }

  private survey({ hull, load, isOnRunners }: Rig, dt: number): Situation {
    const { state, read, host, world } = this.context;
    const { rotation, spin } = hull.motion;
    const [nose, up] = [rotate(rotation, this.craft.forward), rotate(rotation, UNIT.y)];
    const stick = (action: string): number => clamp(read(action), -1, 1);
    const { x, y, z } = load.centre;
    const ground = host.heightAt(x, z);
    const aboveKeel = hull.massProperties.centre.y - hull.size.bounds.min.y;
    return {
      craft: this.craft,
      wish: {
        throttle: stick("throttle"),
        steer: stick("steer"),
        pitch: stick("pitch"),
        roll: stick("roll"),
        lift: stick("lift"),
      },
      load,
      nose,
      right: cross(nose, up),
      up,
      spin,
      gravity: -world.gravity.y,
      air: host.air,
      altitude: y - Math.max(ground, host.waterLevel),
      rolling: isOnRunners,
      afloat: !isOnRunners && ground < host.waterLevel && y - aboveKeel - 1 < host.waterLevel,
      authority: [0, 0, 0, 0],
      state,
      dt,
    };
  }

  private authorityOf(levers: readonly Lever[]): Motions {
    const authority: Motions = [0, 0, 0, 0];
    for (const { effector, effect } of levers) {
      if (effector.role === "pusher") continue;
      const { min, max } = effector;
      // A lifter can give up only the thrust that it has.
      const swing =
        effector.role === "lifter" ? Math.min(Math.abs(effector.actual()), (max - min) / 2) : (max - min) / 2;
      for (let row = 0; row < 3; row++) authority[row] += Math.abs(effect[row]) * swing;
      if (effector.role === "lifter") authority[3] += Math.max(effect[3] * min, effect[3] * max);
    }
    return authority;
  }

  /** Returns the speed of each motion. */
  private learn(
    levers: readonly Lever[],
    { spin, right, nose, up, load, gravity, dt }: Situation,
    wasWatching: boolean,
  ): Motions {
    const { state } = this.context;
    const speeds: Motions = [dot(spin, right), dot(spin, nose), dot(spin, up), load.velocity.y];
    const rate = Math.min(dt / LEARNING_TIME[this.craft.style], 1);
    speeds.forEach((speed, row) => {
      let upset = (speed - state[SPEEDS[row]]) / dt;
      for (const { effector, effect } of levers) upset -= effect[row] * effector.actual();
      const surprise = clamp(upset - state[UPSETS[row]], -GREATEST_SURPRISE, GREATEST_SURPRISE);
      state[UPSETS[row]] = wasWatching ? state[UPSETS[row]] + rate * surprise : row === 3 ? -gravity : 0;
      state[SPEEDS[row]] = speed;
    });
    state.watching = 1;
    return speeds;
  }

  private decide(rig: Rig, situation: Situation): Intent | undefined {
    switch (this.craft.style) {
      case "plane":
        return fly(situation);
      case "surface":
        return holdCourse(situation);
      case "dive":
      case "airship":
        return keepUnderWay(situation) ? holdHeight(situation) : holdCourse(situation);
      case "hover":
        rig.hovering = keepFlying(situation);
        if (rig.hovering) return hover(situation);
        return this.craft.buoyant ? holdCourse(situation) : undefined;
    }
  }

  private wantedOf(
    { spin, rise }: Intent,
    { right, nose, up, authority }: Situation,
    speeds: Motions,
    counted: Motions,
  ): Motions {
    const { state } = this.context;
    const turn = (axis: Vec3, row: number): number => {
      // Asking for more than there is would only take from the other motions.
      const most = this.craft.style === "hover" ? authority[row] : Infinity;
      return clamp(SPIN_GAIN * (dot(spin, axis) - speeds[row]), -most, most);
    };
    const wanted = [turn(right, 0), turn(nose, 1), turn(up, 2), rise];
    return wanted.map((each, row) => each - state[UPSETS[row]] + counted[row]) as Motions;
  }

  private optionOf({ effector, turning, effect }: Lever, situation: Situation, hovering: boolean): Option {
    const { role, min, max } = effector;
    const { style, buoyant, lean } = this.craft;
    const reluctance = RELUCTANCE[role];
    if (role === "lifter" && style === "hover")
      return hovering ? { effect, min, max, usual: 0, reluctance } : fixedAt(0, effect);
    const plain = effector.plain();
    const byBuoyancy = style === "dive" || style === "airship";
    if (role === "lifter" && byBuoyancy) {
      if (!situation.state.flying) return fixedAt(style === "dive" ? 0 : plain, effect);
      // When it heels, buoyancy seems to turn it too. It must not be spent on that.
      return {
        effect: [effect[0], effect[1], 0, effect[3]],
        min,
        max,
        usual: effector.actual(),
        reluctance: BUOYANCY_RELUCTANCE,
      };
    }
    const floats = buoyant || situation.afloat;
    if (role === "trimmer" && style !== "surface" && !byBuoyancy)
      return { effect, min, max, usual: hovering ? 0 : plain, reluctance };
    if (!floats && !hovering) return fixedAt(plain, effect);

    const allowed = hovering ? lean * DEGREE : style === "dive" ? DIVING_ANGLE : 0;
    const most = max * easeOf(situation, turning, allowed);
    const least = min * easeOf(situation, scale(turning, -1), allowed);
    const usual = clamp(plain, least, most);
    if (role === "pusher" && Math.abs(plain - usual) > 0.2) situation.state.eased = 1;
    // A sail that was let go to help a turn would leave the rudder no way to steer with.
    if (role === "pusher" && this.craft.sails) return fixedAt(usual, effect);
    return role === "trimmer" || style === "surface" || byBuoyancy
      ? { effect, min: least, max: most, usual, reluctance }
      : fixedAt(usual, effect);
  }
}

/**
 * More thrust also gives more of what an engine's trimmers are doing now, so that is added to its effect. Returns how
 * much is then counted twice.
 */
function tieToEngines(levers: readonly Lever[]): Motions {
  const counted: Motions = [0, 0, 0, 0];
  for (const { effector, effect } of levers) {
    const thrust = effector.engine?.actual();
    const engine = thrust ? levers.find((lever) => lever.effector === effector.engine) : undefined;
    if (!engine || !thrust) continue;
    effect.forEach((each, row) => {
      engine.effect[row] += (each * effector.actual()) / thrust;
      counted[row] += each * effector.actual();
    });
  }
  return counted;
}

function fixedAt(amount: number, effect: Motions): Option {
  return { effect, min: amount, max: amount, usual: amount, reluctance: 1 };
}

function leverOf(effector: Effector, { load, inertia }: Rig, { right, nose, up }: Situation): Lever {
  const { force, point, torque = ZERO } = effector.effect();
  const turning = inertia.accelerationBy(add(cross(sub(point, load.centre), force), torque));
  return {
    effector,
    turning,
    effect: [dot(turning, right), dot(turning, nose), dot(turning, up), force.y / load.mass],
  };
}
