import { tile } from "./shared/tile.js";

export default tile(["30 34", "22 34 42", "16 56"]);
