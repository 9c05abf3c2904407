/** How text is measured, and the box that it must fit. */
export interface Room {
  readonly measure: (text: string) => number;
  readonly width: number;
  readonly lines?: number;
}

/** No box holds more letters than this, and measuring a whole essay would be slow. */
const MOST_LETTERS = 160;
const ELLIPSIS = '…';

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** An accent or a vowel sign stays with its letter. */
const lettersOf = (text: string): string[] => text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];

const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

/** Without these invisible marks, the ellipsis of a right-to-left text would stand at its beginning. */
const directed = (line: string, text: string): string =>
  RIGHT_TO_LEFT.test(text) ? `\u2067${line}\u2069` : line;

/** Breaks a text at spaces and after hyphens. Absent if it does not fit. */
export function wrapped(text: string, { measure, width, lines = 1 }: Room): string[] | undefined {
  if (text.length > 2 * MOST_LETTERS) return undefined;
  if (measure(text) <= width) return [text];
  if (lines === 1) return undefined;
  const rows: string[] = [];
  for (const word of text.split(/(?<=[ -])/)) {
    const longer = (rows.at(-1) ?? '') + word;
    if (rows.length > 0 && measure(longer.trimEnd()) <= width) rows[rows.length - 1] = longer;
    else if (measure(word.trimEnd()) > width || rows.push(word) > lines) return undefined;
  }
  return rows.map((row) => row.trimEnd());
}

/** The longest of the forms that fits, or else the shortest. `formOf(k)` grows with k. */
function longestFitting(least: number, most: number, formOf: (k: number) => string, room: Room): string {
  let [fitting, beyond] = [least, Math.min(most, MOST_LETTERS) + 1];
  while (beyond - fitting > 1) {
    const middle = (fitting + beyond) >> 1;
    if (wrapped(formOf(middle), room)) fitting = middle;
    else beyond = middle;
  }
  return formOf(fitting);
}

const start = (letters: string[], count: number): string =>
  letters
    .slice(0, count)
    .join('')
    .replace(/[ ,;:]+$/, '') + ELLIPSIS;

function cutAtEnd(text: string, room: Room): string {
  if (wrapped(text, room)) return text;
  const letters = lettersOf(text.slice(0, 2 * MOST_LETTERS));
  return longestFitting(1, letters.length - 1, (count) => start(letters, count), room);
}

/** Shortens a text to one line, ending it with an ellipsis. */
export function fitted(text: string, width: number, measure: Room['measure']): string {
  return directed(cutAtEnd(oneLine(text), { measure, width }), text);
}

function sharedLength(lists: string[][]): number {
  const differs = lists[0].findIndex((letter, at) => lists.some((other) => other[at] !== letter));
  return differs < 0 ? lists[0].length : differs;
}

/** Where texts that begin alike part: at the first letter that differs, or at the start of its word. */
function partingOf(lists: string[][], wholeWords: boolean): number {
  const shared = Math.min(sharedLength(lists), ...lists.map(({ length }) => length - 1));
  return wholeWords
    ? lists[0].slice(0, shared).findLastIndex((letter) => !/[\p{L}\p{N}]/u.test(letter)) + 1
    : shared;
}

/** A list shows at least so many letters of a label. */
const ALWAYS_SEEN = 12;
const knownEnds = new WeakMap<readonly string[], string[]>();

/** For each label that begins as others do, its end from where they part. For any other, nothing. */
export function tellingEnds(labels: readonly string[]): string[] {
  const known = knownEnds.get(labels);
  if (known) return known;
  const ends = labels.map(() => '');
  for (const group of lookAlikes(
    labels,
    labels.map((label) => label.slice(0, ALWAYS_SEEN)),
  )) {
    const lists = group.map((i) => lettersOf(labels[i]));
    const word = partingOf(lists, true) || partingOf(lists, false);
    // The space goes with the end, or it would vanish at the edge of the clipped beginning.
    const parting = lists[0][word - 1] === ' ' ? word - 1 : word;
    group.forEach((i, k) => (ends[i] = lists[k].slice(parting).join('')));
  }
  knownEnds.set(labels, ends);
  return ends;
}

/** For texts that begin alike: as much of the beginning as fits, and then the words in which they differ. */
function cutInMiddle(texts: string[], room: Room, wholeWords: boolean): string[] {
  const lists = texts.map(lettersOf);
  const resumes = partingOf(lists, wholeWords);
  const gap = lists[0][resumes - 1] === ' ' ? ' ' : '';
  return lists.map((letters) => {
    const rest = letters.slice(resumes).join('');
    const formOf = (count: number): string => start(letters, count) + (count > 0 ? gap : '') + rest;
    const tail = longestFitting(Math.min(3, resumes), resumes, formOf, room);
    if (!wrapped(tail, room)) return cutAtEnd(wholeWords ? tail : formOf(0), room);
    // A broken word in the middle is harder to read than none.
    return letters[tail.indexOf(ELLIPSIS)] === ' ' ? tail : tail.replace(/ \S*…/, ELLIPSIS);
  });
}

/** The groups of indices whose forms are the same although their labels are not. */
function lookAlikes(labels: readonly string[], forms: string[]): number[][] {
  const groups = new Map<string, number[]>();
  forms.forEach((form, i) => groups.get(form)?.push(i) ?? groups.set(form, [i]));
  return [...groups.values()].filter((group) => group.some((i) => labels[i] !== labels[group[0]]));
}

/**
 * The lines of each label, shortened to fit so that different labels never look the same. A label loses its
 * end if it can, or else its middle. As a last resort it is given its number in the table.
 */
export function shortLabels(labels: readonly string[], room: Room): string[][] {
  const texts = labels.map(oneLine);
  const forms = texts.map((text) => cutAtEnd(text, room));
  for (const wholeWords of [true, true, false])
    for (const group of lookAlikes(texts, forms)) {
      const cut = group.filter((i) => forms[i] !== texts[i] || wrapped(texts[i], room) === undefined);
      const others = cutInMiddle(
        group.map((i) => texts[i]),
        room,
        wholeWords,
      );
      for (const i of cut) forms[i] = others[group.indexOf(i)];
    }
  const numbered = new Set<number>();
  for (let alike; (alike = lookAlikes(labels, forms).flat()).some((i) => !numbered.has(i));)
    for (const i of alike) {
      const letters = lettersOf(texts[i]);
      const formOf = (count: number): string =>
        `${count === 0 ? '' : count < letters.length ? `${start(letters, count)} ` : `${texts[i]} `}#${i + 1}`;
      forms[i] = longestFitting(0, letters.length, formOf, room);
      numbered.add(i);
    }
  return forms.map((form, i) => (wrapped(form, room) ?? [form]).map((line) => directed(line, texts[i])));
}

/** Measures by adding up letters, which is fast enough for thousands of labels. */
export function measurerOf(context: CanvasRenderingContext2D, font: string): Room['measure'] {
  const widths = new Map<string, number>();
  function widthOf(letter: string): number {
    context.save();
    context.font = font;
    const { width } = context.measureText(letter);
    context.restore();
    widths.set(letter, width);
    return width;
  }
  return (text) => {
    let sum = 0;
    for (const letter of text) sum += widths.get(letter) ?? widthOf(letter);
    return sum;
  };
}
