import type { Draft } from '../draft/draft';
import { countMatches, isMirrored, type Matches } from '../draft/matches';
import type { ReadOptions } from '../reading';
import { DRAWN } from '../text/score';
import { columnLetter } from '../sheet/address';
import { columnTitle } from './list';
import { rowsOf, type Pairs, type Records } from './records';
import { resultsOf } from './results';

export function readMatches({ list, ends, columns }: Pairs, records: Records, options: ReadOptions): Draft {
  const { holds, at } = resultsOf(list, ends, columns);
  const matches: Matches = (play) => {
    for (const row of rowsOf(records)) {
      const result = holds === 'Winners' && records.isDrawn(row) ? DRAWN : at(row);
      if (result) play(records.from[row], records.to[row], result);
    }
  };
  const count = holds === 'Scores' ? (options.count ?? 'goals') : 'wins';
  const { notes, ...counted } = countMatches(matches, count);
  const titles = columns.map((column) => columnTitle(list, column)).join(' and ');
  notes.guesses.unshift(`${holds} are in column ${titles}.`);
  if (isMirrored(records.labels.length, matches))
    notes.notices.push(
      'Every match seems to be listed from both sides, and so counts twice. The best orders are the same.',
    );
  const scores = columns.map(columnLetter);
  return {
    ...counted,
    labels: records.labels,
    notes,
    options: holds === 'Scores' ? { scores, count } : { scores },
  };
}
