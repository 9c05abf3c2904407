import type { Matrix } from '../../core/matrix';
import type { Order } from '../../core/order';
import { withoutPause } from '../../core/slices';
import type { Table } from '../../core/table';
import { backwardCsv } from '../../formats/writers/backwardCsv';
import { backwardCells } from '../../proof/explain/backward';
import { optimaOf, type Optima } from '../../proof/explain/optima';

export const resultCalls = {
  *optima({ matrix, first, most }: { matrix: Matrix; first: Order; most: number }): Iterable<Optima> {
    yield withoutPause(optimaOf(matrix, first, most));
  },

  /** A large table has millions of backward flows. */
  *backwardCsv({ table, order, net }: { table: Table; order: Order; net: boolean }): Iterable<Blob> {
    const { cells } = backwardCells(table.matrix, order, { net });
    yield new Blob([[...backwardCsv(table, cells)].join('')], { type: 'text/csv' });
  },
};
