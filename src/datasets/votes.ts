import { buildMatrix } from '../core/matrix';
import type { Table } from '../core/table';

export interface Ballot {
  /** How many cast it. */
  readonly voters: number;
  /** The best first. */
  readonly ranking: readonly string[];
}

const ballot = (voters: number, ranking: string): Ballot => ({ voters, ranking: ranking.split(' ') });

function voteTable(title: string, labels: string[], ballots: readonly Ballot[]): Table {
  const preferring = (a: number, b: number): number =>
    ballots
      .filter(({ ranking }) => ranking.indexOf(labels[a]) < ranking.indexOf(labels[b]))
      .reduce((sum, { voters }) => sum + voters, 0);
  return { title, subject: 'ballots', labels, decimals: 0, matrix: buildMatrix(labels.length, preferring) };
}

/** The zoo has the most first places and loses every duel. The other three form a Condorcet cycle. */
export const tripBallots = [
  ballot(4, 'Zoo Beach Castle Museum'),
  ballot(3, 'Castle Museum Beach Zoo'),
  ballot(2, 'Museum Beach Castle Zoo'),
];

export const tripVote = (): Table =>
  voteTable('A class trip', ['Beach', 'Castle', 'Museum', 'Zoo'], tripBallots);

/** The ballots were chosen to give four valleys of like size. */
export const lunchVote = (): Table =>
  voteTable(
    'Seven lunches',
    ['Burger', 'Curry', 'Pasta', 'Salad', 'Pizza', 'Sushi', 'Tacos'],
    [
      ballot(6, 'Pizza Tacos Pasta Burger Sushi Salad Curry'),
      ballot(5, 'Salad Curry Tacos Pasta Pizza Burger Sushi'),
      ballot(4, 'Sushi Pizza Salad Tacos Curry Burger Pasta'),
      ballot(4, 'Curry Pasta Sushi Tacos Pizza Burger Salad'),
      ballot(3, 'Burger Sushi Curry Salad Tacos Pizza Pasta'),
      ballot(2, 'Salad Sushi Burger Tacos Curry Pasta Pizza'),
      ballot(1, 'Tacos Burger Pasta Sushi Curry Pizza Salad'),
    ],
  );
