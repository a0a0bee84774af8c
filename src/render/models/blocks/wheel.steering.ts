import type { BlockModel } from "../block-model.js";
import { wheel } from "./shared/wheel.js";

export default {
  draw: wheel("steering"),
} satisfies BlockModel;
