import { encode } from "uqr";
import { el } from "../widgets/dom.js";

/** One pixel to a module. The style sheet enlarges it. */
export function drawQrCode(text: string): HTMLCanvasElement {
  const { size, data } = encode(text, { border: 3 });
  const canvas = el("canvas", {
    className: "qr",
    width: size,
    height: size,
    role: "img",
    ariaLabel: "The room's QR code",
  });
  const pen = canvas.getContext("2d")!;
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, size, size);
  pen.fillStyle = "#000";
  data.forEach((row, y) => row.forEach((isDark, x) => isDark && pen.fillRect(x, y, 1, 1)));
  return canvas;
}
