import { InputError } from '../../core/inputError';
import { countBallots, type Ballot } from '../draft/ballotBox';
import { notesOf, numberedLabels, type Draft } from '../draft/draft';
import { checkItems } from '../limits';
import { firstLines, itemIn, linesOf, numeralIn, refuseLine, type Line } from '../text/lines';
import { quoted } from '../text/phrases';
import type { ReadOptions } from '../reading';

const EDGE = /^(\d+)\s*,\s*(\d+)\s*,\s*([^,]+)$/;

interface Header {
  readonly title?: string;
  readonly names: ReadonlyMap<number, string>;
  readonly n: number;
  readonly voters?: number;
  /** Of a weighted graph (wmd), which has them in place of ballots. NaN if the header does not say. */
  readonly edges?: number;
  readonly lastLine: number;
}

/** Since 2022: lines like "# ALTERNATIVE NAME 1: Tuna". */
function newHeader(text: string): Header | undefined {
  const fields = new Map<string, string>();
  const names = new Map<number, string>();
  for (const line of linesOf(text)) {
    if (!line.text.startsWith('#')) break;
    const [, key = '', value = ''] =
      /^#\s*([A-Z][A-Z \d]{0,40}):(.*)$/i.exec(line.text.replace(/\s/g, ' ')) ?? [];
    const [, id] = /^ALTERNATIVE NAME (\d+)/i.exec(key) ?? [];
    if (id) names.set(Number(id), value.trim());
    else fields.set(key.trim().toUpperCase(), value.trim());
  }
  const size = fields.get('NUMBER ALTERNATIVES') ?? '';
  if (!/^\d+$/.test(size) && names.size === 0) return undefined;
  const type = (fields.get('DATA TYPE') ?? '').toLowerCase();
  if (!/^([st]o[ci]|cat|wmd|)$/.test(type))
    throw new InputError(
      `PrefLib data of type ${quoted(type)} cannot be read. Use a soc, soi, toc, toi, cat or wmd file.`,
    );
  const isGraph = type === 'wmd' || fields.has('NUMBER EDGES');
  const voters = Number(fields.get('NUMBER VOTERS')) || undefined;
  return {
    title: fields.get('TITLE'),
    names,
    n: Math.trunc(Number(size)) || names.size,
    voters,
    edges: isGraph ? parseInt(fields.get('NUMBER EDGES') ?? '') : undefined,
    lastLine: 0,
  };
}

/** Before 2022: n, then n lines "1,Tuna", then "voters,votes,distinct ballots". */
function oldHeader(text: string): Header | undefined {
  const [size, first] = firstLines(text, 2);
  if (!/^\d+$/.test(size.text) || !/^[01]\s*,/.test(first?.text ?? '')) return undefined;
  const n = Number(size.text);
  if (!/^[\d\s,.]*$/.test(first.text)) checkItems(n);
  const [, ...lines] = firstLines(text, n + 2);
  const counts = lines[n];
  if (!counts || !/^\d+\s*,\s*\d+\s*,\s*\d+$/.test(counts.text)) return undefined;
  const named = lines.slice(0, n).map(({ text }) => /^(\d+)\s*,(.*)$/.exec(text) ?? []);
  const names = new Map(named.map(([, id, name = '']) => [Number(id), name.trim()]));
  return { names, n, voters: Number(counts.text.split(',')[1]), lastLine: counts.number };
}

/** Before 2022, a graph: "n,edges", and then n lines "1,Pair 1". */
function oldGraphHeader(text: string): Header | undefined {
  const [n, edges] = /^(\d{1,4}),(\d+)$/.exec(firstLines(text, 1)[0].text)?.slice(1).map(Number) ?? [0];
  const [, ...lines] = firstLines(text, n + 2);
  const names = lines
    .slice(0, n)
    .map((line, k) => line.text.startsWith(`${k + 1},`) && /,(.*\p{L}.*)/u.exec(line.text)?.[1]);
  if (n < 2 || !EDGE.test(lines.at(n)?.text ?? '') || !names.every((name) => typeof name === 'string'))
    return undefined;
  return {
    names: new Map(names.map((name, k) => [k + 1, name.trim()])),
    n,
    edges,
    lastLine: lines[n - 1].number,
  };
}

/** The lines of a wmd file. Old ones count their nodes from 0. */
function graphOf(
  labels: string[],
  lines: () => Iterable<Line>,
  edges: number,
  { weighted = true }: ReadOptions,
): Draft {
  let [count, firstId] = [0, 1];
  for (const line of lines()) {
    if (/^(\d+\s*,\s*)?0\s*,/.test(line.text)) firstId = 0;
    count++;
  }
  const cut = `The header speaks of ${edges} edges, but the file has ${count}. It may be cut short.`;
  return {
    subject: weighted ? 'plain' : 'graph',
    labels,
    notes: notesOf({ notices: count === edges || Number.isNaN(edges) ? [] : [cut] }),
    options: { weighted },
    entries(add) {
      for (const line of lines()) {
        const [, ...fields] = EDGE.exec(line.text) ?? refuseLine(line, 'expected an edge, such as "1,2,0.5"');
        const [from, to] = fields
          .slice(0, 2)
          .map((id) => itemIn(line, String(Number(id) + 1 - firstId), labels.length));
        add(from, to, weighted ? numeralIn(line, fields, 2) : '1');
      }
    },
  };
}

/** A category of a cat file is a tier, and may be empty. */
function ballotOf(line: Line, n: number, firstId: number): Ballot {
  const [, voters, ranking] =
    /^(\d+)\s*[:,]([\d\s,{}]*)$/.exec(line.text) ??
    refuseLine(line, 'expected a ballot, such as "3: 2,{1,4},5"');
  const tiers = Array.from(ranking.matchAll(/\{[^{}]*\}|\d+|[{}]/g), ([tier]) => {
    if (tier === '{' || tier === '}') refuseLine(line, 'its braces do not pair up');
    return (tier.match(/\d+/g) ?? []).map((id) => itemIn(line, String(Number(id) + 1 - firstId), n));
  });
  return { line, voters: Number(voters), tiers };
}

export function readPreflib(text: string, options: ReadOptions): Draft | undefined {
  const header = newHeader(text) ?? oldHeader(text) ?? oldGraphHeader(text);
  if (!header) return undefined;
  const { title, names, n, voters, edges, lastLine } = header;
  checkItems(n);
  const firstId = names.has(0) ? 0 : 1;
  function* lines(): Generator<Line, void> {
    for (const line of linesOf(text)) if (line.number > lastLine && !line.text.startsWith('#')) yield line;
  }
  function* ballots(): Generator<Ballot, void> {
    for (const line of lines()) yield ballotOf(line, n, firstId);
  }
  const labels = numberedLabels(n).map((number, item) => names.get(item + firstId) || number);
  if (edges !== undefined) return { ...graphOf(labels, lines, edges, options), title };
  const draft = countBallots(labels, ballots(), options);
  if (voters !== undefined && voters !== draft.voters)
    draft.notes.notices.push(
      `The header speaks of ${voters} voters, but the ballots add up to ${draft.voters}. The file may be cut short.`,
    );
  return { ...draft, title };
}
