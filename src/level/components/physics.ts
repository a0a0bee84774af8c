import * as v from "valibot";
import { InputError, positive } from "../../checks/validate.js";
import { affineOf, chain, mapDirection, mapPoint, UNCHANGED, type Affine } from "../../math/affine.js";
import { fromEuler, rotate } from "../../math/quat.js";
import { invert, transform } from "../../math/transform.js";
import { distance, length, normalize, UNIT, vec3 } from "../../math/vec3.js";
import { fitCollider, FITS, type Fit } from "../fit-collider.js";
import { MOTIONS, type LevelBody, type LevelShape } from "../level.js";
import { PRIMITIVES, ring, type Mesh } from "../meshes.js";
import { component, readValues, type Site } from "./component.js";
import {
  ALL_GROUPS,
  bitsOf,
  choice,
  flag,
  groupList,
  json,
  node,
  number,
  numbers,
  text,
  triple,
  type ValuesOf,
} from "./fields.js";
import { findNamed } from "./naming.js";

/** A collider given by hand. Its `args` are Rapier's: half extents; a radius; or a half height and a radius. */
const handMadeSchema = v.object({
  shape: v.picklist(["cuboid", "ball", "capsule", "cylinder", "cone"]),
  args: v.pipe(v.array(v.pipe(positive, v.maxValue(25_000, "is too large"))), v.minLength(1, "must not be empty")),
  position: v.optional(triple("").schema, [0, 0, 0]),
  rotation: v.optional(triple("").schema, [0, 0, 0]),
});
type HandMade = v.InferOutput<typeof handMadeSchema>;

function meshOfHandMade({ shape, args: [a, b = a, c = a] }: HandMade): Mesh {
  if (shape === "cuboid") return PRIMITIVES.box(2 * a, 2 * b, 2 * c);
  if (shape === "ball") return PRIMITIVES.box(2 * a, 2 * a, 2 * a);
  return PRIMITIVES.box(2 * b, 2 * a + (shape === "capsule" ? 2 * b : 0), 2 * b);
}

/** A list of group numbers, or Rapier's own packed number. */
const groups = v.union([groupList, v.pipe(v.number(), v.integer())], "must be a list of numbers from 0 to 15");
const pack = (members: number[] | number, filter: number[]): number =>
  (typeof members === "number" ? members : (bitsOf(members) << 16) | bitsOf(filter)) >>> 0;

export const Mover = component(
  "Mover",
  {
    offset: triple("Travel"),
    spin: triple("Spin, °/s", [0, 0, 0], true),
    period: number("Period, s", 4, 0.1),
    phase: number("Phase", 0, 0, 1),
    motion: choice("Motion", MOTIONS),
    trigger: node("Waits for", "Trigger"),
  },
  {
    simulate(_, site) {
      if (site.bodyId !== site.id) throw new InputError("a Mover needs Physics on its node");
    },
  },
);

const PHYSICS_FIELDS = {
  type: choice("Type", ["dynamic", "fixed", "kinematicPosition", "kinematicVelocity"]),
  colliders: {
    ...json<Fit | false | HandMade[]>(
      "Colliders",
      "auto",
      v.union(
        [v.picklist(FITS), v.literal(false), v.array(handMadeSchema)],
        `must be one of ${FITS.join(", ")}, or a list of shapes`,
      ),
    ),
    choices: FITS,
  },
  mass: number("Mass (0 by volume)", 0, 0, 1e7),
  friction: number("Friction", 1, 0, 100),
  restitution: number("Bounce", 0, 0, 1),
  linearDamping: number("Linear damping", 0, 0),
  angularDamping: number("Angular damping", 0, 0),
  gravityScale: number("Gravity scale", 1, -100, 100),
  linearVelocity: triple("Velocity"),
  angularVelocity: triple("Spin, °/s", [0, 0, 0], true),
  sensor: flag("Sensor"),
  ccd: flag("CCD"),
  asleep: flag("Starts asleep"),
  collisionGroups: json<number[] | number>("In groups", [0], groups),
  collidesWith: json("Collides with", ALL_GROUPS, groupList),
  solverGroups: json<number[] | number>("In solver groups", [0], groups),
  solvesWith: json("Pushes against", ALL_GROUPS, groupList),
};

function addBody({ id, pose, level }: Site, values: ValuesOf<typeof PHYSICS_FIELDS>, shapes: LevelShape[]): LevelBody {
  const {
    type: kind,
    linearVelocity,
    angularVelocity,
    collisionGroups,
    collidesWith,
    solverGroups,
    solvesWith,
  } = values;
  const motion = { velocity: vec3(...linearVelocity), spin: vec3(...angularVelocity) };
  const body = {
    ...values,
    ...motion,
    id,
    kind,
    pose,
    shapes,
    collisionGroups: pack(collisionGroups, collidesWith),
    solverGroups: pack(solverGroups, solvesWith),
  };
  level.bodies.push(body);
  return body;
}

/** Colliders are fitted to the meshes of the node and of its descendants, down to the next body. */
export const Physics = component("Physics", PHYSICS_FIELDS, {
  embodies: true,
  simulate(values, site) {
    const { colliders } = values;
    const mover = site.sibling(Mover);
    const type = mover ? "kinematicPosition" : values.type;
    const body = addBody(site, { ...values, type }, []);
    if (mover) {
      body.mover = {
        ...mover,
        offset: rotate(site.pose.rotation, vec3(...mover.offset)),
        spin: rotate(site.pose.rotation, vec3(...mover.spin)),
        trigger: mover.trigger && site.idOf(mover.trigger),
      };
      site.afterAll(() => findNamed(site, mover.trigger, site.level.course.triggers, "Trigger"));
    }
    const fit = (mesh: Mesh, matrix: Affine, how: Fit): LevelShape =>
      fitCollider(mesh, chain(affineOf(invert(site.pose)), matrix), how, type !== "dynamic" && !values.sensor);
    site.afterChildren((solids) => {
      if (Array.isArray(colliders)) {
        body.shapes = colliders.map((each) =>
          fit(
            meshOfHandMade(each),
            chain(site.matrix, affineOf(transform(vec3(...each.position), fromEuler(...each.rotation)))),
            each.shape,
          ),
        );
      } else if (colliders) body.shapes = solids.map(([mesh, matrix]) => fit(mesh, matrix, colliders));
    });
  },
});

/** react-three-game's newer name for Physics. A body stands still unless it says otherwise, and Physics beside it wins. */
export const CrashcatPhysics = component(
  "CrashcatPhysics",
  { ...PHYSICS_FIELDS, type: choice("Type", ["fixed", "dynamic", "kinematicPosition", "kinematicVelocity"]) },
  {
    embodies: true,
    simulate(values, site) {
      if (!site.sibling(Physics)) Physics.simulate!(values, site);
    },
  },
);

/** Adds an unseen sensor of one shape, which goes by the node's id. */
export function addZone(site: Site, mesh: Mesh, placing: Affine = UNCHANGED): void {
  const shape = fitCollider(mesh, chain(affineOf(invert(site.pose)), chain(site.matrix, placing)), "auto", false);
  addBody(site, readValues(Physics, { type: "fixed", sensor: true }), [shape]);
}

const LOCKS = ["x", "y", "z", "turnX", "turnY", "turnZ"] as const;

/** Joins the node's body to another node's, or to the world. Points and the axis are in this node's space. */
export const Joint = component(
  "Joint",
  {
    type: choice("Type", ["fixed", "revolute", "prismatic", "spherical", "rope", "spring", "generic"]),
    to: text("To", "", "node"),
    anchor: triple("Anchor"),
    otherAnchor: triple("Far end (rope, spring)", [0, 2, 0]),
    axis: triple("Axis", [1, 0, 0]),
    limits: numbers("Limits [min, max]"),
    length: number("Length (0 as placed)", 0, 0),
    stiffness: number("Stiffness", 2000, 0, 1e8),
    damping: number("Damping", 100, 0, 1e8),
    locked: json<(typeof LOCKS)[number][]>("Locked (generic)", ["x", "y", "z"], v.array(v.picklist(LOCKS))),
  },
  {
    simulate({ type: kind, limits, stiffness, damping, ...values }, site) {
      const { level, matrix, bodyId: from } = site;
      const to = values.to ? site.idOf(values.to) : undefined;
      const point = mapPoint(matrix, vec3(...values.anchor));
      const otherPoint = kind === "rope" || kind === "spring" ? mapPoint(matrix, vec3(...values.otherAnchor)) : point;
      const axis = mapDirection(matrix, vec3(...values.axis));
      site.afterAll((bodyIds) => {
        if (!from) throw new InputError("a Joint needs Physics on its node or above it");
        if (to !== undefined && (to === from || !bodyIds.has(to)))
          throw new InputError(`its Joint leads to "${values.to}", which is not another body`);
        const span = {
          point,
          otherPoint,
          length: values.length || distance(point, otherPoint),
          axis: length(axis) > 0 ? normalize(axis) : UNIT.x,
        };
        const lockedAxes = bitsOf(values.locked.map((lock) => LOCKS.indexOf(lock)));
        level.joints.push({
          kind,
          from,
          to,
          ...span,
          stiffness,
          damping,
          lockedAxes,
          limits: limits[0] <= limits[1] ? [limits[0], limits[1]] : undefined,
        });
      });
    },
  },
);

/** Strength is an acceleration in m/s², at the centre for "linear" and at 1 m for "newtonian". Below 0 it repels. */
export const Attractor = component(
  "Attractor",
  {
    range: number("Range", 20, 0.1),
    strength: number("Strength", 5, -1e6, 1e6),
    falloff: choice("Falloff", ["static", "linear", "newtonian"]),
    groups: json("Acts on groups", ALL_GROUPS, groupList),
  },
  {
    simulate: (values, { level, pose }) =>
      void level.attractors.push({ ...values, position: pose.position, groups: bitsOf(values.groups) }),
    draw({ range, strength }, site) {
      const color = strength < 0 ? "#ff7a2f" : "#8d6be0";
      site.draw(
        { type: "field", color, opacity: 0.1 },
        { matrix: affineOf(site.pose, vec3(2 * range, 2 * range, 2 * range)) },
      );
      const surface = { color, metalness: 0, roughness: 0.3, repeat: [1, 1] as [number, number] };
      for (const mesh of [PRIMITIVES.sphere(0.9, 16, 8), ring(1.7, 0.12)])
        site.draw({ type: "mesh", mesh, surface, smooth: true, glow: 0.8 });
    },
  },
);
