import { tile } from "./shared/tile.js";

export default tile(["15 53 11"]);
