import { csvText, exact, type CsvCell } from '../../../formats/writers/csvExport';
import { memGrid } from '../../../search/standings';
import type { Race } from './race';

/** One line for each trial and each number of mems that it has passed. */
export function raceCsv({ table, budget, entries }: Race): string {
  const grid = memGrid(table.matrix.n, budget);
  const lines = entries.flatMap(({ method, width = '', seed, trial }) =>
    (trial?.curve ?? []).map((score, point): CsvCell[] => [
      method,
      width,
      seed,
      budget,
      grid[point],
      exact(score, table.decimals),
    ]),
  );
  return csvText([['method', 'width', 'seed', 'budget', 'mems', 'best score'], ...lines]);
}
