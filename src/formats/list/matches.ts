import { notesOf, type Draft } from '../draft/draft';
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
  const counted = countMatches(matches, count);
  const guess = `${holds} are in column ${columns.map((column) => columnTitle(list, column)).join(' and ')}.`;
  const notice =
    'Every match seems to be listed from both sides, and so counts twice. The best orders are the same.';
  return {
    ...counted,
    labels: records.labels,
    notes: notesOf(
      { guesses: [guess], notices: [isMirrored(records.labels.length, matches) && notice] },
      counted.notes,
    ),
    options: { scores: columns.map(columnLetter), ...(holds === 'Scores' && { count }) },
  };
}
