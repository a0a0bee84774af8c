import type { BlockType } from "../../../../machine/block-type.js";
import { runOf } from "../../../../machine/run-form.js";
import type { Triple } from "../../../../math/vec3.js";
import type { Finish } from "../../model.js";

export const LINK: Finish = { color: "#59616d", roughness: 0.5 };

/** A track's outline, seen from the side, in its block's space. */
export class TrackPath {
  /** m round it, and from one link to the next. */
  readonly length: number;
  readonly pitch: number;
  readonly links: number;

  constructor(
    readonly x: number,
    readonly radius: number,
    readonly width: number,
    readonly run: number,
  ) {
    this.length = 2 * run + 2 * Math.PI * radius;
    this.links = Math.round(this.length / (0.5 * radius));
    this.pitch = this.length / this.links;
  }

  static of(type: BlockType): TrackPath | undefined {
    const end = type.colliders.find(({ kind }) => kind === "cylinder");
    if (type.form !== "run" || end?.kind !== "cylinder") return undefined;
    return new TrackPath(end.transform.position.x, end.radius, 2 * end.halfHeight, runOf(type));
  }

  /** The size of one link. */
  get link(): Triple {
    return [this.width, 0.13 * this.radius, 0.62 * this.pitch];
  }

  /** The middle of the link that is this far round, going forward along the top, and its turn about X. */
  at(metres: number): { at: Triple; angle: number } {
    const { x, radius, run, length } = this;
    const round = ((metres % length) + length) % length;
    const side = round < length / 2 ? 1 : -1;
    const way = round % (length / 2);
    const bend = Math.max(way - run, 0) / radius;
    const out = radius - this.link[1] / 2;
    const z = Math.min(way, run) - run / 2 + out * Math.sin(bend);
    return { at: [x, side * out * Math.cos(bend), side * z], angle: bend + (side < 0 ? Math.PI : 0) };
  }

  /** The Z of each wheel that the belt runs on. */
  get wheels(): number[] {
    const gaps = Math.max(Math.floor(this.run / (1.5 * this.radius)), 1);
    return Array.from({ length: gaps + 1 }, (_, i) => this.run * (i / gaps - 0.5));
  }
}
