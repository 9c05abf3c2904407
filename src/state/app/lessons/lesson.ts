import type { Item } from '../../../core/matrix';
import type { LessonOutline, PageOutline } from '../../link/outline';
import type { Facts } from './facts';

/** A lesson is data: each page sets the parameters of a real view, and says something computed from it. */
export interface Lesson extends LessonOutline<Page> {
  readonly title: string;
  readonly summary: string;
}

export interface Page extends PageOutline {
  readonly title: string;
  readonly text: (facts: Facts) => string;
  /** Pairs whose cells the heatmap outlines. */
  readonly pairs?: (facts: Facts) => (readonly [Item, Item])[];
}
