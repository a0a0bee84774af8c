import { tile } from "./shared/tile.js";

export default tile(["11 55", "51 15"]);
