import { walk } from '../walk';
import { descent, type StepMethod } from './method';

export const first: StepMethod = {
  rank: 3,
  name: 'first-gain',
  title: 'First-gain descent',
  colour: { light: '#b4237f', dark: '#ff8ad0' },
  picks: 'the first move that it finds to gain',
  ...descent('g ← first gain > 0'),
  drawsRandom: false,
  memoryless: true,
  moves: (setup) =>
    walk(setup, ({ moves }) => {
      for (const move of moves) if (move.gain > 0) return move;
    }),
};
