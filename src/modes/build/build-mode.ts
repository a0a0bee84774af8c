import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Sound } from "../../audio/sound.js";
import type { Drag, Pointer } from "../../input/gestures.js";
import type { CommandId } from "../../input/keymap.js";
import { isPlain } from "../../machine/block-type.js";
import { unionOf } from "../../math/bounds.js";
import { pickBlock } from "../../render/blocks/pick.js";
import type { Viewpoint } from "../../render/cameras/orbit.js";
import { Gizmo } from "../../render/gizmo.js";
import type { View } from "../../render/view.js";
import type { Stage } from "../../sim/stage.js";
import type { Hint, Mode } from "../mode.js";
import type { Notices } from "../notices.js";
import { cutGroup, spread, type BlockGroup } from "./block-group.js";
import type { Design } from "./design.js";
import { removeBlocks } from "./edits.js";
import { Hoist } from "./hoist.js";
import { Insight } from "./insight.js";
import { Mirror } from "./mirror.js";
import { Preview } from "./preview.js";
import { EraseTool } from "./tools/erase-tool.js";
import { PaintTool } from "./tools/paint-tool.js";
import { PasteTool } from "./tools/paste-tool.js";
import { holding, PlaceTool, type Held } from "./tools/place-tool.js";
import { SelectTool } from "./tools/select-tool.js";
import { ShapeTool } from "./tools/shape-tool.js";
import type { ToolContext } from "./tools/tool-context.js";
import type { Aim, Tool } from "./tools/tool.js";
import { WireTool } from "./tools/wire-tool.js";
import { Trials, type Trier } from "./trials.js";

export type ToolName = keyof BuildMode["tools"];

/** CSS pixels. */
const REST_REACH = 12;
const FIRST_BLOCK = "frame.cube.1";
/** The tools that work on the selection. Taking up any other drops it. */
const SELECTING: ToolName[] = ["select", "box", "shape"];

/** The tool that each of these commands takes up. */
export const TOOL_COMMANDS: Partial<Record<CommandId, ToolName>> = {
  placeTool: "place",
  rowTool: "row",
  selectTool: "select",
  boxTool: "box",
  paintTool: "paint",
  wireTool: "wire",
  shapeTool: "shape",
  eraseTool: "erase",
};

interface Needs {
  design: ReadonlySignal<Design>;
  stage: ReadonlySignal<Stage>;
  view: View;
  sound: Pick<Sound, "play">;
  notices: Notices;
  trier: Trier;
}

/** Hands the pointer and keys to the current tool, and keeps the picture in step with the design. */
export class BuildMode implements Mode, ToolContext {
  readonly name = "build";
  readonly hoist = new Hoist();
  readonly view: View;
  readonly sound: Pick<Sound, "play">;
  readonly preview: Preview;
  readonly gizmo: Gizmo;
  readonly trials: Trials;
  readonly insight = new Insight(this);
  readonly held = signal(holding(FIRST_BLOCK));
  readonly tools = {
    place: new PlaceTool(this, this.held, false),
    row: new PlaceTool(this, this.held, true),
    select: new SelectTool(this, false),
    box: new SelectTool(this, true),
    paint: new PaintTool(this),
    wire: new WireTool(this),
    shape: new ShapeTool(this),
    erase: new EraseTool(this),
    paste: new PasteTool(this),
  };
  readonly toolName = signal<ToolName>("place");
  private readonly selected = signal<ReadonlySet<string>>(new Set());
  private readonly mirrored = signal<Mirror | undefined>(undefined);
  private readonly joiningOne = signal(false);
  private pointer?: Pointer;
  /** Where the tool last did its work, until the pointer moves on. */
  private usedAt?: Pointer;
  /** Whether the tool's preview is out of date. */
  private stale = false;
  /** Whether the machine has been edited since the selection was last drawn. */
  private edited = false;
  private stopWatching: (() => void)[] = [];

  constructor(private readonly needs: Needs) {
    this.view = needs.view;
    this.sound = needs.sound;
    this.trials = new Trials(needs.design, needs.trier);
    this.preview = new Preview(this.view, () => this.design);
    this.gizmo = new Gizmo(this.view, this.preview.group);
    // The block that won one mission is in the way in the next.
    const first = this.held.value;
    computed(() => needs.stage.value.level.course.challenge?.goal).subscribe((goal) => {
      if (goal !== undefined) this.held.value = first;
    });
  }

  get design(): Design {
    return this.needs.design.value;
  }

  get tool(): Tool {
    return this.tools[this.toolName.value];
  }

  get selection(): ReadonlySet<string> {
    return this.selected.value;
  }

  get mirror(): Mirror | undefined {
    return this.mirrored.value;
  }

  get joinsOne(): boolean {
    return this.joiningOne.value;
  }

  /** Call when another machine has been opened. */
  showDesign(): void {
    const { graph, catalog, index } = this.design;
    const { machine } = this.view;
    for (const stop of this.stopWatching) stop();
    machine.showAll(this.design);
    const stopDrawing = graph.watch((change) => {
      if (change.of !== "block") return;
      if (change.removed) machine.remove(change.removed.id);
      if (change.added) machine.add(change.added, catalog.typeOf(change.added));
      this.view.invalidate();
    });
    const stopNoting = this.design.subscribe(() => {
      this.edited = true;
    });
    this.stopWatching = [stopDrawing, stopNoting];
    this.hoist.centre(index.bounds());
    this.hoist.frame(index.bounds(), this.view.camera.aspect);
    if (!catalog.has(this.held.value.block.typeId)) this.held.value = holding(FIRST_BLOCK);
    this.mirrored.value = undefined;
    this.useTool("place");
  }

  useTool(name: ToolName): void {
    this.tool.putDown?.();
    this.preview.clearTool();
    this.needs.notices.withdraw();
    this.toolName.value = name;
    this.select(SELECTING.includes(name) ? this.selection : []);
  }

  hold(held: Held): void {
    this.held.value = held;
    this.useTool(this.toolName.value === "row" ? "row" : "place");
    this.sound.play("tick");
  }

  holdGroup(group: BlockGroup): void {
    const missing = new Set(
      group.nodes.map(({ typeId }) => typeId).filter((typeId) => !this.design.catalog.has(typeId)),
    );
    if (missing.size > 0)
      return this.needs.notices.report(`This machine has no block pack for: ${[...missing].join(", ")}.`);
    this.tools.paste.group = group;
    this.useTool("paste");
  }

  select(ids: Iterable<string>): void {
    this.selected.value = new Set([...ids].filter((id) => this.design.graph.getNode(id)));
    this.preview.mark("selection", this.selection, 0.55);
    this.tool.refresh?.();
    this.insight.outdate();
    this.stale = true;
  }

  /** Grows the selection as far as the joints; when it has reached them already, past them. */
  selectConnected(): void {
    const { graph, index } = this.design;
    const rigid = spread(
      graph,
      [...this.selection].filter((id) => index.get(id)!.type.joints.length === 0),
      (id) => index.get(id)!.type.joints.length === 0,
    );
    this.select(
      [...rigid].some((id) => !this.selection.has(id)) ? [...this.selection, ...rigid] : spread(graph, this.selection),
    );
  }

  /** Puts the machine back on its hoist, as after a run. */
  recentre(): void {
    this.hoist.centre(this.design.index.bounds());
  }

  enter(): void {
    this.recentre();
    this.preview.setVisible(true);
    this.view.machine.setSeeThrough(this.insight.shown.seeThrough.value);
    this.select(this.selection);
  }

  leave(): void {
    this.trials.stop();
    this.tool.putDown?.();
    this.preview.clearTool();
    this.preview.setVisible(false);
    this.view.machine.setSeeThrough(false);
    this.pointer = undefined;
  }

  /** The pointer is looked at once a frame, however often it moved. */
  readInput(): void {
    if (this.edited) {
      this.edited = false;
      if (this.mirror?.isAdrift) this.mirrored.value = Mirror.through(this.design);
      this.select(this.selection);
    }
    if (!this.stale) return;
    this.stale = false;
    const { pointer, usedAt } = this;
    const refusal = this.tool.hover(pointer && this.aimAt(pointer));
    // A block that was just placed is under the pointer, and a refusal to put another on it would read as a failure.
    const resting = pointer && usedAt && Math.hypot(pointer.x - usedAt.x, pointer.y - usedAt.y) < REST_REACH;
    if (!resting) this.usedAt = undefined;
    this.explain(refusal && resting ? this.tool.hover() : refusal, pointer);
  }

  advance(dt: number): void {
    this.trials.update(dt);
    this.insight.showTrial(this.trials.result.value);
    this.insight.update(dt);
  }

  pose(dt: number): void {
    if (this.hoist.settle(this.design.index.bounds(), this.needs.stage.value, dt)) this.preview.place(this.hoist.pose);
    this.preview.animate(dt);
  }

  aim(): Viewpoint {
    return this.hoist.viewpoint;
  }

  hints(): Hint[] {
    return this.tool.hints();
  }

  command(id: CommandId): void {
    if (!this.tool.command?.(id)) this.obey(id);
    this.stale = true;
  }

  hover(pointer?: Pointer): void {
    this.pointer = pointer;
    this.stale = true;
  }

  tap(pointer: Pointer, middle: boolean): void {
    if (middle) return this.pick(pointer);
    const refusal = this.tool.click(this.aimAt(pointer));
    this.usedAt = refusal ? undefined : pointer;
    this.stale = true;
    this.refuse(refusal, pointer);
  }

  grab(start: Pointer): Drag | undefined {
    const stroke = this.tool.grab?.(this.aimAt(start));
    if (!stroke) return undefined;
    let last = start;
    this.stale = false;
    const cancel = (): void => {
      stroke.finish?.();
      this.preview.showGhosts([]);
      this.stale = true;
    };
    return {
      move: (pointer) => {
        last = pointer;
        this.explain(stroke.move(this.aimAt(pointer)), pointer);
      },
      end: () => {
        this.refuse(stroke.end(), last);
        cancel();
      },
      cancel,
    };
  }

  orbit(dx: number, dy: number): void {
    this.hoist.orbit.turn(dx, dy);
  }

  pan(dx: number, dy: number): void {
    this.hoist.orbit.pan(dx, dy, this.view.canvas.clientHeight);
  }

  zoom(factor: number): void {
    this.hoist.orbit.zoom(factor);
    this.stale = true;
  }

  private obey(id: CommandId): void {
    const { design, selection, pointer } = this;
    const tool = TOOL_COMMANDS[id];
    if (tool) return this.useTool(tool);
    switch (id) {
      case "undo":
      case "redo":
        return this.sound.play(design.history[id]() ? "tick" : "refuse");
      case "frame":
        return this.hoist.frame(
          selection.size > 0
            ? unionOf([...selection].map((each) => design.index.get(each)!.bounds))
            : design.index.bounds(),
          this.view.camera.aspect,
        );
      case "cancel":
        return selection.size > 0
          ? this.select([])
          : this.useTool(this.toolName.value === "select" ? "place" : "select");
      case "erase":
        if (selection.size === 0) return pointer && this.refuse(this.tools.erase.click(this.aimAt(pointer)), pointer);
        removeBlocks(this, selection);
        this.select([]);
        return this.sound.play("remove");
      case "pick":
        return pointer && this.pick(pointer);
      case "selectAll":
        this.useTool("select");
        return this.select(design.graph.listNodes().map((node) => node.id));
      case "selectConnected":
        return this.selectConnected();
      case "copy":
      case "duplicate":
        if (selection.size === 0) return this.needs.notices.say("Select some blocks first.");
        this.tools.paste.group = cutGroup(design.graph, selection);
        return id === "duplicate" ? this.obey("paste") : this.sound.play("tick");
      case "paste":
        return this.tools.paste.group && this.holdGroup(this.tools.paste.group);
      case "mirror":
        this.mirrored.value = this.mirror ? undefined : Mirror.through(design);
        return this.insight.outdate();
      case "joinOne":
        this.joiningOne.value = !this.joinsOne;
        return;
      case "seeThrough":
      case "balance":
      case "bodies":
        return this.insight.toggle(id);
    }
  }

  private aimAt(pointer: Pointer): Aim {
    // The camera may have moved since the last frame.
    this.view.setViewpoint(this.hoist.viewpoint);
    const ray = this.hoist.toMachineSpace(this.view.rayAt(pointer));
    const buried = this.insight.shown.seeThrough.value
      ? pickBlock(this.design.index, ray, ({ type }) => isPlain(type))
      : undefined;
    return { pointer, ray, hit: buried ?? pickBlock(this.design.index, ray) };
  }

  private explain(text: string | void, at?: Pointer): void {
    this.needs.notices.explain(text && at ? { text, at } : undefined);
  }

  private refuse(text: string | void, at: Pointer): void {
    if (!text) return;
    this.needs.notices.refuse({ text, at });
    this.sound.play("refuse");
  }

  private pick(pointer: Pointer): void {
    const { hit } = this.aimAt(pointer);
    const node = hit && this.design.graph.getNode(hit.blockId);
    if (node) this.hold({ block: node, rotation: node.transform.rotation });
  }
}
