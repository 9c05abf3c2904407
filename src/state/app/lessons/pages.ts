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

/** A click lights the next phrase, or else reveals the answer, or else turns the page. Back undoes a click. */
function click(direction: 1 | -1): void {
  const state = store.getState();
  const page = shownPage(state);
  if (!page) return;
  const stops = [undefined, ...phrasesOf(page)];
  const stop = Math.max(0, stops.indexOf(pointing.of(state).clicked)) + direction;
  if (stop >= 0 && stop < stops.length) return pointing.set({ clicked: stops[stop], hovered: undefined });

  const here = course.findIndex((address) => pageAt(address) === page);
  const next: Address | undefined = course[here + direction];
  if (!next) return setParams(leaveFor('learn', state));
  // An answer that plays on takes up the run where its question has left it.
  const playsOn = next.reveal && direction > 0 && page.plays && pageAt(next).plays;
  goTo(placeOf(next, state.params), Boolean(playsOn));
  if (direction < 0) pointing.set({ clicked: phrasesOf(pageAt(next)).at(-1) });
}

const inLesson = (state: State): boolean => shownPage(state) !== undefined;

const splitBy = (direction: 1 | -1): Omit<Command, 'label' | 'keys'> => ({
  group: 'Lessons',
  run: () => showSplit((shownTree(store.getState())?.step ?? 0) + direction),
  enabled: (state) => shownPage(state)?.parts?.includes('splits') ?? false,
});

export const lessonCommands = {
  next: { label: 'Next', group: 'Lessons', keys: ['PageDown'], run: () => click(1), enabled: inLesson },
  back: { label: 'Back', group: 'Lessons', keys: ['PageUp'], run: () => click(-1), enabled: inLesson },
  nextSplit: { label: 'Next split', keys: ['ArrowRight'], ...splitBy(1) },
  previousSplit: { label: 'Previous split', keys: ['ArrowLeft'], ...splitBy(-1) },
} satisfies Record<string, Command>;
