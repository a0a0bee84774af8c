// What is seen and heard. The names and properties of most are react-three-game's, so that its scenes open here.
import * as v from "valibot";
import { InputError, parse } from "../../checks/validate.js";
import { HOURS, USUAL_HOUR, type Figure, type Level, type Surface } from "../level.js";
import { PRIMITIVES, type Mesh } from "../meshes.js";
import { meshSchema, type Asset } from "../prefab.js";
import { component, readValues, type ComponentType, type Site } from "./component.js";
import { choice, color, flag, json, number, numbers, text } from "./fields.js";

export const Material = component(
  "Material",
  {
    color: color("#ffffff"),
    texture: text("Texture", "", "asset"),
    metalness: number("Metalness", 0, 0, 1),
    roughness: number("Roughness", 0.7, 0, 1),
    repeat: flag("Repeat"),
    repeatCount: numbers("Repeat count", [1, 1]),
    materialId: text("Shared material"),
  },
  {
    inherit(own, { materials = {} }, report) {
      const id = own.materialId;
      if (typeof id !== "string" || id === "") return own;
      if (Object.hasOwn(materials, id)) return { ...materials[id], ...own };
      report(`the material "${id}" is missing`);
      return own;
    },
  },
);

/** react-three-game marks a node that has geometry with this. Here geometry is drawn without one. */
export const MeshMarker = component("Mesh", { visible: flag("Visible", true) });

/** By its whole name, else by its last part, as a path in another program's scene would have it. */
function findAsset({ assets }: Site, filename: string): [name: string, asset: Asset] | undefined {
  const name = [filename, filename.split("/").at(-1)!].find((each) => Object.hasOwn(assets, each));
  return name === undefined ? undefined : [name, assets[name]];
}

function drawMesh(site: Site, mesh: Mesh, smooth: boolean): void {
  if (site.sibling(MeshMarker)?.visible === false) return;
  const { color, texture, metalness, roughness, repeat, repeatCount } = site.sibling(Material) ?? readValues(Material);
  const stored = texture ? findAsset(site, texture)?.[0] : undefined;
  if (texture && !stored) site.level.problems.push(`"${site.id}": the texture "${texture}" is missing.`);
  const surface: Surface = {
    color,
    metalness,
    roughness,
    texture: stored,
    repeat: repeat ? [repeatCount[0] ?? 1, repeatCount[1] ?? 1] : [1, 1],
  };
  site.draw({ type: "mesh", mesh, surface, smooth });
}

const sizeSchema = v.array(
  v.pipe(v.number(), v.minValue(0, "must not be negative"), v.maxValue(50_000, "is too large")),
);

// Nodes of one shape and size share a mesh, since making them is most of the work of opening a large level.
const primitives = new WeakMap<Level, Map<string, Mesh>>();

function primitiveOf(
  { geometryType, args }: { geometryType: keyof typeof PRIMITIVES; args: number[] },
  { level }: Site,
): Mesh {
  const made = primitives.get(level) ?? new Map<string, Mesh>();
  const key = `${geometryType} ${args.join()}`;
  if (!made.has(key)) primitives.set(level, made.set(key, PRIMITIVES[geometryType](...args.slice(0, 4))));
  return made.get(key)!;
}

export const Geometry = component(
  "Geometry",
  {
    geometryType: choice("Shape", ["box", "sphere", "plane", "cylinder", "bevelled"]),
    args: json<number[]>("Sizes", [], sizeSchema),
  },
  {
    simulate: (values, site) => site.addSolid(primitiveOf(values, site)),
    draw: (values, site) => drawMesh(site, primitiveOf(values, site), values.geometryType !== "bevelled"),
  },
);

/** With no indices, the positions are triangles as they stand. */
function meshOf({ positions, indices }: Mesh): Mesh {
  return parse(
    meshSchema,
    { positions, indices: indices.length > 0 ? indices : positions.slice(0, positions.length / 3).map((_, i) => i) },
    "BufferGeometry",
  );
}

export const BufferGeometry = component(
  "BufferGeometry",
  { positions: json<number[]>("Positions", [], v.array(number("", 0).schema)), indices: numbers("Indices") },
  {
    simulate: (values, site) => site.addSolid(meshOf(values)),
    draw: (values, site) => drawMesh(site, meshOf(values), false),
  },
);

function modelOf(site: Site, filename: string): [string, Asset] {
  const found = findAsset(site, filename);
  if (!found) throw new InputError(`the model "${filename}" is missing`);
  return found;
}

export const Model = component(
  "Model",
  { filename: text("File", "", "asset"), instanced: flag("Instanced") },
  {
    simulate({ filename }, site) {
      const [, { mesh }] = modelOf(site, filename);
      if (mesh) site.addSolid(mesh);
    },
    draw: ({ filename, instanced }, site) =>
      site.draw({ type: "model", filename: modelOf(site, filename)[0], instanced }),
  },
);

export const Text = component(
  "Text",
  { text: text("Text", "Hello"), color: color("#ffffff"), size: number("Size", 1, 0.01, 500) },
  { draw: (values, site) => site.draw({ type: "text", ...values }) },
);

function light(name: string, kind: Extract<Figure, { type: "light" }>["kind"]): ComponentType {
  const cone = {
    angle: { ...number("Angle, °", Math.PI / 6, 0, Math.PI / 2), angle: true },
    penumbra: number("Penumbra", 0.5, 0, 1),
    distance: number("Distance", 0, 0),
  };
  const fields = { color: color("#ffffff"), intensity: number("Intensity", 1, 0), ...(kind === "spot" && cone) };
  return component(name, fields, {
    draw: (values, site) => site.draw({ type: "light", kind, angle: 0, penumbra: 0, distance: 0, ...values } as Figure),
  });
}

export const LIGHTS = [
  light("SpotLight", "spot"),
  light("DirectionalLight", "directional"),
  light("AmbientLight", "ambient"),
];

/** Kept for other programs; the game reads nothing from it. */
export const Data = component("Data", { data: json<unknown>("Data", {}, v.unknown()) });

export const Sound = component(
  "Sound",
  {
    sound: choice("Sound", ["chime", "bell", "horn", "impact", "splash"]),
    on: choice("When", ["sensorEnter", "collisionEnter"]),
  },
  { draw: (values, { level, bodyId, id }) => void level.sounds.push({ ...values, id: bodyId ?? id }) },
);

/** A trackside camera. The level's camera view follows the machine from the nearest one. */
export const Camera = component(
  "Camera",
  { fov: number("Field of view", 40, 5, 120) },
  { draw: ({ fov }, { level, pose }) => void level.cameras.push({ position: pose.position, fieldOfView: fov }) },
);

/** The time of day that the level opens at. */
export const Daylight = component(
  "Daylight",
  { hour: number("Hour", USUAL_HOUR, 0, HOURS) },
  { draw: ({ hour }, { level }) => void (level.hour = hour) },
);
