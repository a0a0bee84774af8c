// These are classes, because objects with getters of their own each have their own shape, which is slow to read.
import type { RigidBody, World } from "@dimforge/rapier3d";
import { isLeftToMixer } from "../../machine/controls.js";
import type { Transform } from "../../math/transform.js";
import type { Rig } from "../mixer/rig.js";
import type { Body } from "../physics/body.js";
import type { BehaviorContext } from "./behavior.js";
import type { Linkage } from "./linkage.js";
import type { Mount } from "./mount.js";

export class RidingMount implements Mount {
  constructor(
    private readonly linkage: Linkage,
    readonly index: number,
    readonly local: Transform,
  ) {}

  get body(): Body {
    return this.linkage.layout.owners[this.index];
  }
}

type Given = Omit<BehaviorContext, "world" | "body" | "rig" | "isMixed">;

export class Context implements BehaviorContext {
  readonly plan: Given["plan"];
  readonly state: Given["state"];
  readonly input: Given["input"];
  readonly read: Given["read"];
  readonly isCutOff: Given["isCutOff"];
  readonly physics: Given["physics"];
  readonly host: Given["host"];
  readonly linkage: Given["linkage"];
  readonly mixer: Given["mixer"];
  readonly group: Given["group"];
  readonly mount: Given["mount"];
  readonly mountOf: Given["mountOf"];
  readonly joint: Given["joint"];

  constructor(given: Given) {
    this.plan = given.plan;
    this.state = given.state;
    this.input = given.input;
    this.read = given.read;
    this.isCutOff = given.isCutOff;
    this.physics = given.physics;
    this.host = given.host;
    this.linkage = given.linkage;
    this.mixer = given.mixer;
    this.group = given.group;
    this.mount = given.mount;
    this.mountOf = given.mountOf;
    this.joint = given.joint;
  }

  get world(): World {
    return this.physics.world;
  }

  get body(): RigidBody {
    return this.mount.body.rigid;
  }

  get rig(): Rig {
    return this.mixer.rigOf(this.mount.body);
  }

  isMixed(control: string): boolean {
    return isLeftToMixer(this.plan.controls?.[control]);
  }
}

/** For a program's own factory, which may copy its context by spreading it. That takes only an object's own members. */
export function spreadable(context: Context): Context {
  for (const name of ["world", "body", "isMixed"]) {
    const member = Object.getOwnPropertyDescriptor(Context.prototype, name)!;
    Object.defineProperty(context, name, { ...member, enumerable: true });
  }
  return context;
}
