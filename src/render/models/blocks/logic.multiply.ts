import { tile } from "./shared/tile.js";

export default tile(["11 55", "15 51"]);
