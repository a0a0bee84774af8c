// What a trial finds, and how it is put to the player.
import { DEGREE } from "../math/scalar.js";

export type MachineKind =
  | "car"
  | "sledge"
  | "hovercraft"
  | "plane"
  | "rotorcraft"
  | "platform"
  | "rocket"
  | "airship"
  | "boat"
  | "sailboat"
  | "submarine"
  | "mechanism"
  | "structure";

/** A machine has those that apply to it and that it reached. */
export interface Figures {
  /** m/s */
  topSpeed?: number;
  /** s */
  timeTo100?: number;
  /** m across. */
  turningCircle?: number;
  /** Degrees of slope that it can start on. */
  climb?: number;
  /** m/s */
  takeOffSpeed?: number;
  climbRate?: number;
  /** Of its weight: what it could lift beside itself. */
  spareLift?: number;
  /** m that it lies in the water. */
  draught?: number;
  /** Of its weight: what it could carry before it sank. */
  spareBuoyancy?: number;
  /** m/s straight down, and that it gains against the wind. */
  diveRate?: number;
  upwindSpeed?: number;
}

export type WarningCode =
  | "rolls-over"
  | "too-little-power"
  | "too-little-lift"
  | "no-steering"
  | "no-pitch-control"
  | "out-of-balance"
  | "thrust-off-centre"
  | "scraping"
  | "jammed-joint"
  | "sinks"
  | "cannot-dive"
  | "no-keel"
  | "breaks";

export interface Warning {
  code: WarningCode;
  /** The cause, and then the cure. */
  message: string;
  blockIds: string[];
}

/** Of one manoeuvre after another, up to the first that fails. */
export interface Findings {
  figures: Figures;
  warning?: Warning;
}

export interface TrialReport {
  kind: MachineKind;
  figures: Figures;
  warnings: Warning[];
}

export const metres = (value: number): string => `${Math.abs(value).toFixed(Math.abs(value) < 10 ? 1 : 0)} m`;
export const kilometresAnHour = (speed: number): string => `${Math.round(3.6 * speed)} km/h`;
export const kilograms = (mass: number): string => `${(10 * Math.round(mass / 10)).toLocaleString("en")} kg`;
export const degrees = (radians: number): string => `${Math.round(Math.abs(radians) / DEGREE)}°`;
const percent = (share: number): string =>
  share < 2 ? `${Math.round(100 * share)}%` : `${Math.round(share)}× its weight`;

const WORDING: Record<keyof Figures, [label: string, write: (value: number) => string]> = {
  topSpeed: ["Top speed", kilometresAnHour],
  timeTo100: ["0–100 km/h", (seconds) => `${seconds.toFixed(1)} s`],
  turningCircle: ["Turning circle", (across) => (across < 1 ? "on the spot" : metres(across))],
  climb: ["Climbs", (slope) => `${Math.round(slope)}°`],
  takeOffSpeed: ["Takes off at", kilometresAnHour],
  climbRate: ["Climbs at", (rate) => `${rate.toFixed(1)} m/s`],
  spareLift: ["Spare lift", percent],
  draught: ["Floats at a depth of", (depth) => `${depth.toFixed(2)} m`],
  spareBuoyancy: ["Spare buoyancy", percent],
  diveRate: ["Dives at", (rate) => `${rate.toFixed(1)} m/s`],
  upwindSpeed: ["Gains upwind at", kilometresAnHour],
};

export function nameOfKind(kind: MachineKind): string {
  if (kind === "platform") return "Hover platform";
  if (kind === "sailboat") return "Sailing boat";
  return kind[0].toUpperCase() + kind.slice(1);
}

export function describeFigures(figures: Figures): [label: string, value: string][] {
  return (Object.keys(WORDING) as (keyof Figures)[]).flatMap((name) => {
    const [label, write] = WORDING[name];
    const value = figures[name];
    return value === undefined ? [] : [[label, write(value)]];
  });
}
