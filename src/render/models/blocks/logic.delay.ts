import { tile } from "./shared/tile.js";

export default tile(["16 56 10 50 16"]);
