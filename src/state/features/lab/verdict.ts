import type { Table } from '../../../core/table';
import { amount, count, countItems, excess, grouped, wordsOf } from '../../../core/words';
import type { Ending } from '../../../proof/progress';
import { tiedNeighbours } from '../../../proof/ties';
import type { Round } from '../../../workers/lab/proof';
import { knownOf } from '../../store/known';
import type { State } from '../../store/store';
import { boundOf } from '../../store/tables';
import { bestSearchOf } from './bestSearch';
import { baseOf, type Scored } from './place';
import { proofOf } from './proof';

/** Where the search for the optimum stands. */
export interface Bracket extends Scored {
  readonly lowerBound: number;
}

/** Before any work, the order that the Lab was handed. After that the best from anywhere, and of equals the proof's. */
export function bracketOf(table: Table, state: State): Bracket {
  const last = proofOf(state)?.rounds.at(-1);
  const trial = bestSearchOf(state)?.trial;
  const known = knownOf(state);
  const { order, score } = [last, trial, baseOf(table, state.params), (last ?? trial) && known]
    .filter((found) => found !== undefined)
    .reduce((best, found) => (found.score < best.score ? found : best));
  return { order, score, lowerBound: known?.lowerBound ?? boundOf(table) };
}

const reasons: Record<Exclude<Ending, 'optimal'>, string> = {
  budget: 'The budget ran out',
  precision: 'The entries have more digits than the solver can tell apart',
  size: 'The problem outgrew the solver',
};

export interface Verdict {
  readonly headline: string;
  readonly detail: string;
}

export function proofVerdictOf(table: Table, state: State): Verdict {
  const { score, lowerBound } = bracketOf(table, state);
  const proof = proofOf(state);
  const last = proof?.rounds.at(-1);
  const floor = amount(table, lowerBound);
  if (score === lowerBound) {
    const how =
      last?.optimal && last.round > 0
        ? `The bound met the order in round ${grouped(last.round)}.`
        : lowerBound === boundOf(table)
          ? `The net ${wordsOf(table).flows} have no cycle, so the pairwise bound is reached.`
          : '';
    return { headline: 'Proved optimal.', detail: `No order scores less than ${floor}. ${how}` };
  }
  const share = lowerBound > 0 && score < 2 * lowerBound ? ` (${excess(table, score, lowerBound)})` : '';
  const within = `this order is within ${amount(table, score - lowerBound)}${share} of the best.`;
  if (!proof && !bestSearchOf(state))
    return {
      headline: 'Is this the best order?',
      detail: `No order scores less than ${floor}, so ${within}`,
    };
  if (proof?.status === 'computing') return { headline: 'Proving…', detail: `So far, ${within}` };
  if (!proof)
    return { headline: 'Not proved.', detail: `A search gives no bound. By the one known, ${within}` };
  const why = last?.ending && last.ending !== 'optimal' ? reasons[last.ending] : 'The proof was stopped';
  return { headline: 'Not proved.', detail: `${why}. No order scores less than ${floor}, so ${within}` };
}

/** For an order that is proved best: whether neighbours tie, so that it is not the only one. */
export function tiesOf(table: Table, { order }: Scored): string | undefined {
  const ties = tiedNeighbours(table.matrix, order);
  if (ties.length === 0) return undefined;
  const [a, b] = [0, 1].map((offset) => table.labels[order[ties[0] + offset]]);
  const others = ties.length > 1 ? `, and so can ${count(ties.length - 1, 'more pair')} of neighbours` : '';
  return `It is not the only best order: “${a}” and “${b}” can swap at no cost${others}.`;
}

export function componentsOf(table: Table, { components }: Round): string {
  const { n } = table.matrix;
  if (components === n) return `Each ${wordsOf(table).item} is a component of its own: there is no cycle.`;
  if (components === 1) return `Cycles join all ${countItems(table, n)} in one strongly connected component.`;
  return `The ${countItems(table, n)} fall into ${grouped(components)} strongly connected components, each ordered alone.`;
}
