import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { Matrix4, Quaternion, Vector3 } from "three";
import type { Sound } from "../../audio/sound.js";
import { grounded } from "../../content/levels/nodes.js";
import { toBase64 } from "../../files/base64.js";
import { describeMissingImages, findAssetName, outsideImagesOf } from "../../files/glb.js";
import { checkLimit } from "../../files/limits.js";
import type { Drag, Pointer } from "../../input/gestures.js";
import type { CommandId } from "../../input/keymap.js";
import { findComponent, nodesUnder, type Asset, type Prefab, type PrefabNode } from "../../level/prefab.js";
import { scaleOf } from "../../math/affine.js";
import { DEGREE, minBy } from "../../math/scalar.js";
import { addScaled, distance, stretch, vec3, type Vec3 } from "../../math/vec3.js";
import type { PointerRay } from "../../render/blocks/pick.js";
import { Orbit, type Viewpoint } from "../../render/cameras/orbit.js";
import { Gizmo, modeAfter, type GizmoMode } from "../../render/gizmo.js";
import { loadImage } from "../../render/level/asset-store.js";
import { matrixOf } from "../../render/level/level-geometry.js";
import { solidOf } from "../../render/level/model-solid.js";
import { Marks } from "../../render/marks.js";
import { pickStructure } from "../../render/structures/pick-structure.js";
import { Tags } from "../../render/tags.js";
import type { View } from "../../render/view.js";
import { createStage, type Stage } from "../../sim/stage.js";
import { CLICK, DRAG, hint, type Hint, type Mode } from "../mode.js";
import type { Notices } from "../notices.js";
import { emptyLevel, LevelDraft, withChild, withNode, withProperties } from "./level-draft.js";
import { dropTo, moved, placedAt } from "./node-edits.js";
import { RoadHandles } from "./road-handles.js";
import { RoadTool } from "./road-tool.js";
import { isMarker, marksOfRules, tagsOfRules } from "./rule-marks.js";

const STEPS = { translate: 0.5, rotate: 15 * DEGREE, scale: 0.25 };
const NO_STEPS = { translate: null, rotate: null, scale: null };

/** CSS pixels from a node's dot that still pick it. */
const REACH = 14;

export interface AssetFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
  kind: "model" | "image";
}

interface Needs {
  stage: ReadonlySignal<Stage>;
  setStage(stage: Stage): void;
  view: View;
  sound: Pick<Sound, "play">;
  notices: Notices;
  /** Keeps the machine waiting at the spawn, to judge sizes by. */
  poseMachine(dt: number): void;
}

/** Edits a level in the world that it makes. */
export class LevelMode implements Mode {
  readonly name = "level";
  readonly selectedId = signal<string | undefined>(undefined);
  readonly selected = computed(() => this.draft.find(this.selectedId.value));
  /** What the next click places. */
  readonly held = signal<PrefabNode | undefined>(undefined);
  readonly gizmoMode = signal<GizmoMode>("translate");
  readonly snaps = signal(true);
  private readonly opened = signal(new LevelDraft(emptyLevel()));
  private readonly camera = new Orbit(Math.PI - 0.5, 0.55, 70);
  private readonly gizmo: Gizmo;
  private readonly marks = new Marks();
  private readonly tags = new Tags();
  private readonly roads: RoadTool;
  private isEntered = false;
  /** Where the eye was when the marks were sized. */
  private markedFrom = vec3();

  constructor(private readonly needs: Needs) {
    this.gizmo = new Gizmo(needs.view, needs.view.scene);
    needs.view.scene.add(this.marks.group.add(this.tags.group));
    this.roads = new RoadTool({
      view: needs.view,
      road: () => (this.selected.value?.locked ? undefined : RoadHandles.of(this.selected.value, this.stage)),
      groundAt: (pointer) => this.groundAt(pointer),
      edit: (label, { node }) => void needs.notices.attempt(() => this.draft.editNode(label, node.id, () => node)),
      redraw: () => this.drawHandles(),
    });
  }

  get draft(): LevelDraft {
    return this.opened.value;
  }

  open(prefab: Prefab): void {
    const draft = new LevelDraft(prefab);
    this.opened.value = draft;
    this.selectedId.value = undefined;
    this.held.value = undefined;
    this.roads.reset();
    draft.onShow = () => this.show(draft.prefab);
    draft.exportModel = async () =>
      (await import("../../render/level/export-level.js")).exportLevel(this.stage, this.needs.view.level.assets);
    this.show(draft.prefab);
    const { x, z } = this.stage.level.spawn;
    this.camera.target = vec3(x, this.stage.terrain.heightAt(x, z + 20), z + 20);
  }

  enter(): void {
    this.isEntered = true;
    this.marks.group.visible = true;
    this.needs.view.level.setShowsHidden(true);
    this.show(this.draft.prefab);
  }

  leave(): void {
    this.isEntered = false;
    this.marks.group.visible = false;
    this.needs.view.level.setShowsHidden(false);
    this.gizmo.hide();
  }

  select(id?: string): void {
    this.selectedId.value = id;
    this.roads.reset();
    this.drawHandles();
  }

  hold(template?: PrefabNode): void {
    this.held.value = template;
    this.select();
  }

  setGizmoMode(mode: GizmoMode): void {
    this.gizmoMode.value = mode;
    this.drawHandles();
  }

  /** Stores dropped GLBs and places them. An image goes to the model that needs it, or else on the selected node. */
  async addFiles(files: AssetFile[]): Promise<void> {
    const selectedId = this.selectedId.value;
    const models = files.filter(({ kind }) => kind === "model");
    const { notices } = this.needs;
    for (const file of models) await notices.attempt(() => this.addModel(file));
    for (const file of files) if (file.kind === "image") await notices.attempt(() => this.addImage(file, selectedId));
    const { assets = {} } = this.draft.prefab;
    const added = models.map(({ name }) => name).filter((name) => Object.hasOwn(assets, name));
    for (const missing of describeMissingImages(assets, added)) notices.report(missing);
  }

  readInput(): void {}

  advance(): void {}

  pose(dt: number): void {
    this.needs.poseMachine(dt);
    // A road's dots keep their size on the screen.
    if (distance(this.markedFrom, this.needs.view.camera.position) > 0.05 * this.camera.distance) this.drawMarks();
  }

  aim(): Viewpoint {
    const { eye, target } = this.camera.viewpoint;
    return { eye: { ...eye, y: Math.max(eye.y, this.stage.terrain.heightAt(eye.x, eye.z) + 1) }, target };
  }

  hints(): Hint[] {
    if (this.held.value) return [hint("Place", CLICK), hint("Cancel", "cancel")];
    const ofRoad = this.roads.hints();
    if (ofRoad) return ofRoad;
    const moving = [hint("Orbit", DRAG), hint("Pan", { words: "Shift+Drag" })];
    return [
      hint("Select", CLICK),
      ...(this.selected.value
        ? [
            hint("Move, turn or scale", "rotate"),
            hint("Drop to ground", "tip"),
            hint("Duplicate", "duplicate"),
            hint("Delete", "erase"),
          ]
        : moving),
    ];
  }

  command(id: CommandId): void {
    void this.needs.notices.attempt(() => this.obey(id));
  }

  hover(pointer?: Pointer): void {
    if (pointer) this.gizmo.hover(pointer);
    this.roads.hover(pointer);
  }

  tap(pointer: Pointer): void {
    if (this.roads.tap(pointer)) return;
    const { view, notices } = this.needs;
    const ray = view.rayAt(pointer);
    const isLocked = (id: string): boolean => !!this.draft.find(id)?.locked;
    const ground = this.groundAt(pointer);
    const found = this.pick(ray, this.held.value ? () => false : isLocked);
    const hit = found && (!ground || found.distance < distance(ground, ray.origin)) ? found : undefined;
    const held = this.held.value;
    if (held) {
      const point = hit ? addScaled(ray.origin, ray.direction, hit.distance) : ground;
      if (point) void notices.attempt(() => this.place(held, point));
      return;
    }
    const gapTo = ([id, position]: [string, Vec3]): number => {
      const { x, y, behind } = view.project(position);
      return behind || isLocked(id) || Math.hypot(x - pointer.x, y - pointer.y) > REACH
        ? Infinity
        : Math.hypot(x - pointer.x, y - pointer.y);
    };
    const road =
      ground && this.draft.nodes.findLast((node) => !node.locked && RoadHandles.of(node, this.stage)?.covers(ground));
    this.select(minBy(this.unseenNodes(), gapTo)?.[0] ?? hit?.nodeId ?? road?.id);
  }

  grab(pointer: Pointer): Drag | undefined {
    const ofRoad = this.roads.grab(pointer);
    if (ofRoad) return ofRoad;
    const { draft } = this;
    const selectedId = this.selectedId.value;
    const before = this.stage;
    const start = before.level.nodes.get(selectedId ?? "");
    const follow = start && this.gizmo.grab(pointer, this.snaps.value ? STEPS : NO_STEPS);
    if (!follow) return undefined;
    let next: Prefab | undefined;
    const finish = (): void => {
      this.gizmo.release();
      this.show(draft.prefab);
    };
    return {
      move: (to) => {
        const { position, rotation: q, scale } = follow(to);
        const size = new Vector3().copy(stretch(scaleOf(start.matrix), scale)).max(new Vector3().setScalar(0.01));
        next = moved(
          draft.prefab,
          selectedId!,
          new Matrix4().compose(new Vector3().copy(position), new Quaternion(q.x, q.y, q.z, q.w), size),
          before,
        );
        this.needs.view.setStage(createStage(next, {}, before));
      },
      end: () => {
        if (next) void this.needs.notices.attempt(() => draft.edit("Transform", next!));
        finish();
      },
      cancel: finish,
    };
  }

  orbit(dx: number, dy: number): void {
    this.camera.turn(dx, dy);
  }

  /** Over the ground, not across the screen. */
  pan(dx: number, dy: number): void {
    const { camera } = this;
    const level = new Orbit(camera.yaw, 1.5, camera.distance, camera.target);
    level.pan(dx, 1.6 * dy, this.needs.view.canvas.clientHeight);
    const { x, z } = level.target;
    camera.target = vec3(x, this.stage.terrain.floorAt(x, z), z);
  }

  zoom(factor: number): void {
    this.camera.zoom(factor);
  }

  private get stage(): Stage {
    return this.needs.stage.value;
  }

  /** The first node that a ray meets, whether it is drawn or built. */
  private pick(ray: PointerRay, skips: (nodeId: string) => boolean): { nodeId: string; distance: number } | undefined {
    const built = this.stage.level.structures.filter(({ nodeId }) => !skips(nodeId));
    return minBy(
      [this.needs.view.level.pick(ray, skips), pickStructure(built, ray)],
      (hit) => hit?.distance ?? Infinity,
    );
  }

  /** Or the water over it. */
  private groundAt(pointer: Pointer): Vec3 | undefined {
    const { view } = this.needs;
    const { terrain } = this.stage;
    const { origin, direction } = view.rayAt(pointer);
    const ground = terrain.raycast(origin, direction, view.camera.far);
    const isSunk = ground && ground.y < terrain.waterLevel && origin.y > terrain.waterLevel;
    return isSunk ? addScaled(origin, direction, (terrain.waterLevel - origin.y) / direction.y) : ground;
  }

  private withAsset(name: string, asset: Asset): Prefab {
    const { prefab } = this.draft;
    const stored = { ...prefab, assets: { ...prefab.assets, [name]: asset } };
    checkLimit(`With "${name}" the level would be too large`, JSON.stringify(stored).length, "fileBytes");
    return stored;
  }

  /** It is loaded before it is stored, so that a damaged file is refused. So is an image. */
  private async addModel({ name, bytes }: AssetFile): Promise<void> {
    const { loadModel } = await import("../../render/level/models.js");
    const mesh = solidOf(await loadModel(name, bytes));
    const stored = this.withAsset(name, { data: toBase64(bytes), ...(mesh && { mesh }) });
    this.place(
      grounded("model", [0, 0, 0], { Model: { filename: name }, Physics: { type: "fixed" } }),
      this.camera.target,
      stored,
    );
  }

  private async addImage({ name, bytes }: AssetFile, nodeId?: string): Promise<void> {
    await loadImage(name, bytes);
    const { draft } = this;
    const stored = this.withAsset(name, { data: toBase64(bytes) });
    const { assets = {} } = stored;
    const model = Object.keys(assets).find((each) =>
      outsideImagesOf(assets[each]).some((file) => findAssetName(assets, file) === name),
    );
    const node = model ? undefined : draft.find(nodeId);
    const paintable = node && (findComponent(node, "Geometry") ?? findComponent(node, "BufferGeometry"));
    const root = paintable
      ? withNode(stored.root, node.id, (each) => withProperties(each, "Material", { texture: name, color: "#ffffff" }))
      : stored.root;
    draft.edit("Add a texture", { ...stored, root });
    if (model) this.needs.notices.say(`The model "${model}" now has its texture "${name}".`);
    else if (!paintable)
      this.needs.notices.say(`"${name}" is stored with the level. Choose it as a Material's texture.`);
  }

  private obey(id: CommandId): void {
    const { draft } = this;
    const selected = this.selected.value;
    if (id === "undo" || id === "redo") {
      draft.history[id]();
      return;
    }
    if (id === "cancel") return this.roads.isDrawing ? this.select(selected?.id) : this.hold();
    if (id === "erase" && this.roads.erasePoint()) return;
    if (id === "rotate") return this.setGizmoMode(modeAfter(this.gizmoMode.value));
    const parent = selected && draft.parentOf(selected.id);
    const pose = this.stage.level.nodes.get(selected?.id ?? "")?.pose;
    if (id === "frame" && pose) this.camera.target = pose.position;
    if (!parent || !["erase", "tip", "duplicate"].includes(id)) return;
    if (selected.locked) return this.needs.notices.say(`"${selected.name ?? selected.id}" is locked.`);
    if (id === "erase") draft.editNode("Delete", selected.id, () => undefined);
    else if (id === "tip" && pose) dropTo(draft, selected, this.floorUnder(selected, pose.position), this.stage);
    else if (id === "duplicate") {
      const [x, y, z] = (findComponent(selected, "Transform")?.[1].properties?.position as number[] | undefined) ?? [
        0, 0, 0,
      ];
      const copy = withProperties(draft.withFreshIds(selected), "Transform", { position: [x + 3, y, z] });
      this.selectedId.value = copy.id;
      draft.editNode("Duplicate", parent.id, (node) => withChild(node, copy));
    }
  }

  /** The terrain, or whatever else of the level is in between. */
  private floorUnder(node: PrefabNode, from: Vec3): number {
    const own = new Set(nodesUnder(node).map(({ id }) => id));
    const below = this.pick({ origin: from, direction: vec3(0, -1, 0) }, (id) => own.has(id));
    return Math.max(this.stage.terrain.heightAt(from.x, from.z), from.y - (below?.distance ?? Infinity));
  }

  private place(template: PrefabNode, point: Vec3, prefab = this.draft.prefab): void {
    const { stage } = this;
    const [, lift = 0] = (findComponent(template, "Transform")?.[1].properties?.position as number[] | undefined) ?? [];
    const snapped = (metres: number): number => (this.snaps.value ? Math.round(metres) : metres);
    const onGround = point.y - stage.terrain.floorAt(point.x, point.z) < 0.05;
    const [x, z] = [snapped(point.x), snapped(point.z)];
    const world = new Matrix4().makeTranslation(x, (onGround ? stage.terrain.floorAt(x, z) : point.y) + lift, z);
    const node = placedAt(
      this.draft.withFreshIds(template),
      world,
      matrixOf(stage.level.nodes.get(prefab.root.id)!.matrix),
      stage,
    );
    this.selectedId.value = node.id;
    this.held.value = undefined;
    const road = (findComponent(node, "Road") ?? findComponent(node, "Route"))?.[1];
    if (road && !road.properties?.join && !road.properties?.points) this.roads.drawingId.value = node.id;
    this.draft.edit("Place", { ...prefab, root: withChild(prefab.root, node) });
    this.needs.sound.play("snap");
  }

  /** Nodes that draw nothing solid to click on, and where they are. */
  private unseenNodes(): [string, Vec3][] {
    const { drawables, structures, nodes } = this.stage.level;
    const solid = drawables.filter((each) => each.type !== "light" && !isMarker(each));
    const seen = new Set([...solid, ...structures].map(({ nodeId }) => nodeId));
    return this.draft.nodes
      .slice(1)
      .flatMap(({ id }): [string, Vec3][] =>
        seen.has(id) || !nodes.has(id) ? [] : [[id, nodes.get(id)!.pose.position]],
      );
  }

  private show(prefab: Prefab): void {
    this.roads.forgetPreview();
    this.needs.setStage(prefab === this.stage.prefab ? this.stage : createStage(prefab, {}, this.stage));
    this.drawHandles();
  }

  private drawHandles(): void {
    const selected = this.selected.value;
    const pose = this.stage.level.nodes.get(selected?.id ?? "")?.pose;
    const isMovable = !selected?.locked && selected !== this.draft.prefab.root && !this.roads.isDrawing;
    if (this.isEntered && pose && isMovable) this.gizmo.show(pose, this.gizmoMode.value);
    else this.gizmo.hide();
    this.tags.show(tagsOfRules(this.draft.nodes, this.stage.level, selected?.id));
    this.drawMarks();
  }

  private drawMarks(): void {
    this.markedFrom = { ...this.needs.view.camera.position };
    const colorOf = (id: string): string => (id === this.selectedId.value ? "#0f65cb" : "#ffffff");
    const dots = this.unseenNodes().map(([id, from]) => ({ from, radius: 0.45, color: colorOf(id) }));
    const rules = marksOfRules(this.stage, this.selectedId.value, this.markedFrom);
    this.marks.show([...rules, ...dots, ...this.roads.marks()]);
    this.needs.view.invalidate();
  }
}
