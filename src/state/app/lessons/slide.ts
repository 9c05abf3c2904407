import { shallow } from 'zustand/shallow';
import { choicesFrom } from '../../../core/choices';
import type { Table } from '../../../core/table';
import type { Trace } from '../../../core/trace';
import { pageOf } from '../../link/outline';
import { isAtEnd, playheadOf } from '../../playback/timeline';
import { lastOf } from '../../store/memo';
import { defineSlice, type State } from '../../store/store';
import { lessons } from './catalogue';
import { Facts } from './facts';
import type { Blank, Light, Page, Phrase } from './lesson';

export const shownPage = ({ params }: State): Page | undefined => pageOf({ params, lessons });

/** The phrase that the clicker has come to, and one under the pointer or the focus, which comes first. */
export const pointing = defineSlice<{ clicked?: Phrase; hovered?: Phrase }>({});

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

export function litPhrase(state: State): Phrase | undefined {
  const { hovered, clicked } = pointing.of(state);
  return hovered ?? clicked;
}

export function lightOf(state: State): Light | undefined {
  const light = litPhrase(state)?.light ?? shownPage(state)?.light;
  return typeof light === 'function' ? factOf(state, light) : light;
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
