import { shallow } from 'zustand/shallow';
import { createStore } from 'zustand/vanilla';
import type { Economy } from '../../core/economy';
import type { Table } from '../../core/table';
import type { LessonOutline } from '../link/outline';
import { defaultParams, type Params } from '../link/params';
import type { Notice } from './notices';

export interface Cursor {
  /** The step that the readouts and the link give. It may lie beyond what has been computed so far. */
  readonly step: number;
  /** The picture's time, counted in steps: a fraction while a move is under way. */
  readonly time: number;
  readonly playing: boolean;
  /** Moves a second while playing, and else 0. */
  readonly rate: number;
  /** While playing, the time that is about to come. Drifting rows head for it, and so keep up with the score. */
  readonly ahead?: number;
}

export type Dialog = 'help' | 'share' | 'export' | 'data';

export interface State {
  readonly params: Params;
  readonly cursor: Cursor;
  /** The matrix that the parameters choose. It is absent only until the link has been read. */
  readonly table?: Table;
  /** The 1985 table, where the page has it. */
  readonly economy?: Economy;
  /** The user's own matrices that are in memory, by the id that `data` names them with. */
  readonly ownTables: Readonly<Record<string, Table>>;
  /** What a link needs after its # to carry each of them. A large one has none. */
  readonly fragments: Readonly<Record<string, string | undefined>>;
  /** Empty until Learn has loaded. */
  readonly lessons: readonly LessonOutline[];
  readonly notices: readonly Notice[];
  readonly dialog?: Dialog;
  readonly theme: 'light' | 'dark';
  readonly reducedMotion: boolean;
  /** Until then, a canvas writes in another font. */
  readonly fontLoaded: boolean;
  /** What jobs and features keep. Only its own `Slice` reads each. */
  readonly slices: ReadonlyMap<object, unknown>;
}

export const cursorAt = (step: number): Cursor => ({ step, time: step, playing: false, rate: 0 });

/** The page's one store. It holds data alone; the modules beside it hold what changes that data. */
export const store = createStore<State>(() => ({
  params: defaultParams,
  cursor: cursorAt(0),
  ownTables: {},
  fragments: {},
  lessons: [],
  notices: [],
  theme: 'light',
  reducedMotion: false,
  fontLoaded: false,
  slices: new Map(),
}));

/** A part of the state that the store need not know, so that it can load with its feature. */
export interface Slice<Value> {
  readonly of: (state: State) => Value;
  readonly set: (change: Partial<Value>) => void;
}

export function defineSlice<Value extends object>(initial: Value): Slice<Value> {
  const slice: Slice<Value> = {
    of: ({ slices }) => (slices.get(slice) as Value | undefined) ?? initial,
    set: (change) =>
      store.setState((state) => ({
        slices: new Map(state.slices).set(slice, { ...slice.of(state), ...change }),
      })),
  };
  return slice;
}

const endings = new Set<() => void>();

/** Keeps something going until the store is reset. Returns a function that ends it sooner. */
export function untilReset(end: () => void): () => void {
  function ending(): void {
    endings.delete(ending);
    end();
  }
  endings.add(ending);
  return ending;
}

/** Ends all that was started, and forgets everything, so that a test begins as a new page does. */
export function resetStore(): void {
  for (const ending of endings) ending();
  store.setState(store.getInitialState(), true);
}

/** Runs an effect now, and again whenever one of its inputs changes. Returns the function that ends this. */
export function react(inputs: (state: State) => unknown, effect: (state: State) => void): () => void {
  let seen: { inputs: unknown } | undefined;
  function check(): void {
    const state = store.getState();
    const current = inputs(state);
    if (seen && shallow(seen.inputs, current)) return;
    seen = { inputs: current };
    effect(state);
  }
  const stop = untilReset(store.subscribe(check));
  check();
  return stop;
}
