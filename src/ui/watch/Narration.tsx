import type { ReactNode } from 'react';
import type { State } from '../../state/store/store';
import { optimumOf } from '../../state/store/known';
import { describeStep } from '../../state/playback/narration';
import { amount, count, wordsOf } from '../../state/wording';
import { useAppState, useCalmState } from '../hooks';
import { toldOf, type Told } from './told';

const roundedRate = ({ cursor }: State): string => Number(cursor.rate.toPrecision(2)).toLocaleString('en-US');

function Racing(): ReactNode {
  return (
    <span className="muted">
      Making {useCalmState(roundedRate)} moves a second. Pause, or slow the pace, to read each one.
    </span>
  );
}

function Sentence({ run: { table, trace, method }, step, moment }: Told): ReactNode {
  const { optimum, given } = useAppState((state) => ({
    optimum: optimumOf(state),
    given: state.params.start.length > 0,
  }));
  const { item, items } = wordsOf(table);
  if (moment === 'racing') return <Racing />;
  if (moment === 'unfinished')
    return `The computation was stopped after ${count(step, 'step')}. This order may not be a local minimum.`;
  if (moment === 'start')
    return (
      <>
        The {items} start in {given ? 'a given' : 'a random'} order. <strong>Press Play</strong>, and {method}{' '}
        descent moves one at a time, always choosing the move that gains{' '}
        {method === 'greedy' ? 'most' : 'least'}.
      </>
    );
  if (moment === 'minimum')
    return (
      <>
        <strong>This is a local minimum</strong>, after {count(step, 'step')}: no move of a single {item}{' '}
        lowers the score.{' '}
        {optimum === trace.scoreAt(step)
          ? 'It is also proved to be the best order of all.'
          : `A better order ${optimum === undefined ? 'may exist' : 'exists'}, but it is more than one move away.`}
      </>
    );
  const { mover, way, gain } = describeStep(table, trace, step);
  return (
    <>
      Move <strong>{mover}</strong> {way}. That gains{' '}
      <strong className="forward">{amount(table, gain)}</strong>.
    </>
  );
}

/** The current move in a sentence. */
export function Narration(): ReactNode {
  const told = useAppState(toldOf);
  return (
    <p className="narration" data-testid="narration">
      {told && <Sentence {...told} />}
    </p>
  );
}
