import type { BlockModel } from "./block-model.js";

export default import.meta.glob<BlockModel>("./blocks/*.ts", { eager: true, import: "default" });
