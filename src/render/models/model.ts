import {
  BufferGeometry,
  Color,
  Curve,
  Euler,
  Float32BufferAttribute,
  LatheGeometry,
  Matrix4,
  Quaternion,
  SphereGeometry,
  TubeGeometry,
  Vector2,
  Vector3,
} from "three";
import { between } from "../../math/quat.js";
import { UNIT, type Axis, type Triple, type Vec3 } from "../../math/vec3.js";
import { bevelledHull } from "./bevel.js";

/** A surface. With `painted`, the colour multiplies the block's paint. */
export interface Finish {
  color: string;
  roughness: number;
  painted?: boolean;
  glow?: number;
  /** See-through. */
  clear?: boolean;
  /** Part of a socket, which a block with a paint finish leaves out. */
  socket?: boolean;
}

/** The values of a model's `surface` attribute. */
export const SURFACE = { solid: 0, clear: 1, socket: 2 };

/** The one palette that every block is made from. */
export const PAINTED: Finish = { color: "#ffffff", roughness: 0.42, painted: true };
export const SHADED: Finish = { color: "#e0d6cf", roughness: 0.5, painted: true };
export const DEEP: Finish = { color: "#82746e", roughness: 0.7, painted: true };
export const DARK: Finish = { color: "#39414d", roughness: 0.55 };
export const RUBBER: Finish = { color: "#2c2f36", roughness: 0.9 };
export const STEEL: Finish = { color: "#c4ccd6", roughness: 0.25 };
export const CREAM: Finish = { color: "#f7f2e6", roughness: 0.4 };
export const BRASS: Finish = { color: "#f0b445", roughness: 0.3 };
export const GLASS: Finish = { color: "#1d3550", roughness: 0.08 };
export const CLEAR: Finish = { color: "#a9d8f0", roughness: 0.06, clear: true };
export const LIGHT: Finish = { color: "#fff0c0", roughness: 0.3, glow: 1.6 };

export interface Placement {
  at?: Triple;
  /** Euler angles, XYZ. */
  turn?: Triple;
  /** Where the piece's own Y points. */
  along?: Axis | Vec3;
  scale?: Triple;
  /** The index of the block's part that carries the piece. Between two whole numbers, it stretches between them. */
  part?: number | ((point: Vector3) => number);
  /** How much of a span block's extra length each point is moved by, 0…1. */
  reach?: number | ((point: Vector3) => number);
}

/** Gathers simple pieces into one geometry. */
export class Model {
  private readonly arrays = {
    position: [] as number[],
    normal: [] as number[],
    tint: [] as number[],
    finish: [] as number[],
    surface: [] as number[],
  };

  add(
    piece: BufferGeometry,
    finish: Finish,
    { at = [0, 0, 0], turn = [0, 0, 0], along = "y", scale = [1, 1, 1], part = 0, reach = 0 }: Placement = {},
  ): this {
    const { x, y, z, w } = between(UNIT.y, typeof along === "string" ? UNIT[along] : along);
    const rotation = new Quaternion().setFromEuler(new Euler(...turn)).multiply(new Quaternion(x, y, z, w));
    const flat = (piece.index ? piece.toNonIndexed() : piece.clone()).applyMatrix4(
      new Matrix4().compose(new Vector3(...at), rotation, new Vector3(...scale)),
    );
    const { position, normal } = flat.attributes;
    const { r, g, b } = new Color(finish.color);
    const point = new Vector3();
    for (let i = 0; i < position.count; i++) {
      point.fromBufferAttribute(position, i);
      this.arrays.position.push(point.x, point.y, point.z);
      this.arrays.normal.push(normal.getX(i), normal.getY(i), normal.getZ(i));
      this.arrays.tint.push(r, g, b, finish.painted ? 1 : 0);
      this.arrays.surface.push(finish.socket ? SURFACE.socket : finish.clear ? SURFACE.clear : SURFACE.solid);
      this.arrays.finish.push(
        typeof part === "number" ? part : part(point),
        finish.roughness,
        finish.glow ?? 0,
        typeof reach === "number" ? reach : reach(point),
      );
    }
    return this;
  }

  hull(points: Triple[], finish: Finish, placement?: Placement, bevel = 0.05): this {
    return this.add(bevelledHull(points, bevel), finish, placement);
  }

  box(size: Triple, finish: Finish, placement?: Placement, bevel = Math.min(0.06, Math.min(...size) / 4)): this {
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map(
      (i) => size.map((side, axis) => side * (((i >> axis) & 1) - 0.5)) as Triple,
    );
    return this.hull(corners, finish, placement, bevel);
  }

  /** Spins a profile of [radius, height] points about Y. It is smooth round the axis and sharp at each point. */
  lathe(profile: [number, number][], finish: Finish, placement?: Placement, segments = 16): this {
    profile
      .slice(1)
      .forEach((to, i) =>
        this.add(new LatheGeometry([new Vector2(...profile[i]), new Vector2(...to)], segments), finish, placement),
      );
    return this;
  }

  cylinder(
    radius: number,
    length: number,
    finish: Finish,
    placement?: Placement,
    segments = radius < 0.13 ? 8 : 16,
  ): this {
    const [half, bevel] = [length / 2, Math.min(0.04, radius / 4, length / 4)];
    const side: [number, number][] =
      radius < 0.13
        ? [
            [radius, -half],
            [radius, half],
          ]
        : [
            [radius - bevel, -half],
            [radius, bevel - half],
            [radius, half - bevel],
            [radius - bevel, half],
          ];
    return this.lathe([[0, -half], ...side, [0, half]], finish, placement, segments);
  }

  ball(radius: number, finish: Finish, placement?: Placement, segments = 14): this {
    return this.add(new SphereGeometry(radius, segments, Math.ceil(segments * 0.7)), finish, placement);
  }

  /** A round bar between two points. */
  rod(from: Triple, to: Triple, radius: number, finish: Finish, placement?: Placement): this {
    const [a, b] = [new Vector3(...from), new Vector3(...to)];
    const at = a.clone().lerp(b, 0.5).toArray();
    return this.cylinder(radius, a.distanceTo(b), finish, { ...placement, at, along: b.sub(a).normalize() });
  }

  /** A spring about Y. */
  coil(radius: number, length: number, turns: number, wire: number, finish: Finish, placement?: Placement): this {
    return this.add(new TubeGeometry(new Helix(radius, length, turns), turns * 10, wire, 5), finish, placement);
  }

  build(): BufferGeometry {
    const geometry = new BufferGeometry();
    const vertices = this.arrays.surface.length;
    for (const [name, values] of Object.entries(this.arrays))
      geometry.setAttribute(name, new Float32BufferAttribute(values, values.length / vertices || 1));
    return geometry;
  }
}

class Helix extends Curve<Vector3> {
  constructor(
    private readonly radius: number,
    private readonly height: number,
    private readonly turns: number,
  ) {
    super();
  }

  override getPoint(t: number, target = new Vector3()): Vector3 {
    const angle = 2 * Math.PI * this.turns * t;
    return target.set(this.radius * Math.cos(angle), (t - 0.5) * this.height, this.radius * Math.sin(angle));
  }
}

/** Calls `piece` at even angles round a circle. */
export function around(count: number, piece: (angle: number, i: number) => void): void {
  for (let i = 0; i < count; i++) piece((2 * Math.PI * i) / count, i);
}
