import { boundLesson } from './course/bound';
import { descentsLesson } from './course/descents';
import { escapeLesson } from './course/escape';
import { landscapeLesson } from './course/landscape';
import { matrixLesson } from './course/matrix';
import { mergeLesson } from './course/merge';
import { moveLesson } from './course/move';
import { proofLesson } from './course/proof';
import { raceLesson } from './course/race';
import { restartsLesson } from './course/restarts';
import { waysLesson } from './course/ways';
import type { Lesson } from './lesson';

export const lessons: readonly Lesson[] = [
  matrixLesson,
  moveLesson,
  waysLesson,
  descentsLesson,
  restartsLesson,
  landscapeLesson,
  escapeLesson,
  boundLesson,
  proofLesson,
  raceLesson,
  mergeLesson,
];
