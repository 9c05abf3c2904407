import { InputError } from '../../core/inputError';
import { countBallots, type Ballot } from '../draft/ballotBox';
import { numberedLabels, type Draft } from '../draft/draft';
import { checkItems } from '../limits';
import { itemIn, linesOf, refuseLine, type Line } from '../text/lines';
import { counted, quoted, someOf } from '../text/phrases';
import type { ReadOptions } from '../reading';

/** An id in brackets, a number of voters, and the candidates from first to last. "=" ties, and "-" skips a rank. */
const BALLOT = /^(\([^)]*\))?[\d\s,=.-]*$/;
const ID = /^\([^)]*\)/;
const WITHDRAWN = /^(-\d+[\s,]*)+$|^\[withdrawn[\d\s]*\]$/;
/** Droop's settings. */
const SETTING = /^\[(tie|nick|droop|undeclared)\b.*\]$/;
/** Scottish results in CSV have no closing zeros, and list their candidates so. */
const CANDIDATE = /^"?Candidate \d+"?,/;
/** Weights are counted exactly, as whole numbers below 2⁵³. This leaves room for nine million voters. */
const MOST_DECIMALS = 9;

const fieldsOf = (text: string): string[] => text.replace(/ ?= ?/g, '=').match(/[^\s,]+/g) ?? [];

/** The lines without their comments. A # within quotes is part of a name. */
function* statements(text: string): Generator<Line, void> {
  for (const { number, text: line } of linesOf(text)) {
    const bare =
      line.includes('"') && line[0] !== '#'
        ? line.replace(/(?<="\s{0,99})#[^"]*$/, '')
        : line.replace(/#.*|\/\*.*\*\//, '');
    if (bare.trim()) yield { number, text: bare.trim() };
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

/** The n names and the title. A party may follow a name on its line, or all names may share a line. */
function namesIn(lines: readonly Line[], n: number): string[] {
  const rows = lines.map((line) => textsOn(line).slice(Number(CANDIDATE.test(line.text))));
  if (rows.length < n) return rows.flat();
  return rows.map(([name = ''], row) => (row < n && name.replace(/(?<=\S) "[^"]{13,}"$/, '')) || name);
}

interface Parts {
  readonly n: number;
  readonly withdrawn: Line[];
  /** The numbers of the lines between which the ballots lie. */
  readonly after: number;
  readonly before: number;
  readonly names: Line[];
}

/** BLT has no signature. It is told by its parts: "candidates seats", ballots that end in 0, a lone 0, and names. */
function partsOf(text: string): Parts | undefined {
  const lines = statements(text);
  const head = lines.next().value;
  const n = Number(/^(\d+)[\s,]+\d+,*$/.exec(head?.text ?? '')?.[1]);
  if (!head || !n) return undefined;
  const endsInNames = /\p{L}|"/u.test(text.slice(-1000));
  const withdrawn: Line[] = [];
  const lengths = new Set<number>();
  let [after, allClosed, plain] = [head.number, true, true];
  for (const line of lines) {
    const closing = /^0,*$/.test(line.text);
    if (lengths.size === 0 && (WITHDRAWN.test(line.text) || SETTING.test(line.text))) {
      if (WITHDRAWN.test(line.text)) withdrawn.push(line);
      after = line.number;
    } else if (!closing && BALLOT.test(line.text)) {
      allClosed &&= /[\s,]0,*$/.test(line.text);
      plain &&= !/[\s,]0[\s,]+\d/.test(line.text);
      lengths.add(fieldsOf(line.text).length);
      if (!allClosed && !endsInNames) return undefined;
    } else {
      const names = closing ? [] : [line];
      for (const name of lines) if (names.push(name) > Math.min(n, 10_000)) break;
      const named = names.length > 0 && !BALLOT.test(names[0].text);
      const isBlt = closing
        ? named || (allClosed && plain && names.length === 0)
        : CANDIDATE.test(line.text) || (allClosed && line.text[0] === '"');
      if (isBlt && lengths.size > 0) return { n, withdrawn, after, before: line.number, names };
      if (allClosed && plain && lengths.size > 0 && /^\d.* 0$/.test(line.text) && /\n0\s*\n\s*"/.test(text))
        refuseLine(line, 'expected a BLT ballot, such as "3 2 1=4 0"');
      if (/^\[nick\b/m.test(text.slice(0, 4096)))
        refuseLine(line, 'this BLT file calls its candidates by nicknames', 'Give their numbers instead.');
      return undefined;
    }
  }
  if (allClosed && plain && lengths.size > 2)
    throw new InputError(
      'The file holds BLT ballots, but ends before their closing 0 and the names. Get a whole copy of it.',
    );
  return undefined;
}

/** How many decimals the weights on a line need. */
function decimalsOn(line: Line): number {
  let most = 0;
  for (const [, digits] of line.text.replace(ID, '').matchAll(/\.(\d*[1-9])/g))
    most = Math.max(most, digits.length);
  if (most > MOST_DECIMALS)
    refuseLine(line, `a weight has ${most} decimals`, `Round the weights to ${MOST_DECIMALS}.`);
  return most;
}

/** The ballots on a line: usually one, but the format does not insist on line ends. */
function* rankingsOn(line: Line, decimals: number): Generator<{ voters: number; ranks: string[] }, void> {
  const fields = fieldsOf(line.text.replace(ID, ''));
  for (let start = 0, end; start < fields.length; start = end + 1) {
    end = fields.indexOf('0', start + 1);
    if (end < 0) end = fields.length;
    if (!/^(\d+\.?|\d*\.\d+)$/.test(fields[start]))
      refuseLine(line, `${quoted(fields[start])} is not a number of voters`);
    yield { voters: Number(`${fields[start]}e${decimals}`), ranks: fields.slice(start + 1, end) };
  }
}

/** The ballot files of Hill, Wichmann and Woodall, which programs for the single transferable vote share. */
export function readBlt(text: string, options: ReadOptions): Draft | undefined {
  const parts = partsOf(text);
  if (!parts) return undefined;
  const { n, after, before } = parts;
  checkItems(n);
  const names = namesIn(parts.names, n);
  const everyone = numberedLabels(n).map((number, candidate) => names[candidate] || number);
  const withdrawn = new Set(
    parts.withdrawn.flatMap((line) => (line.text.match(/\d+/g) ?? []).map((id) => itemIn(line, id, n))),
  );
  const labels: string[] = [];
  const items = everyone.map((name, candidate) => (withdrawn.has(candidate) ? -1 : labels.push(name) - 1));
  let repeats = 0;

  function* ballotLines(): Generator<Line, void> {
    for (const line of statements(text)) if (line.number > after && line.number < before) yield line;
  }
  let decimals = 0;
  if (/\.\d/.test(text)) for (const line of ballotLines()) decimals = Math.max(decimals, decimalsOn(line));

  function* ballots(): Generator<Ballot, void> {
    for (const line of ballotLines()) {
      for (const { voters, ranks } of rankingsOn(line, decimals)) {
        const ranked = new Set<number>();
        let marks = 0;
        const tiers = ranks
          .filter((rank) => rank !== '-')
          .map((rank) => rank.split('=').map((id) => items[itemIn(line, id, n)]))
          .map((tier) =>
            tier.filter((item) => item >= 0 && ++marks && !ranked.has(item) && ranked.add(item)),
          );
        if (marks > ranked.size) repeats += voters;
        yield { line, voters, tiers };
      }
    }
  }
  const draft = countBallots(labels, ballots(), options, decimals);
  const { notices, leftOut } = draft.notes;
  if (withdrawn.size > 0)
    leftOut.push(`Withdrawn: ${someOf([...withdrawn], (candidate) => quoted(everyone[candidate]))}.`);
  if (repeats > 0)
    notices.push(
      `A candidate is ranked more than once on ${counted(repeats / 10 ** decimals, 'ballot')}. The highest rank counts.`,
    );
  if (names.length < n)
    notices.push(`The file names ${names.length} of its ${n} candidates. It may be cut short.`);
  return { ...draft, title: names[n] };
}
