import type { CommandId } from "../../input/keymap.js";
import { attachBlock } from "../../machine/attach.js";
import type { BlockType } from "../../machine/block-type.js";
import { fromAxisAngle, multiply, NO_ROTATION, type Quat } from "../../math/quat.js";
import { UNIT } from "../../math/vec3.js";
import { CLICK, DRAG, hint, type Hint } from "../mode.js";
import type { Bench } from "./bench.js";
import { fitOnBlock, fitOnPad, markFreeAnchors, type Fitting } from "./fitting.js";
import type { Aim, Tool } from "./tool.js";

export class PlaceTool implements Tool {
  readonly label = "Place";
  private typeId = "frame.cube.1";
  private paint?: string;
  private rotation: Quat = NO_ROTATION;
  private fitting?: Fitting;

  constructor(private readonly bench: Bench) {}

  get type(): BlockType {
    const { catalog } = this.bench.design;
    return catalog.get(catalog.has(this.typeId) ? this.typeId : "frame.cube.1");
  }

  hold(typeId: string, rotation: Quat = NO_ROTATION, paint?: string): void {
    Object.assign(this, { typeId, rotation, paint });
  }

  hints(): Hint[] {
    return [
      hint("Place", CLICK),
      hint("Rotate", "rotate", "tip"),
      hint("Delete", "erase"),
      hint("Pick", "pick"),
      hint("Orbit", DRAG),
    ];
  }

  hover(aim?: Aim): string | undefined {
    const { bench, type, paint } = this;
    const fitting = (this.fitting = aim && this.fit(aim));
    bench.preview.showGhosts(fitting ? [{ typeId: type.id, transform: fitting.pose, paint }] : [], !!fitting?.refusal);
    bench.preview.showAnchors(aim?.hit ? markFreeAnchors(bench.design, type, aim.hit.point) : []);
    return fitting?.refusal;
  }

  click(aim: Aim): string | undefined {
    const { design, sound } = this.bench;
    const fitting = this.fit(aim);
    if (!fitting) return design.graph.size > 0 ? "Point at the machine: blocks snap onto it" : "Start on the pad";
    if (fitting.refusal) return fitting.refusal;
    const { type, paint } = this;
    const node = design.edit(`Place ${type.name}`, () =>
      attachBlock(design.graph, design.catalog, { typeId: type.id, transform: fitting.pose, ...(paint && { paint }) }),
    );
    this.bench.preview.flash([node.id]);
    sound.play("snap");
  }

  command(id: CommandId): boolean {
    if (id !== "rotate" && id !== "tip") return false;
    // Rotating turns the block on the face that it stands on; tipping turns another of its faces toward that one.
    const normal = this.fitting?.normal ?? UNIT.y;
    const axis = id === "rotate" ? normal : Math.abs(normal.y) > 0.7 ? UNIT.x : UNIT.y;
    this.rotation = multiply(fromAxisAngle(axis, Math.PI / 2), this.fitting?.pose.rotation ?? this.rotation);
    this.bench.sound.play("tick");
    return true;
  }

  private fit({ hit, ray }: Aim): Fitting | undefined {
    const { design, stand } = this.bench;
    if (hit) return fitOnBlock(design, this.type, this.rotation, hit);
    return design.graph.size === 0 ? fitOnPad(this.type, this.rotation, ray, stand.floor) : undefined;
  }
}
