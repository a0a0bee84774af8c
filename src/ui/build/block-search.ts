import type { BlockType } from "../../machine/block-type.js";
import { minBy } from "../../math/scalar.js";

/** Left out of a search such as "make it float". */
const FILLERS = new Set("a an the to it my i make want need for that something block with and or not".split(" "));
const SPELLINGS = new Map(Object.entries({ tire: "tyre", center: "centre", armor: "armour", plow: "plough" }));

/** What a word scores for where it is found. A word that is only begun scores half. */
const SCORES = { name: 6, purpose: 4, description: 1 };
/** For a name that begins with the query. The very name scores four times this, and so comes first. */
const LEAD = 4;
/** Letters. A shorter word is one slip from too many others. */
const SHORTEST_SLIP = 4;

/** "steering", "steers" and "steer" are one word, and so are "dive" and "diving". */
function stemOf(word: string): string {
  const bare = word.replace(/(?<=\p{L}{3})(ing|(?<!s)s)$/u, "");
  return (SPELLINGS.get(bare) ?? bare).replace(/(?<=\p{L}{3})e$/u, "").replace(/(?<=\p{L}{2})(\p{L})\1$/u, "$1");
}

function wordsOf(text = ""): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** 1 if the text has the word, a half if a word of it begins so. */
function matchOf(word: string, text?: string): number {
  const stem = stemOf(word);
  const all = wordsOf(text);
  if (all.some((each) => stemOf(each) === stem)) return 1;
  // "steeri" is on the way to "steering".
  return all.some((each) => each.startsWith(word) || `${each}ing`.startsWith(word)) ? 0.5 : 0;
}

function scoreOf(word: string, { name, purposes = [], description, category }: BlockType): number {
  // A block's first purposes are its main ones.
  const purpose = Math.max(0, ...purposes.map((each, place) => matchOf(word, each) * (1 + 1 / (1 + place))));
  return (
    SCORES.name * matchOf(word, name) +
    SCORES.purpose * purpose +
    SCORES.description * Math.max(matchOf(word, description), matchOf(word, category))
  );
}

/** Whether one letter more, fewer or changed, or two that are swapped, turns one word into the other. */
function isOneSlipFrom(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  return x.slice(1) === y || x === y.slice(1) || x.slice(1) === y.slice(1) || x[1] + x[0] + x.slice(2) === y;
}

/** A word that finds nothing becomes the commonest word of a name or a purpose that is one slip from it. */
function correct(word: string, all: readonly BlockType[]): string {
  if (word.length < SHORTEST_SLIP || all.some((type) => scoreOf(word, type) > 0)) return word;
  const near = all
    .flatMap(({ name, purposes = [] }) => [name, ...purposes].flatMap((text) => wordsOf(text)))
    .filter((known) => isOneSlipFrom(word, known) || isOneSlipFrom(word, `${known}s`));
  return minBy(near, (known) => -near.filter((each) => each === known).length) ?? word;
}

/** The blocks that answer to every word, by name, purpose or description, the likeliest first. */
export function searchBlocks(all: readonly BlockType[], query: string): BlockType[] {
  const typed = wordsOf(query).map((word) => (FILLERS.has(word) ? word : correct(word, all)));
  const meant = typed.filter((word) => !FILLERS.has(word));
  const words = meant.length > 0 ? meant : typed;
  const phrase = typed.join(" ");
  const ranked = all.flatMap((type) => {
    const scores = words.map((word) => scoreOf(word, type));
    if (scores.length === 0 || scores.includes(0)) return [];
    const name = wordsOf(type.name).join(" ");
    const lead = name === phrase ? 4 * LEAD : name.startsWith(phrase) ? LEAD : 0;
    return [{ type, score: scores.reduce((total, score) => total + score, lead) }];
  });
  return ranked.sort((a, b) => b.score - a.score).map(({ type }) => type);
}
