import { FastForward } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import { drawScoreChart } from '../../charts/scoreChart';
import { defaultPair } from '../../core/methods';
import { optimumOf } from '../../state/store/known';
import { attemptOf, type Attempt } from '../../state/features/solve/attempt';
import { seekMove } from '../../state/features/solve/drag';
import { speechOf } from '../../state/features/solve/commentary';
import { react, type State } from '../../state/store/store';
import { boundOf } from '../../state/store/tables';
import { goOnCommands } from '../../state/features/solve/commands';
import { CommandButton } from '../controls/CommandButton';
import { useAppState, useCalmState } from '../hooks';
import { Chart, type Draw } from '../picture/Chart';
import { Gauge } from '../run/Gauge';
import { MethodMenu } from '../run/MethodMenu';
import { Board } from './Board';
import { Commentary, Standing } from './Commentary';
import { MoveBar } from './MoveBar';

const stepsOf = (state: State): number[] => [attemptOf(state)?.step ?? 0];

function ScoreByMove({ table, trace }: Attempt): ReactNode {
  const optimum = useAppState(optimumOf);
  const draw = useCallback<Draw>(
    (svg, size) => {
      const mark = drawScoreChart(svg, size, {
        table,
        curves: [{ id: 'score', colour: 'var(--backward-text)', trace }],
        bound: boundOf(table),
        optimum,
        axis: 'linear',
        onSeek: seekMove,
      });
      return react(stepsOf, (state) => mark(stepsOf(state)));
    },
    [table, trace, optimum],
  );
  return <Chart label="Score by move, with the pairwise bound" draw={draw} />;
}

function Speech(): ReactNode {
  return (
    <p className="unseen" aria-live="polite" aria-atomic data-testid="hand-announcement">
      {useCalmState(speechOf)}
    </p>
  );
}

export function ByHand(): ReactNode {
  const attempt = useAppState(attemptOf);
  const embed = useAppState(({ params }) => params.embed);
  if (!attempt) return null;
  const { table, trace, step, score } = attempt;
  return (
    <>
      <div className="solve">
        <Board table={table} />
        <section className="card stack solve-side" aria-label="Your order">
          <Gauge
            table={table}
            start={trace.scoreAt(0)}
            score={score}
            gain={step > 0 ? trace.moveAt(step).gain : undefined}
          />
          <Standing />
          <Commentary attempt={attempt} />
          {!embed && (
            <>
              <ScoreByMove {...attempt} />
              <div className="go-on">
                {defaultPair.map((id) => (
                  <CommandButton
                    key={id}
                    command={goOnCommands[id]}
                    icon={<FastForward className={id} />}
                    labelled
                  />
                ))}
                <MethodMenu onChoose={(id) => goOnCommands[id].run()} />
              </div>
            </>
          )}
        </section>
      </div>
      <MoveBar attempt={attempt} />
      <Speech />
    </>
  );
}
