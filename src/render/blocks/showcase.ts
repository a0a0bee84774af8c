import { OrthographicCamera, Vector3, type WebGLRenderer } from "three";
import { compose, transformPoint } from "../../math/transform.js";
import { addScaled, scale, UNIT, vec3, ZERO, type Vec3 } from "../../math/vec3.js";
import { emptyFrame, machinePoseOf } from "../../sim/frame.js";
import { Terrain } from "../../terrain/terrain.js";
import { Effects } from "../effects/effects.js";
import { ANIMATED } from "../models/animation.js";
import { geometryOf } from "../models/block-geometry.js";
import { animationOf } from "../models/built-in-models.js";
import { DEMONSTRATION_PERIOD, isBurner, type Demonstration } from "./demonstration.js";
import { Fleet } from "./fleet.js";
import { copyPixels, createStudio, createTarget, framePoints, shoot } from "./studio.js";

/** s between pictures. */
const INTERVAL = 1 / 30;
/** Of its motion, that the camera is fitted to. */
const MOMENTS = 24;
/** Of its model's, that the camera is fitted to at each moment. */
const MOST_POINTS = 500;
/** m of a flame that is kept in the picture. */
const FLAME = 2.2;
/** In its radii: the top of an open parachute, and two points of its rim. */
const CANOPY = [vec3(0, 2.7, 0), vec3(1, 1.7, 0), vec3(-1, 1.7, 0)];

/** Everywhere that the block reaches in its motion. */
function reachOf(demonstration: Demonstration): Vec3[] {
  const { plan, type } = demonstration;
  const { position, finish } = geometryOf(type).attributes;
  const points: { at: Vec3; part: number }[] = [];
  for (let i = 0; i < position.count; i += Math.ceil(position.count / MOST_POINTS))
    points.push({ at: new Vector3().fromBufferAttribute(position, i), part: Math.floor(finish.getX(i)) });
  for (const { props } of plan.behaviors.filter(isBurner)) {
    const { localPoint = ZERO, localDirection = UNIT.z } = props as Record<string, Vec3 | undefined>;
    points.push({ at: addScaled(localPoint, localDirection, -FLAME), part: 0 });
  }
  for (const { props } of plan.behaviors.filter(({ kind }) => kind === "parachute"))
    points.push(...CANOPY.map((point) => ({ at: scale(point, Number(props.radius)), part: 0 })));
  return Array.from({ length: MOMENTS }, (_, moment) => {
    const entrant = demonstration.at((2 * DEMONSTRATION_PERIOD * moment) / MOMENTS);
    const poses = Array.from(entrant.map.owners, (body) => machinePoseOf(entrant, body));
    plan.behaviors.forEach((behavior, i) => {
      const move = animationOf(type, behavior)?.(entrant.readings[i], behavior.props);
      if (move) poses.splice(ANIMATED.part, Infinity, compose(poses[0], move));
    });
    return points.map(({ at, part }) => transformPoint(poses[part] ?? poses.at(-1), at));
  }).flat();
}

/** Draws a demonstration into a canvas, over and over, without making the game's own frame wait for it. */
export class Showcase {
  private readonly fleet = new Fleet({});
  private readonly effects = new Effects();
  private readonly scene = createStudio().add(this.fleet.group, this.effects.group);
  private readonly terrain = new Terrain({ landscape: "flat" });
  private readonly target;
  private camera = new OrthographicCamera();
  private shown?: Demonstration;
  private drawnAt = -Infinity;
  private isReading = false;

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly canvas: HTMLCanvasElement,
  ) {
    this.target = createTarget(canvas);
  }

  show(demonstration: Demonstration): void {
    const { canvas } = this;
    this.shown = demonstration;
    this.drawnAt = -Infinity;
    this.camera = framePoints(reachOf(demonstration), canvas.width / canvas.height);
    canvas.getContext("2d")?.clearRect(0, 0, canvas.width, canvas.height);
  }

  /** `seconds` is the time since it was shown. */
  draw(seconds: number): void {
    const { renderer, target, shown } = this;
    if (
      !shown ||
      this.isReading ||
      Math.abs(seconds - this.drawnAt) < INTERVAL ||
      renderer.getContext().isContextLost()
    )
      return;
    this.drawnAt = seconds;
    const frame = { ...emptyFrame(), entrants: [shown.at(seconds)] };
    this.fleet.show(frame);
    // With no time passing there are flames and track links, but no smoke and no tyre marks.
    this.effects.update(frame, this.terrain, 0);
    shoot(renderer, this.scene, this.camera, target);
    void this.deliver(shown);
  }

  private async deliver(shown: Demonstration): Promise<void> {
    const { width, height } = this.canvas;
    const pixels = new Uint8ClampedArray(4 * width * height);
    this.isReading = true;
    try {
      await this.renderer.readRenderTargetPixelsAsync(this.target, 0, 0, width, height, pixels);
      if (shown === this.shown) copyPixels(pixels, this.canvas);
    } catch {
      // The graphics were taken away in the meantime, which the game reports by itself.
    }
    this.isReading = false;
  }
}
