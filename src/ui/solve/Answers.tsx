import { Check, X } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { shiftText, type Shift } from '../../state/link/solveFields';
import { examine } from '../../state/features/solve/practice';
import { giveAnswer, typedGain, type Quiz, type Feedback } from '../../state/features/solve/quiz';
import { Form } from '../controls/Form';
import { useAppState } from '../hooks';

interface Props {
  readonly quiz: Quiz;
  readonly feedback?: Feedback;
}

export function Mark({ right }: { right: boolean }): ReactNode {
  const Icon = right ? Check : X;
  return <Icon className="mark" role="img" aria-label={right ? 'right' : 'wrong'} aria-hidden={false} />;
}

function GainField({ feedback }: Props): ReactNode {
  const id = useId();
  const answer = useAppState(({ params }) => params.answer);
  const [typed, setTyped] = useState('');
  const [refused, setRefused] = useState(false);
  return (
    <Form
      className="row"
      onSubmit={() => {
        const gain = typedGain(typed);
        setRefused(gain === undefined);
        if (gain !== undefined) giveAnswer(gain);
      }}
    >
      <span className="field gain-field">
        <label htmlFor={id}>Gain</label>
        <input
          id={id}
          autoComplete="off"
          value={feedback ? answer : typed}
          readOnly={Boolean(feedback)}
          aria-invalid={refused}
          onChange={(event) => setTyped(event.target.value)}
        />
      </span>
      {!feedback && (
        <button type="submit" className="button primary">
          Check
        </button>
      )}
      {refused && (
        <span className="small refusal" role="alert">
          Enter a number, such as 4 or −7.
        </span>
      )}
    </Form>
  );
}

interface Option {
  readonly value: string;
  readonly text: ReactNode;
  readonly right: boolean;
  readonly move?: Shift;
}

function optionsOf({ kind, table, order, options, move, choices }: Quiz): Option[] {
  if (kind === 'minimum')
    return [
      { value: 'yes', text: 'Yes', right: choices.improving === 0 },
      { value: 'no', text: 'No', right: choices.improving > 0 },
    ];
  return options.map((option) => ({
    value: shiftText(option),
    text: (
      <>
        <strong>{table.labels[order[option.from]]}</strong> {option.to < option.from ? 'up' : 'down'} to
        position {option.to + 1}
      </>
    ),
    right: option === move,
    move: option,
  }));
}

/** Before the answer, pointing at a move shows its way in the picture. Afterwards, a click shows its sum. */
function Options({ quiz, feedback }: Props): ReactNode {
  const answer = useAppState(({ params }) => params.answer);
  const preview = (examined?: Shift) => () => feedback || examine(examined);
  return (
    <div className="options" role="group" aria-label="Answers">
      {optionsOf(quiz).map(({ value, text, right, move }) => (
        <button
          key={value}
          type="button"
          className="choice"
          data-answer={value}
          aria-current={value === answer}
          onClick={() => (feedback ? examine(move) : giveAnswer(value))}
          onPointerEnter={preview(move)}
          onPointerLeave={preview()}
          onFocus={preview(move)}
          onBlur={preview()}
        >
          <span>{text}</span>
          {feedback && (right || value === answer) && <Mark right={right} />}
        </button>
      ))}
    </div>
  );
}

export function Answers(props: Props): ReactNode {
  return props.quiz.kind === 'gain' ? <GainField {...props} /> : <Options {...props} />;
}
