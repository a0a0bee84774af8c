// A room's link holds its secret in the fragment, which no server is sent, and nothing else.
const START = "#room=";

/** Of random bytes, which make 22 characters. */
export const SECRET_BYTES = 16;

export const isRoomLink = (fragment: string): boolean => fragment.startsWith(START);

export const fragmentOfRoom = (secret: string): string => START + secret;

/** Nothing, if it was cut short. Chat programs may leave punctuation on its end. */
export const secretIn = (fragment: string): string | undefined => /^#room=([\w-]{22})/.exec(fragment)?.[1];
