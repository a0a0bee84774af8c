import { Group, SpotLight } from "three";
import { transformPoint } from "../../math/transform.js";
import { vec3 } from "../../math/vec3.js";
import type { EntrantFrame } from "../../sim/frame.js";
import { blocksOfKind } from "../../sim/working-blocks.js";

/** Each light costs every lit pixel. Further headlamps only glow. */
const MOST_BEAMS = 2;
/** In the lamp's space: the lens, and a point of a beam that is dipped toward the road. */
const [LENS, DIPPED] = [vec3(0, 0, 0.1), vec3(0, -1.2, 10)];
/** Bright enough to show in sunlight. It fades more slowly than a real lamp, to light far ground without glare nearby. */
const BEAM = { intensity: 70, distance: 70, angle: 0.42, penumbra: 0.55, decay: 0.6 };

/** The beams of one machine's headlamps. A machine with none adds no light, and so no work, to the scene. */
export class Headlamps {
  private readonly lights = Array.from({ length: MOST_BEAMS }, () => Object.assign(new SpotLight("#fff0c8"), BEAM));
  readonly group = new Group().add(...this.lights.flatMap((light) => [light, light.target]));

  constructor() {
    this.show();
  }

  show(entrant?: EntrantFrame): void {
    const lamps = entrant ? blocksOfKind(entrant, "lamp").filter(({ props }) => props.beam) : [];
    const lit = lamps.filter(({ state }) => state.on);
    // Shaders are compiled for a number of lights, so a lamp that is put out only dims its own.
    this.group.visible = lamps.length > 0;
    this.lights.forEach((light, i) => {
      light.intensity = lit[i] ? BEAM.intensity : 0;
      if (!lit[i]) return;
      light.position.copy(transformPoint(lit[i].pose, LENS));
      light.target.position.copy(transformPoint(lit[i].pose, DIPPED));
    });
  }
}
