import type { Sound } from "../../audio/sound.js";
import type { Drag, Pointer } from "../../input/gestures.js";
import type { CommandId } from "../../input/keymap.js";
import { pickBlock } from "../../render/blocks/pick.js";
import type { Shot } from "../../render/cameras/orbit.js";
import type { Hint, Mode } from "../mode.js";
import type { Session } from "../session.js";
import type { Bench } from "./bench.js";
import type { Design } from "./design.js";
import { EraseTool } from "./erase-tool.js";
import { PlaceTool } from "./place-tool.js";
import { Preview } from "./preview.js";
import { Stand } from "./stand.js";
import type { Aim, Tool } from "./tool.js";

export type ToolName = keyof BuildMode["tools"];

/** Hands the pointer and keys to the current tool, and keeps the picture in step with the design. */
export class BuildMode implements Mode, Bench {
  readonly name = "build";
  readonly stand = new Stand();
  readonly preview: Preview;
  readonly tools = { place: new PlaceTool(this), erase: new EraseTool(this) };
  toolName: ToolName = "place";
  private pointer?: Pointer;
  /** Whether the tool's preview is out of date. */
  private stale = false;
  private unwatch?: () => void;

  constructor(private readonly session: Session) {
    this.preview = new Preview(session.view, () => this.design.catalog);
  }

  get design(): Design {
    return this.session.design;
  }

  get sound(): Sound {
    return this.session.sound;
  }

  get tool(): Tool {
    return this.tools[this.toolName];
  }

  /** Call when the session has opened another machine. */
  showDesign(): void {
    const { graph, catalog, index } = this.design;
    const { view } = this.session;
    this.unwatch?.();
    view.machine.clear();
    for (const node of graph.listNodes()) view.machine.add(node, catalog.typeOf(node));
    this.unwatch = graph.watch((change) => {
      if (change.of !== "block") return;
      if (change.removed) view.machine.remove(change.removed.id);
      if (change.added) view.machine.add(change.added, catalog.typeOf(change.added));
      view.invalidate();
      this.stale = true;
    });
    this.stand.centre(index.bounds());
    this.stand.frame(index.bounds());
    this.stale = true;
  }

  useTool(name: ToolName): void {
    this.tool.hover();
    this.toolName = name;
    this.stale = true;
    this.session.touch();
  }

  holdBlock(...block: Parameters<PlaceTool["hold"]>): void {
    this.tools.place.hold(...block);
    this.useTool("place");
    this.sound.play("tick");
  }

  enter(): void {
    this.stand.centre(this.design.index.bounds());
    this.preview.setVisible(true);
    this.stale = true;
  }

  leave(): void {
    this.tool.hover();
    this.preview.setVisible(false);
    this.pointer = undefined;
  }

  /** The pointer is looked at once a frame, however often it moved. */
  readInput(): void {
    if (!this.stale) return;
    this.stale = false;
    const { pointer } = this;
    const refusal = this.tool.hover(pointer && this.aimAt(pointer));
    this.session.notices.explain(refusal && pointer ? { text: refusal, at: pointer } : undefined);
  }

  advance(): void {}

  pose(dt: number): void {
    if (this.stand.settle(this.design.index.bounds(), this.session.stage, dt)) this.preview.place(this.stand.pose);
    this.preview.animate(dt);
  }

  aim(): Shot {
    return this.stand.shot;
  }

  hints(): Hint[] {
    return this.tool.hints();
  }

  command(id: CommandId): void {
    this.stale = true;
    if (this.tool.command?.(id)) return;
    if (id === "undo" || id === "redo") this.sound.play(this.design.history[id]() ? "tick" : "refuse");
    else if (id === "frame") this.stand.frame(this.design.index.bounds());
    else if (id === "cancel") this.useTool("place");
    else if (id === "erase" && this.pointer) this.clickWith(this.tools.erase, this.pointer);
    else if (id === "pick" && this.pointer) this.pick(this.pointer);
  }

  hover(pointer?: Pointer): void {
    this.pointer = pointer;
    this.stale = true;
  }

  tap(pointer: Pointer, middle: boolean): void {
    if (middle) this.pick(pointer);
    else this.clickWith(this.tool, pointer);
  }

  grab(pointer: Pointer): Drag | undefined {
    return this.session.sandbox.grabSpawn(pointer) ?? this.tool.grab?.(this.aimAt(pointer));
  }

  orbit(dx: number, dy: number): void {
    this.stand.orbit.turn(dx, dy);
  }

  pan(dx: number, dy: number): void {
    this.stand.orbit.pan(dx, dy, this.session.view.canvas.clientHeight);
  }

  zoom(factor: number): void {
    this.stand.orbit.zoom(factor);
    this.stale = true;
  }

  private aimAt(pointer: Pointer): Aim {
    // The camera may have moved since the last frame.
    this.session.view.setShot(this.stand.shot);
    const ray = this.stand.toMachineSpace(this.session.view.rayAt(pointer));
    return { pointer, ray, hit: pickBlock(this.design.index, ray) };
  }

  private clickWith(tool: Tool, pointer: Pointer): void {
    const refusal = tool.click(this.aimAt(pointer));
    if (!refusal) return;
    this.session.notices.refuse({ text: refusal, at: pointer });
    this.sound.play("refuse");
  }

  private pick(pointer: Pointer): void {
    const { hit } = this.aimAt(pointer);
    const node = hit && this.design.graph.getNode(hit.blockId);
    if (node) this.holdBlock(node.typeId, node.transform.rotation, node.paint);
  }
}
