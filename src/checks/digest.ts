/** 64 bits of two multiplicative hashes, as hex. It tells states apart; it is not cryptographic. */
export function digest(bytes: Uint8Array): string {
  let a = 0x811c9dc5;
  let b = 0x2545f491;
  for (const byte of bytes) {
    a = Math.imul(a ^ byte, 0x01000193);
    b = Math.imul(b ^ byte ^ (b >>> 13), 0x5bd1e995);
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}
