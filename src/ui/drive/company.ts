import { type ReadonlySignal } from "@preact/signals-core";
import { CarFront, Flag, Plus, X } from "lucide";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { follow } from "../../modes/follow.js";
import { openDialog } from "../widgets/dialog.js";
import { button, el, fill, icon, iconButton, setPressed, type Child, type Panel } from "../widgets/dom.js";
import { keyCap, type KeyBindings } from "../widgets/key-cap.js";

interface Needs {
  drive: ReadonlySignal<DriveMode | undefined>;
  bindings: KeyBindings;
  chooseMachine(drive: DriveMode): void;
  openGarageRace(): unknown;
}

/** By entrant number. The second of a name is numbered, and so on. */
function namesIn({ seats }: DriveMode): (string | undefined)[] {
  const machines = seats.machines.value;
  return machines.map((machine, entrant) => {
    const before = machines.slice(0, entrant).filter((other) => other?.name === machine?.name).length;
    return machine && (before > 0 ? `${machine.name} ${before + 1}` : machine.name);
  });
}

/** The machines in a sandbox: set one down, take its seat, or take it away. A small screen has the list in a sheet. */
export function createCompany({ drive: driving, bindings, chooseMachine, openGarageRace }: Needs): Panel {
  const element = el("section", { className: "company", ariaLabel: "Machines" });

  /** `done` is called before each thing that the list does. */
  const listOf = (drive: DriveMode, done = (): void => {}): Child[] => {
    const act = (run: () => void) => () => {
      done();
      run();
    };
    const names = namesIn(drive);
    const rows = names.flatMap((name, entrant) => {
      if (name === undefined) return [];
      const seat = button(
        "text-button grow",
        act(() => drive.takeSeat(entrant)),
        el("span", {}, name),
      );
      seat.ariaLabel = `Drive ${name}`;
      setPressed(seat, entrant === drive.seat.value);
      return el(
        "div",
        "row",
        seat,
        entrant > 0 &&
          iconButton(
            `Take ${name} away`,
            X,
            act(() => drive.takeAway(entrant)),
          ),
      );
    });
    const add = button(
      "text-button accent",
      act(() => chooseMachine(drive)),
      icon(Plus),
      "Add a machine",
    );
    return [el("div", "seats", ...rows), rows.length < names.length ? add : el("p", "faint", "No room for more")];
  };
  const openList = (drive: DriveMode): void => {
    const dialog = openDialog("Machines", "narrow company", ...listOf(drive, () => dialog.close()));
  };

  const draw = (): void => {
    const drive = driving.value;
    element.hidden = !drive?.takesCompany;
    if (!drive) return;
    const count = drive.seats.machines.value.filter(Boolean).length;
    if (count === 1)
      return void fill(
        element,
        button("chip", () => chooseMachine(drive), icon(Plus), "Add a machine"),
        button("chip", openGarageRace, icon(Flag), "Race your garage"),
      );
    const header = el("header", "row faint", el("span", "grow", "Next machine"), keyCap(bindings, "nextSeat"));
    fill(
      element,
      el("div", "card", header, ...listOf(drive)),
      button("chip folded", () => openList(drive), icon(CarFront), `${count} machines`),
    );
  };
  return { element, update: follow(draw) };
}
