import { Frustum, Matrix4, Quaternion, Sphere, Vector3, type Group, type PerspectiveCamera } from "three";
import { structureOf } from "../../kit/kit.js";
import type { Part } from "../../kit/part.js";
import type { Placed } from "../../kit/placed.js";
import { siteMapOf } from "../../kit/site-map.js";
import type { Structure } from "../../kit/structure.js";
import { centreOf, sizeOf } from "../../math/bounds.js";
import { fromAxisAngle, rotate } from "../../math/quat.js";
import { compose, transform } from "../../math/transform.js";
import { length, normalize, scale, sub, vec3 } from "../../math/vec3.js";
import { poseAt, type Frame, type Ruin } from "../../sim/frame.js";
import type { BlockMeshes } from "../blocks/block-meshes.js";
import { fetchModels } from "../models/built-in-models.js";
import type { Quality } from "../quality.js";
import { LightPools } from "./light-pools.js";
import { PartMeshes } from "./part-meshes.js";
import { mergeAlike, ROW, rowsOf, type Rows } from "./part-rows.js";
import type { StandingMachines } from "./standing-machines.js";

/** The eye moves so many m, or turns so many radians, before what is drawn is chosen again. */
const [STEP, TURN] = [6, 0.12];
/** m. Trim shorter than this is detail, which is left out from afar unless it shines. */
const DETAIL = 3;
const NO_RUINS: readonly Ruin[] = [];

/** What is drawn of one structure. */
interface Picture {
  coarse: Rows[];
  fine: Rows[];
}

const isDetail = ({ size, glow, pattern }: Part): boolean =>
  glow === 0 && pattern !== "window" && Math.max(size.x, size.y, size.z) < DETAIL;

const wholes = new WeakMap<Structure, Part[]>();

/** Draws a level's structures and their ruins, those that look largest first, until the quality's triangles are spent. */
export class StructuresView {
  private readonly meshes = new PartMeshes();
  private readonly pools = new LightPools();
  readonly group: Group = this.meshes.group.add(this.pools.mesh);
  private placed: readonly Placed[] = [];
  private spheres: Sphere[] = [];
  /** Poses go by slot: the structures' own, then one for each rotor, then the ruins' pieces. */
  private rotors: number[] = [];
  private ruins = NO_RUINS;
  private wholePictures: (Picture | undefined)[] = [];
  private ruinPictures = new Map<number, Picture>();
  /** By the parts of what stands, or of a piece. */
  private ruinRows = new WeakMap<readonly number[], Map<number, Rows>>();
  private machines?: StandingMachines;
  private chosen?: { eye: Vector3; turn: Quaternion; quality: Quality; fov: number };

  /** `player` is the player's machine, whose sky those that stand in the level mirror too. */
  constructor(private readonly player: Pick<BlockMeshes, "environment">) {}

  /** Fetches what draws machines, if some of these are machines. */
  async prepareFor(placed: readonly Placed[]): Promise<void> {
    if (this.machines || placed.every(({ prop }) => typeof prop === "string")) return;
    const [{ StandingMachines }] = await Promise.all([import("./standing-machines.js"), fetchModels()]);
    this.group.add((this.machines ??= new StandingMachines()).meshes.group);
    this.setLevel(this.placed);
  }

  setLevel(placed: readonly Placed[]): void {
    this.placed = placed;
    this.machines?.setLevel(placed);
    this.spheres = siteMapOf(placed).bounds.map(
      (box) => new Sphere(new Vector3().copy(centreOf(box)), length(sizeOf(box)) / 2),
    );
    this.rotors = placed.flatMap((each, index) => (structureOf(each).prop.rotor ? [index] : []));
    this.wholePictures = [];
    this.ruinRows = new WeakMap();
    placed.forEach(({ pose }, index) => this.meshes.poses.set(index, pose));
    this.setRuins(NO_RUINS);
    this.show();
  }

  /** With no frame, everything is as built. */
  show(frame?: Pick<Frame, "ruins" | "pieceMotions">, seconds = 0): void {
    const { poses } = this.meshes;
    const ruins = frame?.ruins ?? NO_RUINS;
    if (ruins !== this.ruins) this.setRuins(ruins);
    this.machines?.show(ruins, frame?.pieceMotions);
    this.rotors.forEach((index, i) => {
      const placed = this.placed[index];
      const { at, axis, rate } = structureOf(placed).prop.rotor!;
      const [hub, turn] = [
        scale(vec3(...at), placed.size),
        fromAxisAngle(normalize(vec3(...axis)), rate * seconds + index),
      ];
      poses.set(this.placed.length + i, compose(placed.pose, transform(sub(hub, rotate(turn, hub)), turn)));
    });
    const first = this.placed.length + this.rotors.length;
    const pieces = ruins.reduce((total, ruin) => total + ruin.pieces.length, 0);
    for (let i = 0; i < pieces; i++) poses.set(first + i, poseAt(frame!.pieceMotions, i));
  }

  /** Chooses what to draw, if the view has changed enough. */
  update(camera: PerspectiveCamera, quality: Quality): void {
    const { chosen, meshes, spheres } = this;
    const { position: eye, quaternion: turn, fov } = camera;
    this.machines?.meshes.setEnvironment(this.player.environment);
    const isSame = chosen?.quality === quality && Math.abs(chosen.fov - fov) < 3;
    if (isSame && chosen.eye.distanceTo(eye) < STEP && chosen.turn.angleTo(turn) < TURN) return;
    this.chosen = { eye: eye.clone(), turn: turn.clone(), quality, fov };
    const frustum = new Frustum().setFromProjectionMatrix(
      new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse),
    );
    const { triangles, reach } = quality.structures;
    const padded = new Sphere();
    const seen = spheres.flatMap(({ center, radius }, index) => {
      const away = Math.max(center.distanceTo(eye) - radius, 0);
      // A ruin's pieces may be anywhere, and what is just out of view may cast its shadow into it.
      const margin = this.ruinPictures.has(index) ? 100 : radius + STEP + 1.5 * TURN * away;
      const isSeen = away < reach * radius + margin && frustum.intersectsSphere(padded.set(center, radius + margin));
      return isSeen && !this.machines?.draws(index) ? [{ index, away, rank: away / radius }] : [];
    });
    meshes.clear();
    this.pools.clear();
    let spent = 0;
    for (const { index, away } of seen.sort((a, b) => a.rank - b.rank)) {
      if (spent > triangles) break;
      const { coarse, fine } = this.ruinPictures.get(index) ?? this.pictureOfWhole(index);
      if (!this.ruinPictures.has(index)) this.pools.add(this.placed[index]);
      const casts = away < quality.shadowReach * (quality.cascades ? 1 : 2);
      for (const rows of away < reach ? [...coarse, ...fine] : coarse) {
        meshes.add(rows, casts);
        spent += rows.triangles * (1 + Number(casts) * (quality.cascades ? 2 : 1));
      }
    }
  }

  dispose(): void {
    this.meshes.dispose();
    this.machines?.meshes.dispose();
  }

  private paintOf(index: number): string {
    const placed = this.placed[index];
    return placed.paint ?? structureOf(placed).prop.paint ?? "#ffffff";
  }

  private rotorRows(index: number): Rows {
    const parts = structureOf(this.placed[index]).trim.filter(({ role }) => role === "rotor");
    return rowsOf(parts, this.placed.length + this.rotors.indexOf(index), this.paintOf(index));
  }

  private pictureOfWhole(index: number): Picture {
    let picture = this.wholePictures[index];
    if (picture) return picture;
    const structure = structureOf(this.placed[index]);
    if (!wholes.has(structure))
      wholes.set(structure, mergeAlike([...structure.parts, ...structure.trim.filter(({ role }) => role === "trim")]));
    const rows = (fine: boolean): Rows =>
      rowsOf(
        wholes.get(structure)!.filter((part) => (part.role === "trim" && isDetail(part)) === fine),
        index,
        this.paintOf(index),
      );
    picture = { coarse: [rows(false), this.rotorRows(index)], fine: [rows(true)] };
    return (this.wholePictures[index] = picture);
  }

  private setRuins(ruins: readonly Ruin[]): void {
    this.ruins = ruins;
    this.chosen = undefined;
    this.ruinPictures = new Map();
    let slot = this.placed.length + this.rotors.length;
    for (const { index, standing, pieces } of ruins) {
      const { all, trim, hosts } = structureOf(this.placed[index]);
      if (standing.length === all.length) continue;
      const hub = hosts[trim.findIndex(({ role }) => role === "rotor")];
      const coarse = [
        this.rowsOfSome(index, standing, index),
        ...pieces.map((parts) => this.rowsOfSome(index, parts, slot++)),
      ];
      this.ruinPictures.set(index, {
        coarse: standing.includes(hub) ? [...coarse, this.rotorRows(index)] : coarse,
        fine: [],
      });
    }
  }

  /** Some of a structure's parts, with their trim. A rotor that has fallen no longer turns, and is trim too. */
  private rowsOfSome(index: number, some: readonly number[], slot: number): Rows {
    const known = this.ruinRows.get(some) ?? new Map<number, Rows>();
    this.ruinRows.set(some, known);
    let rows = known.get(index);
    if (!rows) {
      const { parts, trim, hosts } = structureOf(this.placed[index]);
      const has = new Set(some);
      const own = trim.filter(({ role }, i) => has.has(hosts[i]) && (role === "trim" || slot !== index));
      known.set(
        index,
        (rows = rowsOf(mergeAlike([...some.map((part) => parts[part]), ...own]), slot, this.paintOf(index))),
      );
    }
    // A piece's slot changes as others come and go.
    for (const numbers of rows.byShape) for (let at = 3; at < numbers.length; at += ROW) numbers[at] = slot;
    return rows;
  }
}
