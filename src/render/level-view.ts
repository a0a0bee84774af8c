import {
  BufferAttribute,
  BufferGeometry,
  CanvasTexture,
  CircleGeometry,
  Group,
  Mesh,
  MeshLambertMaterial,
  SRGBColorSpace,
} from "three";
import type { Stage } from "../sim/stage.js";
import { disposeTree } from "./dispose-tree.js";
import { patchShader } from "./patch-shader.js";

/** m */
const PAD_RADIUS = 11;

/** The building pad's markings: a metre grid, a border, and an arrow that points forward. */
function paintPad(): CanvasTexture {
  const size = 1024;
  const canvas = Object.assign(document.createElement("canvas"), { width: size, height: size });
  const pen = canvas.getContext("2d")!;
  pen.setTransform(size / (2 * PAD_RADIUS), 0, 0, size / (2 * PAD_RADIUS), size / 2, size / 2);
  const stroke = (color: string, width: number, trace: () => void): void => {
    Object.assign(pen, { strokeStyle: color, lineWidth: width }).beginPath();
    trace();
    pen.stroke();
  };
  pen.fillStyle = "#d9d4c7";
  pen.fillRect(-PAD_RADIUS, -PAD_RADIUS, 2 * PAD_RADIUS, 2 * PAD_RADIUS);
  stroke("#c2bcae", 0.035, () => {
    for (let at = 0.5 - PAD_RADIUS; at < PAD_RADIUS; at++) for (const side of [99, -99]) pen.rect(at, at, side, side);
  });
  stroke("#4b5563", 1.1, () => pen.arc(0, 0, PAD_RADIUS - 0.5, 0, 2 * Math.PI));
  for (let i = 0; i < 24; i++)
    stroke("#ffc233", 0.36, () => pen.arc(0, 0, PAD_RADIUS - 0.52, (i * Math.PI) / 12, ((i + 0.55) * Math.PI) / 12));
  pen.lineCap = pen.lineJoin = "round";
  for (const z of [6.3, 7.5])
    stroke("#fbf8f0", 0.42, () => [-1, 0, 1].forEach((x) => pen.lineTo(1.3 * x, z + 1 - Math.abs(x))));
  return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace, anisotropy: 8 });
}

/** Faint two-metre checks, which show the slope and the speed of a plain surface. */
function createSolidMaterial(color: string): MeshLambertMaterial {
  return patchShader(new MeshLambertMaterial({ color, flatShading: true }), {
    vertex: {
      common: "varying vec2 vPlace;",
      begin_vertex: "vPlace = (modelMatrix * vec4(position, 1.0)).xz * 1.5708 + 0.3;",
    },
    fragment: {
      common: "varying vec2 vPlace;",
      color_fragment:
        "float check = sin(vPlace.x) * sin(vPlace.y); diffuseColor.rgb *= 0.93 + 0.07 * clamp(check / (fwidth(check) + 1e-4), -1.0, 1.0);",
    },
  });
}

/** Draws what a level places on its terrain. */
export class LevelView {
  readonly group = new Group();

  setStage({ level, terrain }: Stage): void {
    disposeTree(this.group);
    this.group.clear();
    const pad = new Mesh(
      new CircleGeometry(PAD_RADIUS, 64).rotateX(-Math.PI / 2),
      new MeshLambertMaterial({
        map: paintPad(),
        polygonOffset: true,
        polygonOffsetFactor: -1,
        polygonOffsetUnits: -4,
      }),
    );
    pad.position.y = terrain.heightAt(0, 0);
    pad.receiveShadow = true;
    this.group.add(pad);
    for (const { positions, indices, color } of level.solids) {
      const geometry = new BufferGeometry()
        .setAttribute("position", new BufferAttribute(positions, 3))
        .setIndex(new BufferAttribute(indices, 1));
      geometry.computeVertexNormals();
      this.group.add(
        Object.assign(new Mesh(geometry, createSolidMaterial(color)), { castShadow: true, receiveShadow: true }),
      );
    }
  }
}
