import type { PlannedBody } from "../../machine/plan.js";
import type { Body } from "../physics/body.js";
import type { Lump } from "../physics/lumps.js";
import type { Solid } from "../physics/solid.js";
import { divide } from "./divide.js";
import type { Links } from "./links.js";

/** What befell the body at an index of `bodies`: some of its links broke, or, with none named, it was cleared away. */
export interface Mishap {
  body: number;
  broken?: readonly number[];
}

/** Which bodies a machine is in. It never changes, and follows from the machine as built and its history. */
export interface Layout {
  bodies: readonly Body[];
  /** Debris that has been cleared away. It stays in the world, switched off, as joints and behaviours point at it. */
  retired: readonly Body[];
  /** By mount index. */
  owners: readonly Body[];
  /** The links that still hold. */
  holding: ReadonlyMap<Body, readonly number[]>;
  history: readonly Mishap[];
}

/** Makes a fragment's body from the lumps that it takes whole, and its share of those that were cut. */
export type MakeFragment = (plan: PlannedBody, whole: Lump[], cut: Solid[]) => Body;

/** The layout after a mishap. Fragments go at the end of its bodies, and are in no world yet. */
export function layoutAfter(layout: Layout, mishap: Mishap, links: Links, makeFragment: MakeFragment): Layout {
  const body = layout.bodies[mishap.body];
  const others = layout.bodies.filter((each) => each !== body);
  const history = [...layout.history, mishap];
  if (!mishap.broken) return { ...layout, bodies: others, retired: [...layout.retired, body], history };

  const isBroken = new Uint8Array(links.a.length);
  for (const link of mishap.broken) isBroken[link] = 1;
  const left = (layout.holding.get(body) ?? []).filter((link) => !isBroken[link]);
  const holding = new Map(layout.holding);
  const { portions, shares } = divide(body, links, left, layout.owners.length);
  if (portions.length === 1) return { ...layout, holding: holding.set(body, left), history };

  const fragments = portions.map(({ plan, whole, cut }) => makeFragment(plan, whole, cut));
  fragments.forEach((fragment, i) => holding.set(fragment, portions[i].links));
  holding.delete(body);
  const owners = layout.owners.map((owner, mount) => (owner === body ? fragments[shares[mount]!.index] : owner));
  return { ...layout, bodies: [...others, ...fragments], owners, holding, history };
}
