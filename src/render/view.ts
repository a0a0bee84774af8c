import { Fog, NeutralToneMapping, PCFShadowMap, PerspectiveCamera, Scene, Vector3, WebGLRenderer } from "three";
import { USUAL_HOUR } from "../level/level.js";
import { copy, distance, normalize, sub, UNIT, vec3, type Vec3 } from "../math/vec3.js";
import type { Stage } from "../sim/stage.js";
import type { AfterEffects } from "./after-effects.js";
import { BlockMeshes } from "./blocks/block-meshes.js";
import { Fleet } from "./blocks/fleet.js";
import type { PointerRay } from "./blocks/pick.js";
import { Thumbnails } from "./blocks/thumbnails.js";
import { FIELD_OF_VIEW, type Viewpoint } from "./cameras/orbit.js";
import { DAYLIGHT, setDaylight } from "./daylight.js";
import { DebugOverlays } from "./debug-overlays.js";
import { disposeTree } from "./dispose-tree.js";
import type { Dressing } from "./dressing.js";
import { createGrain } from "./grain.js";
import { BREEZE } from "./ground/breeze.js";
import { GroundView } from "./ground/ground-view.js";
import { LevelView } from "./level/level-view.js";
import { LOOKS, type Look } from "./looks.js";
import { QUALITIES, type Quality } from "./quality.js";
import { Sky } from "./sky.js";
import { SpawnMarker } from "./spawn-marker.js";
import type { StructuresView } from "./structures/structures-view.js";
import { Sunlight } from "./sunlight.js";
import { Underwater } from "./underwater.js";

const MACHINE_MATERIAL = { envMapIntensity: 0.45 };

/** A point on the canvas, in CSS pixels. */
export interface ScreenPoint {
  x: number;
  y: number;
}

/** The renderer and everything that it draws. It draws only when something has changed. */
export class View {
  readonly renderer: WebGLRenderer;
  readonly scene = new Scene();
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  /** The machine in hand. */
  readonly machine = new BlockMeshes(MACHINE_MATERIAL);
  /** The machines of a run. */
  readonly fleet = new Fleet(MACHINE_MATERIAL);
  readonly overlays = new DebugOverlays();
  readonly spawnMarker = new SpawnMarker();
  readonly level = new LevelView(() => this.invalidate());
  /** A friend's machine, or the player's best run. */
  readonly ghost = new Fleet({ transparent: true, opacity: 0.4 });
  readonly underwater = new Underwater();
  readonly ground: GroundView;
  readonly thumbnails: Thumbnails;
  quality = QUALITIES.medium;
  /** Of the last frame drawn, shadows included. */
  readonly cost = { drawCalls: 0, triangles: 0 };
  private readonly grain = createGrain();
  private readonly sky = new Sky(this.grain);
  private readonly sunlight = new Sunlight();
  private readonly fog = new Fog("#ffffff");
  private readonly resizes = new ResizeObserver(() => this.resize());
  private afterEffects?: AfterEffects;
  /** Fetched for the first level that has any. */
  structures?: StructuresView;
  dressing?: Dressing;
  private hour = USUAL_HOUR;
  /** What the daylight and the environment map were last made for. */
  private lit?: { look: Look; hour: number };
  /** What is shown, and from where. Their setters change them. */
  stage?: Stage;
  viewpoint: Viewpoint = { eye: vec3(0, 0, 1), target: vec3() };
  private stale = true;
  private noteFrame!: () => void;
  private readonly firstFrame = new Promise<void>((resolve) => (this.noteFrame = resolve));
  /** The time of the last frame. */
  private seconds = 0;

  /** Throws when WebGL 2 is not to be had. */
  constructor(
    readonly canvas: HTMLCanvasElement,
    antialias: boolean,
  ) {
    this.renderer = new WebGLRenderer({ canvas, antialias, powerPreference: "high-performance" });
    Object.assign(this.renderer.shadowMap, { enabled: true, type: PCFShadowMap });
    Object.assign(this.renderer, { toneMapping: NeutralToneMapping, toneMappingExposure: 1.22 });
    this.renderer.info.autoReset = false;
    const gl = this.renderer.getContext() as WebGL2RenderingContext;
    this.grain.anisotropy = antialias ? 4 : 1;
    this.ground = new GroundView(this.grain, gl.getParameter(gl.MAX_ARRAY_TEXTURE_LAYERS) as number);
    this.thumbnails = new Thumbnails(this.renderer);
    this.scene.fog = this.fog;
    this.scene.add(
      this.sky.mesh,
      ...[
        this.sunlight,
        this.ground,
        this.level,
        this.machine,
        this.fleet,
        this.ghost,
        this.overlays,
        this.spawnMarker,
        this.underwater,
      ].map(({ group }) => group),
    );
    this.resizes.observe(canvas);
    // Three uploads geometry again by itself. What was drawn into textures has to be made again.
    canvas.addEventListener("webglcontextrestored", () => {
      this.ground.reload();
      this.lit = undefined;
      this.invalidate();
    });
  }

  /** Asks for the next frame to be drawn. */
  invalidate(): void {
    this.stale = true;
  }

  setStage(stage: Stage): void {
    if (stage.terrain !== this.stage?.terrain) this.ground.setTerrain(stage.terrain);
    if (stage.level.drawables !== this.stage?.level.drawables) this.level.setStage(stage);
    if (stage.level.structures !== this.stage?.level.structures) this.showStructures(stage).catch(this.level.onProblem);
    this.stage = stage;
    this.invalidate();
  }

  /** The time of day, 0…24. */
  setHour(hour: number): void {
    this.hour = hour;
    this.invalidate();
  }

  /** Fetches `dressing`. A run must wait for it. */
  async dress(): Promise<void> {
    const { Dressing } = await import("./dressing.js");
    this.scene.add((this.dressing ??= new Dressing(this.grain, this.ground.scenery)).group);
    this.dressing.effects.particles.density = this.quality.particles;
    this.invalidate();
  }

  setQuality(quality: Quality): void {
    this.quality = quality;
    this.sunlight.setQuality(quality);
    if (this.dressing) this.dressing.effects.particles.density = quality.particles;
    this.resize();
    if (quality.afterEffects) {
      // Without them the picture is plainer and no less right, so a failure is not an error.
      this.loadAfterEffects().catch(console.warn);
    } else {
      this.afterEffects?.dispose();
      this.afterEffects = undefined;
    }
  }

  setViewpoint(viewpoint: Viewpoint): void {
    const { camera } = this;
    const before = camera.matrixWorld.clone();
    const lens = [camera.fov, this.viewpoint.blur];
    this.viewpoint = viewpoint;
    camera.position.copy(viewpoint.eye);
    camera.up.copy(viewpoint.up ?? UNIT.y);
    camera.lookAt(viewpoint.target.x, viewpoint.target.y, viewpoint.target.z);
    // On an upright screen the view widens, so that the machine still fits across it.
    const halfTangent =
      Math.tan(((viewpoint.fieldOfView ?? FIELD_OF_VIEW) * Math.PI) / 360) / Math.min(Math.max(camera.aspect, 0.55), 1);
    camera.fov = (360 * Math.atan(halfTangent)) / Math.PI;
    // The near plane moves out with the eye, which keeps far shores from flickering.
    camera.near = Math.min(Math.max(0.05 * distance(viewpoint.eye, viewpoint.target), 0.2), 4);
    camera.far = 1.05 * this.quality.viewDistance;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    this.underwater.setEye(camera.position.y, this.stage?.terrain.waterLevel ?? -Infinity);
    if (!before.equals(camera.matrixWorld) || camera.fov !== lens[0] || viewpoint.blur !== lens[1]) this.invalidate();
  }

  rayAt({ x, y }: ScreenPoint): PointerRay {
    const { clientWidth, clientHeight } = this.canvas;
    const far = new Vector3((2 * x) / clientWidth - 1, 1 - (2 * y) / clientHeight, 0.9).unproject(this.camera);
    return { origin: copy(this.camera.position), direction: normalize(sub(far, this.camera.position)) };
  }

  /** Where a point of the world is on the canvas. For one behind the eye, the place is mirrored. */
  project(point: Vec3): ScreenPoint & { behind: boolean } {
    const seen = new Vector3().copy(point).applyMatrix4(this.camera.matrixWorldInverse);
    const behind = seen.z > 0;
    const { x, y } = seen.applyMatrix4(this.camera.projectionMatrix);
    return { x: ((x + 1) / 2) * this.canvas.clientWidth, y: ((1 - y) / 2) * this.canvas.clientHeight, behind };
  }

  /** Returns whether it drew. */
  render(seconds: number): boolean {
    const { renderer, camera, quality, viewpoint } = this;
    this.seconds = seconds;
    this.thumbnails.update();
    if (this.stage) this.light(LOOKS[this.stage.terrain.settings.landscape]);
    if (this.ground.update(camera, quality, this.underwater.isOn)) this.invalidate();
    if (this.stage && this.dressing?.meadow.update(camera, this.stage, quality)) this.invalidate();
    // Until the first view of a terrain is whole, coarse tiles would bury the machine.
    if (!this.stale || !this.ground.hasBeenWhole) return false;
    this.stale = false;
    this.ground.setTime(seconds);
    this.structures?.update(camera, quality);
    BREEZE.value = seconds;
    this.ground.scenery.follow(viewpoint);
    this.dressing?.slipstream.show(this.stage?.level.air ? viewpoint.rush : undefined);
    this.spawnMarker.fitTo(camera.position);
    const away = distance(viewpoint.eye, viewpoint.target);
    this.sunlight.follow(camera, viewpoint);
    this.setAtmosphere(seconds, away);
    renderer.info.reset();
    if (this.afterEffects) this.afterEffects.render(away, viewpoint.blur ?? 0);
    else renderer.render(this.scene, camera);
    this.noteFrame();
    Object.assign(this.cost, { drawCalls: renderer.info.render.calls, triangles: renderer.info.render.triangles });
    return true;
  }

  /** The canvas is cleared once it is shown, so a picture of it has to be drawn there and then. */
  capture(): Promise<Blob | null> {
    this.invalidate();
    this.render(this.seconds);
    return new Promise((resolve) => this.canvas.toBlob(resolve));
  }

  dispose(): void {
    this.resizes.disconnect();
    disposeTree(this.scene);
    for (const part of [
      this.ground,
      this.level,
      this.structures,
      this.machine,
      this.fleet,
      this.ghost,
      this.thumbnails,
      this.sky,
      this.sunlight,
      this.grain,
      this.afterEffects,
      this.renderer,
    ])
      part?.dispose();
  }

  private async showStructures({ level }: Stage): Promise<void> {
    if (!this.structures && level.structures.length > 0) {
      // They are scenery, and must not hold up the first frame.
      await this.firstFrame;
      const { StructuresView } = await import("./structures/structures-view.js");
      if (this.structures) return;
      this.scene.add((this.structures = new StructuresView(this.machine)).group);
      // Another stage may have come meanwhile.
      level = this.stage!.level;
    }
    this.structures?.setLevel(level.structures);
    this.invalidate();
    await this.structures?.prepareFor(level.structures);
    this.invalidate();
  }

  /** Until their shaders are ready, the scene goes on being drawn without them. */
  private async loadAfterEffects(): Promise<void> {
    const { AfterEffects } = await import("./after-effects.js");
    const effects = new AfterEffects(this.renderer, this.scene, this.camera);
    await effects.prepare();
    if (!this.quality.afterEffects || this.afterEffects) return effects.dispose();
    this.afterEffects = effects;
    this.invalidate();
  }

  /** Sets the haze and the light for what the eye is in, air or water. `away` is its distance from its subject. */
  private setAtmosphere(seconds: number, away: number): void {
    const { fog, underwater, quality } = this;
    this.sunlight.setColors(underwater.light);
    this.sky.setHidden(underwater.isOn);
    if (underwater.isOn) {
      underwater.thicken(fog, away);
      underwater.animate(seconds, this.canvas.height);
    } else {
      fog.color.copy(DAYLIGHT.horizon.value);
      // At night a little haze lies even on what is near, and turns its colours blue.
      Object.assign(fog, {
        near: -(0.12 + 0.25 * DAYLIGHT.night.value) * quality.viewDistance,
        far: quality.viewDistance,
      });
    }
  }

  private light(look: Look): void {
    const { hour } = this;
    if (look === this.lit?.look && hour === this.lit.hour) return;
    this.lit = { look, hour };
    setDaylight(look, hour);
    this.dressing?.effects.headlamps.followNight();
    const environment = this.sky.setLook(look, this.renderer);
    for (const blocks of [this.machine, this.fleet]) blocks.setEnvironment(environment);
  }

  private resize(): void {
    const [width, height] = [Math.max(this.canvas.clientWidth, 1), Math.max(this.canvas.clientHeight, 1)];
    this.renderer.setDrawingBufferSize(width, height, Math.min(devicePixelRatio, this.quality.pixelRatio));
    this.camera.aspect = width / height;
    this.setViewpoint(this.viewpoint);
    this.invalidate();
  }
}
