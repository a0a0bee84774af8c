import { tile } from "./shared/tile.js";

export default tile(["10 50 16 56 10"]);
