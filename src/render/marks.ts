import { Color, CylinderGeometry, Group, MeshBasicMaterial, SphereGeometry } from "three";
import type { Vec3 } from "../math/vec3.js";
import { Instances } from "./instances.js";
import { patchShader } from "./patch-shader.js";

/** A line between two points, or a dot at one. The radius is in metres. */
export interface Mark {
  from: Vec3;
  to?: Vec3;
  radius: number;
  color: string;
}

/** Lines and dots that are drawn over everything: wires, axes, handles. */
export class Marks {
  private readonly material = patchShader(
    new MeshBasicMaterial({ depthTest: false, transparent: true, toneMapped: false, fog: false }),
    {
      vertex: {
        common: "attribute vec4 markFrom, markTo, markColor; varying vec3 vTint;",
        begin_vertex: /* glsl */ `
        vec3 along = markTo.xyz - markFrom.xyz;
        vTint = markColor.rgb;
        if (dot(along, along) == 0.0) transformed = markFrom.xyz + position * markFrom.w;
        else {
          vec3 u = normalize(cross(along, abs(normalize(along).y) < 0.9 ? vec3(0, 1, 0) : vec3(1, 0, 0)));
          transformed = markFrom.xyz + along * (position.y + 0.5) + (u * position.x + normalize(cross(u, along)) * position.z) * markFrom.w;
        }`,
      },
      fragment: { common: "varying vec3 vTint;", color_fragment: "diffuseColor.rgb = vTint;" },
    },
  );
  private readonly batches = [new CylinderGeometry(1, 1, 1, 5), new SphereGeometry(1, 12, 8)].map(
    (shape) => new Instances(shape, this.material, ["markFrom", "markTo", "markColor"]),
  );
  readonly group = new Group().add(...this.batches.map(({ mesh }, i) => Object.assign(mesh, { renderOrder: 10 + i })));

  show(marks: Mark[]): void {
    const tint = new Color();
    for (const batch of this.batches) batch.count = 0;
    for (const { from, to, radius, color } of marks) {
      const batch = this.batches[to ? 0 : 1];
      const end = to ?? from;
      batch.write(batch.count++, [
        from.x,
        from.y,
        from.z,
        radius,
        end.x,
        end.y,
        end.z,
        0,
        ...tint.set(color).toArray(),
        0,
      ]);
    }
  }
}
