import type { ReadOptions } from '../../../formats/reading';

type Name = keyof ReadOptions;

const columns: Name[] = [
  'from',
  'to',
  'weight',
  'weighted',
  'scores',
  'ranks',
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
  ranks: ['choices', 'drop'],
  choices: ['ranks', 'drop'],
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
