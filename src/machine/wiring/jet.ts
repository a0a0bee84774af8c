export { default } from "./propeller.js";
