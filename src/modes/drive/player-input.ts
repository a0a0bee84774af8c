import type { GamepadReader } from "../../input/gamepad.js";
import type { HeldInput } from "../../input/held-input.js";
import type { Keyboard } from "../../input/keyboard.js";
import { mixActions } from "../../input/mix-actions.js";
import { actionOfKey, type LiveControls } from "../../machine/controls.js";
import type { Vec3 } from "../../math/vec3.js";
import { NO_INPUT, type EntrantInput, type InputSource } from "../../recording/tick-input.js";

export interface Devices {
  keyboard: Keyboard;
  gamepad: Pick<GamepadReader, "actions" | "raw" | "rewinding">;
  touch: HeldInput;
}

/** The keys that a machine has for single blocks. */
export function ownKeysOf({ keys }: LiveControls): string[] {
  return [...new Set([...keys.keys()].flatMap((codes) => codes.split(" ")))].filter(Boolean);
}

/** The keys, the gamepad and the touch screen, as one entrant's input. They are read once a frame. */
export class PlayerInput implements InputSource {
  private input = NO_INPUT;

  constructor(private readonly devices: Devices) {}

  get wantsRewind(): boolean {
    const { keyboard, gamepad, touch } = this.devices;
    return keyboard.isHeld("rewind") || gamepad.rewinding || touch.rewinding;
  }

  readAsDriver(controls: LiveControls): void {
    const { keyboard, gamepad, touch } = this.devices;
    const isUsed = (action: string): boolean => controls.actions.has(action);
    const ownKeys = ownKeysOf(controls).filter((code) => keyboard.isDown(code));
    const rawPad = Object.entries(gamepad.raw).filter(([action]) => isUsed(action));
    const own = Object.fromEntries([...ownKeys.map((code) => [actionOfKey(code), 1]), ...rawPad]);
    this.input = { actions: mixActions(keyboard.readActions(isUsed), own, gamepad.actions, touch.actions) };
  }

  /** The camera must not reach the simulation, so the way that it looks is turned into the world's axes here. */
  readAsWalker({ x, z }: Vec3): void {
    const { keyboard, gamepad, touch } = this.devices;
    const held = mixActions(
      keyboard.readActions(() => false),
      gamepad.actions,
      touch.actions,
    );
    const { throttle = 0, steer = 0, brake = 0 } = held;
    const pace = 1 / Math.max(Math.hypot(throttle, steer), 1);
    const walkX = pace * (x * throttle - z * steer);
    const walkZ = pace * (z * throttle + x * steer);
    this.input = { actions: mixActions({ walkX, walkZ, brake }) };
  }

  inputAt(): EntrantInput {
    this.devices.keyboard.forgetTaps();
    return this.input;
  }
}
