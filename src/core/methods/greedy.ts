import { descend } from '../descent';
import { descent, type StepMethod } from './method';

export const greedy: StepMethod = {
  rank: 2,
  name: 'greedy',
  title: 'Greedy descent',
  colour: { light: '#06756b', dark: '#45d1be' },
  picks: 'the move that gains most',
  ...descent('g ← greatest gain > 0'),
  drawsRandom: false,
  memoryless: true,
  moves: ({ matrix, start, makeScan, account }) => descend(matrix, start, 'greedy', makeScan, account),
};
