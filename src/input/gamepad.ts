import type { HeldInput } from "./held-input.js";
import type { CommandId } from "./keymap.js";

/** Buttons of the standard layout. */
const [A, B, X, Y, LB, RB, LT, RT, BACK, START, LEFT_STICK, RIGHT_STICK, UP, DOWN, LEFT, RIGHT] = Array.from(
  { length: 16 },
  (_, i) => i,
);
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
  ["Left stick click", "Assist on or off"],
  ["Bumpers", "Move a joint"],
  ["Pad left, right", "Choose that joint"],
  ["Pad up, down", "Lift and lower"],
  ["A, X", "Brake, fire"],
  ["B", "Rewind (hold)"],
  ["Y", "Set upright, or repair"],
  ["Back", "Restart"],
  ["Start", "Build or drive"],
];

/** The browser gives such a device's axes in any order, and its triggers and pedals rest at one end of theirs. */
const isUnmapped = (pad: Gamepad): boolean => pad.mapping === "";

/** Reads the first connected gamepad that has the standard layout. Call `poll` once a frame. */
export class GamepadReader implements HeldInput {
  actions: Record<string, number> = {};
  /** Every axis and button, as `pad:axis0` and `pad:button0`, for machines that bring bindings of their own. */
  raw: Record<string, number> = {};
  /** B is held. */
  rewinding = false;
  /** In this frame: 1 if the pad has been pressed right, −1 if left. */
  jointStep = 0;
  private pressed = new Set<number>();
  private hasExplained = false;

  constructor(
    private readonly onCommand: (id: CommandId) => void,
    private readonly say: (text: string) => void,
  ) {}

  poll(): void {
    const connected = navigator.getGamepads?.().filter((each): each is Gamepad => !!each?.connected) ?? [];
    const pad = connected.find((each) => !isUnmapped(each));
    if (!pad) this.explainUnmapped(connected);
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
          assist: button(LEFT_STICK),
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
    this.pressed = new Set(pad?.buttons.flatMap(({ value }, index) => (value > 0.5 ? [index] : [])));
    const isNew = (index: number): boolean => this.pressed.has(index) && !before.has(index);
    this.jointStep = Number(isNew(RIGHT)) - Number(isNew(LEFT));
    for (const [index, id] of COMMANDS) if (isNew(index)) this.onCommand(id);
  }

  /** It waits for a button, because some mice and keyboards pass for gamepads too. */
  private explainUnmapped(pads: Gamepad[]): void {
    if (this.hasExplained || !pads.some(({ buttons }) => buttons.some(({ value }) => value > 0.5))) return;
    this.hasExplained = true;
    this.say(
      "The browser does not know this controller's layout, so it is ignored. Try its XInput mode, or another browser.",
    );
  }
}
