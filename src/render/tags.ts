import { CanvasTexture, Group, Mesh, MeshBasicMaterial, PlaneGeometry, SRGBColorSpace, Vector3 } from "three";
import type { Vec3 } from "../math/vec3.js";

/** A few words over a place. Those that share a place take a `row` each, from 0 upward. */
export interface Tag {
  at: Vec3;
  row: number;
  text: string;
  color: string;
}

/** Of a tag: in pixels on its canvas, and as a share of its distance from the eye. */
const [PIXELS, HEIGHT] = [48, 0.028];
const FONT = `800 ${0.6 * PIXELS}px Nunito, sans-serif`;
const WIDEST = 12 * PIXELS;

type TagMesh = Mesh<PlaneGeometry, MeshBasicMaterial>;

function createTag({ at, row, text, color }: Tag): TagMesh {
  const canvas = document.createElement("canvas");
  const pen = canvas.getContext("2d")!;
  pen.font = FONT;
  const width = Math.min(Math.ceil(pen.measureText(text).width) + PIXELS / 2, WIDEST);
  Object.assign(canvas, { width, height: PIXELS });
  Object.assign(pen, { font: FONT, fillStyle: color, textAlign: "center", textBaseline: "middle" });
  pen.roundRect(0, 0, width, PIXELS, PIXELS / 3);
  pen.fill();
  pen.fillStyle = "#ffffff";
  pen.fillText(text, width / 2, 0.54 * PIXELS, width - PIXELS / 2);
  const map = Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
  const mesh = new Mesh(
    new PlaneGeometry(width / PIXELS, 1).translate(0, 1.1 * (row + 1), 0),
    new MeshBasicMaterial({ map, transparent: true, depthTest: false, toneMapped: false, fog: false }),
  );
  mesh.position.copy(at);
  mesh.onBeforeRender = (_, __, eye) => {
    const depth = -new Vector3().copy(at).applyMatrix4(eye.matrixWorldInverse).z;
    mesh.matrixWorld.compose(mesh.position, eye.quaternion, mesh.scale.setScalar(HEIGHT * Math.max(depth, 0)));
  };
  return Object.assign(mesh, { renderOrder: 12, frustumCulled: false });
}

/** Labels that face the eye and keep their size on the screen. */
export class Tags {
  readonly group = new Group();
  private shown = new Map<string, TagMesh>();

  show(tags: Tag[]): void {
    const before = this.shown;
    this.shown = new Map(tags.map((tag) => [JSON.stringify(tag), before.get(JSON.stringify(tag)) ?? createTag(tag)]));
    for (const [key, { geometry, material }] of before)
      if (!this.shown.has(key)) for (const part of [geometry, material, material.map]) part?.dispose();
    this.group.clear();
    for (const mesh of this.shown.values()) this.group.add(mesh);
  }
}
