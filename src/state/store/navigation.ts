import { isPermutation } from '../../core/order';
import { takesSlices } from '../../core/slices';
import { examples } from '../../datasets/examples';
import { correction, readLink, writeLink, type Place } from '../link/codec';
import { pageOf } from '../link/outline';
import { changed, changedNames, defaultParams, fieldOf, type Params, type View } from '../link/params';
import { dismissNotice, notify } from './notices';
import { cursorAt, store, type Dialog, type State } from './store';
import { currentExample, dataIdOf, tableOf } from './tables';

/** The view on the screen: in a lesson, the one that its page drives. */
export function stageOf(state: State): View {
  return pageOf(state)?.view ?? state.params.view;
}

/** The query of a link to a place. */
export function queryTo(place: Place): string {
  return writeLink(place, store.getState().lessons);
}

/** Shows a place. Returns what had to be corrected because it names something that is not there. */
export function goTo({ params: wanted, step }: Place, keepCursor = false): string[] {
  const state = store.getState();
  const corrections: string[] = [];
  let params = wanted;
  let table = tableOf({ ...state, params });
  if (!table) {
    params = { ...params, data: '' };
    table = tableOf({ ...state, params });
    const ids = examples.map(({ id }) => id).join(', ');
    corrections.push(
      correction(
        'data',
        wanted.data,
        `is not a matrix saved in this browser, nor one of ${ids}`,
        `“${table?.title}” is shown`,
      ),
    );
  }
  const listed = typeof params.start === 'string' ? [] : params.start;
  if (table && listed.length > 0 && !isPermutation(listed, table.matrix.n)) {
    const why = `does not list each of 0 to ${table.matrix.n - 1} once`;
    corrections.push(correction('start', listed.join('.'), why, 'a random start is used'));
    params = { ...params, start: defaultParams.start };
  }
  if (table && params.follow !== 'none' && params.follow >= table.matrix.n) {
    const why = `is not an item from 0 to ${table.matrix.n - 1}`;
    corrections.push(correction('follow', String(params.follow), why, 'none is followed'));
    params = { ...params, follow: 'none' };
  }
  store.setState({ params, table, cursor: keepCursor ? state.cursor : cursorAt(step) });
  return corrections;
}

/** Names a size or a seed in a link that the matrix on show does not have, and takes it out of the address. */
function fitToTable(): string[] {
  const state = store.getState();
  const { params, table } = state;
  const example = currentExample(state);
  if (!table || pageOf(state)) return [];
  const { n } = table.matrix;
  const corrections: string[] = [];
  const fitted = { ...params };
  if (![0, defaultParams.n, n].includes(params.n)) {
    corrections.push(correction('n', String(params.n), `is not a size of “${table.title}”`, `n is ${n}`));
    // While the model economy stands in for the 1985 table, the size waits for that.
    if (params.data === dataIdOf(state) || state.economy) fitted.n = example?.sizes ? n : defaultParams.n;
  }
  if (params.s !== 0 && !example?.seedChooses) {
    corrections.push(
      correction('s', String(params.s), `chooses nothing in “${table.title}”`, 'it is ignored'),
    );
    fitted.s = 0;
  }
  if (corrections.length > 0) goTo({ params: fitted, step: 0 }, true);
  return corrections;
}

/** Opens a link's query, and says what had to be corrected in it. */
export function openQuery(query: string): void {
  const { corrections, ...place } = readLink(query, store.getState().lessons);
  dismissNotice('link');
  const all = [...corrections, ...goTo(place), ...fitToTable()];
  if (all.length > 0) notify({ id: 'link', tone: 'info', text: all.join(' ') });
}

/** The one way to change parameters. A change of run rewinds to its start, unless a step is given. */
export function setParams(change: Partial<Params>, step?: number): void {
  const before = store.getState().params;
  const params = changed(before, change);
  const sameRun = !changedNames(before, params).some((name) => fieldOf(name).rewinds);
  goTo({ params, step: step ?? 0 }, sameRun && step === undefined);
}

/** Changes n. A large example is made in one task and shown in the next; the result cancels what is still to come. */
export function resize(n: number, onDone: () => void): () => void {
  const show = (): void => {
    setParams({ n });
    onDone();
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  if (!takesSlices(n)) show();
  else
    timer = setTimeout(() => {
      const state = store.getState();
      tableOf({ ...state, params: { ...state.params, n } });
      timer = setTimeout(show);
    });
  return () => clearTimeout(timer);
}

/** The parameters for another view. On leaving a lesson they keep the data that its page shows. */
export function leaveFor(view: View, state: State): Params {
  const { params } = state;
  return { ...params, view, lesson: '', page: 1, reveal: false, data: pageOf(state)?.data ?? params.data };
}

/** Shows an example at its suggested size, or one of the user's own matrices. */
export function chooseData(data: string): void {
  const n = examples.find(({ id }) => id === data)?.sizes?.suggested ?? defaultParams.n;
  const page = pageOf(store.getState());
  // Another table would switch off the work that the page has asked for.
  if (page?.anyData || (page && !page.data && (data === 'econ' || data === 'model')))
    setParams({ ...page.params, data }, page.step);
  else setParams({ data, n, s: 0, ...(page && { view: page.view, lesson: '', page: 1 }) });
}

/** Moves on to the next seed, and so to another random start. */
export function newStart(): void {
  const { t } = store.getState().params;
  setParams({ t: t < Number.MAX_SAFE_INTEGER ? t + 1 : 0 });
}

export function showDialog(dialog?: Dialog): void {
  store.setState({ dialog });
}
