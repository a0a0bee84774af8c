import { copy, length } from "../../math/vec3.js";
import type { Terrain } from "../../terrain/terrain.js";
import type { Emit } from "../events.js";
import type { Body, Physics } from "../physics/body.js";
import { TICK_SECONDS } from "../tick-clock.js";
import { fitTyresToGround } from "./ball-tyres.js";
import { Contacts, type ContactsState } from "./contacts.js";
import { GroundColliders, type GroundState } from "./ground-colliders.js";
import { applyWater } from "./water.js";

/** Each body's surroundings are checked once in this many ticks, a share of the bodies on each. */
export const SURVEY_TICKS = 8;

export interface EnvironmentState {
  tick: number;
  nearWater: [body: number, wet: boolean][];
  ground: GroundState;
  contacts: ContactsState;
}

/** Gives every moving body what the world owes it: ground under it, grip, water, and an ear for its contacts. */
export class Environment {
  tick = 0;
  readonly ground: GroundColliders;
  readonly contacts: Contacts;
  /** Told of each body that is surveyed while awake. */
  onSurvey: (body: Body) => void = () => {};
  /** Bodies that are in the water or may reach it before their next survey, and whether they are wet. */
  private nearWater = new Map<Body, boolean>();

  constructor(
    readonly physics: Physics,
    readonly terrain: Terrain,
    readonly emit: Emit,
  ) {
    this.ground = new GroundColliders(physics, terrain);
    this.contacts = new Contacts(physics, emit);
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
    if (!body.asleep || !body.rigid.isSleeping()) this.onSurvey(body);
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
      if (asleep !== body.asleep) this.emit({ type: asleep ? "sleep" : "wake", thing: body.thing });
      body.asleep = asleep;
      if (!asleep) this.survey(body);
    }
  }

  update(): void {
    if (this.tick % SURVEY_TICKS === 0) this.ground.dropUnused(this.tick);
    for (const [body, wasWet] of this.nearWater) {
      if (body.rigid.isSleeping()) continue;
      const wet = applyWater(body, this.terrain.waterLevel, -this.physics.world.gravity.y, TICK_SECONDS) > 0;
      if (wet && !wasWet)
        this.emit({ type: "splash", point: copy(body.motion.centre), speed: length(body.motion.velocity) });
      this.nearWater.set(body, wet);
      // A machine's forces are applied with those of its tyres.
      if (body.thing.kind !== "machine") body.forces.apply(this.physics, body.rigid);
    }
  }

  save(): EnvironmentState {
    return {
      tick: this.tick,
      nearWater: [...this.nearWater].map(([body, wet]) => [body.rigid.handle, wet]),
      ground: this.ground.save(),
      contacts: this.contacts.save(),
    };
  }

  /** Call once every body has been loaded. */
  load({ tick, nearWater, ground, contacts }: EnvironmentState): void {
    const { world } = this.physics;
    this.nearWater = new Map(nearWater.map(([handle, wet]) => [world.getRigidBody(handle).userData as Body, wet]));
    this.tick = tick;
    this.ground.load(ground);
    this.contacts.load(contacts);
  }
}
