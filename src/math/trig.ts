// Trigonometry from + − × ÷ and √ alone. IEEE 754 fixes those to the bit; it leaves Math.sin to each browser.

const HALF_PI = Math.PI / 2;

export function sin(angle: number): number {
  const halfTurns = Math.round(angle / Math.PI);
  const x = angle - halfTurns * Math.PI;
  // Taylor's series in Horner form; within ±π/2 the first term left out is below 1e-18.
  let series = 1;
  for (let n = 20; n >= 2; n -= 2) series = 1 - (series * x * x) / (n * (n + 1));
  return halfTurns % 2 === 0 ? x * series : -x * series;
}

export function cos(angle: number): number {
  return sin(angle + HALF_PI);
}

export function atan2(y: number, x: number): number {
  if (y === 0) return x < 0 ? Math.PI : 0;
  if (Math.abs(y) > Math.abs(x)) return Math.sign(y) * HALF_PI - atanOfSmall(x / y);
  return atanOfSmall(y / x) + (x < 0 ? Math.sign(y) * Math.PI : 0);
}

/** For |t| ≤ 1. Halving the angle twice brings t under 0.2, where the series converges fast. */
function atanOfSmall(t: number): number {
  t /= 1 + Math.sqrt(1 + t * t);
  t /= 1 + Math.sqrt(1 + t * t);
  let series = 0;
  for (let n = 19; n >= 1; n -= 2) series = 1 / n - t * t * series;
  return 4 * t * series;
}
