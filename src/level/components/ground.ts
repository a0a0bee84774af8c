// Components that reshape the land, and that name its places.
import * as v from "valibot";
import { InputError, within } from "../../checks/validate.js";
import { mapPoint } from "../../math/affine.js";
import { gapBetween } from "../../math/outline.js";
import { length2, sum } from "../../math/scalar.js";
import { atan2 } from "../../math/trig.js";
import { vec3 } from "../../math/vec3.js";
import { PLACE_SOUNDS } from "../level.js";
import { component } from "./component.js";
import { choice, flag, json, number, text } from "./fields.js";

/** Of each kind in a level. Every one is worked out before the first frame. */
const MOST_WORKS = 200;
const MOST_JOINS = 32;
/** m: an earthwork's longer side, and all of a level's roads from point to point. */
const WIDEST = 2000;
const MOST_ROAD = 50_000;

const pair = (min: number, max: number): v.GenericSchema<unknown, [number, number]> =>
  v.tuple([within(min, max), within(min, max)]);

function checkRoom(works: unknown[], most: number, kind: string): void {
  if (works.length >= most) throw new InputError(`a level can have only ${most} ${kind}`);
}

export const Earthwork = component(
  "Earthwork",
  {
    size: json<[number, number]>("Width and length", [40, 40], pair(1, WIDEST)),
    radius: number("Corner radius", 6, 0, WIDEST),
    height: number("Height", 0, -500, 2000),
    above: choice("Above", ["ground", "zero", "previous"]),
    bank: number("Bank width", 20, 1, 200),
    paving: choice("Paving", ["none", "dirt", "gravel", "asphalt"]),
  },
  {
    simulate({ size, radius, ...rest }, { level, matrix }) {
      checkRoom(level.works.earthworks, MOST_WORKS, "earthworks");
      const [across, along] = [length2(matrix.x.x, matrix.x.z), length2(matrix.z.x, matrix.z.z)];
      const [width, length] = [size[0] * across, size[1] * along];
      if (!(Math.min(width, length) > 0.01 && Math.max(width, length) < WIDEST + 1))
        throw new InputError(`an earthwork must lie flat, and be no more than ${WIDEST} m long`);
      const { x, z } = matrix.origin;
      const forward = { x: matrix.z.x / along, z: matrix.z.z / along };
      radius = Math.min(radius, width / 2, length / 2);
      level.works.earthworks.push({ ...rest, x, z, forward, width, length, radius });
    },
  },
);

export const Road = component(
  "Road",
  {
    points: json<[number, number][]>(
      "Points",
      [],
      v.pipe(v.array(pair(-MOST_ROAD, MOST_ROAD)), v.maxLength(500, "has too many points")),
    ),
    closed: flag("Closed"),
    join: flag("Join the nearest road"),
    width: number("Width", 9, 3, 60),
    paving: choice("Paving", ["dirt", "gravel", "asphalt"]),
    lines: choice("Lines", ["all", "edges", "none"]),
    bank: number("Bank width", 16, 1, 60),
  },
  {
    simulate(road, { level, matrix }) {
      const { roads } = level.works;
      checkRoom(roads, MOST_WORKS, "roads");
      if (road.join)
        checkRoom(
          roads.filter(({ join }) => join),
          MOST_JOINS,
          "roads that find their own way",
        );
      const points = (road.points.length > 0 ? road.points : [[0, 0]]).map(([left, ahead]) => {
        const { x, z } = mapPoint(matrix, vec3(left, 0, ahead));
        return { x, z };
      });
      const laid = { ...road, points, closed: road.closed && points.length > 2 };
      const total = sum([...roads, laid], (each) =>
        sum(each.points.keys(), (i) => i && gapBetween(each.points[i - 1], each.points[i])),
      );
      if (total > MOST_ROAD) throw new InputError(`a level can have only ${MOST_ROAD / 1000} km of road`);
      roads.push(laid);
    },
  },
);

export const Place = component(
  "Place",
  {
    name: text("Name", "Place"),
    icon: text("Icon", "flag"),
    radius: number("Radius", 80, 1, WIDEST),
    sound: choice("Sound", PLACE_SOUNDS),
  },
  {
    simulate(place, { id, level, matrix }) {
      level.places.push({ ...place, id, ...matrix.origin, heading: atan2(matrix.z.x, matrix.z.z) });
    },
  },
);
