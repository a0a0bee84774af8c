import { tile } from "./shared/tile.js";

export default tile(["11 33 51", "14 36 54"]);
