import type { Economy } from '../../core/economy';
import { pairwiseBound } from '../../core/matrix';
import { byNetOutflow, identityOrder, startOf, type Order } from '../../core/order';
import type { Table } from '../../core/table';
import { DEFAULT_N, exampleOf, type Example } from '../../datasets/examples';
import { pageOf } from '../link/outline';
import type { Params } from '../link/params';
import { lastOf } from './memo';
import type { State } from './store';

/** The id of the data that is shown. A lesson's page may bring its own, and leaves `data` for the next page. */
export function dataIdOf(state: State): string {
  const { params, economy } = state;
  const id = pageOf(state)?.data ?? params.data;
  return id === '' || id === 'econ' ? (economy ? 'econ' : 'model') : id;
}

/** Absent for the user's own matrix. */
export function currentExample(state: State): Example | undefined {
  return exampleOf(dataIdOf(state));
}

const build = lastOf((example: Example, n: number, s: number, economy?: Economy) =>
  example.build(n, s, economy),
);

/** The table that the parameters choose, if there is one by that name. */
export function tableOf(state: State): Table | undefined {
  const example = currentExample(state);
  const { data, n, s } = state.params;
  if (!example) return Object.hasOwn(state.ownTables, data) ? state.ownTables[data] : undefined;
  return build(
    example,
    example.sizes ? n : DEFAULT_N,
    example.seedChooses ? s : 0,
    example.id === 'econ' ? state.economy : undefined,
  );
}

export const boundOf = lastOf((table: Table): number => pairwiseBound(table.matrix));

const drawStart = lastOf(({ matrix }: Table, start: Params['start'], t: number, run: number): Order => {
  if (start === 'given') return identityOrder(matrix.n);
  if (start === 'sorted') return byNetOutflow(matrix);
  return start.length > 0 ? Int32Array.from(start) : startOf(matrix.n, t, run);
});

/** The order that a run begins with: the one that the link names or spells out, or else the repetition's random start. */
export function startOrderOf(table: Table, { start, t, run }: Params): Order {
  return drawStart(table, start, t, run);
}
