import { tile } from "./shared/tile.js";

export default tile(["01 21 25 65"]);
