import { descend } from '../descent';
import { descent, type StepMethod } from './method';

export const cautious: StepMethod = {
  rank: 1,
  name: 'cautious',
  title: 'Cautious descent',
  colour: { light: '#7443c4', dark: '#bd9cff' },
  picks: 'the move that gains least',
  ...descent('g ← least gain > 0'),
  drawsRandom: false,
  memoryless: true,
  moves: ({ matrix, start, makeScan, account }) => descend(matrix, start, 'cautious', makeScan, account),
};
