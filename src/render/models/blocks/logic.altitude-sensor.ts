import { tile } from "./shared/tile.js";

export default tile(["00 60", "32 36", "14 36 54"]);
