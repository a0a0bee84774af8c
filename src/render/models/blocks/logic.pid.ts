import { tile } from "./shared/tile.js";

export default tile(["00 10 26 33 45 54 64"]);
