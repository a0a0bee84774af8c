// The panels that help a player find their way, fly, and get out of trouble. They are fetched when first needed.
import { Undo2 } from "lucide";
import type { HeldInput } from "../../input/held-input.js";
import type { CommandId } from "../../input/keymap.js";
import { follow } from "../../modes/follow.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Sandbox } from "../../modes/sandbox.js";
import type { View } from "../../render/view.js";
import "../styles/aids.css";
import { button, icon, type Panel } from "../widgets/dom.js";
import type { KeyBindings } from "../widgets/key-cap.js";
import { createCompass } from "./compass.js";
import { createInstruments } from "./instruments.js";
import { createRescueOffer } from "./rescue-offer.js";

interface Needs {
  drive: ModeSwitch["drive"];
  sandbox: Pick<Sandbox, "isAway" | "canReshape" | "resetSpawn">;
  view: Pick<View, "camera">;
  bindings: KeyBindings;
  command(id: CommandId): void;
  touch: Pick<HeldInput, "rewinding">;
}

export type Aids = Record<"compass" | "instruments" | "rescue" | "wayBack", Panel>;

function createWayBack(sandbox: Needs["sandbox"]): Panel {
  const element = button("chip way-back", () => sandbox.resetSpawn(), icon(Undo2), "Back to the pad");
  return { element, update: follow(() => (element.hidden = !sandbox.isAway || !sandbox.canReshape)) };
}

export function createAids({ drive, sandbox, view, bindings, touch, command }: Needs): Aids {
  return {
    compass: createCompass(drive, view),
    instruments: createInstruments(drive),
    rescue: createRescueOffer(drive, bindings, touch, () => command("clip")),
    wayBack: createWayBack(sandbox),
  };
}
