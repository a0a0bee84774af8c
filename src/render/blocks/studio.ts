// The light, the camera and the film that small pictures of blocks are taken with.
import {
  Box3,
  DirectionalLight,
  HemisphereLight,
  OrthographicCamera,
  Scene,
  SRGBColorSpace,
  Vector3,
  WebGLRenderTarget,
  type Camera,
  type WebGLRenderer,
} from "three";
import type { Vec3 } from "../../math/vec3.js";

const VIEW_FROM = new Vector3(1, 0.72, 1.05).normalize();

export function createStudio(): Scene {
  const sun = new DirectionalLight("#fff3df", 2.3);
  sun.position.set(0.5, 1, 0.9);
  return new Scene().add(sun, new HemisphereLight("#eaf2ff", "#b5a48c", 2));
}

/** A camera that just holds these points. */
export function framePoints(points: Iterable<Vec3>, aspect: number): OrthographicCamera {
  const camera = new OrthographicCamera();
  camera.position.copy(VIEW_FROM);
  camera.lookAt(0, 0, 0);
  camera.updateMatrixWorld();
  const seen = new Box3();
  const inView = new Vector3();
  for (const point of points) seen.expandByPoint(inView.copy(point).applyMatrix4(camera.matrixWorldInverse));
  const [{ x, y }, size] = [seen.getCenter(new Vector3()), seen.getSize(new Vector3())];
  const half = 0.55 * Math.max(size.y, size.x / aspect, 1.1);
  Object.assign(camera, {
    left: x - half * aspect,
    right: x + half * aspect,
    top: y + half,
    bottom: y - half,
    near: -seen.max.z - 3,
    far: -seen.min.z + 3,
  }).updateProjectionMatrix();
  return camera;
}

export function createTarget({ width, height }: HTMLCanvasElement): WebGLRenderTarget {
  return new WebGLRenderTarget(width, height, { samples: 4, colorSpace: SRGBColorSpace });
}

/** Draws on a clear background. */
export function shoot(renderer: WebGLRenderer, scene: Scene, camera: Camera, target: WebGLRenderTarget): void {
  renderer.setRenderTarget(target);
  renderer.setClearColor("#000000", 0);
  renderer.render(scene, camera);
  renderer.setRenderTarget(null);
}

/** WebGL's rows run from the bottom up. */
export function copyPixels(pixels: Uint8ClampedArray, canvas: HTMLCanvasElement): void {
  const { width, height } = canvas;
  const image = new ImageData(width, height);
  for (let row = 0; row < height; row++)
    image.data.set(pixels.subarray(4 * width * row, 4 * width * (row + 1)), 4 * width * (height - 1 - row));
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
