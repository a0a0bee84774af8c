import { Group, type MeshStandardMaterialParameters, type Texture } from "three";
import { exampleCatalog } from "../../content/catalog.js";
import { compileBlueprint, type Blueprint } from "../../machine/blueprint.js";
import type { EntrantFrame, Frame, MachineFacts } from "../../sim/frame.js";
import { BlockMeshes } from "./block-meshes.js";
import { RunningMachine } from "./running-machine.js";

/** Meshes that already show a machine, which spares filling others with a large one. */
export interface Loan {
  blueprint: Blueprint;
  meshes: BlockMeshes;
}

/** Draws the machines of a frame. */
export class Fleet {
  readonly group = new Group();
  /** By entrant number. */
  private readonly machines: (RunningMachine | undefined)[] = [];
  private readonly own: BlockMeshes[] = [];
  private loan?: Loan;
  private environment: Texture | null = null;

  constructor(private readonly material: MeshStandardMaterialParameters) {}

  /** The first entrant is drawn with these meshes for as long as it has that machine. */
  borrow(loan: Loan): void {
    this.loan = loan;
  }

  /** `inSeat` is the entrant whose driver is hidden, as the camera is in their place. */
  show({ entrants }: Pick<Frame, "entrants">, inSeat?: number): void {
    const count = Math.max(entrants.length, this.machines.length);
    for (let number = 0; number < count; number++) this.showEntrant(number, entrants[number], number === inSeat);
    if (this.loan) this.loan.meshes.group.visible = this.machines[0]?.meshes === this.loan.meshes;
  }

  setVisible(entrant: number, visible: boolean): void {
    const machine = this.machines[entrant];
    if (machine) machine.meshes.group.visible = visible;
  }

  /** Shows nothing, and gives back what was borrowed as it came. */
  clear(): void {
    this.show({ entrants: [] });
    if (!this.loan) return;
    this.loan.meshes.resetPoses();
    this.loan.meshes.group.visible = true;
    this.loan = undefined;
  }

  setEnvironment(environment: Texture | null): void {
    this.environment = environment;
    this.own.forEach((meshes) => meshes.setEnvironment(environment));
  }

  dispose(): void {
    this.own.forEach((meshes) => meshes.dispose());
  }

  private showEntrant(number: number, entrant: EntrantFrame | undefined, inSeat: boolean): void {
    if (entrant?.facts !== this.machines[number]?.facts) {
      this.own[number]?.clear();
      this.machines[number] = entrant && new RunningMachine(this.meshesFor(number, entrant.facts), entrant.facts);
    }
    if (entrant) this.machines[number]!.pose(entrant, inSeat || !!entrant.walker);
  }

  private meshesFor(number: number, { blueprint }: MachineFacts): BlockMeshes {
    if (number === 0 && blueprint === this.loan?.blueprint) return this.loan.meshes;
    const meshes = (this.own[number] ??= new BlockMeshes({ ...this.material, envMap: this.environment }));
    const { catalog } = compileBlueprint(blueprint, exampleCatalog);
    for (const node of blueprint.graph.nodes) meshes.add(node, catalog.typeOf(node));
    this.group.add(meshes.group);
    return meshes;
  }
}
