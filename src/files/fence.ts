/** A fence of Markdown, perhaps with a language's name, that JSON follows. */
const OPENING =
  /(?<![`~])(`{3,9}|~{3,9})[ \t]{0,9}(?:[a-z][\w-]{0,20}(?:[ \t][^\r\n`{[]{0,80})?)?\s{0,200}(?=\{|\[\s{0,200}\{)/i;
const BARE_JSON = /^\s*(\{|\[\s*[{\]])/;

/** Where the JSON in the first such fence of a message begins and ends. Nothing, for text that is JSON by itself. */
export function findFencedJson(text: string): { start: number; end: number } | undefined {
  const opening = BARE_JSON.test(text) ? null : OPENING.exec(text);
  if (!opening) return undefined;
  const start = opening.index + opening[0].length;
  let inString = false;
  // JSON has no backtick or tilde outside its strings, so the first one closes the fence.
  for (let at = start; at < text.length; at++) {
    if (inString && text[at] === "\\") at++;
    else if (text[at] === '"') inString = !inString;
    else if (!inString && text[at] === opening[1][0]) return { start, end: at };
  }
  return { start, end: text.length };
}
