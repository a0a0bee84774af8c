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
  const tool = (id: CommandId, name: string, shape: IconNode): RailEntry => ({
    id,
    name,
    shape,
    isOn: () => build.toolName.value === TOOL_COMMANDS[id],
  });
  return createRail(needs, "build-only", [
    [
      tool("placeTool", "Place", Box),
      tool("rowTool", "Row", Columns3),
      tool("selectTool", "Select", MousePointer2),
      tool("boxTool", "Box select", SquareDashedMousePointer),
      tool("paintTool", "Paint", Paintbrush),
      tool("wireTool", "Wire", Cable),
      tool("shapeTool", "Shape", Diamond),
      tool("eraseTool", "Delete", Eraser),
    ],
    [
      { id: "rotate", name: "Rotate", shape: RotateCw, pinned: true },
      { id: "tip", name: "Tip over", shape: RotateCcwSquare, pinned: true },
      { id: "mirror", name: "Mirror", shape: FlipHorizontal2, isOn: () => !!build.mirror },
      { id: "joinOne", name: "Join only", shape: Link2Off, isOn: () => build.joinsOne },
    ],
    [
      { id: "seeThrough", name: "See through", shape: ScanEye, isOn: () => shown.seeThrough.value },
      { id: "balance", name: "Balance", shape: Crosshair, isOn: () => shown.balance.value },
      { id: "bodies", name: "Bodies", shape: Shapes, isOn: () => shown.bodies.value },
    ],
  ]);
}
