import type { Refusal } from '../../../formats/read';
import type { Format, Layout, LineRole, Reading, ReadOptions } from '../../../formats/reading';

type Name = keyof ReadOptions;

const columns: Name[] = [
  'from',
  'to',
  'weight',
  'weighted',
  'scores',
  'ranks',
  'ratings',
  'choices',
  'where',
  'keepAll',
  'count',
];
const withinLayout: Name[] = ['block', 'labels', 'header', ...columns, 'drop'];

/** The choices that each choice makes meaningless. Items are dropped by their place, which most choices shift. */
const resets: Partial<Record<Name, readonly Name[]>> = {
  sheet: ['layout', ...withinLayout],
  delimiter: withinLayout,
  layout: withinLayout,
  block: [...columns.filter((name) => name !== 'where'), 'drop'],
  header: ['drop'],
  from: ['drop'],
  to: ['drop'],
  weight: ['drop'],
  scores: ['drop'],
  ranks: ['ratings', 'choices', 'drop'],
  ratings: ['ranks', 'choices', 'drop'],
  choices: ['ranks', 'ratings', 'drop'],
  where: ['block', 'drop'],
  keepAll: ['drop'],
};

/** The user's own options after one more choice. An undefined value hands an option back to the guess. */
export function withChoice(options: ReadOptions, choice: ReadOptions): ReadOptions {
  const stale = (Object.keys(choice) as Name[]).flatMap((name) => resets[name] ?? []);
  const kept = Object.entries(options).filter(([name]) => !stale.includes(name as Name));
  const all = { ...Object.fromEntries(kept), ...choice };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

const byLayout: Record<Layout, Name[]> = {
  matrix: ['block', 'decimalMark'],
  edges: ['from', 'to', 'weight', 'header', 'where', 'decimalMark'],
  matches: ['from', 'to', 'scores', 'header', 'where'],
  ballots: ['ranks', 'ratings', 'choices', 'weight', 'header', 'where'],
};

/** A refusal does not say which options apply, so these are all that might mend it. */
function mending({ view, helps = [] }: Refusal, own: ReadOptions): Name[] {
  if (!view) return ['layout', 'delimiter', 'encoding'];
  const marked = (role: LineRole): boolean => view.preview.columns.some((column) => column.role === role);
  const signs: [Layout, boolean][] = [
    ['matches', marked('score') || helps.includes('scores')],
    ['edges', marked('from') || helps.includes('from')],
    ['ballots', helps.includes('ranks')],
  ];
  const layout = own.layout ?? signs.find(([, shows]) => shows)?.[0] ?? 'matrix';
  const source: Name[] = view.sheet ? ['sheet'] : ['delimiter', 'encoding'];
  return [...source, 'layout', ...byLayout[layout]];
}

/** These have no header that names them, so a plain sheet could be mistaken for one. */
const toldByShape: readonly Format[] = ['lolib', 'ballots'];

/** The options that the preview has a control for. */
export function offered(outcome: Reading | Refusal, own: ReadOptions): Set<Name> {
  const names = 'error' in outcome ? mending(outcome, own) : outcome.adjustable;
  const all = new Set([...names, ...(Object.keys(own) as Name[])]);
  return 'format' in outcome && toldByShape.includes(outcome.format) ? all.add('layout') : all;
}
