import type { Item } from '../../../core/matrix';
import type { StepMethodId } from '../../../core/methods';
import type { DescentMethod } from '../../../core/scan';
import type { MethodId } from '../../../search/methods';
import type { LessonOutline, PageOutline } from '../../link/outline';
import type { Facts } from './facts';

/** What stands out in a figure, while the rest is dimmed. */
export interface Light {
  readonly flows?: readonly (readonly [from: Item, to: Item])[];
  readonly rows?: readonly Item[];
  readonly columns?: readonly Item[];
  readonly part?: 'backward' | 'forward' | 'diagonal';
  /** This method's curve, dots, picture or move. */
  readonly method?: MethodId | StepMethodId;
  /** In a landscape: a basin, counted from the deepest, or the starts from which two methods end apart. */
  readonly basin?: number | 'apart';
  /** In a tree: this node is chosen. */
  readonly branch?: number;
  /** In the Lab's charts. */
  readonly line?: 'lower bound' | 'best order' | 'old path' | 'shortest path';
}

/** Fills a gap in a text. A number is an amount in the table's unit. */
export type Blank = (facts: Facts) => string | number;

/** Words that light what they name. */
export interface Phrase {
  readonly words: Text;
  readonly light: Light | ((facts: Facts) => Light);
}

export type Text = readonly (string | Blank | Phrase)[];

/** A score that is named on a chart's axis. */
interface Mark {
  readonly name: string;
  readonly score: (facts: Facts) => number;
}

/** The one large thing on a page. Pages in a row that have the same kind keep it, and it moves. */
export type Figure =
  | { readonly kind: 'picture'; readonly colourless?: boolean }
  | { readonly kind: 'gains'; readonly marked?: readonly DescentMethod[] }
  | { readonly kind: 'scores'; readonly axis: 'log' | 'linear'; readonly hiddenAhead?: boolean }
  | {
      readonly kind: 'restarts';
      readonly chart: 'best' | 'spread' | 'wins';
      readonly until?: number;
      readonly mark?: Mark;
    }
  | { readonly kind: 'landscape'; readonly detail: 'orders' | 'moves' | 'basins'; readonly both?: boolean }
  | { readonly kind: 'orders'; readonly hidden?: boolean }
  | { readonly kind: 'hits'; readonly hidden?: boolean }
  | { readonly kind: 'merge'; readonly writes: 'nothing' | 'names' | 'lengths' }
  | { readonly kind: 'tree'; readonly matrix?: boolean }
  | { readonly kind: 'board' | 'pair' | 'ballots' | 'rule' | 'starts' }
  | { readonly kind: 'fractional' | 'bounds' | 'fence' | 'race' | 'merges' };

export type FigureOf<Kind> = Omit<Extract<Figure, { kind: Kind }>, 'kind'>;

/** The small things that may stand by the figure. */
export type Part =
  | 'score'
  | 'gauge'
  | 'temperature'
  | 'bound'
  | 'transport'
  | 'rounds'
  | 'splits'
  | 'descend'
  | 'undo'
  | 'remerge';

interface Slide extends Omit<PageOutline, 'revealed'> {
  readonly title: string;
  readonly text: Text;
  readonly question?: Text;
  readonly figure: Figure;
  readonly parts?: readonly Part[];
  /** What is lit while no phrase is. */
  readonly light?: Phrase['light'];
  /** The page plays by itself: to the end, or up to a step. */
  readonly plays?: boolean | ((facts: Facts) => number);
}

/** The answer to a page's question, and what changes with it. */
interface Reveal extends Partial<Omit<Slide, 'title' | 'text' | 'question'>> {
  readonly answer: Text;
}

export interface Page extends Slide, PageOutline {
  readonly answer?: Text;
}

/** A lesson is data: each page sets the parameters of a real view, picks some of its parts, and speaks of them. */
export interface Lesson extends LessonOutline<Page> {
  readonly title: string;
  readonly summary: string;
}

type Script = Omit<Lesson, 'pages'> & { readonly pages: readonly (Slide & { readonly reveal?: Reveal })[] };

export function defineLesson({ pages, ...lesson }: Script): Lesson {
  return {
    ...lesson,
    pages: pages.map(({ reveal, ...page }) => ({
      ...page,
      revealed: reveal && { ...page, ...reveal, params: { ...page.params, ...reveal.params } },
    })),
  };
}

export function say(strings: TemplateStringsArray, ...gaps: (Blank | Phrase)[]): Text {
  return strings.flatMap((words, i) => (i < gaps.length ? [words, gaps[i]] : words));
}

export function lit(words: string | Blank | Text, light: Phrase['light']): Phrase {
  return { words: typeof words === 'object' ? words : [words], light };
}

export const isPhrase = (piece: Text[number]): piece is Phrase => typeof piece === 'object';
