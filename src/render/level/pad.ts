import { CanvasTexture, CircleGeometry, Mesh, MeshLambertMaterial, SRGBColorSpace } from "three";

/** m */
export const PAD_RADIUS = 11;

/** The building pad: a metre grid, a border, and arrows that point forward. */
export function createPad(): Mesh {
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

  const map = Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace, anisotropy: 8 });
  const material = new MeshLambertMaterial({
    map,
    polygonOffset: true,
    polygonOffsetFactor: -1,
    polygonOffsetUnits: -4,
  });
  return Object.assign(new Mesh(new CircleGeometry(PAD_RADIUS, 64).rotateX(-Math.PI / 2), material), {
    receiveShadow: true,
  });
}
