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
import type { CommandId } from "../../input/keymap.js";
import { TOOL_COMMANDS, type BuildMode } from "../../modes/build/build-mode.js";
import type { Panel } from "../widgets/dom.js";
import { createRail, type RailEntry, type RailNeeds } from "../widgets/rail.js";

export function createToolRail(
  build: Pick<BuildMode, "toolName" | "mirror" | "joinsOne" | "insight">,
  needs: RailNeeds,
): Panel {
  const { shown } = build.insight;
  const tool = (id: CommandId, shape: IconNode): RailEntry => [
    id,
    shape,
    () => build.toolName.value === TOOL_COMMANDS[id],
  ];
  return createRail(needs, "build-only", [
    [
      tool("placeTool", Box),
      tool("rowTool", Columns3),
      tool("selectTool", MousePointer2),
      tool("boxTool", SquareDashedMousePointer),
      tool("paintTool", Paintbrush),
      tool("wireTool", Cable),
      tool("shapeTool", Diamond),
      tool("eraseTool", Eraser),
    ],
    [
      ["rotate", RotateCw],
      ["tip", RotateCcwSquare],
      ["mirror", FlipHorizontal2, () => !!build.mirror],
      ["joinOne", Link2Off, () => build.joinsOne],
    ],
    [
      ["seeThrough", ScanEye, () => shown.seeThrough.value],
      ["balance", Crosshair, () => shown.balance.value],
      ["bodies", Shapes, () => shown.bodies.value],
    ],
  ]);
}
