import { tile } from "./shared/tile.js";

export default tile(["36 10 32 50 36"]);
