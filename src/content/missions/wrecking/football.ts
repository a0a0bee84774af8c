import { GUNS } from "../arms.js";
import { atLeast, bonusUnless, MEADOW, mission, rival, start, trigger } from "../mission.js";
import { STRIKER } from "./machines.js";
import { KITS, pitch, pitchPlace, playsFor } from "./pitch.js";

const [OURS, THEIRS] = [{ of: "team 0 scores" }, { of: "team 1 scores" }];

export const FOOTBALL = mission({
  id: "football",
  name: "Cup final",
  rules: {
    goal: "Put the ball in the red goal twice, before the red car scores two.",
    hint: "Get behind the ball, and push it gently. An arm on each side of the nose keeps it from rolling off.",
    budget: 30,
    medals: [37, 60, 120],
    limit: 120,
    bans: GUNS,
    suggests: STRIKER.id,
  },
  terrain: MEADOW,
  machines: [STRIKER],
  nodes: [
    pitch(
      start(pitchPlace(0)),
      rival("red", pitchPlace(7), { name: "Red", machine: STRIKER.id, paint: KITS[1], ...playsFor(1) }),
    ),
    trigger("won", { does: "task", label: "Goals", gauge: true }, atLeast(2, "fired", OURS)),
    trigger("lost", { does: "lose", label: "Red scored two." }, atLeast(2, "fired", THEIRS)),
    bonusUnless("Let no goal in", atLeast(1, "fired", THEIRS)),
  ],
});
