import type { Item } from '../../core/matrix';
import { notesOf, type Draft } from './draft';
import type { Score } from '../text/score';
import { FEWEST } from '../text/sampling';

/** Calls `play` for each match. It is run more than once. */
export type Matches = (play: (first: Item, second: Item, score: Score) => void) => void;

/** Whether every match is there twice, once from each side. Among few teams that can be chance. */
export function isMirrored(n: number, matches: Matches): boolean {
  const unanswered = new Float64Array(n * n);
  let [count, decided] = [0, 0];
  matches((first, second, [scored, conceded]) => {
    unanswered[first * n + second] += Number(scored) + 1;
    unanswered[second * n + first] -= Number(conceded) + 1;
    count++;
    if (scored !== conceded) decided++;
  });
  return count >= 2 * FEWEST && decided > 0 && unanswered.every((rest) => rest === 0);
}

export function countMatches(
  matches: Matches,
  count: 'goals' | 'wins',
): Pick<Draft, 'subject' | 'entries' | 'notes'> {
  const wins = count === 'wins';
  const guess = wins
    ? 'An entry counts wins; draws count for nothing.'
    : 'An entry counts the goals that one side scored against the other.';
  return {
    subject: count,
    notes: notesOf({ guesses: [guess] }),
    entries: (add) =>
      matches((first, second, [scored, conceded]) => {
        const lead = Number(scored) - Number(conceded);
        add(first, second, wins ? String(Number(lead > 0)) : scored);
        add(second, first, wins ? String(Number(lead < 0)) : conceded);
      }),
  };
}
