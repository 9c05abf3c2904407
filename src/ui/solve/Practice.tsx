import { ArrowRight, Eraser } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Layout } from '../../charts/picture/layout';
import { scoreOf } from '../../core/order';
import { capitalised, grouped, wordsOf } from '../../core/words';
import { defaultParams } from '../../state/link/params';
import { setParams } from '../../state/store/navigation';
import { nextQuestion, PRACTICE_SIZES } from '../../state/features/solve/practice';
import { checkAnswer, examinedOf, quizOf, type Quiz } from '../../state/features/solve/quiz';
import { feedbackOf } from '../../state/features/solve/quiz';
import { describeMove } from '../../state/playback/narration';
import { currentExample } from '../../state/store/tables';
import { solveCommands } from '../../state/features/solve/commands';
import { CommandButton } from '../controls/CommandButton';
import { NumberField } from '../controls/NumberField';
import { Segmented } from '../controls/Segmented';
import { useAppState, useParams } from '../hooks';
import { Heatmap } from '../picture/Heatmap';
import { Legend } from '../picture/Legend';
import { Figure } from '../run/Gauge';
import { Answers, Mark } from './Answers';
import { quizScene } from './scenes';
import { Positions, Strip, useRows } from './Strip';
import { Working } from './Working';

/** Numbers the positions, and draws an arrow for the move in question. */
function Way({ layout, n }: { layout: Layout; n: number }): ReactNode {
  const rows = useRows(layout, n);
  const move = useAppState(examinedOf);
  const [tip, bend] = [layout.fontSize * 1.7, layout.fontSize * 1.4];
  return (
    <Strip layout={layout} caption="position">
      <Positions rows={rows} layout={layout} />
      {move && (
        <path
          className="way"
          d={`M${tip},${rows.y(move.from + 0.5)}h${bend}V${rows.y(move.to + 0.5)}H${tip}m5,-4l-5,4l5,4`}
        />
      )}
    </Strip>
  );
}

function Prompt({ kind, table, order, move }: Quiz): ReactNode {
  const { mover, way } = describeMove(table, order, move);
  const [question, reminder] = {
    gain: ['What does this move gain?', `Move ${mover} ${way}. A loss is a negative gain.`],
    cautious: [
      'Which move does cautious make?',
      'Of the moves that gain, it makes the one that gains least.',
    ],
    greedy: ['Which move does greedy make?', 'It makes the move that gains most.'],
    minimum: ['Is this a local minimum?', `It is one if no move of a single ${wordsOf(table).item} gains.`],
  }[kind];
  return (
    <div aria-live="polite" aria-atomic data-testid="question">
      <h2 className="prompt">{question}</h2>
      <p className="muted">{reminder}</p>
    </div>
  );
}

function Tally(): ReactNode {
  const { right, asked } = useAppState(({ params }) => params.tally);
  return (
    <span className="tally">
      <span data-testid="tally">
        <strong>{grouped(right)}</strong> of {grouped(asked)} right
      </span>
      <button
        type="button"
        className={`button icon quiet ${asked > 0 ? '' : 'idle'}`}
        aria-label="Clear the tally"
        title="Clear the tally"
        onClick={() => setParams({ tally: defaultParams.tally })}
      >
        <Eraser />
      </button>
    </span>
  );
}

function QuestionCard({ quiz }: { quiz: Quiz }): ReactNode {
  const { practice, question, answer, embed, present, s, t } = useParams();
  const feedback = useAppState(feedbackOf);
  const resizable = useAppState((state) => currentExample(state)?.id === 'random');
  const { table, order } = quiz;
  const card = useRef<HTMLElement>(null);
  // Enter then goes from answer to next question to answer, with no tabbing between.
  useEffect(() => {
    const focused = document.activeElement;
    if (!focused?.matches('body, .question-body *, .next')) return;
    const next = answer
      ? '.next'
      : focused.matches('.next')
        ? '.gain-field input, .question-body'
        : undefined;
    if (next)
      [...(card.current?.querySelectorAll<HTMLElement>(next) ?? [])].at(-1)?.focus({ preventScroll: true });
  }, [quiz, answer]);

  return (
    <section className="card stack question" aria-label="The question" ref={card}>
      {!embed && (
        <Segmented
          tabs
          label="Questions about"
          value={practice}
          options={[
            ['mixed', 'All kinds'],
            ['gain', 'Gain'],
            ['greedy', 'Greedy'],
            ['cautious', 'Cautious'],
            ['minimum', 'Minimum'],
          ]}
          onChange={(kind) => (feedback ? nextQuestion({ practice: kind }) : setParams({ practice: kind }))}
        />
      )}
      <div className="stack question-body" role="group" aria-label={`Question ${question}`} tabIndex={0}>
        <p className="question-number small muted">
          <span>Question {grouped(question)}</span>
          <span>
            {wordsOf(table).score}: <Figure id="score" table={table} value={scoreOf(table.matrix, order)} />
          </span>
        </p>
        <Prompt {...quiz} />
        <Answers key={[quiz.kind, question, s, t, order.length].join()} quiz={quiz} feedback={feedback} />
        <p className="judgement" role="status" data-testid="verdict">
          {feedback && (
            <>
              <span aria-hidden>
                <Mark right={feedback.right} />
              </span>
              <strong>{feedback.right ? 'Right.' : 'Not quite.'}</strong> {feedback.explanation}
            </>
          )}
        </p>
        {feedback && <Working quiz={quiz} feedback={feedback} />}
      </div>
      <div className="row question-foot">
        {resizable && !embed && !present && (
          <NumberField
            label={`${capitalised(wordsOf(table).items)} (n)`}
            value={order.length}
            {...PRACTICE_SIZES}
            onChange={(n) => setParams({ n })}
          />
        )}
        <Tally />
        <CommandButton
          command={solveCommands.nextQuestion}
          icon={<ArrowRight />}
          labelled
          className={feedback ? 'next primary' : 'next'}
        />
      </div>
    </section>
  );
}

export function Practice(): ReactNode {
  const quiz = useAppState(quizOf);
  const answer = useAppState(({ params }) => params.answer);
  useEffect(checkAnswer, [quiz, answer]);
  if (!quiz) return null;
  const { table, order } = quiz;
  const listed = Array.from(order, (item) => table.labels[item]);
  return (
    <div className="solve practice">
      <section className="card stack picture" aria-label="The matrix">
        <div className="board">
          <Heatmap scene={quizScene} label={`${table.title}, in the order ${listed.join(', ')}`}>
            {(layout) => <Way layout={layout} n={order.length} />}
          </Heatmap>
        </div>
        <div className="unseen">
          <table>
            <caption>The matrix, from row to column</caption>
            <tbody>
              <tr>
                <td />
                {listed.map((label, column) => (
                  <th key={column} scope="col">
                    {label}
                  </th>
                ))}
              </tr>
              {Array.from(order, (a, row) => (
                <tr key={a}>
                  <th scope="row">{listed[row]}</th>
                  {Array.from(order, (b) => (
                    <td key={b}>
                      {a !== b && grouped(table.matrix.flows[a * order.length + b], table.decimals)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <Legend table={table} />
      </section>
      <QuestionCard quiz={quiz} />
    </div>
  );
}
