import type { Economy, SectorNode } from '../../core/economy.ts';
import { InputError } from '../../core/inputError.ts';
import { buildMatrix } from '../../core/matrix.ts';

const SECTORS = 79;
/** Beside the sectors, the file has a column of adjustments, and rows of adjustments and value added. */
const COLUMNS = SECTORS + 1;
const ROWS = SECTORS + 2;
const PER_LINE = 10;

/** The lines that are not comments, with their numbers for messages. */
class Lines {
  private readonly lines: string[];
  private read = 0;

  constructor(text: string) {
    this.lines = text.replace(/^\uFEFF/, '').split(/\r\n|\r|\n/);
    if (this.lines.at(-1) === '') this.lines.pop();
  }

  next(): string | undefined {
    while (this.read < this.lines.length) {
      const line = this.lines[this.read++];
      if (!line.startsWith('*')) return line.trim();
    }
    return undefined;
  }

  expect(what: string): string {
    return this.next() ?? this.refuse(`the file ends where ${what} should follow`);
  }

  refuse(cause: string): never {
    const line = Math.max(1, this.read);
    throw new InputError(`econ.dat is damaged at line ${line}: ${cause}. Use an unchanged copy of the file.`);
  }
}

function readTree(lines: Lines): SectorNode {
  const seen = new Set<number>();
  let nodes = 0;
  function readNode(): SectorNode {
    const match = /^([^:]+):(\d*)$/.exec(lines.expect('a sector'));
    if (!match) lines.refuse('expected a sector, as "name:" or "name:code"');
    if (++nodes > 2 * SECTORS - 1) lines.refuse(`the tree has more than ${SECTORS} basic sectors`);
    const [, name, digits] = match;
    if (digits === '') return { name, left: readNode(), right: readNode() };
    const code = Number(digits);
    if (code < 1 || code > SECTORS) lines.refuse(`the code ${digits} is not between 1 and ${SECTORS}`);
    if (seen.has(code)) lines.refuse(`the code ${code} is used twice`);
    seen.add(code);
    return { name, basic: code - 1 };
  }
  const root = readNode();
  if (seen.size < SECTORS) lines.refuse(`the tree ends after ${seen.size} of ${SECTORS} basic sectors`);
  return root;
}

function readRow(lines: Lines, row: number): number[] {
  if (lines.expect(`row ${row}`) !== '') lines.refuse(`expected a blank line before row ${row}`);
  const values: number[] = [];
  while (values.length < COLUMNS) {
    const fields = lines.expect(`the rest of row ${row}`).split(',');
    if (fields.length !== PER_LINE) lines.refuse(`expected ${PER_LINE} numbers, found ${fields.length}`);
    for (const field of fields) {
      if (!/^(-?\d{1,12})?$/.test(field))
        lines.refuse(`"${field.slice(0, 20)}" is not a whole number of at most 12 digits`);
      values.push(Number(field));
    }
  }
  return values;
}

/** Reads the Stanford GraphBase's table of the U.S. economy in 1985. */
export function readEconDat(text: string): Economy {
  const lines = new Lines(text);
  const root = readTree(lines);
  const rows = Array.from({ length: ROWS }, (_, row) => readRow(lines, row + 1));
  for (let line = lines.next(); line !== undefined; line = lines.next())
    if (line !== '') lines.refuse(`there is more after row ${ROWS}, the last`);

  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const totals = Array.from({ length: SECTORS }, (_, sector) => sum(rows.map((row) => row[sector])));
  return {
    title: 'U.S. economy, 1985',
    root,
    matrix: buildMatrix(SECTORS, (a, b) => rows[a][b]),
    totals,
    finalDemand: totals.map((total, sector) => total - sum(rows[sector])),
  };
}
