import { signal, type ReadonlySignal } from "@preact/signals-core";
import { ISLAND } from "../../content/levels/sandboxes.js";
import type { Prefab } from "../../level/prefab.js";
import type { Lobby } from "../../network/lobby.js";
import type { Plan } from "../../network/set-up.js";
import type { World } from "../../network/world.js";
import { createStage, type Stage } from "../../sim/stage.js";
import type { Notices } from "../notices.js";
import { isContest, placesIn, planContest, planOn, type Contest } from "./plans.js";

/** What the host chooses for a room to play next. */
export class Programme {
  /** The computer makes up a contest's numbers. */
  readonly fills = signal(true);
  /** The level that was last roamed, to go back to after a round. */
  home?: Stage;
  private replan?: () => Promise<Plan>;

  constructor(
    private readonly world: ReadonlySignal<World | undefined>,
    private readonly lobby: ReadonlySignal<Lobby | undefined>,
    private readonly notices: Pick<Notices, "attempt">,
    private readonly begin: (plan: Plan) => void,
  ) {}

  play(stage: Stage): Promise<void> {
    return this.start(() => planOn(stage));
  }

  playLevel(prefab: Prefab): Promise<void> {
    return this.start(() => planOn(createStage(prefab, {}, this.world.value?.stage)));
  }

  playContest(contest: Contest): Promise<void> {
    const places = (): number => placesIn(contest, this.lobby.value!.players.length, this.fills.value);
    return this.start(() => planContest(contest, places(), this.world.value!.stage));
  }

  /** One who has taken over as host knows only the level of the round before. */
  rematch(): Promise<void> {
    const { kind, stage } = this.world.value!;
    return this.start(this.replan ?? (async () => ({ ...(await planOn(stage)), kind, isContest: isContest(stage) })));
  }

  roam(): Promise<void> {
    return this.home ? this.play(this.home) : this.playLevel(ISLAND);
  }

  private start(plan: () => Promise<Plan>): Promise<void> {
    return this.notices.attempt(async () => {
      this.begin(await plan());
      this.replan = plan;
    });
  }
}
