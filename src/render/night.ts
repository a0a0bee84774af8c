/** How far night has fallen in the view being drawn, from 0 by day to 1. A uniform, for whatever lights up after dark. */
export const NIGHT = { value: 0 };
