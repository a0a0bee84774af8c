import { gate } from "./shared/gate.js";

export default gate((a) => !a);
