import { crossings, type Crossing } from '../../../core/crossing';
import type { Move } from '../../../core/move';
import type { Order } from '../../../core/order';
import { questionOf, type Question, type QuestionKind } from '../../../core/question';
import { decimalText, type Table } from '../../../core/table';
import { amount, count } from '../../../core/words';
import { correction } from '../../link/codec';
import type { Params } from '../../link/params';
import { lastOf } from '../../store/memo';
import { setParams } from '../../store/navigation';
import { notify } from '../../store/notices';
import { store, type State } from '../../store/store';
import { describeMove, outcomeOf } from '../../playback/narration';
import { shiftText, type Shift } from '../../link/solveFields';
import { isPractising, practiceSlice, suitsPractice } from './practice';

export interface Quiz extends Question {
  readonly table: Table;
}

export interface Feedback {
  readonly right: boolean;
  readonly explanation: string;
  /** The move that the user chose, where it is a wrong one. */
  readonly mistaken?: Move;
}

/** Each builds on the one before. */
const mixture: readonly QuestionKind[] = ['gain', 'greedy', 'minimum', 'cautious'];

const quizAt = lastOf((table: Table, kind: QuestionKind, seed: number, number: number): Quiz => ({
  table,
  ...questionOf(table.matrix, kind, seed, number),
}));

export function quizOf(state: State): Quiz | undefined {
  const { table, params } = state;
  const { practice, question, t } = params;
  if (!table || !practice || !isPractising(state) || !suitsPractice(state)) return undefined;
  return quizAt(
    table,
    practice === 'mixed' ? mixture[(question - 1) % mixture.length] : practice,
    t,
    question,
  );
}

/** The terms of a move's gain, with the numbers that the picture prints. */
export function termsOf(table: Table, order: Order, move: Shift, show: Params['show']): Crossing[] {
  return crossings(table.matrix, order, move).map(({ item, backward, forward }) => {
    const shared = show === 'net' ? Math.min(backward, forward) : 0;
    return { item, backward: backward - shared, forward: forward - shared };
  });
}

/** A typed gain as a link holds it, or undefined if it is no number. */
export function typedGain(typed: string): string | undefined {
  const text = typed.replace(/[−–]/, '-').replace(/\s|,(?=\d{3}(?!\d))/g, '');
  const [, sign, whole, fraction = ''] = /^(?=.*\d)([+-]?)0*(\d{0,16})(?:\.(\d{0,16}?)0*)?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const digits = (whole || '0') + (fraction && `.${fraction}`);
  return sign === '-' && digits !== '0' ? `-${digits}` : digits;
}

function judgeGain({ table, order, move }: Quiz, answer: string): Feedback | undefined {
  const given = typedGain(answer);
  if (given === undefined) return undefined;
  const is = (value: number): boolean => given === decimalText(value, table.decimals);
  const right = is(move.gain);
  const leaving = crossings(table.matrix, order, move).reduce((sum, { backward }) => sum + backward, 0);
  const effect = move.gain === 0 ? 'stays as it is' : move.gain > 0 ? 'falls' : 'rises';
  const fact = `The gain is ${amount(table, move.gain)}: the score ${effect}.`;
  if (right) return { right, explanation: fact };
  const slip = is(-move.gain)
    ? 'Only your sign is wrong: a gain is a fall in score.'
    : is(leaving)
      ? 'You counted the orange cells that leave the score, but not the blue ones that join it.'
      : `You said ${given.replace('-', '−')}.`;
  return { right, explanation: `${fact} ${slip}` };
}

function named({ table, order }: Quiz, move: Move): string {
  const { mover, way } = describeMove(table, order, move);
  return `${mover} ${way}`;
}

function judgeMinimum(quiz: Quiz, answer: string): Feedback | undefined {
  if (answer !== 'yes' && answer !== 'no') return undefined;
  const { table, choices, move } = quiz;
  const { improving, n } = choices;
  const best = `${named(quiz, move)}, which ${outcomeOf(table, move)}`;
  return {
    right: (answer === 'yes') === (improving === 0),
    explanation:
      improving === 0
        ? `It is a local minimum: none of the ${count((n - 1) ** 2, 'move')} gains. The best of them is ${best}.`
        : `It is not a local minimum, since one move that gains is enough: ${best}.`,
  };
}

const reasons: Partial<Record<QuestionKind, string>> = {
  cautious: 'of the moves that gain, none gains less',
  greedy: 'no move gains more',
};

function judgeMove(quiz: Quiz, answer: string): Feedback | undefined {
  const { table, kind, move, options } = quiz;
  const chosen = options.find((option) => shiftText(option) === answer);
  if (!chosen) return undefined;
  const fact = `The ${kind} move is ${named(quiz, move)}. It ${outcomeOf(table, move)}, and ${reasons[kind]}.`;
  if (chosen === move) return { right: true, explanation: fact };
  const flaw =
    chosen.gain <= 0
      ? 'and a descent makes only moves that gain'
      : `which is ${chosen.gain < move.gain ? 'less' : 'more'}`;
  return {
    right: false,
    mistaken: chosen,
    explanation: `${fact} Yours ${outcomeOf(table, chosen)}, ${flaw}.`,
  };
}

/** Undefined if the text is no answer to this question. */
export const judge = lastOf((quiz: Quiz, answer: string): Feedback | undefined =>
  (quiz.kind === 'gain' ? judgeGain : quiz.kind === 'minimum' ? judgeMinimum : judgeMove)(quiz, answer),
);

export function feedbackOf(state: State): Feedback | undefined {
  const quiz = quizOf(state);
  return quiz && judge(quiz, state.params.answer);
}

/** The move that the picture points out. Before the answer, that is never the one that gives it away. */
export function examinedOf(state: State): Shift | undefined {
  const quiz = quizOf(state);
  return (
    practiceSlice.of(state).examined ?? (quiz?.kind === 'gain' || feedbackOf(state) ? quiz?.move : undefined)
  );
}

/** Only the first answer to a question counts. */
export function giveAnswer(answer: string): void {
  const state = store.getState();
  const quiz = quizOf(state);
  const feedback = quiz && !feedbackOf(state) && judge(quiz, answer);
  const { right, asked } = state.params.tally;
  if (feedback) setParams({ answer, tally: { right: right + Number(feedback.right), asked: asked + 1 } });
}

/** A link may carry an answer to some other question. */
export function checkAnswer(): void {
  const state = store.getState();
  const { answer } = state.params;
  if (!answer || !quizOf(state) || feedbackOf(state)) return;
  setParams({ answer: '' });
  const text = correction('answer', answer, 'is not an answer to this question', 'it is left out');
  notify({ id: 'answer', tone: 'info', text });
}
