import { tile } from "./shared/tile.js";

export default tile(["10 50 54 46 26 14 10"]);
