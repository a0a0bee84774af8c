import { CylinderGeometry, Float32BufferAttribute, Mesh, MeshBasicMaterial, type Object3D } from "three";
import { clamp } from "../../../math/scalar.js";
import type { Triple } from "../../../math/vec3.js";
import { patchShader } from "../../patch-shader.js";

/** m from the eye within which it is gone, and beyond which it is whole, so that it never hides what one has come for. */
const [NEAR, FAR] = [12, 50];

/** A shaft of light over a goal of some size, by which it is found from afar. */
export function createBeacon([width, , length]: Triple): Object3D {
  const radius = clamp(Math.min(width, length) / 4, 0.5, 5);
  const height = 14 * radius;
  const geometry = new CylinderGeometry(1.3 * radius, radius, height, 20, 1, true).translate(0, height / 2, 0);
  const { uv } = geometry.attributes;
  const colors = Array.from({ length: uv.count }, (_, i) => [1, 1, 1, 1 - uv.getY(i)]);
  geometry.setAttribute("color", new Float32BufferAttribute(colors.flat(), 4));
  const material = new MeshBasicMaterial({
    color: "#ffd75e",
    vertexColors: true,
    transparent: true,
    depthWrite: false,
  });
  const shared = "varying vec3 vToEye; varying vec3 vOut;";
  patchShader(material, {
    uniforms: {},
    vertex: {
      common: shared,
      begin_vertex: "vToEye = -(modelViewMatrix * vec4(position, 1.0)).xyz; vOut = normalMatrix * normal;",
    },
    fragment: {
      common: shared,
      color_fragment: `float facing = dot(normalize(vToEye), normalize(vOut));
        diffuseColor.a *= 0.8 * facing * facing * smoothstep(${NEAR}.0, ${FAR}.0, length(vToEye));`,
    },
  });
  // It is light, and a click goes through it.
  return Object.assign(new Mesh(geometry, material), { raycast: () => {} });
}
