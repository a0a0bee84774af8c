import { massOf } from "../machine/plan.js";
import { sum } from "../math/scalar.js";
import { loadMachine } from "./load.js";
import type { Options, Report } from "./options.js";

const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

export function check(options: Options, name: string): Report {
  const { graph, plan } = loadMachine(name, options.blocks);
  const { diagnostics } = plan;
  const mass = Number(sum(plan.bodies, massOf).toPrecision(12));
  const json = { blocks: graph.size, bodies: plan.bodies.length, joints: plan.joints.length, mass, diagnostics };
  const problems = diagnostics.map(
    ({ level, message, blockIds }) => `${level}: ${message} ${blockIds.slice(0, 5).join(", ")}`,
  );
  return {
    json,
    lines: [
      `${counted(json.blocks, "block")}, ${counted(json.bodies, "body", "bodies")}, ${counted(json.joints, "joint")}, ${Number(mass.toFixed(mass < 1 ? 3 : 1))} kg`,
      ...(problems.length > 0 ? problems : ["No problems."]),
    ],
  };
}
