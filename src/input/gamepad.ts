import type { HeldInput } from "./held-input.js";
import type { CommandId } from "./keymap.js";

/** Buttons of the standard layout. */
const [A, B, X, Y, LB, RB, LT, RT, BACK, START, , RIGHT_STICK, UP, DOWN] = Array.from({ length: 14 }, (_, i) => i);
const COMMANDS: [number, CommandId][] = [
  [START, "switchMode"],
  [Y, "upright"],
  [BACK, "restart"],
  [RIGHT_STICK, "camera"],
];
const DEAD_ZONE = 0.14;

/** What the help sheet says of the layout below. */
export const GAMEPAD_HELP = [
  ["Triggers", "Forward and reverse"],
  ["Left stick", "Steer"],
  ["Right stick", "Pitch and roll"],
  ["Bumpers", "Joints"],
  ["Pad up, down", "Lift and lower"],
  ["A, X", "Brake, fire"],
  ["B", "Rewind (hold)"],
  ["Y, Back", "Set upright, restart"],
  ["Start", "Build or drive"],
];

/** Reads the first connected gamepad. Call `poll` once a frame. */
export class GamepadReader implements HeldInput {
  actions: Record<string, number> = {};
  /** Every axis and button, as `pad:axis0` and `pad:button0`, for machines that bring bindings of their own. */
  raw: Record<string, number> = {};
  /** B is held. */
  rewinding = false;
  private pressed = new Set<number>();

  constructor(private readonly onCommand: (id: CommandId) => void) {}

  poll(): void {
    const pad = navigator.getGamepads?.().find((each) => each?.connected);
    const button = (index: number): number => pad?.buttons[index]?.value ?? 0;
    const stick = (index: number): number => {
      const value = pad?.axes[index] ?? 0;
      return (Math.sign(value) * Math.max(Math.abs(value) - DEAD_ZONE, 0)) / (1 - DEAD_ZONE);
    };
    this.actions = pad
      ? {
          throttle: button(RT) - button(LT),
          hingeSpin: button(RB) - button(LB),
          lift: button(UP) - button(DOWN),
          steer: stick(0),
          roll: stick(2),
          pitch: stick(3),
          brake: button(A),
          fire: button(X),
        }
      : {};
    this.raw = Object.fromEntries(
      pad
        ? [
            ...pad.axes.map((_, i) => [`pad:axis${i}`, stick(i)]),
            ...pad.buttons.map((_, i) => [`pad:button${i}`, button(i)]),
          ]
        : [],
    );
    this.rewinding = button(B) > 0.5;
    const before = this.pressed;
    this.pressed = new Set(COMMANDS.flatMap(([index]) => (button(index) > 0.5 ? [index] : [])));
    for (const [index, id] of COMMANDS) if (this.pressed.has(index) && !before.has(index)) this.onCommand(id);
  }
}
