import { sizeOf } from "../../math/bounds.js";
import { distance } from "../../math/vec3.js";
import type { Party } from "../../modes/room/party.js";
import { playerIn } from "../../network/lobby.js";
import { MOST_ENTRANTS } from "../../recording/tick-input.js";
import type { View } from "../../render/view.js";
import { chassisMotionOf } from "../../sim/frame.js";
import { el, setText, type Panel } from "../widgets/dom.js";
import { colourOf } from "./colours.js";

/** m: how far over a machine its name hangs, and from how far away the name also tells the distance. */
const [ABOVE, FAR] = [1.2, 150];
/** CSS pixels within which two tags overlap: about a short name's width, and a line's height. */
const CROWDED = { x: 64, y: 20 };

/** Each other player's name over their machine, and in a round the computer's. Of two that overlap, the nearer shows. */
export function createNameTags(party: Party, view: Pick<View, "project" | "camera">): Panel {
  const tags = Array.from({ length: MOST_ENTRANTS }, () => el("p", { className: "player-tag", hidden: true }));
  return {
    element: el("div", { className: "player-tags", ariaHidden: "true" }, ...tags),
    update() {
      const { frame, driving, room } = party;
      const kind = party.world.value?.kind;
      const inView = (frame?.entrants ?? []).flatMap((entrant, seat) => {
        const name = entrant && party.nameOf(seat);
        if (!entrant || !name || (seat === room.me?.seat && !driving?.isWatching)) return [];
        const centre = entrant.walker?.pose.position ?? chassisMotionOf(entrant).centre;
        const seen = view.project({ ...centre, y: centre.y + 0.6 * sizeOf(entrant.facts.bounds).y + ABOVE });
        const isPlayer = !!playerIn(room.lobby?.players, seat);
        return seen.behind ? [] : { ...seen, seat, name, isPlayer, away: distance(centre, view.camera.position) };
      });
      const shown: typeof inView = [];
      for (const each of inView.sort((a, b) => Number(b.isPlayer) - Number(a.isPlayer) || a.away - b.away))
        if (shown.every(({ x, y }) => Math.abs(x - each.x) > CROWDED.x || Math.abs(y - each.y) > CROWDED.y))
          shown.push(each);
      tags.forEach((tag, seat) => {
        const found = shown.find((each) => each.seat === seat);
        tag.hidden = !found;
        if (!found) return;
        const { x, y, name, away, isPlayer } = found;
        setText(tag, away > FAR ? `${name} · ${10 * Math.round(away / 10)} m` : name);
        tag.style.translate = `${x}px ${y}px`;
        tag.style.setProperty("--colour", colourOf(seat, kind));
        tag.classList.toggle("computer", !isPlayer);
        tag.classList.toggle("of-team", kind === "football");
      });
    },
  };
}
