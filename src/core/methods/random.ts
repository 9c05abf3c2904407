import type { Move } from '../move';
import type { Random } from '../random';
import { walk, type Neighbourhood } from '../walk';
import { descent, type StepMethod } from './method';

/** A swap of neighbours can be made from either side. It counts once, as the move down. */
const counts = ({ from, to, gain }: Move): boolean => gain > 0 && to !== from - 1;

/** Either way of drawing gives every gaining move the same chance. */
function drawGainingMove({ n, moves, moveOf }: Neighbourhood, random: Random): Move | undefined {
  // While many moves gain, a blind try soon hits one. All n tries cost less than one scan.
  for (let tries = 0; tries < n; tries++) {
    const move = moveOf(random.uniform(n), random.uniform(n));
    if (counts(move)) return move;
  }
  let gaining = 0;
  for (const move of moves) if (counts(move)) gaining++;
  if (gaining === 0) return undefined;
  let ahead = random.uniform(gaining);
  for (const move of moves) if (counts(move) && ahead-- === 0) return move;
}

export const random: StepMethod = {
  rank: 4,
  name: 'random-gain',
  title: 'Random-gain descent',
  colour: { light: '#587000', dark: '#b5d34a' },
  picks: 'any move that gains, each with the same chance',
  ...descent('g ← random gain > 0'),
  drawsRandom: true,
  memoryless: false,
  moves: (setup) => walk(setup, (here) => drawGainingMove(here, setup.random)),
};
