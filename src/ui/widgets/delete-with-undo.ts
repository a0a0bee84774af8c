import type { Garage } from "../../garage/garage.js";
import type { Notices } from "../../modes/notices.js";
import type { Entry } from "../../storage/entry-store.js";

export function deleteWithUndo(garage: Pick<Garage, "setDeleted">, notices: Notices, entry: Entry): void {
  const undo = (): void => void notices.attempt(() => garage.setDeleted(entry, false));
  void notices.attempt(async () => {
    await garage.setDeleted(entry, true);
    notices.say(`Deleted "${entry.name}".`, { label: "Undo", run: undo });
  });
}
