import { tile } from "./shared/tile.js";

export default tile(["10 50 35 10", "26 46"]);
