import type { ReadonlySignal } from "@preact/signals-core";
import { Plus, X } from "lucide";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { follow } from "../../modes/follow.js";
import { button, el, fill, icon, iconButton, setPressed, type Panel } from "../widgets/dom.js";
import { keyCap, type KeyBindings } from "../widgets/key-cap.js";

interface Needs {
  drive: ReadonlySignal<DriveMode | undefined>;
  bindings: KeyBindings;
  chooseMachine(drive: DriveMode): void;
}

/** The machines in a sandbox: set one down, take its seat, or take it away. */
export function createCompany({ drive: driving, bindings, chooseMachine }: Needs): Panel {
  const element = el("section", { ariaLabel: "Machines" });
  const rowOf = (drive: DriveMode, name: string, entrant: number): HTMLElement => {
    const seat = button("text-button grow", () => drive.takeSeat(entrant), el("span", {}, name));
    seat.ariaLabel = `Drive ${name}`;
    setPressed(seat, entrant === drive.seat.value);
    return el("div", "row", seat, entrant > 0 && iconButton(`Take ${name} away`, X, () => drive.takeAway(entrant)));
  };
  const draw = (): void => {
    const drive = driving.value;
    element.hidden = !drive?.takesCompany;
    if (!drive) return;
    const machines = drive.seats.machines.value;
    const rows = machines.flatMap((machine, entrant) => (machine ? [rowOf(drive, machine.name, entrant)] : []));
    const isAlone = rows.length === 1;
    const add = button(
      isAlone ? "chip" : "text-button accent",
      () => chooseMachine(drive),
      icon(Plus),
      "Add a machine",
    );
    element.className = isAlone ? "company" : "company card";
    if (isAlone) fill(element, add);
    else
      fill(
        element,
        el("header", "row faint", el("span", "grow", "Next seat"), keyCap(bindings, "nextSeat")),
        el("div", "seats", ...rows),
        rows.length < machines.length && add,
      );
  };
  return { element, update: follow(draw) };
}
