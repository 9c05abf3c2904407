import type { ReactNode } from 'react';
import { amount, count, grouped } from '../../core/words';
import { setParams } from '../../state/store/navigation';
import { play } from '../../state/playback/clock';
import { newBests, tallyOf, repetitionsOf } from '../../state/playback/repetitions';
import { LongList } from '../controls/LongList';
import { useAppState } from '../hooks';
import { RepetitionsProgress } from '../run/RepetitionsProgress';

function replay(run: number): void {
  setParams({ run, start: [] }, 0);
  play();
}

export function RepetitionsPanel(): ReactNode {
  const repetitions = useAppState(repetitionsOf);
  const { method, run } = useAppState(({ params }) => ({ method: params.method, run: params.run }));
  if (!repetitions) return null;
  const { table, scores, steps } = repetitions;
  const bests = new Set(newBests(scores[method]));
  const { best } = tallyOf(repetitions, method);
  return (
    <>
      <RepetitionsProgress repetitions={repetitions} />
      {best && repetitions.status === 'done' && (
        <p className="small muted">
          Best: <strong>{amount(table, best.score)}</strong>, at repetition {grouped(best.repetition)}. Pick
          any to replay it.
        </p>
      )}
      <LongList
        label="Local minimum of each repetition"
        length={scores[method].length}
        row={(index) => {
          const known = !Number.isNaN(scores[method][index]);
          return (
            <button
              type="button"
              className="repetition"
              aria-current={index + 1 === run}
              onClick={() => replay(index + 1)}
            >
              <span className="muted">#{index + 1}</span>{' '}
              <span>{known ? amount(table, scores[method][index]) : '…'}</span>{' '}
              <span className="muted">{known && count(steps[method][index], 'step')}</span>{' '}
              <strong className="forward small">{bests.has(index + 1) && 'new best'}</strong>
            </button>
          );
        }}
      />
    </>
  );
}
