import { vec3, type Vec3 } from "../math/vec3.js";

/** m/s: a steady fresh breeze, which is fair from the pad and from the lake's jetty. Only sails feel it, so aircraft fly in still air. */
export const WIND: Readonly<Vec3> = vec3(-9, 0, 8);
