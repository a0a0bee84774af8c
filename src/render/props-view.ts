import { Color, Group, InstancedMesh, MeshStandardMaterial, Object3D } from "three";
import { PAINT } from "../content/palette.js";
import { poseAt, type Frame } from "../sim/frame.js";
import { MAX_PROPS, PROP_SHAPES, type PropKind } from "../sim/props.js";
import { applyTransformToObject } from "../three.js";
import { addRocket } from "./models/blocks/shared/rocket.js";
import { around, BRASS, CREAM, DARK, Model, PAINTED, SHADED } from "./models/model.js";

const { sphere, cube, barrel } = PROP_SHAPES;
const SIDE = 2 * cube.halfExtents.x;

function crate(): Model {
  const model = new Model().box([0.94 * SIDE, 0.94 * SIDE, 0.94 * SIDE], SHADED);
  around(2, (angle) => model.box([SIDE, 0.2 * SIDE, SIDE], PAINTED, { at: [0, 0.4 * SIDE * Math.cos(angle), 0] }));
  return model;
}

const MODELS: Record<PropKind, () => Model> = {
  sphere: () =>
    new Model().ball(sphere.radius, PAINTED, {}, 12).lathe(
      [
        [sphere.radius, -0.12],
        [sphere.radius + 0.01, 0.12],
      ],
      DARK,
      {},
      12,
    ),
  shot: () => new Model().ball(PROP_SHAPES.shot.radius, DARK, {}, 8),
  bullet: () => new Model().ball(PROP_SHAPES.bullet.radius, BRASS, {}, 6),
  rocket: () => addRocket(new Model()),
  cube: crate,
  barrel: () =>
    new Model().cylinder(barrel.radius, 2 * barrel.halfHeight, PAINTED, {}, 12).lathe(
      [
        [barrel.radius + 0.01, -0.18],
        [barrel.radius + 0.01, 0.18],
      ],
      CREAM,
      {},
      12,
    ),
};
const COLORS: Record<PropKind, Color[]> = {
  sphere: [PAINT.red, PAINT.yellow, PAINT.blue, PAINT.white].map((paint) => new Color(paint)),
  cube: [new Color(PAINT.wood)],
  shot: [new Color("#ffffff")],
  bullet: [new Color("#ffffff")],
  rocket: [new Color("#ffffff")],
  barrel: [PAINT.red, PAINT.blue].map((paint) => new Color(paint)),
};

/** Draws the sandbox's loose props, with one call for each kind. */
export class PropsView {
  readonly group = new Group();
  private readonly meshes = new Map<PropKind, InstancedMesh>();
  private readonly material = new MeshStandardMaterial({ roughness: 0.55, vertexColors: true });
  private readonly posed = new Object3D();

  show({ props, propMotions }: Pick<Frame, "props" | "propMotions">): void {
    for (const mesh of this.meshes.values()) mesh.count = 0;
    for (const [i, kind] of props.entries()) {
      const mesh = this.meshes.get(kind) ?? this.createMesh(kind);
      applyTransformToObject(this.posed, poseAt(propMotions, i));
      this.posed.updateMatrix();
      mesh.setMatrixAt(mesh.count++, this.posed.matrix);
    }
    for (const mesh of this.meshes.values()) mesh.visible = mesh.instanceMatrix.needsUpdate = mesh.count > 0;
  }

  private createMesh(kind: PropKind): InstancedMesh {
    const geometry = MODELS[kind]().build();
    const mesh = new InstancedMesh(geometry.setAttribute("color", geometry.attributes.tint), this.material, MAX_PROPS);
    for (let i = 0; i < MAX_PROPS; i++) mesh.setColorAt(i, COLORS[kind][i % COLORS[kind].length]);
    Object.assign(mesh, { count: 0, castShadow: true, receiveShadow: true, frustumCulled: false });
    this.meshes.set(kind, mesh);
    this.group.add(mesh);
    return mesh;
  }
}
