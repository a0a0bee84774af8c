import type { BlockModel } from "../block-model.js";
import { ROLLING, wheel } from "./shared/wheel.js";

export default {
  draw: wheel("steering"),
  animation: ROLLING,
} satisfies BlockModel;
