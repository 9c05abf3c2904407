import { boundLesson } from './course/bound';
import { branchLesson } from './course/branch';
import { descentsLesson } from './course/descents';
import { escapeLesson } from './course/escape';
import { landscapeLesson } from './course/landscape';
import { matrixLesson } from './course/matrix';
import { mergeLesson } from './course/merge';
import { moveLesson } from './course/move';
import { proofLesson } from './course/proof';
import { raceLesson } from './course/race';
import { restartsLesson } from './course/restarts';
import { sortingLesson } from './course/sorting';
import { waysLesson } from './course/ways';
import type { Lesson } from './lesson';

export const lessons: readonly Lesson[] = [
  matrixLesson,
  moveLesson,
  waysLesson,
  descentsLesson,
  restartsLesson,
  sortingLesson,
  landscapeLesson,
  escapeLesson,
  boundLesson,
  branchLesson,
  proofLesson,
  raceLesson,
  mergeLesson,
];
