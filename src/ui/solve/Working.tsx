import type { ReactNode } from 'react';
import { signed } from '../../charts/solve/landings';
import { wordsOf } from '../../core/words';
import type { Shift } from '../../state/link/solveFields';
import { examine } from '../../state/features/solve/practice';
import { examinedOf, type Quiz, type Feedback } from '../../state/features/solve/quiz';
import { describeMove } from '../../state/playback/narration';
import { ItemName } from '../controls/ItemName';
import { useAppState } from '../hooks';
import { sideOf } from '../sideOf';
import { Sum } from './Sum';

const same = (a: Shift, b: Shift): boolean => a.from === b.from && a.to === b.to;

/** The gain of every move: only all of them together show that one is the greatest, or that none is positive. */
function AllMoves({ quiz: { table, order, choices }, shown }: { quiz: Quiz; shown: Shift }): ReactNode {
  const positions = [...order.keys()];
  return (
    <table className="all-moves">
      <caption>The gain of every move. Pick one to see its cells and its sum.</caption>
      <thead>
        <tr>
          <th scope="col">to position</th>
          {positions.map((to) => (
            <th key={to} scope="col">
              {to + 1}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {positions.map((from) => (
          <tr key={from}>
            <th scope="row" className="clipped">
              <ItemName labels={table.labels} item={order[from]} />
            </th>
            {positions.map((to) => {
              const gain = choices.gains[from * choices.n + to];
              return (
                <td key={to}>
                  {to !== from && (
                    <button
                      type="button"
                      className={sideOf(gain)}
                      aria-pressed={same(shown, { from, to })}
                      onClick={() => examine({ from, to })}
                    >
                      {signed(table, gain)}
                    </button>
                  )}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The sum behind an answer, and behind the user's where that was another move. */
export function Working({ quiz, feedback: { mistaken } }: { quiz: Quiz; feedback: Feedback }): ReactNode {
  const { table, order, kind } = quiz;
  const shown = useAppState(examinedOf) ?? quiz.move;
  const worked = mistaken && same(shown, quiz.move) ? [shown, mistaken] : [shown];
  return (
    <>
      {worked.map((move, index) => (
        <div key={index} className="worked">
          <span className="small muted">
            {mistaken && same(move, mistaken) && 'Yours, '}
            <strong>{describeMove(table, order, { ...move, gain: 0 }).mover}</strong> to {move.to + 1}:
          </span>
          <Sum table={table} order={order} move={move} />
        </div>
      ))}
      <p className="small muted">
        For each {wordsOf(table).item} passed, the pair’s <strong className="backward">orange</strong> flow
        leaves the score and its <strong className="forward">blue</strong> one joins it.
      </p>
      {kind !== 'gain' && <AllMoves quiz={quiz} shown={shown} />}
    </>
  );
}
