// The models that are there without waiting: all of them, except in the page, whose build puts `buggy-models` here.
export { default } from "./all-models.js";
