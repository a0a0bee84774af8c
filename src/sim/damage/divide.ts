import type { PlannedBody } from "../../machine/plan.js";
import { DisjointSets } from "../../math/disjoint-sets.js";
import type { Body } from "../physics/body.js";
import type { Lump } from "../physics/lumps.js";
import type { Solid } from "../physics/solid.js";
import type { Links } from "./links.js";

/** What one fragment of a broken body is made from: lumps that it takes whole, and its share of those that were cut. */
interface Portion {
  index: number;
  plan: PlannedBody;
  whole: Lump[];
  cut: Solid[];
  links: number[];
}

interface Division {
  portions: Portion[];
  /** By mount index. A part of another body has none. */
  shares: (Portion | undefined)[];
}

/** The fragments that the links still holding leave. A fixed body's fragments are fixed only where they hold the anchor. */
export function divide({ plan, lumps }: Body, { a, b }: Links, holding: number[], mountCount: number): Division {
  const held = new DisjointSets(mountCount);
  for (const link of holding) held.join(a[link], b[link]);
  const portions: Portion[] = [];
  const shares = new Array<Portion | undefined>(mountCount);
  const start = (): Portion => {
    const fragment: PlannedBody = {
      id: `${plan.id}.${portions.length}`,
      kind: "dynamic",
      origin: plan.origin,
      colliders: [],
      sourceBlocks: [],
      sourceParts: [],
    };
    portions.push({ index: portions.length, plan: fragment, whole: [], cut: [], links: [] });
    return portions[portions.length - 1];
  };
  for (const lump of lumps) {
    const first = (shares[held.find(lump.solids[0].mount)] ??= start());
    let isCut = false;
    for (const { mount, collider } of lump.solids) {
      const portion = (shares[mount] = shares[held.find(mount)] ??= start());
      portion.plan.colliders.push(collider);
      if (plan.kind !== "dynamic" && collider.anchored) portion.plan.kind = plan.kind;
      isCut ||= portion !== first;
    }
    if (isCut) for (const solid of lump.solids) shares[solid.mount]!.cut.push(solid);
    else first.whole.push(lump);
  }
  for (const link of holding) shares[a[link]]!.links.push(link);
  return { portions, shares };
}
