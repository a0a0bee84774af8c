import { BufferAttribute, BufferGeometry, Group, LineBasicMaterial, LineSegments, Points, PointsMaterial } from "three";
import type { Timeline } from "../sim/simulator.js";

/** Shows the physics world as Rapier sees it. */
export class DebugOverlays {
  colliders = false;
  sleeping = false;
  private readonly lines = new LineSegments(
    new BufferGeometry(),
    new LineBasicMaterial({ vertexColors: true, toneMapped: false }),
  );
  private readonly dots = new Points(
    new BufferGeometry(),
    new PointsMaterial({ color: "#3d2bff", size: 12, sizeAttenuation: false, depthTest: false, transparent: true }),
  );
  readonly group = new Group().add(this.lines, this.dots);

  update(run?: Pick<Timeline, "outlines" | "sleepers">): void {
    this.lines.visible = !!run && this.colliders;
    this.dots.visible = !!run && this.sleeping;
    if (run && this.colliders) {
      const { vertices, colors } = run.outlines();
      // Lifted a little, so that lines on the ground are not buried in it.
      this.lines.position.y = 0.02;
      refill(this.lines, vertices).setAttribute("color", new BufferAttribute(colors, 4));
    }
    if (run && this.sleeping) {
      refill(this.dots, run.sleepers());
    }
  }
}

function refill(object: LineSegments | Points, positions: Float32Array): BufferGeometry {
  object.geometry.dispose();
  object.frustumCulled = false;
  return (object.geometry = new BufferGeometry().setAttribute("position", new BufferAttribute(positions, 3)));
}
