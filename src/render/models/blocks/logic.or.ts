import { tile } from "./shared/tile.js";

export default tile(["10 32 50 53 36 13 10"]);
