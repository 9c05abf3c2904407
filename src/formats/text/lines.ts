import { InputError } from '../../core/inputError';
import { isPlainNumeral } from './numeral';
import { quoted } from './phrases';

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

/** The lines that are not blank, trimmed, one at a time. */
export function* linesOf(text: string): Generator<Line, void> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const line = text.slice(start, end).trim();
    if (line) yield { number, text: line };
    start = end + 1;
  }
}

/** A spreadsheet's errors, such as #DIV/0!, begin with # too. */
export const isComment = (text: string): boolean => /^(#(?![A-Z/\d]+[!?]$|N\/A$)|%|\/\/|```)/.test(text);

/** The lines that are neither blank nor comments, from the top or after a line. */
export function* dataLines(text: string, after?: Line): Generator<Line, void> {
  for (const line of linesOf(text))
    if (line.number > (after?.number ?? 0) && !isComment(line.text)) yield line;
}

export function firstLines(text: string, count: number, source = linesOf): Line[] {
  const lines: Line[] = [];
  for (const line of source(text)) if (lines.push(line) === count) break;
  return lines;
}

export function refuseLine(line: Pick<Line, 'number'>, cause: string, remedy = 'Correct that line.'): never {
  throw new InputError(`Line ${line.number}: ${cause}. ${remedy}`);
}

/** The item that a field names by its number from 1. */
export function itemIn(line: Line, field: string | undefined, n: number): number {
  if (!field || !/^\d+$/.test(field) || Number(field) < 1 || Number(field) > n)
    refuseLine(line, `${quoted(field ?? '')} is not an item from 1 to ${n}`);
  return Number(field) - 1;
}

export function numeralIn(line: Line, fields: readonly string[], index: number): string {
  const field = fields[index] ?? '';
  if (!isPlainNumeral(field)) refuseLine(line, `field ${index + 1}, ${quoted(field)}, is not a number`);
  return field;
}

/** Refuses a file that holds more or fewer things than its header says. */
export function checkCount(header: Line, promised: number, found: number, things: string): void {
  if (found !== promised)
    refuseLine(
      header,
      `this calls for ${promised} ${things}, but the file has ${found}`,
      'Get a whole copy of the file, or correct that line.',
    );
}
