import { messageOf } from "../checks/validate.js";
import type { Garage } from "../garage/garage.js";
import type { Notices } from "./notices.js";

interface Needs {
  garage: Pick<Garage, "store" | "writeBackup" | "writePartialBackup">;
  notices: Pick<Notices, "report">;
  download(name: string, extension: string, text: string): void;
}

/** Downloads the whole garage, or says why it cannot. */
export async function exportGarage({ garage, notices, download }: Needs): Promise<void> {
  try {
    download("Snapyard garage", "json", await garage.writeBackup());
  } catch (fault) {
    const exportPart = async (): Promise<void> =>
      download("Snapyard garage (part)", "json", await garage.writePartialBackup());
    const action = { label: "Export this tab's work", run: () => void exportPart() };
    notices.report(`Nothing was exported. ${messageOf(fault)}`, garage.store.hasUnstored ? action : undefined);
  }
}
