import { Matrix4, Quaternion, Vector3 } from "three";
import { grounded } from "../../content/levels/nodes.js";
import { toBase64 } from "../../files/base64.js";
import { checkLimit } from "../../files/limits.js";
import type { Drag, Pointer } from "../../input/gestures.js";
import type { CommandId } from "../../input/keymap.js";
import { findComponent, nodesUnder, type Prefab, type PrefabNode } from "../../level/prefab.js";
import { scaleOf } from "../../math/affine.js";
import { DEGREE, minBy } from "../../math/scalar.js";
import { addScaled, distance, stretch, vec3, type Vec3 } from "../../math/vec3.js";
import { Orbit, type Viewpoint } from "../../render/cameras/orbit.js";
import { Gizmo, modeAfter, type GizmoMode } from "../../render/gizmo.js";
import { loadImage } from "../../render/level/asset-store.js";
import { matrixOf } from "../../render/level/level-geometry.js";
import { Marks } from "../../render/marks.js";
import { createStage } from "../../sim/stage.js";
import { CLICK, DRAG, hint, type Hint, type Mode } from "../mode.js";
import type { Session } from "../session.js";
import { withChild, withNode, withProperties, type LevelDraft } from "./level-draft.js";
import { dropTo, moved, placedAt } from "./node-edits.js";

const STEPS = { translate: 0.5, rotate: 15 * DEGREE, scale: 0.25 };
const NO_STEPS = { translate: null, rotate: null, scale: null };

/** CSS pixels from a node's dot that still pick it. */
const REACH = 14;

/** Edits a level in the world that it makes. */
export class LevelMode implements Mode {
  readonly name = "level";
  selectedId?: string;
  /** What the next click places. */
  held?: PrefabNode;
  gizmoMode: GizmoMode = "translate";
  snaps = true;
  private readonly camera = new Orbit(Math.PI - 0.5, 0.55, 70);
  private readonly gizmo: Gizmo;
  private readonly marks = new Marks();

  constructor(
    private readonly session: Session,
    public draft: LevelDraft,
  ) {
    this.gizmo = new Gizmo(session.view, session.view.scene);
    session.view.scene.add(this.marks.group);
  }

  get selected(): PrefabNode | undefined {
    return this.draft.find(this.selectedId);
  }

  open(draft: LevelDraft): void {
    const { session } = this;
    Object.assign(this, { draft, selectedId: undefined, held: undefined });
    draft.onShow = () => this.show(draft.prefab);
    draft.exportModel = async () =>
      (await import("../../render/level/export-level.js")).exportLevel(session.stage, session.view.level.assets);
    this.show(draft.prefab);
    const { x, z } = session.stage.level.spawn;
    this.camera.target = vec3(x, session.stage.terrain.heightAt(x, z + 20), z + 20);
  }

  enter(): void {
    this.marks.group.visible = true;
    this.show(this.draft.prefab);
  }

  leave(): void {
    this.marks.group.visible = false;
    this.gizmo.hide();
  }

  select(id?: string): void {
    this.selectedId = id;
    this.drawHandles();
  }

  hold(template?: PrefabNode): void {
    this.held = template;
    this.select();
  }

  setGizmoMode(mode: GizmoMode): void {
    this.gizmoMode = mode;
    this.drawHandles();
  }

  /** Stores a dropped GLB and places it, or stores an image and puts it on the selected node. */
  async addFile(name: string, bytes: Uint8Array<ArrayBuffer>, kind: "model" | "image"): Promise<void> {
    const { draft, selected } = this;
    const data = toBase64(bytes);
    checkLimit("The level would be too large", JSON.stringify(draft.prefab).length + 1.5 * data.length, "fileBytes");
    const models = kind === "model" ? await import("../../render/level/models.js") : undefined;
    const mesh = models ? models.solidOf(await models.loadModel(name, bytes)) : void (await loadImage(name, bytes));
    const stored = { ...draft.prefab, assets: { ...draft.prefab.assets, [name]: { data, ...(mesh && { mesh }) } } };
    if (models)
      return this.place(
        grounded("model", [0, 0, 0], { Model: { filename: name }, Physics: { type: "fixed" } }),
        this.camera.target,
        stored,
      );
    const paintable = selected && (findComponent(selected, "Geometry") ?? findComponent(selected, "BufferGeometry"));
    const root = paintable
      ? withNode(stored.root, selected.id, (node) =>
          withProperties(node, "Material", { texture: name, color: "#ffffff" }),
        )
      : stored.root;
    draft.edit("Add a texture", { ...stored, root });
    if (!paintable) this.session.notices.say(`"${name}" is stored with the level. Choose it as a Material's texture.`);
  }

  readInput(): void {}

  advance(): void {}

  pose(dt: number): void {
    // The machine waits at the spawn, to judge sizes by.
    this.session.build.pose(dt);
  }

  aim(): Viewpoint {
    const { eye, target } = this.camera.viewpoint;
    return { eye: { ...eye, y: Math.max(eye.y, this.session.stage.terrain.heightAt(eye.x, eye.z) + 1) }, target };
  }

  hints(): Hint[] {
    if (this.held) return [hint("Place", CLICK), hint("Cancel", "cancel")];
    const moving = [hint("Orbit", DRAG), hint("Pan", { words: "Shift+Drag" })];
    return [
      hint("Select", CLICK),
      ...(this.selected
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
    void this.session.notices.attempt(() => this.obey(id));
  }

  hover(pointer?: Pointer): void {
    if (pointer) this.gizmo.hover(pointer);
  }

  tap(pointer: Pointer): void {
    const { view, stage, notices } = this.session;
    const ray = view.rayAt(pointer);
    const isLocked = (id: string): boolean => !!this.draft.find(id)?.locked;
    const ground = stage.terrain.raycast(ray.origin, ray.direction, view.camera.far);
    const found = view.level.pick(ray, this.held ? () => false : isLocked);
    const hit = found && (!ground || found.distance < distance(ground, ray.origin)) ? found : undefined;
    if (this.held) {
      const point = hit ? addScaled(ray.origin, ray.direction, hit.distance) : ground;
      return void (point && notices.attempt(() => this.place(this.held!, point)));
    }
    const gapTo = ([id, position]: [string, Vec3]): number => {
      const { x, y, behind } = view.project(position);
      return behind || isLocked(id) || Math.hypot(x - pointer.x, y - pointer.y) > REACH
        ? Infinity
        : Math.hypot(x - pointer.x, y - pointer.y);
    };
    this.select(minBy(this.unseenNodes(), gapTo)?.[0] ?? hit?.nodeId);
  }

  grab(pointer: Pointer): Drag | undefined {
    const { selectedId, draft, session } = this;
    const before = session.stage;
    const start = before.level.nodes.get(selectedId ?? "");
    const follow = start && this.gizmo.grab(pointer, this.snaps ? STEPS : NO_STEPS);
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
        session.view.setStage(createStage(next, {}, before));
      },
      end: () => {
        if (next) void session.notices.attempt(() => draft.edit("Transform", next!));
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
    const { camera, session } = this;
    const level = new Orbit(camera.yaw, 1.5, camera.distance, camera.target);
    level.pan(dx, 1.6 * dy, session.view.canvas.clientHeight);
    const { x, z } = level.target;
    camera.target = vec3(x, session.stage.terrain.floorAt(x, z), z);
  }

  zoom(factor: number): void {
    this.camera.zoom(factor);
  }

  private obey(id: CommandId): void {
    const { draft, selected, session } = this;
    if (id === "undo" || id === "redo") return void draft.history[id]();
    if (id === "cancel") return this.hold();
    if (id === "rotate") return this.setGizmoMode(modeAfter(this.gizmoMode));
    const parent = selected && draft.parentOf(selected.id);
    const pose = session.stage.level.nodes.get(selected?.id ?? "")?.pose;
    if (id === "frame" && pose) this.camera.target = pose.position;
    if (!parent || !["erase", "tip", "duplicate"].includes(id)) return;
    if (selected.locked) return session.notices.say(`"${selected.name ?? selected.id}" is locked.`);
    if (id === "erase") draft.editNode("Delete", selected.id, () => undefined);
    else if (id === "tip" && pose) dropTo(draft, selected, this.floorUnder(selected, pose.position), session.stage);
    else if (id === "duplicate") {
      const [x, y, z] = (findComponent(selected, "Transform")?.[1].properties?.position as number[] | undefined) ?? [
        0, 0, 0,
      ];
      const copy = withProperties(draft.withFreshIds(selected), "Transform", { position: [x + 3, y, z] });
      this.selectedId = copy.id;
      draft.editNode("Duplicate", parent.id, (node) => withChild(node, copy));
    }
  }

  /** The terrain, or whatever else of the level is in between. */
  private floorUnder(node: PrefabNode, from: Vec3): number {
    const own = new Set(nodesUnder(node).map(({ id }) => id));
    const below = this.session.view.level.pick({ origin: from, direction: vec3(0, -1, 0) }, (id) => own.has(id));
    return Math.max(this.session.stage.terrain.heightAt(from.x, from.z), from.y - (below?.distance ?? Infinity));
  }

  private place(template: PrefabNode, point: Vec3, prefab = this.draft.prefab): void {
    const { stage, sound } = this.session;
    const [, lift = 0] = (findComponent(template, "Transform")?.[1].properties?.position as number[] | undefined) ?? [];
    const snapped = (metres: number): number => (this.snaps ? Math.round(metres) : metres);
    const onGround = point.y - stage.terrain.heightAt(point.x, point.z) < 0.05;
    const [x, z] = [snapped(point.x), snapped(point.z)];
    const world = new Matrix4().makeTranslation(x, (onGround ? stage.terrain.floorAt(x, z) : point.y) + lift, z);
    const node = placedAt(
      this.draft.withFreshIds(template),
      world,
      matrixOf(stage.level.nodes.get(prefab.root.id)!.matrix),
      stage,
    );
    Object.assign(this, { selectedId: node.id, held: undefined });
    this.draft.edit("Place", { ...prefab, root: withChild(prefab.root, node) });
    sound.play("snap");
  }

  /** Nodes that draw nothing solid to click on, and where they are. */
  private unseenNodes(): [string, Vec3][] {
    const { drawables, nodes } = this.session.stage.level;
    const seen = new Set(drawables.filter(({ type }) => type !== "light").map(({ nodeId }) => nodeId));
    return this.draft.nodes
      .slice(1)
      .flatMap(({ id }): [string, Vec3][] =>
        seen.has(id) || !nodes.has(id) ? [] : [[id, nodes.get(id)!.pose.position]],
      );
  }

  private show(prefab: Prefab): void {
    const { session } = this;
    session.setStage(prefab === session.stage.prefab ? session.stage : createStage(prefab, {}, session.stage));
    this.drawHandles();
  }

  private drawHandles(): void {
    const { session, selected } = this;
    const pose = session.stage.level.nodes.get(selected?.id ?? "")?.pose;
    if (session.mode === this && pose && !selected?.locked && selected !== this.draft.prefab.root)
      this.gizmo.show(pose, this.gizmoMode);
    else this.gizmo.hide();
    this.marks.show(
      this.unseenNodes().map(([id, from]) => ({
        from,
        radius: 0.45,
        color: id === selected?.id ? "#1474e0" : "#ffffff",
      })),
    );
    session.view.invalidate();
    session.touch();
  }
}
