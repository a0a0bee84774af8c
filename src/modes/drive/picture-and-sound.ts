import { Vector3 } from "three";
import type { Sound } from "../../audio/sound.js";
import type { Blueprint } from "../../machine/blueprint.js";
import { type Vec3 } from "../../math/vec3.js";
import type { View } from "../../render/view.js";
import { emptyFrame, type Frame } from "../../sim/frame.js";
import type { Stage } from "../../sim/stage.js";
import { TICK_SECONDS } from "../../sim/tick-clock.js";
import type { Moment, RunOutput } from "./run-output.js";

/** Shows a run in the view, and plays its sounds. The view must be dressed first. */
export class PictureAndSound implements RunOutput {
  constructor(
    private readonly view: View,
    private readonly sound: Pick<Sound, "hear" | "follow">,
  ) {}

  get eye(): Vec3 {
    return this.view.camera.position;
  }

  get ahead(): Vec3 {
    return this.view.camera.getWorldDirection(new Vector3()).setY(0).normalize();
  }

  get height(): number {
    return this.view.canvas.clientHeight;
  }

  get mayShake(): boolean {
    return !matchMedia("(prefers-reduced-motion: reduce)").matches;
  }

  showStage(stage: Stage): void {
    this.view.setStage(stage);
  }

  begin(inHand?: Blueprint): void {
    const { fleet, machine } = this.view;
    if (inHand) fleet.borrow({ blueprint: inHand, meshes: machine });
    else machine.group.visible = false;
  }

  show(frame: Frame, { stage, seat, elapsed, fromSeat, silent, trajectories, shapes }: Moment): void {
    const { view, sound } = this;
    const { effects, props, walker } = view.dressing!;
    const entrant = frame.entrants[seat];
    const hiddenDriver = fromSeat ? seat : undefined;
    view.fleet.show(frame, hiddenDriver);
    walker.show(frame, hiddenDriver, elapsed);
    props.show(frame);
    view.level.pose(frame, entrant?.progress, frame.tick * TICK_SECONDS);
    view.structures?.show(frame, frame.tick * TICK_SECONDS);
    view.ground.scenery.showFelled(frame, stage.terrain);
    effects.update(frame, stage.terrain, elapsed);
    effects.sights.show(trajectories);
    effects.headlamps.show(entrant);
    view.overlays.update(shapes);
    view.invalidate();
    sound.hear(frame, seat, stage.level);
    sound.follow(silent ? undefined : entrant, stage, view.underwater.isOn);
  }

  showMachines(entrants: Frame["entrants"]): void {
    this.clearAllButMachines();
    this.view.fleet.show({ entrants });
    this.view.invalidate();
  }

  end(): void {
    this.clearAllButMachines();
    this.view.fleet.clear();
    this.view.machine.group.visible = true;
  }

  private clearAllButMachines(): void {
    const { view } = this;
    const { effects, props, walker } = view.dressing!;
    const nothing = emptyFrame();
    props.show(nothing);
    walker.show(nothing);
    view.level.pose();
    view.structures?.show();
    view.ground.scenery.showFelled(nothing);
    view.overlays.update();
    effects.clear();
    this.sound.follow();
  }
}
