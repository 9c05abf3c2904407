import type { ReactNode } from 'react';
import type { Scene } from '../../charts/picture/scene';
import type { Table } from '../../core/table';
import { capitalised, wordsOf } from '../../core/words';
import { mergingOf, shownPath } from '../../state/features/lab/merging';
import { baseOf } from '../../state/features/lab/place';
import { setParams } from '../../state/store/navigation';
import type { State } from '../../state/store/store';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { Heatmap } from '../picture/Heatmap';
import { Legend } from '../picture/Legend';
import { stillScene } from '../picture/scenes';
import { AboveOptimal, Figure } from '../run/Gauge';
import { MergeGrid } from './MergeGrid';
import { MergeOutcome } from './MergeOutcome';

function mergeScene(state: State): Scene | undefined {
  return state.table && stillScene(state, (shownPath(state) ?? baseOf(state.table, state.params)).order);
}

export function MergePart({ table }: { table: Table }): ReactNode {
  const { before, score, busy } = useAppState((state) => ({
    before: state.params.before,
    score: shownPath(state)?.score,
    busy: mergingOf(state)?.status === 'computing',
  }));
  return (
    <div className="lab merging" aria-busy={busy}>
      <MergeGrid table={table} />
      <section className="card stack picture" aria-label="The matrix">
        <div className="row lab-head">
          <h2>
            {score !== undefined && (
              <>
                <Figure id="score" className="merged-score" table={table} value={score} />{' '}
                <span className="muted">
                  <AboveOptimal table={table} score={score} />
                </span>
              </>
            )}
            <span className="unseen">{wordsOf(table).score}</span>
          </h2>
          <Segmented
            label="Order"
            value={before ? 'before' : 'merged'}
            options={[
              ['before', 'Before'],
              ['merged', 'Merged'],
            ]}
            onChange={(value) => setParams({ before: value === 'before' })}
          />
        </div>
        <Heatmap
          scene={mergeScene}
          label={`${capitalised(wordsOf(table).flows)} of ${table.title}, ${before ? 'before' : 'after'} the merge`}
        />
        <Legend table={table} />
      </section>
      <MergeOutcome table={table} />
    </div>
  );
}
