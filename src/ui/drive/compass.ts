import { computed, type ReadonlySignal } from "@preact/signals-core";
import { User } from "lucide";
import { Vector3 } from "three";
import { clamp, DEGREE, length2, minBy } from "../../math/scalar.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { follow } from "../../modes/follow.js";
import { bearingOf, destinationsOf, wordsForDistance } from "../../modes/travel/destinations.js";
import { MOST_ENTRANTS } from "../../recording/tick-input.js";
import type { View } from "../../render/view.js";
import { chassisMotionOf } from "../../sim/frame.js";
import type { Mark } from "../map/map-sheet.js";
import { iconOfPlace } from "../map/place-icons.js";
import { el, fill, icon, setHidden, setText, type Panel } from "../widgets/dom.js";

const POINTS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
const TICKS_TO_A_POINT = 3;
/** Radians from the strip's middle to each end, and to the farthest place that is named as ahead. */
const [HALF_SPAN, AHEAD] = [80 * DEGREE, 12 * DEGREE];
/** Pixels within which a nearer place hides a farther one. */
const CROWDED = 23;
const MOST_PLACES = 24;
/** m within which another player is in plain sight, and needs no mark. */
const IN_SIGHT = 60;
/** Radians. The mark of a player who is further round waits here, where the strip begins to fade. */
const EDGE = 0.7 * HALF_SPAN;

interface Sighting {
  name: string;
  mark: HTMLElement;
  /** Radians from the way that the camera looks. */
  off: number;
  metres: number;
}

/** A strip of the bearings round the way that the camera looks, with places and other players under them. It names the one ahead. */
export function createCompass(
  driving: ReadonlySignal<DriveMode | undefined>,
  view: Pick<View, "camera">,
  players: () => Mark[],
): Panel {
  const count = POINTS.length * TICKS_TO_A_POINT;
  const ticks = Array.from({ length: count }, (_, i) => el("b", {}, POINTS[i / TICKS_TO_A_POINT] ?? "·"));
  const dots = Array.from({ length: MOST_ENTRANTS }, () => el("i", "player", icon(User)));
  const strip = el("div", { className: "strip", ariaHidden: "true" });
  const caption = el("p", "chip");
  const element = el("section", { className: "compass", ariaLabel: "Compass" }, strip, caption);
  // A challenge has a marker of its own for where to go.
  const marks = computed(() => {
    const stage = driving.value?.stage;
    const places = stage && !stage.level.course.challenge ? destinationsOf(stage).slice(0, MOST_PLACES) : [];
    return places.map((place) => ({ place, mark: el("i", place.kind, icon(iconOfPlace(place))) }));
  });
  const draw = follow(() => {
    element.hidden = marks.value.length === 0;
    fill(strip, ...ticks, ...dots, ...marks.value.map(({ mark }) => mark));
  });
  let crowded = 0;
  new ResizeObserver(([{ contentRect }]) => (crowded = (2 * HALF_SPAN * CROWDED) / contentRect.width)).observe(strip);
  const gaze = new Vector3();
  const put = (mark: HTMLElement, off: number, isShown = true): void => {
    const isHidden = !isShown || Math.abs(off) > HALF_SPAN;
    setHidden(mark, isHidden);
    if (!isHidden) mark.style.translate = `calc(${((50 * off) / HALF_SPAN).toFixed(1)}cqw - 50%)`;
  };

  return {
    element,
    update() {
      draw();
      const drive = driving.value;
      if (!drive || element.hidden) return;
      view.camera.getWorldDirection(gaze);
      const facing = bearingOf(gaze.x, gaze.z);
      const offOf = (bearing: number): number => Math.atan2(Math.sin(bearing - facing), Math.cos(bearing - facing));
      const { x, z } = drive.followed.walker?.pose.position ?? chassisMotionOf(drive.followed).centre;
      const sight = (to: { x: number; z: number; name: string }, mark: HTMLElement): Sighting => {
        const [dx, dz] = [to.x - x, to.z - z];
        return { name: to.name, mark, off: offOf(bearingOf(dx, dz)), metres: length2(dx, dz) };
      };
      const others = players().map((player, i) => {
        dots[i].style.setProperty("--colour", player.colour);
        return sight(player, dots[i]);
      });
      for (const spare of dots.slice(others.length)) put(spare, 0, false);
      for (const { mark, off, metres } of others) put(mark, clamp(off, -EDGE, EDGE), metres > IN_SIGHT);
      const seen = marks.value
        .map(({ place, mark }) => ({ place, ...sight(place, mark) }))
        .sort((a, b) => a.metres - b.metres);
      const here = seen.find(({ place, metres }) => metres <= place.radius);
      const shown = others.filter(({ metres }) => metres > IN_SIGHT);
      const isClear = (off: number): boolean => shown.every((other) => Math.abs(other.off - off) > crowded);
      for (const each of seen) {
        const isShown = each !== here && isClear(each.off);
        put(each.mark, each.off, isShown);
        if (isShown) shown.push(each);
      }
      ticks.forEach((tick, i) => put(tick, offOf((2 * Math.PI * i) / count)));
      const ahead = minBy(
        shown.filter(({ off }) => Math.abs(off) < AHEAD),
        ({ off }) => Math.abs(off),
      );
      const name = here?.place.kind === "place" ? `You are at: ${here.place.name}` : undefined;
      setText(caption, name ?? (ahead ? `${ahead.name} · ${wordsForDistance(ahead.metres)}` : ""));
    },
  };
}
