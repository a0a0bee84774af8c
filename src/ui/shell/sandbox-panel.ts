import type { ReadonlySignal } from "@preact/signals-core";
import GUI, { type Controller } from "lil-gui";
import { GRAVITY_RANGE } from "../../level/level.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { PHASES } from "../../modes/drive/tick-times.js";
import { follow } from "../../modes/follow.js";
import type { Notices } from "../../modes/notices.js";
import type { Sandbox } from "../../modes/sandbox.js";
import type { TimeFlow } from "../../modes/time-flow.js";
import type { View } from "../../render/view.js";
import type { DropKind } from "../../sim/props.js";
import type { Stage } from "../../sim/stage.js";
import { TERRAIN_RANGES } from "../../terrain/settings.js";
import { el, fill } from "../widgets/dom.js";
import { chooseFiles } from "../widgets/file-access.js";

/** ms between counts of the world. */
const STATISTICS_INTERVAL = 500;
const TERRAIN_LABELS = { seed: "Seed", heightScale: "Height scale", roughness: "Roughness", detail: "Detail" } as const;
const TERRAIN_KEYS = Object.keys(TERRAIN_LABELS) as (keyof typeof TERRAIN_LABELS)[];

interface Needs {
  sandbox: Sandbox;
  time: TimeFlow;
  stage: ReadonlySignal<Stage>;
  drive: ReadonlySignal<DriveMode | undefined>;
  view: View;
  notices: Pick<Notices, "attempt">;
}

/** Tuning and debugging, in lil-gui. It loads when first opened. */
export class SandboxPanel {
  private readonly gui: GUI;
  private readonly statistics = el("dl", "statistics");
  private readonly values = {
    seed: 0,
    heightScale: 0,
    roughness: 0,
    detail: 0,
    gravity: 0,
    timeScale: 1,
    paused: false,
    kind: "sphere" as DropKind,
    place: "",
    levels: false,
  };
  private places: Controller;
  private countedAt = 0;
  private readonly followValues = follow(() => this.showValues());

  constructor(
    private readonly needs: Needs,
    parent: HTMLElement,
    close: () => unknown,
  ) {
    const { sandbox, time, stage, view, notices } = needs;
    const { values } = this;
    this.gui = new GUI({ container: parent, title: "Sandbox" }).hide();
    // A control that kept the focus would swallow the driving keys.
    this.gui.domElement.addEventListener(
      "click",
      ({ detail, target }) => detail > 0 && (target as Element).closest("button")?.blur(),
    );
    this.gui
      .onFinishChange(() => {
        (document.activeElement as HTMLElement | null)?.blur();
        // A refused value is put back, once the control's own handler has had it.
        queueMicrotask(() => this.showValues());
      })
      .onChange(() => view.invalidate());
    const change = (run: () => void): void => void notices.attempt(run);
    const act = (folder: GUI, name: string, run: () => unknown): Controller =>
      folder.add({ [name]: () => void notices.attempt(run) }, name);

    act(this.gui, "Close", close);
    const terrain = this.gui.addFolder("Terrain");
    for (const key of TERRAIN_KEYS) {
      const controller =
        key === "seed"
          ? terrain.add(values, key)
          : terrain.add(values, key, TERRAIN_RANGES[key][0], TERRAIN_RANGES[key][1], key === "detail" ? 1 : 0.05);
      controller.name(TERRAIN_LABELS[key]).onFinishChange((value: number) => {
        if (value !== stage.value.terrain.settings[key]) change(() => sandbox.reshapeTerrain({ [key]: value }));
      });
    }
    act(terrain, "Import a heightmap PNG…", async () => {
      const [[file], { readHeightmap }] = await Promise.all([
        chooseFiles("image/png"),
        import("../../files/heightmap-png.js"),
      ]);
      sandbox.reshapeTerrain({
        landscape: "heightmap",
        heightmap: readHeightmap(new Uint8Array(await file.arrayBuffer())),
      });
    });
    this.places = terrain.add(values, "place", []).name("Start at (or drag the pin)");
    this.places.onChange((name: string) =>
      change(() => sandbox.moveSpawn(stage.value.terrain.landmarks.find((landmark) => landmark.name === name)!)),
    );

    const physics = this.gui.addFolder("Physics");
    physics
      .add(values, "gravity", ...GRAVITY_RANGE, 0.01)
      .name("Gravity")
      .onChange((gravity: number) => change(() => sandbox.setGravity(gravity)));
    physics
      .add(values, "timeScale", 0.05, 1, 0.05)
      .name("Speed of time")
      .onChange((scale: number) => change(() => sandbox.setTimeScale(scale)));
    physics
      .add(values, "paused")
      .name("Pause")
      .onChange((paused: boolean) => (time.paused.value = paused));
    act(physics, "Single step", () => sandbox.stepOnce());

    const props = this.gui.addFolder("Props");
    props.add(values, "kind", ["sphere", "cube", "barrel"]).name("Kind");
    for (const count of [1, 100, 1000])
      act(props, `Drop ${count.toLocaleString("en")}`, () => sandbox.drop(values.kind, count));
    act(props, "Clear", () => sandbox.clearProps());

    const overlays = this.gui.addFolder("Overlays").close();
    overlays.add(view.overlays, "colliders").name("Colliders");
    overlays.add(view.overlays, "sleeping").name("Sleeping bodies");
    overlays
      .add(values, "levels")
      .name("Tile levels")
      .onChange((shown: boolean) => (view.ground.material.showLevels.value = Number(shown)));
    this.gui.addFolder("Statistics").close().$children.append(this.statistics);
  }

  /** Returns whether it is now shown. */
  toggle(): boolean {
    const shown = this.gui._hidden;
    this.gui.show(shown);
    this.needs.view.spawnMarker.group.visible = shown;
    this.needs.view.invalidate();
    return shown;
  }

  update(now: number): void {
    this.followValues();
    this.showStatistics(now);
  }

  private showValues(): void {
    const { values } = this;
    const { stage, time } = this.needs;
    const { terrain, level } = stage.value;
    for (const key of TERRAIN_KEYS) values[key] = terrain.settings[key];
    values.gravity = level.gravity;
    values.timeScale = time.scale.value;
    values.paused = time.paused.value;
    values.place = terrain.landmarks.find(({ x, z }) => x === level.spawn.x && z === level.spawn.z)?.name ?? "The pin";
    this.places.options(terrain.landmarks.map(({ name }) => name));
    for (const controller of this.gui.controllersRecursive()) controller.updateDisplay();
  }

  private showStatistics(now: number): void {
    if (now - this.countedAt < STATISTICS_INTERVAL || !this.statistics.offsetHeight) return;
    this.countedAt = now;
    const { view } = this.needs;
    const drive = this.needs.drive.value;
    const census = drive?.timeline.census();
    const rows = {
      ...(drive &&
        census && {
          "Dynamic bodies": `${census.awake} awake, ${census.asleep} asleep`,
          "Other bodies": `${census.fixed} fixed, ${census.kinematic} kinematic`,
          Colliders: census.colliders,
          Contacts: census.contacts,
          "Tick, ms": "median / 90% / 99%",
          ...Object.fromEntries(
            PHASES.map((phase) => [
              `· ${phase} the step`,
              drive.times
                .percentiles(phase)
                .map((time) => time.toFixed(2))
                .join(" / "),
            ]),
          ),
        }),
      "Draw calls": view.cost.drawCalls,
      Triangles: view.cost.triangles.toLocaleString("en"),
      Tiles: `${view.ground.drawnTiles} drawn, ${view.ground.atlas.size} kept`,
      Quality: view.quality.name,
    };
    fill(
      this.statistics,
      ...Object.entries(rows).flatMap(([name, value]) => [el("dt", {}, name), el("dd", {}, String(value))]),
    );
  }
}
