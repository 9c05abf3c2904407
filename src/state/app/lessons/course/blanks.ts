// What several lessons say.
import { countItems, grouped } from '../../../../core/words';
import type { Facts, Flow } from '../facts';
import type { Light } from '../lesson';

export const items = (f: Facts): string => countItems(f.table, f.n);
export const startScore = (f: Facts): number => f.startScore;
export const greedyEnd = (f: Facts): number => f.end('greedy').score;
export const starts = (f: Facts): string => grouped(f.state.params.r);

/** Every item can go to any other place, but a swap of neighbours can be made two ways. */
export const allMoves = (f: Facts): string => grouped((f.n - 1) ** 2);

/** How one score stands to another: "$66 M below". */
export function outcome(f: Facts, score: number, other: number): string {
  const lead = other - score;
  return lead === 0 ? 'level with' : `${f.amount(Math.abs(lead))} ${lead > 0 ? 'below' : 'above'}`;
}

export const reversed = ([from, to]: Flow): Flow => [to, from];
export const bothWays = (flows: readonly Flow[]): Light => ({ flows: [...flows, ...flows.map(reversed)] });

/** "3 + 1 + 4 = 8", without the zeros. */
export function sumOf(terms: readonly number[]): string {
  const written = terms.filter(Boolean).map((term) => grouped(term));
  return `${written.join(' + ')} =\u00a0${grouped(terms.reduce((sum, term) => sum + term, 0))}`;
}
