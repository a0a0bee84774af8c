import { exampleCatalog } from "../../src/content/catalog.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { PAINT_FINISHES } from "../../src/machine/graph-schema.js";
import { seededRandom } from "../../src/math/random.js";

const PAINTS = ["#ffc233", "#e8453c", "#3b82e0", "#f4efe4"];

/**
 * A four-wheeled machine of exactly `count` blocks, every one joined to all that it touches.
 * "solid" is a block of cubes. "hollow" is an irregular open shell of mixed, painted blocks.
 */
export function largeCar(count, style = "solid") {
  const sketch = new Sketch();
  const random = seededRandom(count);
  const hollow = style === "hollow";
  const half = Math.max(1, Math.round(hollow ? Math.sqrt(count) / 5.2 : Math.cbrt(count) * 0.55));
  const long = Math.round(1.4 * half) + 1;
  for (const z of [long, -long]) sketch.pair(z > 0 ? "wheel.steering.large" : "wheel.powered.large", [half + 1, 0, z]);
  const put = (typeId, at, placing) => sketch.graph.size < count && sketch.put(typeId, at, placing);
  for (let y = 0; sketch.graph.size < count; y++) {
    if (y === 1) put("control.seat", [0, 1, 0]);
    for (let z = -long; z <= long; z++) {
      for (let x = -half; x <= half; x++) {
        if (y === 1 && x === 0 && z === 0) continue;
        if (!hollow) put("frame.cube.1", [x, y, z]);
        else if (y === 0 || Math.abs(x) === half || Math.abs(z) === long || (x % 6 === 3 && z % 6 === 3)) {
          const wall = Math.abs(x) === half || Math.abs(z) === long;
          // Gaps and odd shapes only where the blocks round them still hold each other.
          const odd =
            (x + y + z) % 2 === 0 && y % 2 === 1 && wall && Math.abs(x) + Math.abs(z) < half + long ? random() : 1;
          if (odd > 0.3)
            put(
              odd < 0.5
                ? "frame.wedge.1"
                : odd < 0.65
                  ? "frame.cylinder.1"
                  : odd < 0.8
                    ? "frame.corner.1"
                    : "frame.cube.1",
              [x, y, z],
              { paint: PAINTS[(y >> 1) % 4] },
            );
        }
      }
    }
  }
  return sketch.graph;
}

/** Every kind of block in every finish by turns, laid out on a grid with room between them. */
export function oneOfEach() {
  const sketch = new Sketch();
  const types = exampleCatalog.list();
  const across = Math.ceil(Math.sqrt(types.length));
  const finishes = [undefined, ...PAINT_FINISHES];
  types.forEach(({ id }, i) => {
    const [x, z] = [i % across, Math.floor(i / across)].map((place) => 8 * (place - across / 2));
    sketch.put(id, [x, 0, z], { finish: finishes[i % finishes.length] });
  });
  return sketch.graph;
}
