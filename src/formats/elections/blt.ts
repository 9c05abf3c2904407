import { InputError } from '../../core/inputError';
import { countBallots, type Ballot } from '../draft/ballotBox';
import { numberedLabels, type Draft } from '../draft/draft';
import { checkItems } from '../limits';
import { itemIn, linesOf, refuseLine, type Line } from '../text/lines';
import { counted, quoted, someOf } from '../text/phrases';
import { hasNoRepeats } from '../text/sampling';
import type { ReadOptions } from '../reading';

/** Ids in brackets, numbers of voters, and candidates from first to last. "=" ties, and "-" skips a rank. */
const BALLOTS = /^[\d\s,=.()-]*$/;
const WITHDRAWN = /^(-\d+[\s,]*)+$|^\[withdrawn[\d\s]*\]$/;
/** Droop's settings. */
const SETTING = /^\[(tie|nick|droop|undeclared)\b.*\]$/;
/** Scottish results in CSV have no closing zeros, and list their candidates so. */
const CANDIDATE = /^"?Candidate \d+"?,/;
/** Weights are counted exactly, as whole numbers below 2⁵³. This leaves room for nine million voters. */
const MOST_DECIMALS = 9;
/** A title, a source and a comment may follow the names. */
const TITLE_LINES = 3;

const fieldsOf = ({ text }: Line): string[] => text.replace(/ ?= ?/g, '=').match(/\(\)|[^\s,]+/g) ?? [];

/** The lines without comments and with their ids emptied. A # within quotes is part of a name. */
function* statements(text: string): Generator<Line, void> {
  for (const { number, text: line } of linesOf(text)) {
    const parts =
      line.includes('"') && line[0] !== '#'
        ? line.replace(/(?<="\s{0,99})#[^"]*$/, '').split(/(?=")(?<=^[\d\s=]{0,999}0\s)/, 2)
        : [line.replace(/#.*|\/\*.*\*\//, '').replace(/(?<=^|\s0\s)\([^()]*\)/g, '()')];
    for (const part of parts) if (part.trim()) yield { number, text: part.trim() };
  }
}

/** The texts on a line, in quotes or not. */
function textsOn({ text }: Line): string[] {
  if (!text.startsWith('"')) return [text];
  const texts = Array.from(text.matchAll(/"((?:[^"]|"")*)"/g), ([, inner]) =>
    inner.replaceAll('""', '"').trim(),
  );
  return texts.length > 0 ? texts : [text.slice(1)];
}

/** The n names and the title. A party may follow a name on its line, or names may share lines. */
function namesIn(lines: readonly Line[], n: number): string[] {
  const rows = lines.map((line) => textsOn(line).slice(Number(CANDIDATE.test(line.text))));
  let count = 0;
  const afterNames = rows.filter(({ length }) => (count += length) - length >= n);
  const shared = rows[0]?.length > 1 && afterNames.every(({ length }) => length === 1);
  if (rows.length < n || (shared && afterNames.length <= TITLE_LINES)) return rows.flat();
  return rows.map(([name = ''], row) => (row < n && name.replace(/(?<=\S) "[^"]{13,}"$/, '')) || name);
}

interface Parts {
  readonly n: number;
  readonly withdrawn: Line[];
  readonly names: Line[];
  /** Whether ballots end in 0. Some programs write one a line instead. */
  readonly closed: boolean;
  ballotLines(): Iterable<Line>;
}

/** BLT has no signature. It is told by its parts: "candidates seats", ballots that end in 0, one more 0, and names. */
function partsOf(text: string): Parts | undefined {
  const lines = statements(text);
  const head = lines.next().value;
  const n = Number(/^(\d+)[\s,]+\d+,*$/.exec(head?.text ?? '')?.[1]);
  if (!head || !n) return undefined;
  const endsInNames = /\p{L}|"/u.test(text.slice(-1000));
  const [withdrawn, names]: Line[][] = [[], []];
  const lengths = new Set<number>();
  let [after, count, last, allClosed, zeros] = [head.number, 0, '', true, 0];
  for (const line of lines) {
    if (count === 0 && (WITHDRAWN.test(line.text) || SETTING.test(line.text))) {
      if (WITHDRAWN.test(line.text)) withdrawn.push(line);
      after = line.number;
    } else if (names.length === 0 && BALLOTS.test(line.text)) {
      const fields = fieldsOf(line);
      allClosed &&= fields.indexOf('0', 1) === fields.length - 1 || fields.join() === '0';
      if (!allClosed && !endsInNames) return undefined;
      zeros += fields.filter((field) => field === '0').length;
      lengths.add(fields.length);
      [count, last] = [count + 1, `${last.slice(-2)} ${fields.join(' ')}`];
    } else if (names.push(line) > Math.min(n, 10_000) + TITLE_LINES) break;
  }
  const [{ text: name } = { text: '' }] = names;
  const ended = count > 1 && / 0$/.test(last) && (lengths.has(1) || / 0 0$/.test(last));
  function* ballotLines(): Generator<Line, void> {
    let left = count;
    for (const line of statements(text)) if (line.number > after && left-- > 0) yield line;
  }
  const plain = allClosed && count > 0;
  if (plain && !ended && /^\d.* 0$/.test(name) && /\n0\s*\n\s*"/.test(text))
    refuseLine(names[0], 'expected a BLT ballot, such as "3 2 1=4 0"');
  if (name ? ended || (count > 0 && (CANDIDATE.test(name) || (/ 0$/.test(last) && name[0] === '"'))) : ended)
    return name || plain ? { n, withdrawn, names, closed: zeros > 1, ballotLines } : undefined;
  if (name && /^\[nick\b/m.test(text.slice(0, 4096)))
    refuseLine(names[0], 'this BLT file calls its candidates by nicknames', 'Give their numbers instead.');
  if (!name && plain && lengths.size > 2)
    throw new InputError(
      'The file holds BLT ballots, but ends before their closing 0 and the names. Get a whole copy of it.',
    );
  return undefined;
}

interface Paper {
  /** The line on which it begins. */
  readonly line: Line;
  readonly hasId: boolean;
  readonly fields: string[];
  wrapped?: boolean;
}

/** The ballots' fields. Where there are closing zeros, line ends mean nothing. */
function* papersOf({ closed, ballotLines }: Parts): Generator<Paper, void> {
  let paper: Paper | undefined;
  for (const line of ballotLines())
    for (const field of [...fieldsOf(line), ...(closed ? [] : ['0'])]) {
      const isEnd = field === '0' && paper;
      // The 0 that ends the ballots has no choices after it.
      if (isEnd && isEnd.fields.join() !== '0') yield isEnd;
      paper = isEnd ? undefined : (paper ?? { line, hasId: field === '()', fields: [] });
      if (paper && paper.line !== line) paper.wrapped = true;
      if (field !== '()' || paper?.fields.length) paper?.fields.push(field);
    }
  if (paper && paper.fields.join() !== '0') refuseLine(paper.line, 'this ballot has no closing 0');
}

/**
 * Droop writes an id in place of the number of voters, and OpenSTV before it. That number shows by being no
 * candidate's, by coming again on its ballot, or by being always 1.
 */
function idsReplaceCounts(papers: Iterable<Paper>, n: number): boolean {
  let varies = false;
  for (const { hasId, fields } of papers) {
    const [first = '1', ...rest] = hasId ? fields.join('=').split('=') : [];
    if (first.includes('.') || Number(first) > n || rest.includes(first)) return false;
    varies ||= first !== '1';
  }
  return varies;
}

/** The ballot files of Hill, Wichmann and Woodall, which programs for the single transferable vote share. */
export function readBlt(text: string, options: ReadOptions): Draft | undefined {
  const parts = partsOf(text);
  if (!parts) return undefined;
  const { n } = parts;
  checkItems(n);
  const names = namesIn(parts.names, n);
  const everyone = numberedLabels(n).map((number, candidate) => names[candidate] || number);
  const withdrawn = new Set(
    parts.withdrawn.flatMap((line) => (line.text.match(/\d+/g) ?? []).map((id) => itemIn(line, id, n))),
  );
  const labels: string[] = [];
  const items = everyone.map((name, candidate) =>
    withdrawn.has(candidate) ? undefined : labels.push(name) - 1,
  );
  const uncounted = text.includes('(') && idsReplaceCounts(papersOf(parts), n);
  let [decimals, long] = [0, 0];
  for (const { line, fields } of /\.\d/.test(text) ? papersOf(parts) : []) {
    decimals = Math.max(decimals, /\.(\d*[1-9])/.exec(fields[0])?.[1].length ?? 0);
    if (decimals > MOST_DECIMALS)
      refuseLine(line, `a weight has ${decimals} decimals`, `Round the weights to ${MOST_DECIMALS}.`);
  }

  function* ballots(papers: Iterable<Paper>): Generator<Ballot, void> {
    for (const { line, hasId, wrapped, fields } of papers) {
      const [voters = '1', ...ranks] = hasId && uncounted ? ['1', ...fields] : fields;
      if (!/^(\d+\.?|\d*\.\d+)$/.test(voters))
        refuseLine(line, `${quoted(voters)} is not a number of voters`);
      const marks = ranks.filter((rank) => rank !== '-');
      const tiers = marks.map((tier) => tier.split('=').flatMap((id) => items[itemIn(line, id, n)] ?? []));
      // A ballot that lacks its 0 swallows the next.
      if (wrapped && (voters === '0' || !hasNoRepeats(marks)))
        refuseLine(line, 'this ballot runs on past its line, and seems to be two', 'Close each with one 0.');
      if (wrapped) long++;
      yield { line, voters: Number(`${voters}e${decimals}`), tiers };
    }
  }
  const draft = countBallots(labels, ballots(papersOf(parts)), options, { decimals, asCast: true });
  const { guesses, notices, leftOut } = draft.notes;
  if (long > 0) guesses.push(`Only a 0 closes a ballot, so ${counted(long, 'ballot')} ran over a line end.`);
  if (uncounted) guesses.push('An id stands in place of the number of voters, so such a ballot counts once.');
  if (withdrawn.size > 0)
    leftOut.push(`Withdrawn: ${someOf([...withdrawn], (candidate) => quoted(everyone[candidate]))}.`);
  if (names.length < n)
    notices.push(`The file names ${names.length} of its ${n} candidates. It may be cut short.`);
  return { ...draft, title: names[n] };
}
