import { around, CREAM, DARK, type Finish, type Model, type Placement } from "../../model.js";

const WARHEAD: Finish = { color: "#e8453c", roughness: 0.4 };

/** A rocket along +Z, with its warhead at the origin. */
export function addRocket(model: Model, placement: Placement = {}): Model {
  const along = { ...placement, along: "z" as const };
  model
    .lathe(
      [
        [0, -0.9],
        [0.17, -0.9],
        [0.17, -0.1],
      ],
      CREAM,
      along,
      10,
    )
    .lathe(
      [
        [0.17, -0.1],
        [0.16, 0.05],
        [0.1, 0.2],
        [0, 0.3],
      ],
      WARHEAD,
      along,
      10,
    );
  around(4, (angle) =>
    model.hull(
      [-0.015, 0.015].flatMap((x): [number, number, number][] => [
        [x, 0.15, -0.55],
        [x, 0.15, -0.9],
        [x, 0.33, -0.95],
      ]),
      DARK,
      { ...placement, turn: [0, 0, angle] },
      0.004,
    ),
  );
  return model;
}
