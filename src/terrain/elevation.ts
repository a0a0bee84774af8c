/** The height of the ground at a place, in m. */
export type Elevation = (x: number, z: number) => number;
