import type { Body } from "../physics/body.js";
import type { Joint } from "../physics/joint.js";

/** A body, and the joint that leads from it toward the root. */
export interface Branch {
  body: Body;
  joint?: Joint;
  parent?: Branch;
}

/** The bodies that unbroken joints hold to a root, nearest first. A closed loop is cut where its two ways meet. */
export function growTree(root: Body, jointsOf: (body: Body) => readonly Joint[]): Map<Body, Branch> {
  const tree = new Map<Body, Branch>([[root, { body: root }]]);
  for (const [body, parent] of tree) {
    for (const joint of jointsOf(body)) {
      const next = joint.a === body ? joint.b : joint.a;
      if (!tree.has(next)) tree.set(next, { body: next, joint, parent });
    }
  }
  return tree;
}

/** From a branch up to, and without, another; or else to the root. */
export function pathOf(branch: Branch, until?: Branch): Branch[] {
  const path: Branch[] = [];
  for (let step: Branch | undefined = branch; step && step !== until; step = step.parent) path.push(step);
  return path;
}

/** The furthest branch from the root that all of these hang from. */
export function forkOf([first, ...others]: readonly Branch[]): Branch {
  const paths = others.map((branch) => pathOf(branch));
  return pathOf(first).find((step) => paths.every((path) => path.includes(step)))!;
}
