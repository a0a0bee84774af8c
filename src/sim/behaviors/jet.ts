// A jet is a propeller in a duct, whose wash is far faster. It is a kind of its own for its flame and its voice.
export { default } from "./propeller.js";
