import { paramNames } from './params';

const known: readonly string[] = [...paramNames, 'step'];

/** What mail programs, social sites and course systems add to a link for their own use. */
const TRACKING =
  /^(_.*|(utm|mc|pk|mtm|hsa|gad)_.*|.*clid|[gw]braid|igshi?d?|mkt_tok|li_fat_id|srsltid|ref(_src)?|si|trk|usp|authuser)$/i;

/** The parameter that a name misses by its case or by one letter. */
function likely(name: string): string | undefined {
  const shortened = (word: string): string[] =>
    word.length < 4 ? [word] : [word, ...Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1))];
  const near = shortened(name.trim().toLowerCase().slice(0, 24));
  return (
    known.find((one) => one === near[0]) ??
    known.find((one) => shortened(one).some((word) => near.includes(word)))
  );
}

type Mistake = [name: string, text: string, why: string, instead: string];

/** A query's text for each of our parameters, and what is wrong with the rest of it. */
export function readQuery(query: string): { given: Map<string, string>; mistakes: Mistake[] } {
  const given = new Map<string, string>();
  const ignored: Mistake[] = [];
  let escaped: Mistake | undefined;
  for (const [written, text] of new URLSearchParams(query)) {
    // A link copied from a page's HTML has &amp; between its parameters.
    const name = written.replace(/^(amp;)+/, '');
    if (!name || TRACKING.test(name)) continue;
    if (!known.includes(name)) {
      const meant = likely(name);
      ignored.push([
        name,
        text,
        `is not a parameter${meant ? ` (is ${meant} meant?)` : ''}`,
        'it is ignored',
      ]);
    } else if (!given.has(name)) {
      given.set(name, text);
      if (name !== written)
        escaped ??= [`&amp;${name}`, text, 'is written as in HTML', 'each &amp; is read as &'];
    } else if (given.get(name) !== text)
      ignored.push([name, text, `gives ${name} a second time`, 'it is ignored']);
  }
  return { given, mistakes: escaped ? [escaped, ...ignored] : ignored };
}
