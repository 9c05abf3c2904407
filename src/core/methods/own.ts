import type { MethodDescription } from './method';

/** The user's rule, which may do anything. Its moves come from its text: see search/rule. */
export const own: MethodDescription = {
  rank: Infinity,
  name: 'your rule',
  title: 'Your rule',
  colour: { light: '#3d4a5c', dark: '#cfd8e6' },
  picks: 'the move that your code returns',
  ending: 'Your rule has no more moves.',
  code: { loop: 'while the rule picks:', pick: 'g ← gain of its pick', stop: 'stop: no pick' },
  mayLose: true,
  drawsRandom: true,
  memoryless: false,
};
