import { Group, type Texture } from "three";
import { Effects } from "./effects/effects.js";
import { Slipstream } from "./effects/slipstream.js";
import { CLOSE_TREES } from "./ground/close-trees.js";
import { Meadow } from "./ground/meadow.js";
import type { SceneryMeshes } from "./ground/scenery-meshes.js";
import { PropsView } from "./props-view.js";
import { WalkerView } from "./walker-view.js";

/** What the first frame does without: grass and the finer trees, and all that only a run shows. */
export class Dressing {
  readonly effects = new Effects();
  readonly props = new PropsView();
  readonly walker = new WalkerView();
  readonly slipstream = new Slipstream();
  readonly meadow: Meadow;
  readonly group = new Group();

  constructor(grain: Texture, scenery: SceneryMeshes) {
    this.meadow = new Meadow(grain);
    this.group.add(this.effects.group, this.props.group, this.walker.group, this.slipstream.mesh, this.meadow.group);
    scenery.setCloseModels(CLOSE_TREES);
  }
}
