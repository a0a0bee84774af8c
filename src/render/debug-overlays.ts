import { BufferAttribute, BufferGeometry, Group, LineBasicMaterial, LineSegments, Points, PointsMaterial } from "three";
import { toTriple } from "../math/vec3.js";
import type { Simulation } from "../sim/simulation.js";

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

  update(sim?: Simulation): void {
    this.lines.visible = !!sim && this.colliders;
    this.dots.visible = !!sim && this.sleeping;
    if (sim && this.colliders) {
      const { vertices, colors } = sim.world.debugRender();
      // Lifted a little, so that lines on the ground are not buried in it.
      this.lines.position.y = 0.02;
      refill(this.lines, vertices).setAttribute("color", new BufferAttribute(colors, 4));
    }
    if (sim && this.sleeping) {
      const asleep = sim.bodies.filter((body) => body.rigid.isSleeping());
      refill(this.dots, new Float32Array(asleep.flatMap((body) => toTriple(body.motion.centre))));
    }
  }
}

function refill(object: LineSegments | Points, positions: Float32Array): BufferGeometry {
  object.geometry.dispose();
  object.frustumCulled = false;
  return (object.geometry = new BufferGeometry().setAttribute("position", new BufferAttribute(positions, 3)));
}
