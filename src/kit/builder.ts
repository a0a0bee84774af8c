import { between, fromAxisAngle, fromEuler, NO_ROTATION, type Quat } from "../math/quat.js";
import { compose, transform, type Transform } from "../math/transform.js";
import { add, distance, normalize, scale, sub, UNIT, vec3, type Triple } from "../math/vec3.js";
import { MATERIALS, type MaterialName } from "./materials.js";
import { boundsOfPart, type Part } from "./part.js";

/** What a part is made of, and anything else about it that is not as usual. */
export interface Style extends Partial<Pick<Part, "taper" | "shift" | "color" | "pattern" | "glow" | "role">> {
  material: MaterialName;
  /** Euler angles, XYZ. */
  turn?: Triple;
}

/** m. A solid part that reaches this low is held by the ground. */
const FOOTING_HEIGHT = 0.1;
/** m. Boxes are cut into parts of about this size, which is how finely they break. */
const GRAIN: Triple = [2, 1.5, 2];

/** Writes a structure down part by part. Places are of a part's middle, and parts that touch are joined. */
export class Builder {
  readonly parts: Part[] = [];
  private frame: Transform = transform();

  box(at: Triple, size: Triple, style: Style): this {
    return this.add("box", at, size, style);
  }

  /** A column, or with a taper a cone. */
  round(at: Triple, radius: number, height: number, style: Style): this {
    return this.add("round", at, [2 * radius, height, 2 * radius], style);
  }

  ball(at: Triple, radius: number | Triple, style: Style): this {
    const [x, y, z] = typeof radius === "number" ? [radius, radius, radius] : radius;
    return this.add("ball", at, [2 * x, 2 * y, 2 * z], style);
  }

  /** A bar between two points. */
  beam(from: Triple, to: Triple, thickness: number, style: Style, shape: "box" | "round" = "box"): this {
    const [a, b] = [vec3(...from), vec3(...to)];
    const { x, y, z } = scale(add(a, b), 0.5);
    return this.add(
      shape,
      [x, y, z],
      [thickness, distance(a, b), thickness],
      style,
      between(UNIT.y, normalize(sub(b, a))),
    );
  }

  /** A box that is cut into parts, so that it breaks: a wall, a floor or a pier. `each` may restyle one, or leave it out. */
  mass(
    at: Triple,
    size: Triple,
    style: Style,
    grain: Triple = GRAIN,
    each: (column: number, row: number, layer: number) => Style | undefined = () => style,
  ): this {
    const counts = size.map((side, axis) => Math.max(Math.round(side / grain[axis]), 1));
    const cell = size.map((side, axis) => side / counts[axis]) as Triple;
    for (let row = 0; row < counts[1]; row++) {
      for (let column = 0; column < counts[0]; column++) {
        for (let layer = 0; layer < counts[2]; layer++) {
          const own = each(column, row, layer);
          const middle = [column, row, layer].map((i, axis) => at[axis] + (i + 0.5) * cell[axis] - size[axis] / 2);
          if (own) this.box(middle as Triple, cell, own);
        }
      }
    }
    return this;
  }

  /** What `draw` adds is measured from a place, and turned about the vertical, or by Euler angles. */
  within(at: Triple, turn: number | Triple, draw: () => void): this {
    const outer = this.frame;
    const rotation = typeof turn === "number" ? fromAxisAngle(UNIT.y, turn) : fromEuler(...turn);
    this.frame = compose(outer, transform(vec3(...at), rotation));
    draw();
    this.frame = outer;
    return this;
  }

  /** Draws something at even turns about the vertical. */
  around(count: number, draw: (i: number) => void): this {
    for (let i = 0; i < count; i++) this.within([0, 0, 0], (2 * Math.PI * i) / count, () => draw(i));
    return this;
  }

  private add(shape: Part["shape"], at: Triple, size: Triple, style: Style, rotation: Quat = NO_ROTATION): this {
    const { material, turn, role, taper = [1, 1], shift = 0, glow = 0 } = style;
    const { color = MATERIALS[material].color, pattern = MATERIALS[material].pattern } = style;
    const pose = compose(this.frame, transform(vec3(...at), turn ? fromEuler(...turn) : rotation));
    const part: Part = {
      ...pose,
      shape,
      size: vec3(...size),
      taper,
      shift,
      material,
      color,
      pattern,
      glow,
      role: "solid",
    };
    part.role = role ?? (boundsOfPart(part).min.y < FOOTING_HEIGHT ? "footing" : "solid");
    this.parts.push(part);
    return this;
  }
}
