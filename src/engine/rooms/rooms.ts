import { signal } from "@preact/signals-core";
import { InputError } from "../../checks/validate.js";
import type { Physics } from "../../modes/mode-switch.js";
import { secretIn } from "../../network/room-link.js";
import type { Visit, VisitNeeds } from "./visit.js";

type Needs = Omit<VisitNeeds, "simulator" | "onEnd" | "join"> & { physics: Promise<Physics> };

/** The way into a room. Nothing is fetched or contacted until it is taken. */
export class Rooms {
  readonly visit = signal<Visit | undefined>(undefined);
  private entering?: Promise<void>;

  constructor(private readonly needs: Needs) {}

  /** Shows the room's sheet, and first opens a room if the player is in none. */
  async invite(): Promise<void> {
    if (!this.visit.value) await this.enter();
    this.visit.value?.openSheet();
  }

  async join(fragment: string): Promise<void> {
    const secret = secretIn(fragment);
    if (!secret) throw new InputError("The room's link is cut short. Ask for it again.");
    if (secret === this.visit.value?.secret) return;
    this.visit.value?.leave();
    await this.enter(secret);
  }

  private enter(secret?: string): Promise<void> {
    const go = async (): Promise<void> => {
      const [{ visit }, { simulator }] = await Promise.all([import("./visit.js"), this.needs.physics]);
      const onEnd = (): void => (this.visit.value = undefined);
      this.visit.value = await visit({ ...this.needs, simulator, onEnd, join: (again) => this.enter(again) }, secret);
    };
    return (this.entering ??= go().finally(() => (this.entering = undefined)));
  }
}
