import { MeshBasicMaterial, RingGeometry } from "three";
import type { Vec3 } from "../../math/vec3.js";
import { Instances } from "../instances.js";
import { patchShader } from "../patch-shader.js";

export interface AnchorMark {
  position: Vec3;
  normal: Vec3;
  /** 0…1 */
  strength: number;
}

/** Rings on the anchors that could take a block, in the machine's space. */
export class AnchorMarkers {
  private readonly instances = new Instances(
    new RingGeometry(0.13, 0.2, 16),
    patchShader(new MeshBasicMaterial({ color: "#1f8fff", toneMapped: false }), {
      vertex: {
        common: "attribute vec4 markAt, markNormal;",
        begin_vertex: `vec3 u = normalize(cross(abs(markNormal.y) < 0.9 ? vec3(0, 1, 0) : vec3(1, 0, 0), markNormal.xyz));
          transformed = markAt.xyz + (u * position.x + cross(markNormal.xyz, u) * position.y) * markAt.w + markNormal.xyz * 0.015;`,
      },
    }),
    ["markAt", "markNormal"],
  );

  readonly mesh = this.instances.mesh;

  show(marks: AnchorMark[]): void {
    this.instances.count = marks.length;
    marks.forEach(({ position: p, normal: n, strength }, row) =>
      this.instances.write(row, [p.x, p.y, p.z, strength, n.x, n.y, n.z, 0]),
    );
  }
}
