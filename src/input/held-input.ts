/** What a gamepad, or the controls on a touch screen, are asking for now. */
export interface HeldInput {
  actions: Record<string, number>;
  rewinding: boolean;
}
