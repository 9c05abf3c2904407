import { buildMatrix } from '../core/matrix';
import type { Table } from '../core/table';

const labels = ['Burger', 'Curry', 'Pasta', 'Salad', 'Pizza', 'Sushi', 'Tacos'];

/** How many voters cast each ballot, best lunch first. They were chosen to give four valleys of like size. */
const ballots: readonly [voters: number, ranking: string][] = [
  [6, 'Pizza Tacos Pasta Burger Sushi Salad Curry'],
  [5, 'Salad Curry Tacos Pasta Pizza Burger Sushi'],
  [4, 'Sushi Pizza Salad Tacos Curry Burger Pasta'],
  [4, 'Curry Pasta Sushi Tacos Pizza Burger Salad'],
  [3, 'Burger Sushi Curry Salad Tacos Pizza Pasta'],
  [2, 'Salad Sushi Burger Tacos Curry Pasta Pizza'],
  [1, 'Tacos Burger Pasta Sushi Curry Pizza Salad'],
];

export function lunchVote(): Table {
  const preferring = (a: number, b: number): number =>
    ballots
      .filter(([, ranking]) => ranking.indexOf(labels[a]) < ranking.indexOf(labels[b]))
      .reduce((sum, [voters]) => sum + voters, 0);
  return {
    title: 'Seven lunches',
    subject: 'ballots',
    labels,
    decimals: 0,
    matrix: buildMatrix(labels.length, preferring),
  };
}
