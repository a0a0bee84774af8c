import { Box, Eraser, RotateCw, type IconNode } from "lucide";
import type { ToolName } from "../modes/build/build-mode.js";
import type { Session } from "../modes/session.js";
import { el, iconButton, setPressed, type Panel } from "./dom.js";

const ICONS: Record<ToolName, IconNode> = { place: Box, erase: Eraser };

export function createToolRail({ build }: Session): Panel {
  const names = Object.keys(build.tools) as ToolName[];
  const buttons = names.map((name) => iconButton(build.tools[name].label, ICONS[name], () => build.useTool(name)));
  return {
    element: el(
      "nav",
      { className: "card tool-rail build-only", ariaLabel: "Tools" },
      ...buttons,
      el("hr"),
      iconButton("Rotate", RotateCw, () => build.command("rotate")),
    ),
    refresh: () => buttons.forEach((each, i) => setPressed(each, names[i] === build.toolName)),
  };
}
