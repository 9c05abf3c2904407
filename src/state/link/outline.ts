import { defaultParams, type Params, type View } from './params';

/** All that a link needs to know of a lesson's page: it sets the defaults of the other parameters. */
export interface PageOutline {
  /** The view whose runs and jobs the page uses. */
  readonly view: Exclude<View, 'learn'>;
  /** An example's id. Without one, the page shows the economy: the real one, or else the model. */
  readonly data?: string;
  /** Whether it works on any table, so that choosing another stays on the page. */
  readonly anyData?: boolean;
  readonly params?: Partial<Omit<Params, 'view' | 'lesson' | 'page' | 'reveal' | 'data'>>;
  /** Infinity is the end. */
  readonly step?: number;
  /** Where the page asks a question: the same page with its answer on show. */
  readonly revealed?: this;
}

export interface LessonOutline<Page extends PageOutline = PageOutline> {
  /** Stands in links. */
  readonly id: string;
  readonly pages: readonly Page[];
}

/** The lesson page that the parameters name, if any. */
export function pageOf<Page extends PageOutline>(given: {
  params: Params;
  lessons: readonly LessonOutline<Page>[];
}): Page | undefined {
  const { view, lesson, page: number, reveal } = given.params;
  if (view !== 'learn') return undefined;
  const page = given.lessons.find(({ id }) => id === lesson)?.pages[number - 1];
  return (reveal && page?.revealed) || page;
}

export function pageParams(page: PageOutline): Params {
  return { ...defaultParams, ...page.params };
}
