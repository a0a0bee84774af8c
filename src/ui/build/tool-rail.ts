import {
  Box,
  Cable,
  Crosshair,
  Diamond,
  Columns3,
  Eraser,
  FlipHorizontal2,
  Link2Off,
  MousePointer2,
  Paintbrush,
  RotateCcwSquare,
  RotateCw,
  ScanEye,
  Shapes,
  SquareDashedMousePointer,
  type IconNode,
} from "lucide";
import { KEY_COMMANDS, nameOfKey, type CommandId } from "../../input/keymap.js";
import type { Session } from "../../modes/session.js";
import { el, iconButton, setPressed, type Panel } from "../widgets/dom.js";

/** A command, its icon, and how to tell whether it is switched on. */
export type RailEntry = [CommandId, IconNode, (() => boolean)?];

/** A column of buttons, in groups, that run commands. */
export function createRail(session: Session, className: string, groups: RailEntry[][]): Panel {
  const buttons = groups.map((group) =>
    group.map(([id, shape]) => iconButton(KEY_COMMANDS[id].label, shape, () => session.mode.command(id))),
  );
  return {
    element: el(
      "nav",
      { className: `card tool-rail ${className}`, ariaLabel: "Tools" },
      ...buttons.flatMap((group, i) => [i > 0 && el("hr"), ...group]),
    ),
    refresh() {
      groups.flat().forEach(([id, , isOn], i) => {
        const button = buttons.flat()[i];
        button.title = `${KEY_COMMANDS[id].label} (${nameOfKey(session.keyboard.keysOf(id)[0] ?? "")})`;
        if (isOn) setPressed(button, isOn());
      });
    },
  };
}

const TOOL_ICONS = {
  place: Box,
  row: Columns3,
  select: MousePointer2,
  box: SquareDashedMousePointer,
  paint: Paintbrush,
  wire: Cable,
  shape: Diamond,
  erase: Eraser,
};

export function createToolRail(session: Session): Panel {
  const { build } = session;
  const { shown } = build.insight;
  return createRail(session, "build-only", [
    Object.entries(TOOL_ICONS).map(([name, shape]) => [
      `${name}Tool` as CommandId,
      shape,
      () => build.toolName === name,
    ]),
    [
      ["rotate", RotateCw],
      ["tip", RotateCcwSquare],
      ["mirror", FlipHorizontal2, () => !!build.mirror],
      ["joinOne", Link2Off, () => build.joinsOne],
    ],
    [
      ["seeThrough", ScanEye, () => shown.seeThrough],
      ["balance", Crosshair, () => shown.balance],
      ["bodies", Shapes, () => shown.bodies],
    ],
  ]);
}
