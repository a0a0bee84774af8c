import { BARE, type LandscapeKind } from "../landscape.js";

export const flat: LandscapeKind = () => () => ({ elevation: () => 0, cover: () => BARE, base: "grass", boulders: 0 });
