import type { Place } from '../../link/codec';
import { pageParams } from '../../link/outline';
import type { Params } from '../../link/params';
import type { Command } from '../../store/feature';
import { goTo, leaveFor, setParams } from '../../store/navigation';
import { store, type State } from '../../store/store';
import { lessons } from './catalogue';
import { isPhrase, type Lesson, type Page, type Phrase } from './lesson';
import { pointing, shownPage } from './slide';
import { shownTree, showSplit } from './tree';

/** A page of a lesson, counted from 1, before or after its answer is revealed. */
export interface Address {
  readonly lesson: Lesson;
  readonly number: number;
  readonly reveal?: boolean;
}

function pageAt({ lesson, number, reveal }: Address): Page {
  const page = lesson.pages[number - 1];
  return (reveal && page.revealed) || page;
}

/** The choice of economy and the page's dress carry over. */
export function placeOf(address: Address, { data, present, embed }: Params): Place {
  const { lesson, number, reveal = false } = address;
  const page = pageAt(address);
  const kept = { data: data === 'model' || page.anyData ? data : '', present, embed };
  return {
    params: { ...pageParams(page), ...kept, view: 'learn', lesson: lesson.id, page: number, reveal },
    step: page.step ?? 0,
  };
}

export function openPage(address: Address): void {
  goTo(placeOf(address, store.getState().params));
}

/** All pages of all lessons form one sequence, so that a clicker can walk through a whole lecture. */
const course: readonly Address[] = lessons.flatMap((lesson) =>
  lesson.pages.flatMap(({ revealed }, i) => {
    const address = { lesson, number: i + 1 };
    return revealed ? [address, { ...address, reveal: true }] : address;
  }),
);

/** The phrases that the clicker visits: once there is an answer, those before it have had their turn. */
const phrasesOf = ({ answer, text, question = [] }: Page): Phrase[] =>
  (answer ?? [...text, ...question]).filter(isPhrase);

/** Where a click leads: to a phrase of this page or to none, or else to the next page, if there is one. */
function targetOf(
  state: State,
  page: Page,
  direction: 1 | -1,
): { stays: boolean; phrase?: Phrase; next?: Address } {
  const stops = [undefined, ...phrasesOf(page)];
  const stop = Math.max(0, stops.indexOf(pointing.of(state).clicked)) + direction;
  if (stop >= 0 && stop < stops.length) return { stays: true, phrase: stops[stop] };
  return { stays: false, next: course[course.findIndex((address) => pageAt(address) === page) + direction] };
}

/** A click lights the next phrase, or else reveals the answer, or else turns the page. Back undoes a click. */
function click(direction: 1 | -1): void {
  const state = store.getState();
  const page = shownPage(state);
  if (!page) return;
  const { stays, phrase, next } = targetOf(state, page, direction);
  if (stays) return pointing.set({ clicked: phrase, hovered: undefined });
  if (!next) return setParams(leaveFor('learn', state));
  // An answer that plays on takes up the run where its question has left it.
  const playsOn = next.reveal && direction > 0 && page.plays && pageAt(next).plays;
  goTo(placeOf(next, state.params), Boolean(playsOn));
  if (direction < 0) pointing.set({ clicked: phrasesOf(pageAt(next)).at(-1) });
}

const clickBy = (direction: 1 | -1): Omit<Command, 'label' | 'keys'> => ({
  group: 'Lessons',
  run: () => click(direction),
  enabled(state) {
    const page = shownPage(state);
    if (!page || !state.params.embed) return page !== undefined;
    // At either end of an embedded lesson, the clicker goes back to the slides around it.
    const { stays, next } = targetOf(state, page, direction);
    return stays || next?.lesson.id === state.params.lesson;
  },
});

const splitBy = (direction: 1 | -1): Omit<Command, 'label' | 'keys'> => ({
  group: 'Lessons',
  run: () => showSplit((shownTree(store.getState())?.step ?? 0) + direction),
  enabled: (state) => shownPage(state)?.parts?.includes('splits') ?? false,
});

export const lessonCommands = {
  next: { label: 'Next', keys: ['PageDown'], ...clickBy(1) },
  back: { label: 'Back', keys: ['PageUp'], ...clickBy(-1) },
  nextSplit: { label: 'Next split', keys: ['ArrowRight'], ...splitBy(1) },
  previousSplit: { label: 'Previous split', keys: ['ArrowLeft'], ...splitBy(-1) },
} satisfies Record<string, Command>;
