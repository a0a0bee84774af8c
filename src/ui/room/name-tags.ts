import { sizeOf } from "../../math/bounds.js";
import { distance } from "../../math/vec3.js";
import type { Party } from "../../modes/room/party.js";
import { MOST_ENTRANTS } from "../../recording/tick-input.js";
import type { View } from "../../render/view.js";
import { chassisMotionOf } from "../../sim/frame.js";
import { el, setText, type Panel } from "../widgets/dom.js";
import { colourOf } from "./colours.js";

/** m: how far over a machine its name hangs, and from how far away the name also tells the distance. */
const [ABOVE, FAR] = [1.2, 150];

/** Each other player's name, over their machine. In football the computer's show too, for their colours. */
export function createNameTags(party: Party, view: Pick<View, "project" | "camera">): Panel {
  const tags = Array.from({ length: MOST_ENTRANTS }, () => el("p", { className: "player-tag", hidden: true }));
  return {
    element: el("div", { className: "player-tags", ariaHidden: "true" }, ...tags),
    update() {
      const { frame, driving, room } = party;
      const kind = party.world.value?.kind;
      tags.forEach((tag, seat) => {
        const entrant = seat === room.me?.seat && !driving?.isWatching ? undefined : frame?.entrants[seat];
        const player = room.lobby?.players.find((each) => each.seat === seat);
        const name = player?.name ?? (kind === "roam" ? undefined : driving?.nameOf(seat));
        const centre = entrant && name && (entrant.walker?.pose.position ?? chassisMotionOf(entrant).centre);
        const seen = centre && view.project({ ...centre, y: centre.y + 0.6 * sizeOf(entrant.facts.bounds).y + ABOVE });
        tag.hidden = !seen || seen.behind;
        if (!seen || seen.behind) return;
        const away = distance(centre, view.camera.position);
        setText(tag, away > FAR ? `${name} · ${10 * Math.round(away / 10)} m` : name);
        tag.style.translate = `${seen.x}px ${seen.y}px`;
        tag.style.setProperty("--colour", colourOf(seat, kind));
        tag.classList.toggle("computer", !player);
      });
    },
  };
}
