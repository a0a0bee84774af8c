import { stageOf, start } from "./drive.js";

export const PILE_UP_TICKS = 1100;

export const pileUpStage = () => stageOf("flat", { spawn: { x: 0, z: -70 } });

/** One machine, and three that join it from the other points of the compass. All four race for the middle. */
export function startPileUp() {
  return start("buggy", pileUpStage());
}

export function pileUpInput(machines, tick) {
  const places = [
    undefined,
    { x: 0, z: 70, heading: Math.PI },
    { x: 70, z: 0, heading: -Math.PI / 2 },
    { x: -70, z: 0, heading: Math.PI / 2 },
  ];
  const ordersOf = (entrant) => {
    if (entrant > 0 && tick === entrant) return [{ type: "join", machine: machines[entrant], near: places[entrant] }];
    if (entrant === 0 && tick === 400) return [{ type: "drop", kind: "barrel", count: 12, at: { x: 0, y: 6, z: 0 } }];
    if (entrant === 1 && tick === 700) return [{ type: "walk" }];
    if (entrant === 2 && tick === 900) return [{ type: "repair" }];
    return entrant === 3 && tick === 1000 ? [{ type: "leave" }] : [];
  };
  return places.map((_, entrant) => ({
    actions: { throttle: 1, walkX: 1, fire: tick % 100 > 80 ? 1 : 0 },
    orders: ordersOf(entrant),
  }));
}
