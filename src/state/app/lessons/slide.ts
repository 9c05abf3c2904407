import { shallow } from 'zustand/shallow';
import { choicesFrom } from '../../../core/choices';
import type { SmallTree } from '../../../core/smallTree';
import type { Table } from '../../../core/table';
import type { Trace } from '../../../core/trace';
import { count, grouped } from '../../../core/words';
import { raceOf } from '../../features/lab/race';
import { pageOf } from '../../link/outline';
import { repetitionsOf } from '../../playback/repetitions';
import { isAtEnd, playheadOf } from '../../playback/timeline';
import { lastOf } from '../../store/memo';
import { defineSlice, type State } from '../../store/store';
import { lessons } from './catalogue';
import { Facts } from './facts';
import { isPhrase, type Blank, type Light, type Page, type Phrase, type Text } from './lesson';
import { shownTree } from './tree';

export const shownPage = ({ params }: State): Page | undefined => pageOf({ params, lessons });

export const pointing = defineSlice<{
  /** The phrase that the clicker has come to. */
  clicked?: Phrase;
  /** One under the pointer or the focus, which comes first. */
  hovered?: Phrase;
  /** A node that the reader has chosen. It holds for that step of that tree. */
  picked?: { tree: SmallTree; step: number; node: number };
}>({});

let told: { inputs: unknown[]; values: Map<unknown, unknown> } | undefined;

/** A fact never depends on the cursor, so frames of animation do not compute it again. */
export function factOf<Value>(state: State, fact: (facts: Facts) => Value): Value | undefined {
  const inputs = [state.params, state.table, state.slices];
  if (!told || !shallow(told.inputs, inputs)) told = { inputs, values: new Map() };
  if (!told.values.has(fact)) told.values.set(fact, new Facts(state).tell(fact));
  return told.values.get(fact) as Value | undefined;
}

/** Undefined while it is being computed. */
export function filledIn(state: State, blank: Blank): string | undefined {
  const value = factOf(state, blank);
  return typeof value === 'number' ? new Facts(state).amount(value) : value;
}

const isOpen = (state: State, piece: Text[number]): boolean =>
  isPhrase(piece)
    ? piece.words.some((inner) => isOpen(state, inner))
    : typeof piece === 'function' && filledIn(state, piece) === undefined;

/** The sentences before the first one that waits for a number. Those after it may lean on it, so they wait too. */
export function readyPart(state: State, text: Text): Text {
  const open = text.findIndex((piece) => isOpen(state, piece));
  if (open < 0) return text;
  for (let i = open - 1; i >= 0; i--) {
    const piece = text[i];
    const sentences = typeof piece === 'string' && /^[^]*[.?!](?=\s)/.exec(piece);
    if (sentences) return [...text.slice(0, i), sentences[0]];
  }
  return [];
}

/** How far the work has come that a slide waits for, where that can be counted. */
export function progressOf(state: State): string | undefined {
  const [repetitions, race] = [repetitionsOf(state), raceOf(state)];
  if (repetitions?.status === 'computing')
    return `${grouped(repetitions.finished)} of ${count(repetitions.total, 'run')}`;
  if (race?.status !== 'computing') return undefined;
  const done = race.entries.filter(({ trial }) => trial?.done);
  return `${grouped(done.length)} of ${count(race.entries.length, 'trial')}`;
}

export function litPhrase(state: State): Phrase | undefined {
  const { hovered, clicked } = pointing.of(state);
  return hovered ?? clicked;
}

export function lightOf(state: State): Light | undefined {
  const light = litPhrase(state)?.light ?? shownPage(state)?.light;
  return typeof light === 'function' ? factOf(state, light) : light;
}

/** The node that a phrase names, or else the reader's, or else the one that was split last. */
export function chosenBranch(state: State): number {
  const shown = shownTree(state);
  if (!shown) return 0;
  const { picked } = pointing.of(state);
  const own = picked?.tree === shown.tree && picked.step === shown.step ? picked.node : undefined;
  return lightOf(state)?.branch ?? own ?? shown.tree.steps[shown.step].node;
}

const choicesAt = lastOf(({ matrix }: Table, trace: Trace, step: number) => {
  const order = trace.orderAt(step);
  return { order, choices: choicesFrom(matrix, order) };
});

/** Every move from the order on show. A page about a run's end shows none before that is known. */
export function choicesOnShow(state: State): ReturnType<typeof choicesAt> | undefined {
  const playhead = playheadOf(state);
  if (!playhead || (state.cursor.step === Infinity && !isAtEnd(playhead))) return undefined;
  return choicesAt(playhead.run.table, playhead.run.trace, playhead.step);
}
