import { LatheGeometry, Vector2 } from "three";
import type { Finish, Model } from "../../model.js";

/** A smooth round body along Z, through points of [radius, z] from aft to fore. */
export function addSpindle(model: Model, profile: [number, number][], finish: Finish, segments = 24): void {
  model.add(
    new LatheGeometry(
      profile.map((point) => new Vector2(...point)),
      segments,
    ),
    finish,
    { along: "z" },
  );
}
