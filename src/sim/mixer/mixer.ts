import { groupBy } from "../../math/group.js";
import type { Body, Physics } from "../physics/body.js";
import type { Joint } from "../physics/joint.js";
import type { Host } from "../runtime/host.js";
import type { Linkage } from "../runtime/linkage.js";
import type { Mount } from "../runtime/mount.js";
import { growTree } from "./body-tree.js";
import type { Effector, Holder, Runner, RunnerSpec, Steerer } from "./parts.js";
import { Rig, type Helm, type RigParts } from "./rig.js";

/** Knows what each of a machine's blocks can do, and keeps a rig for each piece of it that has any. */
export class Mixer {
  private readonly parts: RigParts = { runners: [], steerers: [], effectors: [], holders: [] };
  private readonly helms: { seat: Mount; helm: Helm }[] = [];
  private rigs: Rig[] = [];
  private byBody = new Map<Body, Rig>();
  private revision = -1;

  constructor(
    private readonly physics: Physics,
    private readonly host: Host,
    private readonly linkage: Linkage,
  ) {}

  addEffector(effector: Effector): Effector {
    this.parts.effectors.push(effector);
    return effector;
  }

  addRunner(spec: RunnerSpec): Runner {
    spec.state.press = spec.state.rolling = spec.state.sliding = 0;
    // Rapier finds nothing in a world that has not stepped, so the first wide look waits a tick.
    spec.state.clear = 0;
    spec.state.nextLook = 2;
    const direct = { up: 0, ahead: 0, across: 0 };
    const runner: Runner = {
      ...spec,
      ahead: 0,
      rightward: 0,
      share: 0,
      load: 0,
      direct,
      turnedBy: undefined,
      leads: false,
    };
    this.parts.runners.push(runner);
    return runner;
  }

  addSteerer(mount: Mount, joint: Joint): Steerer {
    const steerer = { mount, joint, ahead: 0, rightward: 0, sense: 0 };
    this.parts.steerers.push(steerer);
    return steerer;
  }

  addHolder(holder: Holder): void {
    this.parts.holders.push(holder);
  }

  addHelm(seat: Mount, helm: Helm): void {
    this.helms.push({ seat, helm });
  }

  /** Of a body that carries something which was added. */
  rigOf(body: Body): Rig {
    return this.byBody.get(body)!;
  }

  update(dt: number): void {
    if (this.revision !== this.linkage.revision) this.regroup();
    for (const rig of this.rigs) rig.update(dt);
  }

  private regroup(): void {
    const { runners, steerers, effectors, holders } = this.parts;
    const ends = [...this.linkage.joints.values()].flatMap((joint) =>
      joint.broken ? [] : [joint.a, joint.b].map((body) => ({ body, joint })),
    );
    const endsByBody = groupBy(ends, ({ body }) => body);
    const jointsOf = (body: Body): Joint[] => endsByBody.get(body)?.map(({ joint }) => joint) ?? [];

    this.revision = this.linkage.revision;
    this.rigs = [];
    this.byBody = new Map();
    const mounts = [
      this.helms.map(({ seat }) => seat),
      [...runners, ...steerers, ...effectors, ...holders].map(({ mount }) => mount),
    ];
    for (const { body } of mounts.flat()) {
      if (this.byBody.has(body)) continue;
      const helm = this.helms.find(({ seat }) => seat.body === body)?.helm;
      // A rig grows from its seat, or else from its heaviest body.
      const piece = growTree(body, jointsOf);
      const heaviest = [...piece.keys()].reduce((a, b) => (b.massProperties.mass > a.massProperties.mass ? b : a));
      const tree = helm ? piece : growTree(heaviest, jointsOf);
      const on = <Part extends { mount: Mount }>(parts: Part[]): Part[] =>
        parts.filter(({ mount }) => tree.has(mount.body));
      const parts = { runners: on(runners), steerers: on(steerers), effectors: on(effectors), holders: on(holders) };
      const rig = new Rig(this.physics, this.host, this.linkage, tree, parts, helm);
      this.rigs.push(rig);
      for (const each of tree.keys()) this.byBody.set(each, rig);
    }
  }
}
