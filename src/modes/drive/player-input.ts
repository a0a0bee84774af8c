import type { GamepadReader } from "../../input/gamepad.js";
import type { HeldInput } from "../../input/held-input.js";
import type { Keyboard } from "../../input/keyboard.js";
import { mixActions } from "../../input/mix-actions.js";
import { actionOfKey, BY_HAND, type LiveControls } from "../../machine/controls.js";
import { AIM_ACTIONS } from "../../machine/turrets.js";
import { AXES, type Vec3 } from "../../math/vec3.js";
import { NO_INPUT, type EntrantInput, type InputSource } from "../../recording/tick-input.js";
import type { Handle } from "./control-hints.js";

export interface Devices {
  keyboard: Keyboard;
  gamepad: Pick<GamepadReader, "actions" | "raw" | "rewinding" | "jointStep">;
  touch: HeldInput;
}

/** An aim moves in this many steps each way: finer than a stick, as one step is 10 cm at 100 m. */
const AIM_STEPS = 1000;

function actionsOfAim(aim: Vec3): Record<string, number> {
  const steps = AXES.map((axis, i) => [AIM_ACTIONS[i], Math.round(aim[axis] * AIM_STEPS) / AIM_STEPS]);
  return Object.fromEntries(steps.filter(([, value]) => value !== 0));
}

/** The keys that a machine has for single blocks. */
export function ownKeysOf({ keys }: LiveControls): string[] {
  return [...new Set([...keys.keys()].flatMap((codes) => codes.split(" ")))].filter(Boolean);
}

/** The keys, the gamepad and the touch screen, as one entrant's input. They are read once a frame. */
export class PlayerInput implements InputSource {
  private input = NO_INPUT;
  /** Actions that are held for the next tick only. */
  private tapped: Record<string, number> = {};
  /** The joint that the gamepad's bumpers move, once the player has chosen one. */
  private chosenJoint?: Handle;

  constructor(private readonly devices: Devices) {}

  get wantsRewind(): boolean {
    const { keyboard, gamepad, touch } = this.devices;
    return keyboard.isHeld("rewind") || gamepad.rewinding || touch.rewinding;
  }

  /** Whether the throttle is more than half open, either way, with the brake off. */
  get isUrging(): boolean {
    const { throttle = 0, brake = 0 } = this.input.actions;
    return Math.abs(throttle) > 0.5 && brake === 0;
  }

  tap(action: string): void {
    this.tapped[action] = 1;
  }

  /** Returns the joint that the gamepad has chosen for its bumpers in this frame, if it has. */
  chooseJoint(handles: Handle[]): Handle | undefined {
    const { jointStep } = this.devices.gamepad;
    if (this.chosenJoint && !handles.includes(this.chosenJoint)) this.chosenJoint = undefined;
    if (!jointStep) return undefined;
    const joints = handles.filter(({ movesJoints }) => movesJoints);
    const place = joints.findIndex((joint) =>
      this.chosenJoint ? joint === this.chosenJoint : joint.action === "hingeSpin",
    );
    this.chosenJoint = joints.at((place + jointStep) % joints.length);
    return this.chosenJoint;
  }

  /** `aim` is the way, in the world, that turrets are to point. */
  readAsDriver(controls: LiveControls, aim?: Vec3): void {
    const { keyboard, gamepad, touch } = this.devices;
    const isUsed = (action: string): boolean => controls.actions.has(action);
    const ownKeys = ownKeysOf(controls).filter((code) => keyboard.isDown(code));
    const rawPad = Object.entries(gamepad.raw).filter(([action]) => isUsed(action));
    const own = Object.fromEntries([...ownKeys.map((code) => [actionOfKey(code), 1]), ...rawPad]);
    const byHand = { [BY_HAND]: Number(controls.byHand) };
    const actions = mixActions(keyboard.readActions(isUsed), own, ...this.readPad(), touch.actions, byHand);
    this.input = { actions: aim ? { ...actions, ...actionsOfAim(aim) } : actions };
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
    const { input, tapped } = this;
    if (Object.keys(tapped).length === 0) return input;
    this.tapped = {};
    return { actions: mixActions(input.actions, tapped) };
  }

  /** The gamepad's actions, with its bumpers on the chosen joint. */
  private readPad(): Record<string, number>[] {
    const { actions } = this.devices.gamepad;
    if (!this.chosenJoint) return [actions];
    const { hingeSpin = 0, ...others } = actions;
    const { forward, back = forward } = this.chosenJoint;
    const [action, value] = hingeSpin < 0 ? back : forward;
    return [others, { [action]: value * Math.abs(hingeSpin) }];
  }
}
