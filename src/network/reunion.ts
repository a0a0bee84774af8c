// A player who sleeps or is cut off cannot tell that from the others' going, and goes on alone as a host. One link then
// leads to two rooms. When the two meet again, each says how strong its claim is, and the weaker joins the stronger.

/** The higher, the stronger. */
export const CLAIMS = { slept: 0, alone: 1, followed: 2 } as const;
export type Claim = (typeof CLAIMS)[keyof typeof CLAIMS];

interface Claimant {
  id: string;
  claim: Claim;
}

/** A host that has guests never does, so no peer can take a room over by saying so. */
export function givesWay(own: Claimant, other: Claimant): boolean {
  if (own.claim === CLAIMS.followed) return false;
  return own.claim === other.claim ? own.id > other.id : own.claim < other.claim;
}
