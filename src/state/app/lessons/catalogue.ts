import { boundLesson } from './bound';
import { descentsLesson } from './descents';
import type { Lesson } from './lesson';
import { matrixLesson } from './matrix';
import { moveLesson } from './move';
import { mergeLesson } from './merge';
import { proofLesson } from './proof';
import { raceLesson } from './race';
import { restartsLesson } from './restarts';

export const lessons: readonly Lesson[] = [
  matrixLesson,
  moveLesson,
  descentsLesson,
  restartsLesson,
  boundLesson,
  proofLesson,
  raceLesson,
  mergeLesson,
];

export function lessonOf(id: string): Lesson | undefined {
  return lessons.find((lesson) => lesson.id === id);
}
