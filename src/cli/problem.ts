import { basename } from 'node:path';
import type { Table } from '../core/table';
import { wordsOf } from '../core/words';
import { exampleOf } from '../datasets/examples';
import { exampleTable } from '../library/tables';
import { installedEconomy } from './installed';
import { seedNumber } from './knuthOptions';
import type { Options } from './options';

/** A table, with the words that follow "Ordering the" in the first line of output. */
export interface Problem {
  readonly table: Table;
  readonly name: string;
}

/** The matrix that the options name. */
export async function loadProblem(
  { n, s, values }: Options,
  report: (line: string) => void,
): Promise<Problem> {
  if (typeof values.input === 'string') {
    const { readInput } = await import('./input');
    const table = await readInput(values.input, values, report);
    return {
      table,
      name: `${wordsOf(table).items} of ${values.input === '-' ? 'standard input' : basename(values.input)}`,
    };
  }

  const id = String(values.data ?? 'econ');
  const table = await exampleTable(id, n, seedNumber(s), () => installedEconomy(report, '--data model'));
  const example = exampleOf(id);
  const size = example?.sizes
    ? ` with n = ${table.matrix.n}${example.seedChooses ? ` and s = ${s}` : ''}`
    : '';
  const name = id === 'econ' ? `econ(${table.matrix.n},2,0,${s})` : `"${table.title}"${size}`;
  return { table, name: `${wordsOf(table).items} of ${name}` };
}
