import { unionOf, type Bounds } from "../math/bounds.js";
import { minBy } from "../math/scalar.js";
import { scale } from "../math/vec3.js";
import { Builder } from "./builder.js";
import { EARTH, findJoints, type Joint } from "./joints.js";
import { boundsOfPart, distanceToPart, isDrawnOnly, massOf, toughnessOf, type Part } from "./part.js";
import type { Prop } from "./prop.js";

/** A prop as it is built: a graph of parts. It never changes, and all that are placed of it share one. */
export class Structure {
  /** Those that are solid. Everything else names a part by its index here. */
  readonly parts: readonly Part[];
  readonly trim: readonly Part[];
  readonly all: readonly number[];
  /** kg, by part. */
  readonly masses: readonly number[];
  /** N s that knock it out, by part. */
  readonly toughness: readonly number[];
  /** Of all that is drawn. */
  readonly bounds: Bounds;
  private graph?: { joints: Joint[]; byPart: number[][] };
  private trimHosts?: number[];

  constructor(
    readonly prop: Prop,
    readonly size = 1,
  ) {
    const builder = new Builder();
    prop.draw(builder);
    const drawn = builder.parts.map((part) => ({
      ...part,
      position: scale(part.position, size),
      size: scale(part.size, size),
    }));
    this.parts = drawn.filter((part) => !isDrawnOnly(part));
    this.trim = drawn.filter(isDrawnOnly);
    this.all = this.parts.map((_, i) => i);
    this.bounds = unionOf(drawn.map(boundsOfPart));
    this.toughness = this.parts.map(toughnessOf);
    const masses = this.parts.map(massOf);
    const whole = masses.reduce((total, mass) => total + mass, 0);
    this.masses = prop.loose ? masses.map((mass) => (mass / whole) * prop.loose! * size * size * size) : masses;
  }

  /** Found when first asked for, which for most structures is never. */
  get joints(): readonly Joint[] {
    return this.connect().joints;
  }

  /** The indices of each part's joints. */
  get jointsByPart(): readonly (readonly number[])[] {
    return this.connect().byPart;
  }

  /** The part that each piece of trim goes with. */
  get hosts(): readonly number[] {
    return (this.trimHosts ??= this.trim.map(({ position, role }) => {
      const { rotor } = this.prop;
      const [x, y, z] = rotor?.at.map((metres) => metres * this.size) ?? [];
      const at = role === "rotor" && rotor ? { x, y, z } : position;
      return minBy(this.all, (i) => distanceToPart(this.parts[i], at))!;
    }));
  }

  private connect(): NonNullable<Structure["graph"]> {
    if (this.graph) return this.graph;
    const joints = findJoints(this.parts, this.prop.ties);
    const byPart = this.parts.map((): number[] => []);
    joints.forEach(({ a, b }, i) => {
      byPart[a].push(i);
      if (b !== EARTH) byPart[b].push(i);
    });
    return (this.graph = { joints, byPart });
  }
}
