import { ArrowUp, Minus, Navigation2, Plus, Star } from "lucide";
import type { Spawn } from "../../level/level.js";
import { length2 } from "../../math/scalar.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import type { Sandbox } from "../../modes/sandbox.js";
import { destinationsOf, wordsForDistance, type Destination } from "../../modes/travel/destinations.js";
import { isAtSea, travelTo, type Traveller } from "../../modes/travel/travel.js";
import { drawFeatures, drawStar } from "../../render/map/features.js";
import { frameAround, moveFrame, toPixel, type MapFrame, type Pixel } from "../../render/map/map-frame.js";
import { ReliefLayers } from "../../render/map/relief-layers.js";
import { chassisMotionOf, machinePoseOf } from "../../sim/frame.js";
import { rotate } from "../../math/quat.js";
import "../styles/map.css";
import { openDialog } from "../widgets/dialog.js";
import { button, el, fill, icon, iconButton, plural } from "../widgets/dom.js";
import type { KeyBindings } from "../widgets/key-cap.js";
import { followMapGestures } from "./map-gestures.js";
import { iconOfPlace } from "./place-icons.js";
import { spreadPins } from "./spread-pins.js";

/** Pixels: the room kept for the machine's arrow, and the most that the scale's bar may be. */
const [ARROW_SIZE, LONGEST_BAR] = [22, 110];
const ZOOM_STEP = 2;
/** More would hide the map. Zooming in shows the rest. */
const MOST_PINS = 24;
/** ms between moves of the other players' marks. */
const MARK_GAP = 250;

/** Another player. */
export interface Mark {
  x: number;
  z: number;
  name: string;
  colour: string;
}

interface Needs extends Traveller {
  sandbox: Pick<Sandbox, "moveSpawn" | "canReshape">;
  modes: Pick<ModeSwitch, "drive" | "watching">;
  bindings: KeyBindings;
  notices: Pick<Notices, "attempt" | "report" | "say">;
  /** Turns the builder's camera to a place that has been reached. */
  lookAhead(): void;
  marks(): Mark[];
}

function findMachine({ modes, stage }: Needs): Spawn {
  const entrant = (modes.drive.value ?? modes.watching.value)?.followed;
  if (!entrant) return stage.value.level.spawn;
  const { x, z } = chassisMotionOf(entrant).centre;
  const nose = rotate(machinePoseOf(entrant).rotation, entrant.facts.forward);
  return { x, z, heading: Math.atan2(nose.x, nose.z) };
}

/** The longest of 1, 2 or 5 times a power of ten that fits. */
function roundDown(metres: number): number {
  const unit = 10 ** Math.floor(Math.log10(metres));
  return unit * [5, 2, 1].find((digit) => digit * unit <= metres)!;
}

function drawLeader(pen: CanvasRenderingContext2D, place: Pixel, pin: Pixel): void {
  Object.assign(pen, { strokeStyle: "#26303d", fillStyle: "#fffdf8", lineWidth: 1.5 });
  pen.beginPath();
  pen.moveTo(...pin);
  pen.lineTo(...place);
  pen.stroke();
  pen.beginPath();
  pen.arc(...place, 3, 0, 2 * Math.PI);
  pen.fill();
  pen.stroke();
}

function createKey(stars: number): HTMLElement {
  return el(
    "ul",
    { className: "key", ariaLabel: "Key" },
    el("li", {}, icon(ArrowUp), "North"),
    el("li", "you", icon(Navigation2), "You"),
    stars > 0 && el("li", "pickup", icon(Star), `${plural(stars, "star")} to collect`),
  );
}

/** The level from above, with the machine and a pin for each place. A click on a pin travels there. */
export function openMap(needs: Needs): void {
  if (document.querySelector("dialog.map")) return;
  const { sandbox, modes, bindings, notices } = needs;
  const stage = modes.watching.value?.stage ?? needs.stage.value;
  const machine = findMachine(needs);
  const destinations = destinationsOf(stage);
  const mayTravel = sandbox.canReshape && !modes.watching.value;
  let frame: MapFrame | undefined;

  const pinOf = (destination: Destination): HTMLElement => {
    const { name, kind, x, z } = destination;
    const go = (): Promise<void> => {
      dialog.close();
      if (kind !== "start") needs.lookAhead();
      return notices.attempt(() => {
        travelTo(destination, needs);
        if (isAtSea(needs))
          notices.say(`${name} is out at sea. Presets has boats, and a submarine for what lies below.`);
      });
    };
    const pin = button(`pin ${kind}`, go, el("i", {}, icon(iconOfPlace(destination))), el("span", {}, name));
    const title = `${name}, ${wordsForDistance(length2(x - machine.x, z - machine.z))} away`;
    return Object.assign(pin, { title, disabled: !mayTravel });
  };
  const pins = destinations.map(pinOf);
  const canvas = el("canvas", { role: "img", ariaLabel: "The land from above" });
  const arrow = el("div", { className: "here", role: "img", ariaLabel: "Your machine" }, icon(Navigation2));
  arrow.style.rotate = `${-machine.heading}rad`;
  const bar = el("p", "scale-bar");
  const done = (modes.drive.value ?? modes.watching.value)?.followed.progress.done ?? [];
  const stars = stage.level.course.pickups.filter(({ id }) => !done.some((each) => each.id === id));
  const key = createKey(stars.length);
  const zoom = (factor: number) => (): void => {
    const middle: Pixel = [chart.clientWidth / 2, chart.clientHeight / 2];
    move(middle, middle, factor);
  };
  const zooms = [iconButton("Zoom in", Plus, zoom(ZOOM_STEP)), iconButton("Zoom out", Minus, zoom(1 / ZOOM_STEP))];
  const players = el("div");
  const chart = el("div", "chart", canvas, ...pins, players, arrow, bar, key, el("div", "card zooms", ...zooms));

  const placePins = (pen: CanvasRenderingContext2D, shown: MapFrame): void => {
    const { width, height } = shown;
    const inView = destinations
      .map((destination, i) => ({ at: toPixel(shown, destination), element: pins[i] }))
      .filter(({ at: [left, top] }) => left > 0 && left < width && top > 0 && top < height)
      .slice(0, MOST_PINS);
    for (const pin of pins) pin.hidden = !inView.some(({ element }) => element === pin);
    const here = toPixel(shown, machine);
    const boxes = inView.map(({ at, element }) => ({ at, width: element.offsetWidth, height: element.offsetHeight }));
    const spread = spreadPins(
      [...boxes, { at: here, width: ARROW_SIZE, height: ARROW_SIZE, isFixed: true }],
      [width, height],
    );
    const put = (element: HTMLElement, [left, top]: Pixel): unknown =>
      Object.assign(element.style, { left: `${left}px`, top: `${top}px` });
    inView.forEach(({ at, element }, i) => {
      put(element, spread[i]);
      if (spread[i].some((value, axis) => value !== at[axis])) drawLeader(pen, at, spread[i]);
    });
    put(arrow, here);
  };
  const placePlayers = (): void => {
    const markOf = ({ name, colour, ...at }: Mark): HTMLElement => {
      const [left, top] = toPixel(frame!, at);
      const mark = el("p", "player-tag", name);
      mark.style.translate = `${left}px ${top}px`;
      mark.style.setProperty("--colour", colour);
      return mark;
    };
    if (frame) fill(players, ...needs.marks().map(markOf));
  };
  const moving = setInterval(placePlayers, MARK_GAP);
  const draw = (): void => {
    const pen = canvas.getContext("2d");
    if (!frame || !pen) return;
    canvas.width = frame.width * devicePixelRatio;
    canvas.height = frame.height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    relief.draw(pen, frame);
    drawFeatures(pen, frame, stage);
    for (const { position } of stars) drawStar(pen, toPixel(frame, position));
    placePins(pen, frame);
    placePlayers();
    const metres = roundDown(LONGEST_BAR * frame.scale);
    bar.textContent = wordsForDistance(metres);
    bar.style.width = `${metres / frame.scale}px`;
    chart.ariaBusy = String(relief.isBusy);
  };
  const show = (next: MapFrame): void => {
    frame = next;
    relief.want(next);
    draw();
  };
  const move = (from: Pixel, to: Pixel, factor: number): void => frame && show(moveFrame(frame, from, to, factor));
  const relief = new ReliefLayers(stage.terrain, draw, () => notices.report("The map's picture could not be drawn."));
  followMapGestures(chart, canvas, move);

  const dialog = openDialog("Map", "map", chart);
  const advice = mayTravel
    ? "Choose a place to go there."
    : "There is no travelling in a challenge, a replay or the editor.";
  dialog.querySelector("h2")!.after(el("p", "faint grow", advice));
  const resizing = new ResizeObserver(() => {
    const { clientWidth, clientHeight } = chart;
    // Taking in a far summit too would crowd the places together.
    const framed = destinations.filter(({ kind }) => stage.level.places.length === 0 || kind !== "landmark");
    if (clientWidth * clientHeight > 0) show(frameAround([...framed, machine], clientWidth, clientHeight));
  });
  resizing.observe(chart);
  dialog.onkeydown = (event) => {
    if (event.repeat || !bindings.keysOf("map").includes(event.code)) return;
    event.preventDefault();
    // Or the game would get the same press, and open the map again.
    event.stopPropagation();
    dialog.close();
  };
  dialog.addEventListener("close", () => {
    clearInterval(moving);
    resizing.disconnect();
    relief.dispose();
  });
}
