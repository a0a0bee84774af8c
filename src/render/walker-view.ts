import { Color, Group, Mesh, MeshStandardMaterial } from "three";
import { PAINT } from "../content/palette.js";
import { length2 } from "../math/scalar.js";
import type { Transform } from "../math/transform.js";
import type { Frame } from "../sim/frame.js";
import { WALKER_CENTRE } from "../sim/props.js";
import { applyTransformToObject } from "../three.js";
import { addDriver } from "./models/blocks/shared/driver.js";
import { DARK, Model } from "./models/model.js";

const LEG = 0.62;
/** Radians of the stride for each metre walked. */
const STRIDE = 2.6;

function meshOf(model: Model, material: MeshStandardMaterial): Mesh {
  const geometry = model.build();
  const { tint } = geometry.attributes;
  const paint = new Color(PAINT.teal);
  for (let i = 0; i < tint.count; i++) if (tint.getW(i) > 0) tint.setXYZ(i, paint.r, paint.g, paint.b);
  return Object.assign(new Mesh(geometry.setAttribute("color", tint), material), { castShadow: true });
}

/** One driver. */
class Figure {
  readonly group = new Group();
  private readonly legs: Mesh[];
  private walked = 0;

  constructor() {
    const material = new MeshStandardMaterial({ vertexColors: true, roughness: 0.45 });
    const torso = new Model().cylinder(0.23, 0.2, DARK, { at: [0, LEG + 0.06 - WALKER_CENTRE, 0] });
    addDriver(torso, LEG + 0.15 - WALKER_CENTRE, 0);
    const leg = new Model()
      .cylinder(0.09, LEG, DARK, { at: [0, -LEG / 2, 0] })
      .box([0.19, 0.12, 0.3], DARK, { at: [0, 0.06 - LEG, 0.05] });
    this.legs = [-0.12, 0.12].map((x) =>
      meshOf(leg, material)
        .translateX(x)
        .translateY(LEG - WALKER_CENTRE),
    );
    this.group.add(meshOf(torso, material), ...this.legs).visible = false;
  }

  /** With no pose, the driver is in the seat. */
  show(pose?: Transform, speed = 0, dt = 0): void {
    this.group.visible = !!pose;
    if (!pose) return;
    applyTransformToObject(this.group, pose);
    this.walked += speed * dt;
    this.legs.forEach(
      (leg, i) => (leg.rotation.x = 0.8 * Math.min(speed / 3, 1) * Math.sin(STRIDE * this.walked + i * Math.PI)),
    );
  }
}

/** The drivers who are on foot. */
export class WalkerView {
  readonly group = new Group();
  /** By entrant number. */
  private readonly figures: Figure[] = [];

  /** `inSeat` is the entrant whose driver is hidden, as the camera is in their place. `dt` is in simulated seconds. */
  show({ entrants }: Pick<Frame, "entrants">, inSeat?: number, dt = 0): void {
    this.figures.forEach((figure) => figure.show());
    entrants.forEach((entrant, number) => {
      if (!entrant?.walker || number === inSeat) return;
      const figure = (this.figures[number] ??= new Figure());
      if (!figure.group.parent) this.group.add(figure.group);
      const { pose, velocity } = entrant.walker;
      figure.show(pose, length2(velocity.x, velocity.z), dt);
    });
  }
}
