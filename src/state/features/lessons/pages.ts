import type { Place } from '../../link/codec';
import type { Params } from '../../link/params';
import { goTo, leaveFor, setParams } from '../../store/navigation';
import { play } from '../../playback/clock';
import { cursorAt, defineSlice, store, type State } from '../../store/store';
import type { Item } from '../../../core/matrix';
import { pageOf, pageParams, type LessonOutline } from '../../link/outline';
import type { Command } from '../../store/feature';

/** The pairs whose cells the page has the picture outline. */
export const outlined = defineSlice<{ pairs?: (readonly [Item, Item])[] }>({});

/** Where a page of a lesson is, counted from 1. The choice of economy and the page's dress carry over. */
export function placeOfPage(lesson: LessonOutline, number: number, { data, present, embed }: Params): Place {
  const page = lesson.pages[number - 1];
  const kept = { data: data === 'model' ? data : '', present, embed };
  return {
    params: { ...pageParams(page), ...kept, view: 'learn', lesson: lesson.id, page: number },
    step: page.step ?? 0,
  };
}

export function openPage(lesson: LessonOutline, number: number): void {
  const place = placeOfPage(lesson, number, store.getState().params);
  goTo(place);
  if (store.getState().reducedMotion) return;
  const { motion } = lesson.pages[number - 1];
  if (motion === 'play') play();
  if (motion === 'move') store.setState({ cursor: { ...cursorAt(place.step), time: place.step - 1 } });
}

/** All pages of all lessons form one sequence, so that a clicker can walk through a whole lecture. */
function turnPage(direction: 1 | -1): void {
  const { params, lessons } = store.getState();
  const all = lessons.flatMap((lesson) => lesson.pages.map((_, i) => ({ lesson, number: i + 1 })));
  const here = all.findIndex(({ lesson, number }) => lesson.id === params.lesson && number === params.page);
  const next = all[here + direction];
  if (next) openPage(next.lesson, next.number);
  else setParams(leaveFor('learn', store.getState()));
}

const inLesson = (state: State): boolean => pageOf(state) !== undefined;

export const lessonCommands = {
  nextPage: {
    label: 'Next',
    group: 'Lessons',
    keys: ['PageDown'],
    run: () => turnPage(1),
    enabled: inLesson,
  },
  previousPage: {
    label: 'Back',
    group: 'Lessons',
    keys: ['PageUp'],
    run: () => turnPage(-1),
    enabled: inLesson,
  },
} satisfies Record<string, Command>;
