import { copy, length } from "../../math/vec3.js";
import type { Terrain } from "../../terrain/terrain.js";
import type { EventBus, SimulationEvents } from "../events.js";
import type { Body, Physics } from "../physics/body.js";
import { TICK_SECONDS } from "../tick-clock.js";
import type { Restore } from "../time/snapshot.js";
import { Contacts } from "./contacts.js";
import { GroundColliders } from "./ground-colliders.js";
import { fitTyresToGround } from "./tyres.js";
import { applyWater } from "./water.js";

/** Each body's surroundings are checked once in this many ticks, a share of the bodies on each. */
export const SURVEY_TICKS = 8;

/** Gives every moving body what the world owes it: ground under it, grip, water, and an ear for its contacts. */
export class Environment {
  tick = 0;
  readonly ground: GroundColliders;
  readonly contacts: Contacts;
  /** Bodies that are in the water or may reach it before their next survey, and whether they are wet. */
  private nearWater = new Map<Body, boolean>();

  constructor(
    readonly physics: Physics,
    readonly terrain: Terrain,
    private readonly events: EventBus<SimulationEvents>,
  ) {
    this.ground = new GroundColliders(physics, terrain);
    this.contacts = new Contacts(physics, events);
  }

  /** `mass` is what a blow to it is measured against. With none, its contacts are not reported. */
  admit(body: Body, mass?: number): void {
    if (mass !== undefined) this.contacts.listenTo(body, mass);
    this.survey(body);
  }

  release(body: Body): void {
    this.ground.release(body, this.tick);
    this.nearWater.delete(body);
  }

  survey(body: Body): void {
    const { terrain } = this;
    this.ground.survey(body, this.tick);
    fitTyresToGround(this.physics.RAPIER, body, terrain);
    const { centre, velocity } = body.motion;
    const lowest = centre.y - body.size.radius - 1 + 2 * Math.min(velocity.y, 0) * SURVEY_TICKS * TICK_SECONDS;
    if (lowest > terrain.waterLevel && !this.nearWater.get(body)) this.nearWater.delete(body);
    else if (!this.nearWater.has(body) && body.plan.kind === "dynamic") this.nearWater.set(body, false);
  }

  /** Surveys this tick's share of some bodies. */
  surveyInTurn(bodies: readonly Body[]): void {
    for (let i = this.tick % SURVEY_TICKS; i < bodies.length; i += SURVEY_TICKS) {
      const body = bodies[i];
      const asleep = body.rigid.isSleeping();
      if (asleep !== body.asleep) this.events.emit(asleep ? "sleep" : "wake", { name: body.name });
      if (!(body.asleep = asleep)) this.survey(body);
    }
  }

  update(): void {
    if (this.tick % SURVEY_TICKS === 0) this.ground.dropUnused(this.tick);
    for (const [body, wasWet] of this.nearWater) {
      if (body.rigid.isSleeping()) continue;
      const wet = applyWater(body, this.terrain.waterLevel, -this.physics.world.gravity.y, TICK_SECONDS) > 0;
      if (wet && !wasWet)
        this.events.emit("splash", { point: copy(body.motion.centre), speed: length(body.motion.velocity) });
      this.nearWater.set(body, wet);
    }
  }

  save(): Restore {
    const [{ tick }, nearWater, parts] = [this, new Map(this.nearWater), [this.ground.save(), this.contacts.save()]];
    return () => {
      Object.assign(this, { tick, nearWater: new Map(nearWater) });
      for (const restore of parts) restore();
    };
  }
}
