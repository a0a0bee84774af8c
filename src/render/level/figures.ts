// The things in a level that each need an object of their own: textured meshes, text, lights and fields.
import {
  AmbientLight,
  CanvasTexture,
  DirectionalLight,
  DoubleSide,
  Mesh,
  MeshBasicMaterial,
  MeshStandardMaterial,
  PlaneGeometry,
  RepeatWrapping,
  SphereGeometry,
  SpotLight,
  SRGBColorSpace,
  Texture,
  type Object3D,
} from "three";
import type { Figure } from "../../level/level.js";
import { UNCHANGED } from "../../math/affine.js";
import { StoredImage } from "../stored-image.js";
import { geometryOfMesh } from "./level-geometry.js";

type FigureOf<Type extends Figure["type"]> = Extract<Figure, { type: Type }>;

export function createTextured(
  { mesh, smooth, surface: { color, metalness, roughness, repeat } }: FigureOf<"mesh">,
  image: ImageBitmap | StoredImage,
): Object3D {
  const map = Object.assign(image instanceof StoredImage ? image.toTexture() : new Texture(image), {
    colorSpace: SRGBColorSpace,
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    anisotropy: 4,
    // The image was flipped as it was decoded. WebGL ignores this for a bitmap, but the exporter would flip it back.
    flipY: false,
    needsUpdate: true,
  });
  map.repeat.set(...repeat);
  const material = new MeshStandardMaterial({ color, metalness: 0.7 * metalness, roughness, map, side: DoubleSide });
  const geometry = geometryOfMesh(mesh, UNCHANGED, smooth);
  if (image instanceof StoredImage) {
    // Nothing has flipped it, so the mesh reads it from the other end. It repeats, so −v is as good as 1 − v.
    const { uv } = geometry.attributes;
    for (let i = 0; i < uv.count; i++) uv.setY(i, -uv.getY(i));
  }
  return Object.assign(new Mesh(geometry, material), {
    castShadow: true,
    receiveShadow: true,
  });
}

/** Pixels to a line. */
const LINE_HEIGHT = 96;

/** Drawn on a canvas, so it is text and nothing else. It faces the node's +Z. */
export function createText({ text, color, size }: FigureOf<"text">): Object3D {
  const lines = text.split("\n").slice(0, 12);
  const canvas = document.createElement("canvas");
  const pen = canvas.getContext("2d")!;
  const font = `900 ${0.8 * LINE_HEIGHT}px Nunito, sans-serif`;
  pen.font = font;
  const width = Math.min(Math.max(...lines.map((line) => pen.measureText(line).width)) + 16, 2048);
  Object.assign(canvas, { width, height: lines.length * LINE_HEIGHT });
  Object.assign(pen, { font, fillStyle: "#ffffff", textAlign: "center", textBaseline: "middle" });
  lines.forEach((line, i) => pen.fillText(line, width / 2, (i + 0.5) * LINE_HEIGHT, width));
  const map = Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace, anisotropy: 4 });
  return new Mesh(
    new PlaneGeometry((size * width) / LINE_HEIGHT, size * lines.length),
    new MeshBasicMaterial({ map, color, alphaTest: 0.4, side: DoubleSide }),
  );
}

/** A spot or a directional light shines along its node's −Y. */
export function createLight({ kind, color, intensity, angle, penumbra, distance }: FigureOf<"light">): Object3D {
  if (kind === "ambient") return new AmbientLight(color, intensity);
  const light =
    kind === "spot"
      ? new SpotLight(color, intensity, distance, angle, penumbra)
      : new DirectionalLight(color, intensity);
  light.target.position.set(0, -1, 0);
  return light.add(light.target);
}

export function createField({ color, opacity }: FigureOf<"field">): Object3D {
  const material = new MeshBasicMaterial({
    color,
    opacity,
    transparent: true,
    depthWrite: false,
    side: DoubleSide,
    forceSinglePass: true,
  });
  return new Mesh(new SphereGeometry(0.5, 24, 14), material);
}
