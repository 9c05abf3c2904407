import type { Conditions } from '../../core/conditions';
import type { Matrix } from '../../core/matrix';
import type { Order } from '../../core/order';
import { withoutPause } from '../../core/slices';
import type { Table } from '../../core/table';
import { backwardCsv } from '../../formats/writers/backwardCsv';
import { backwardCells } from '../../proof/explain/backward';
import { optimaOf, type Optima } from '../../proof/explain/optima';
import { tidied, type Tidied } from '../../proof/explain/tidied';

interface OptimaRequest {
  readonly matrix: Matrix;
  readonly first: Order;
  readonly most: number;
  readonly conditions?: Conditions;
}

export const resultCalls = {
  *optima({ matrix, first, most, conditions }: OptimaRequest): Iterable<Optima> {
    yield withoutPause(optimaOf(matrix, first, most, conditions));
  },

  *tidied(request: Parameters<typeof tidied>): Iterable<Tidied> {
    yield tidied(...request);
  },

  /** A large table has millions of backward flows. */
  *backwardCsv({ table, order, net }: { table: Table; order: Order; net: boolean }): Iterable<Blob> {
    const { cells } = backwardCells(table.matrix, order, { net });
    yield new Blob([[...backwardCsv(table, cells)].join('')], { type: 'text/csv' });
  },
};
