import { Group, InstancedMesh, Raycaster, Vector3, type Mesh, type Object3D } from "three";
import type { Progress } from "../../level/course.js";
import type { Drawable } from "../../level/level.js";
import { fileUnder } from "../../math/group.js";
import { fromAxisAngle } from "../../math/quat.js";
import { minBy } from "../../math/scalar.js";
import { compose, IDENTITY, invert, transform, type Transform } from "../../math/transform.js";
import { UNIT } from "../../math/vec3.js";
import { poseAt, type Frame } from "../../sim/frame.js";
import type { Stage } from "../../sim/stage.js";
import { applyTransformToObject } from "../../three.js";
import type { PointerRay } from "../blocks/pick.js";
import { disposeTree } from "../dispose-tree.js";
import { AssetStore } from "./asset-store.js";
import { createField, createLight, createText, createTextured } from "./figures.js";
import { matrixOf } from "./level-geometry.js";
import type { OrnamentsView } from "./ornaments/ornaments-view.js";
import { createPad } from "./pad.js";
import { PlainMeshes, type PlainDrawable } from "./plain-meshes.js";

/** Each light makes every surface dearer to draw, so those after this many stay dark. */
const MOST_LIGHTS = 8;

/** Something that moves: a body, or a pickup. What rides on it is moved by its change from `rest`. */
interface Carrier {
  id: string;
  rest: Transform;
  isPickup: boolean;
  /** The trigger before which it is not in the world. */
  hiddenUntil?: string;
  group: Group;
}

/** Draws what a level places on its terrain. */
export class LevelView {
  readonly assets = new AssetStore();
  private readonly pad = createPad();
  private readonly plain = new PlainMeshes();
  private readonly objects = new Group();
  readonly group = new Group().add(this.pad, this.plain.mesh, this.objects);
  onProblem: (fault: unknown) => void = () => {};
  /** Pose 0 stands still; carrier i is pose i + 1. */
  private carriers: Carrier[] = [];
  private stage?: Stage;
  private showsHidden = false;
  /** Fetched for the first level that has any. */
  private ornaments?: OrnamentsView;

  constructor(private readonly onChange: () => void) {}

  setStage(stage: Stage): void {
    const { level, terrain } = (this.stage = stage);
    disposeTree(this.objects);
    this.objects.clear();
    this.pad.position.y = terrain.heightAt(0, 0);
    this.carriers = [
      ...level.bodies
        .filter(({ kind }) => kind !== "fixed")
        .map(({ id, pose, hiddenUntil }) => ({ id, rest: pose, isPickup: false, hiddenUntil })),
      ...level.course.pickups.map(({ id, position }) => ({ id, rest: transform(position), isPickup: true })),
    ].map((carrier) => ({ ...carrier, group: new Group() }));
    const slots = new Map(this.carriers.map(({ id }, i) => [id, i + 1]));
    const slotOf = ({ pickupId, bodyId }: Drawable): number => slots.get(pickupId ?? bodyId ?? "") ?? 0;

    const isPlain = (drawable: Drawable): drawable is PlainDrawable =>
      drawable.type === "mesh" && !drawable.surface.texture;
    this.plain.show(level.drawables.filter(isPlain), slotOf);
    const crowds = new Map<string, Drawable[]>();

    let lights = 0;
    const whenLoaded = <T>(loading: Promise<T>, use: (loaded: T) => void): void => {
      void loading.then((loaded) => this.stage === stage && (use(loaded), this.onChange()), this.onProblem);
    };
    const { assets = {} } = stage.prefab;
    for (const drawable of level.drawables) {
      const put = (object: Object3D): void => this.put(object, drawable, this.carriers[slotOf(drawable) - 1]);
      if (drawable.type === "text") put(createText(drawable));
      else if (drawable.type === "field") put(createField(drawable));
      else if (drawable.type === "light" && lights++ < MOST_LIGHTS) put(createLight(drawable));
      else if (drawable.type === "mesh" && drawable.surface.texture)
        whenLoaded(this.assets.image(drawable.surface.texture, assets[drawable.surface.texture]), (image) =>
          put(createTextured(drawable, image)),
        );
      else if (drawable.type === "model" && drawable.instanced && slotOf(drawable) === 0)
        fileUnder(crowds, drawable.filename, drawable);
      else if (drawable.type === "model")
        whenLoaded(this.assets.model(drawable.filename, assets), (model) => put(model.clone()));
    }
    for (const [filename, crowd] of crowds)
      whenLoaded(this.assets.model(filename, assets), (model) => this.putCrowd(model, crowd));

    const holder = {
      slotOf,
      put: (object: Object3D, drawable: Drawable) => this.put(object, drawable, this.carriers[slotOf(drawable) - 1]),
    };
    if (this.ornaments) this.ornaments.setStage(stage, holder);
    else if (level.drawables.some(({ type }) => type === "ornament"))
      whenLoaded(import("./ornaments/ornaments-view.js"), ({ OrnamentsView }) => {
        this.group.add((this.ornaments ??= new OrnamentsView(this.plain.poses)).group);
        this.ornaments.setStage(stage, holder);
      });

    this.pose();
  }

  /** The editor shows the bodies that wait for a trigger. */
  setShowsHidden(showsHidden: boolean): void {
    this.showsHidden = showsHidden;
    this.pose();
  }

  /** With no arguments, everything is where the level puts it. */
  pose(frame?: Pick<Frame, "levelMotions" | "switches">, progress?: Progress, seconds = 0): void {
    const spin = transform(undefined, fromAxisAngle(UNIT.y, 2 * seconds));
    this.plain.poses.set(0, IDENTITY);
    this.carriers.forEach(({ id, rest, isPickup, hiddenUntil, group }, i) => {
      // The bodies come first among the carriers, in the order of their motions.
      const move = compose(isPickup ? compose(rest, spin) : frame ? poseAt(frame.levelMotions, i) : rest, invert(rest));
      group.visible = isPickup
        ? !progress?.done.some((each) => each.id === id)
        : !hiddenUntil || this.showsHidden || !!frame?.switches.has(hiddenUntil);
      this.plain.poses.set(i + 1, move, Number(group.visible));
      if (group.parent) applyTransformToObject(group, move);
    });
    this.ornaments?.show(progress);
    this.onChange();
  }

  /** The first node that a ray meets, with the level at rest. */
  pick(
    { origin, direction }: PointerRay,
    skips: (nodeId: string) => boolean,
  ): { nodeId: string; distance: number } | undefined {
    this.group.updateMatrixWorld();
    const caster = new Raycaster(new Vector3().copy(origin), new Vector3().copy(direction));
    const hits = caster
      .intersectObjects([this.objects, ...(this.plain.mesh.visible ? [this.plain.mesh] : [])])
      .flatMap(({ object, faceIndex, instanceId, distance }) => {
        let tagged: Object3D | null = object;
        while (tagged && !tagged.userData.nodeIds) tagged = tagged.parent;
        const nodeId = tagged
          ? (tagged.userData.nodeIds as string[])[instanceId ?? 0]
          : this.plain.ownerOf(faceIndex ?? 0);
        return nodeId === undefined || skips(nodeId) ? [] : [{ nodeId, distance }];
      });
    return minBy([hits[0], this.ornaments?.pick({ origin, direction }, skips)], (hit) => hit?.distance ?? Infinity);
  }

  dispose(): void {
    this.plain.poses.dispose();
  }

  private put(object: Object3D, { matrix, nodeId }: Drawable, carrier?: Carrier): void {
    const holder = Object.assign(new Group(), {
      matrix: matrixOf(matrix),
      matrixAutoUpdate: false,
      userData: { nodeIds: [nodeId] },
    }).add(object);
    this.objects.add(carrier ? carrier.group.add(holder) : holder);
  }

  /** One draw call for each of a model's meshes, however many times it stands in the level. */
  private putCrowd(model: Object3D, crowd: Drawable[]): void {
    model.traverse((object) => {
      const { geometry, material, isMesh, matrixWorld } = object as Mesh;
      if (!isMesh) return;
      const mesh = Object.assign(new InstancedMesh(geometry, material, crowd.length), {
        castShadow: true,
        receiveShadow: true,
        userData: { nodeIds: crowd.map(({ nodeId }) => nodeId) },
      });
      crowd.forEach(({ matrix }, i) => mesh.setMatrixAt(i, matrixOf(matrix).multiply(matrixWorld)));
      this.objects.add(mesh);
    });
  }
}
