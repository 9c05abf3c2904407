import { firstLines, linesOf, type Line } from './lines';
import { isShortNumeral } from './numeral';
import { fromFirst } from './sampling';
import { kindOfText } from '../sheet/plainText';

/** One ballot or arc as people type them: one a line, or several with commas between. */
export interface Statement {
  readonly line: Line;
  readonly text: string;
  /** A number in the cell beside it. */
  readonly amount?: string;
}

/** The share of the statements that must fit. The rest may be titles, or lone names. */
const FITTING = 0.6;

function* statementsOn(line: Line): Generator<Statement, void> {
  if (line.text[0] === '#') return;
  const parts = line.text
    .split(/[,;]|(?<![>→≻\t])\t(?![->→≻])/)
    .map((part) => part.trim().replace(/^"(.*)"$/, '$1'))
    .filter(Boolean);
  const amounts = parts.filter(isShortNumeral);
  if (parts.length === 2 && amounts.length === 1)
    yield { line, text: parts[isShortNumeral(parts[0]) ? 1 : 0], amount: amounts[0] };
  else for (const text of parts) yield { line, text };
}

export function* statementsOf(text: string): Generator<Statement, void> {
  for (const line of linesOf(text)) yield* statementsOn(line);
}

/** The first statements, if the text is made of the kind that `fits`. A table's labels may hold signs too. */
export function sampleOf(text: string, fits: (statement: string) => boolean): Statement[] | undefined {
  if (kindOfText(text)) return undefined;
  const sample = firstLines(text.slice(0, 2 ** 16), 30).flatMap((line) => [...statementsOn(line)]);
  const body = fromFirst(sample, (statement) => fits(statement.text));
  const fitting = body.filter((statement) => fits(statement.text));
  const tabular = body.some(
    (statement) => isShortNumeral(statement.text) && statement.text !== statement.line.text,
  );
  const headed =
    sample.length - body.length > 1 && sample[0].line === sample[1].line && body[0].line === body.at(1)?.line;
  return !tabular && !headed && fitting.length > body.length * FITTING && 2 * body.length >= sample.length
    ? fitting
    : undefined;
}
