import type { ReactNode } from 'react';
import { stepMethods } from '../../core/methods';
import { amount, count, grouped, wordsOf } from '../../core/words';
import { describeStep } from '../../state/playback/narration';
import { ruleOf } from '../../state/playback/rule';
import { optimumOf } from '../../state/store/known';
import type { State } from '../../state/store/store';
import { useAppState, useCalmState } from '../hooks';
import { sideOf } from '../sideOf';
import { momentOf, type Moment } from './moment';

const roundedRate = ({ cursor }: State): string => grouped(Math.round(Number(cursor.rate.toPrecision(2))));

function Racing({ run }: Moment): ReactNode {
  return (
    <span className="muted">
      Making {useCalmState(roundedRate, 500)} moves a second: each time {stepMethods[run.method].picks}.
    </span>
  );
}

function Opening({ run: { table } }: Moment): ReactNode {
  const { items, flows, backward } = wordsOf(table);
  if (useAppState(({ params }) => params.draw === 'paths'))
    return (
      <>
        Press <strong>Play</strong> to trace the {items} on their way, or press the picture to go anywhere in
        the run.
      </>
    );
  return (
    <>
      <strong className="backward">Orange</strong> {flows} {backward}: press <strong>Play</strong> to reorder
      the {items} and drain them.
    </>
  );
}

function Ending({ run: { table, trace, method }, step }: Moment): ReactNode {
  const optimum = useAppState(optimumOf);
  const { ending } = stepMethods[method];
  const score = trace.scoreAt(step);
  const proved = optimum === score && 'It is proved to be the best order of all.';
  if (ending)
    return (
      <>
        <strong>{ending}</strong> That took {count(step, 'step')}.{' '}
        {proved ||
          (trace.lowest < score && `On the way it passed a better order, at ${amount(table, trace.lowest)}.`)}
      </>
    );
  return (
    <>
      <strong>This is a local minimum</strong>: no move of a single {wordsOf(table).item} lowers the score.{' '}
      {proved || `A better order ${optimum === undefined ? 'may exist' : 'exists'}, more than one move away.`}
    </>
  );
}

function Unfinished({ run, step }: Moment): ReactNode {
  const { running, fault } = useAppState(ruleOf);
  if (run.method === 'own' && !running)
    return (
      <>
        Your rule picks each move: press <strong>Run</strong> to watch it.
      </>
    );
  const who = run.method === 'own' && fault ? 'Your rule' : 'The computation';
  return `${who} was stopped after ${count(step, 'step')}. This order may not be a local minimum.`;
}

function Sentence(moment: Moment): ReactNode {
  const { run, step, kind } = moment;
  const { table, trace } = run;
  if (kind === 'racing') return <Racing {...moment} />;
  if (kind === 'end') return <Ending {...moment} />;
  if (kind === 'unfinished') return <Unfinished {...moment} />;
  if (kind === 'start') return <Opening {...moment} />;
  const { mover, way, gain } = describeStep(table, trace, step);
  return (
    <>
      Move <strong>{mover}</strong> {way}. That {gain < 0 ? 'loses' : 'gains'}{' '}
      {gain === 0 ? 'nothing' : <strong className={sideOf(gain)}>{amount(table, Math.abs(gain))}</strong>}.
    </>
  );
}

/** The current move in a sentence. */
export function Narration(): ReactNode {
  const moment = useAppState(momentOf);
  return (
    <p className="narration" data-testid="narration">
      {moment && <Sentence {...moment} />}
    </p>
  );
}
