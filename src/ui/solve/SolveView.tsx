import { wordsOf } from '../../core/words';
import './solve.css';
import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { beginPractice, endPractice, isPractising } from '../../state/features/solve/practice';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { ByHand } from './ByHand';
import { Practice } from './Practice';

export function SolveView({ table }: { table: Table }): ReactNode {
  const practising = useAppState(isPractising);
  const embed = useAppState(({ params }) => params.embed);
  const { items, cell } = wordsOf(table);
  return (
    <>
      {!embed && (
        <div className="solve-head">
          <Segmented
            label="Mode"
            value={practising ? 'practice' : 'hand'}
            options={[
              ['hand', 'By hand', `Reorder the ${items} yourself`],
              ['practice', 'Practice', 'Questions on a small matrix'],
            ]}
            onChange={(mode) => (mode === 'practice' ? beginPractice() : endPractice())}
          />
          <p className="intro">
            {practising ? `Each cell is ${cell}.` : `Move one row at a time; its column follows.`} The score
            is all that runs <strong className="backward">backward</strong>, and a move’s gain is how far it
            falls.
          </p>
        </div>
      )}
      {practising ? <Practice /> : <ByHand />}
    </>
  );
}
