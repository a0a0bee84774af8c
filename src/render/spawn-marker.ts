import { Group, Mesh, MeshLambertMaterial, Ray, Vector3 } from "three";
import type { PointerRay } from "./blocks/pick.js";
import { Model, type Finish } from "./models/model.js";

const ACCENT: Finish = { color: "#1f8fff", roughness: 1 };
const HEAD_HEIGHT = 2.3;

/** A map pin that stands where the machine starts. It keeps its size on the screen. */
export class SpawnMarker {
  readonly group = new Group();

  constructor() {
    const geometry = new Model()
      .lathe(
        [
          [0, 0],
          [0.55, 2],
        ],
        ACCENT,
      )
      .ball(0.64, ACCENT, { at: [0, HEAD_HEIGHT, 0] })
      .build();
    this.group.add(
      new Mesh(
        geometry.setAttribute("color", geometry.attributes.tint),
        new MeshLambertMaterial({ vertexColors: true, depthTest: false, transparent: true }),
      ),
    );
    this.group.visible = false;
  }

  fitTo(eye: Vector3): void {
    this.group.scale.setScalar(0.04 * eye.distanceTo(this.group.position));
  }

  isHit({ origin, direction }: PointerRay): boolean {
    const { position, scale, visible } = this.group;
    const head = position.clone().setY(position.y + HEAD_HEIGHT * scale.y);
    return (
      visible &&
      new Ray(new Vector3().copy(origin), new Vector3().copy(direction)).distanceSqToSegment(position, head) <
        0.6 * scale.x * scale.x
    );
  }
}
