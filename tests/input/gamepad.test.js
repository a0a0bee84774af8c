import { expect, test, vi } from "vitest";
import { GamepadReader } from "../../src/input/gamepad.js";

const padOf = (mapping, axes) => ({
  connected: true,
  mapping,
  axes,
  buttons: Array.from({ length: 16 }, () => ({ value: 0 })),
});
/** Its triggers are the third and sixth axes, at rest. */
const unmapped = () => padOf("", [0, 0, -1, 0, 0, -1]);

function plugIn(...pads) {
  vi.stubGlobal("navigator", { getGamepads: () => [null, ...pads] });
  const [onCommand, say] = [vi.fn(), vi.fn()];
  const reader = new GamepadReader(onCommand, say);
  reader.poll();
  return { reader, onCommand, say };
}

test("a gamepad with no standard mapping gives no input, and says why once when it is pressed", () => {
  const pad = unmapped();
  const { reader, onCommand, say } = plugIn(pad);
  expect(reader.actions).toEqual({});
  expect(reader.raw).toEqual({});
  expect(say).not.toHaveBeenCalled();
  pad.buttons[9].value = 1;
  reader.poll();
  reader.poll();
  expect(say).toHaveBeenCalledOnce();
  expect(onCommand).not.toHaveBeenCalled();
});

test("a standard gamepad is read though another device comes before it", () => {
  const { reader } = plugIn(unmapped(), padOf("standard", [1, 0, 0, 0]));
  expect(reader.actions).toMatchObject({ steer: 1, roll: 0 });
});
