import { tile } from "./shared/tile.js";

export default tile(["10 16", "10 55", "34 55 53"]);
