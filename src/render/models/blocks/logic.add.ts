import { tile } from "./shared/tile.js";

export default tile(["13 53", "31 35"]);
