import type { ReadonlySignal } from "@preact/signals-core";
import type { Drag, Pointer } from "../input/gestures.js";
import type { View } from "../render/view.js";
import type { Stage } from "../sim/stage.js";
import type { Sandbox } from "./sandbox.js";

/** The pin that marks where the machine starts. In a sandbox it can be dragged, whatever the mode. */
export class SpawnPin {
  constructor(
    private readonly view: Pick<View, "spawnMarker" | "rayAt" | "camera" | "invalidate">,
    private readonly stage: ReadonlySignal<Stage>,
    private readonly sandbox: Pick<Sandbox, "canReshape" | "moveSpawn">,
  ) {}

  grab(pointer: Pointer): Drag | undefined {
    const { view, sandbox } = this;
    const { terrain, level } = this.stage.value;
    if (!sandbox.canReshape || !view.spawnMarker.isHit(view.rayAt(pointer))) return undefined;
    const { position } = view.spawnMarker.group;
    const start = position.clone();
    return {
      move(to) {
        const { origin, direction } = view.rayAt(to);
        position.copy(terrain.raycast(origin, direction, view.camera.far) ?? position);
        view.invalidate();
      },
      end: () => sandbox.moveSpawn({ ...level.spawn, x: position.x, z: position.z }),
      cancel: () => position.copy(start),
    };
  }
}
