import {
  Color,
  CylinderGeometry,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  Mesh,
  MeshStandardMaterial,
  SphereGeometry,
  Vector3,
  type BufferGeometry,
} from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
import type { EntrantFrame } from "../../sim/frame.js";
import { blocksOfKind } from "../../sim/working-blocks.js";

const GORES = 12;
/** In radii of the canopy: how far its rim trails from the pack. */
const LINE_LENGTH = 1.7;
const UP = new Vector3(0, 1, 0);

function tinted(geometry: BufferGeometry, color: string): BufferGeometry {
  const colors = Array.from({ length: geometry.attributes.position.count }, () => new Color(color).toArray()).flat();
  return geometry.setAttribute("color", new Float32BufferAttribute(colors, 3));
}

/** Of radius 1, above the pack. */
function drawCanopy(): BufferGeometry {
  const angle = (2 * Math.PI) / GORES;
  const pieces = Array.from({ length: GORES }, (_, i) => [
    tinted(
      new SphereGeometry(1, 2, 6, i * angle, angle, 0.1, Math.PI / 2 - 0.1)
        .scale(1, 0.7, 1)
        .translate(0, LINE_LENGTH, 0),
      i % 2 ? "#f7f2e6" : "#ff7a2f",
    ),
    tinted(
      new CylinderGeometry(0.004, 0.004, Math.hypot(1, LINE_LENGTH), 3, 1, true)
        .rotateZ(-Math.atan2(1, LINE_LENGTH))
        .translate(0.5, LINE_LENGTH / 2, 0)
        .rotateY(i * angle),
      "#39414d",
    ),
  ]);
  return mergeGeometries(pieces.flat());
}

/** The open parachutes, listed afresh each frame. They grow as they fill, which a block's model cannot. */
export class Canopies {
  readonly group = new Group();
  private readonly geometry = drawCanopy();
  private readonly material = new MeshStandardMaterial({
    vertexColors: true,
    side: DoubleSide,
    roughness: 0.8,
    emissive: "#40342a",
  });
  private count = 0;

  add(entrant: EntrantFrame): void {
    for (const { props, state, pose, velocityAt } of blocksOfKind(entrant, "parachute")) {
      const { filled } = state;
      if (!filled) continue;
      if (this.count === this.group.children.length) this.group.add(new Mesh(this.geometry, this.material));
      const canopy = this.group.children[this.count++];
      const radius = Number(props.radius);
      canopy.visible = true;
      canopy.position.copy(pose.position);
      // It rides above the flow, clear of a runway and of the chase camera's view.
      const trail = new Vector3()
        .copy(velocityAt(pose.position))
        .negate()
        .normalize()
        .addScaledVector(UP, 1.2)
        .normalize();
      canopy.quaternion.setFromUnitVectors(UP, trail);
      canopy.scale.set(radius * filled, radius * Math.min(3 * filled, 1), radius * filled);
    }
  }

  clear(): void {
    this.count = 0;
    for (const canopy of this.group.children) canopy.visible = false;
  }
}
