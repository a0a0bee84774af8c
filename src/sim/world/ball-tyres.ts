import { multiply, rotate } from "../../math/quat.js";
import { UNIT } from "../../math/vec3.js";
import type { Terrain } from "../../terrain/terrain.js";
import type { Body } from "../physics/body.js";
import type { Rapier } from "../physics/rapier.js";
import { GRIP } from "../tyres/grip.js";

/**
 * For tyres that are bodies: casters, and wheels from block packs.
 * A heightfield has one friction all over, so a tyre takes on that of the ground under it instead. And a tyre, which
 * rolls as a ball, becomes its true cylinder once it leans so far that the ball would hold it off the ground.
 */
export function fitTyresToGround(RAPIER: Rapier, body: Body, terrain: Terrain): void {
  for (const { collider, sample: solid, lumps } of body.surfaces) {
    if (!solid.tyre || solid.cast) continue;
    const { centre, rotation } = body.motion;
    const onGround = centre.y - terrain.heightAt(centre.x, centre.z) < body.size.radius + 0.5;
    const grip = Math.fround((solid.friction ?? 1) * (onGround ? GRIP[terrain.surfaceAt(centre.x, centre.z)] : 1));
    if (collider.friction() !== grip) collider.setFriction(grip);

    if (solid.kind !== "cylinder" || lumps.length > 1) continue;
    const { radius, halfHeight } = solid;
    const lean = Math.abs(rotate(multiply(rotation, solid.localTransform.rotation), UNIT[solid.axis]).y);
    // At this lean, r·cos θ + h·sin θ = r: both shapes reach equally low, so the change gives no jolt.
    const lying = lean > (2 * radius * halfHeight) / (radius * radius + halfHeight * halfHeight);
    // Tipping over a sharp rim, Rapier lets the edge sink and then throws it out.
    const rim = 0.2 * Math.min(halfHeight, radius);
    if (lying === (collider.shapeType() === RAPIER.ShapeType.Ball))
      collider.setShape(
        lying ? new RAPIER.RoundCylinder(halfHeight - rim, radius - rim, rim) : new RAPIER.Ball(radius),
      );
  }
}
