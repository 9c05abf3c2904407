import { notesOf, offering, type Draft } from '../draft/draft';
import { quoted, someOf } from '../text/phrases';
import { AdvisedError, advising, type Choice, type ReadOptions, type SheetView } from '../reading';
import { columnLetter } from './address';
import { chooseReading, type SheetChoice } from './choose';
import { bestSheets, joinedPages, sheetNamed } from './chooseSheet';
import type { Sheet } from './grid';
import { faultOf } from './offer';
import { previewOf, type Marks } from './preview';

/** The readings of these sheets, each asked for by its sheet alone. */
const choicesOn = (verdicts: readonly SheetChoice[]): Choice[] =>
  verdicts.flatMap(({ sheet, winner }) =>
    winner ? { name: `${winner.name} on sheet ${quoted(sheet.name)}`, options: { sheet: sheet.name } } : [],
  );

/** Chooses a sheet and a way to read it. Delimited text is one sheet with no name. */
export function readSheets(given: readonly Sheet[], options: ReadOptions): { draft: Draft; view: SheetView } {
  const isWorkbook = given[0].delimiter === undefined;
  const several = given.length > 1;
  // A block or a column is meant for one sheet, so the sheet is settled without them.
  const plain = { layout: options.layout, decimalMark: options.decimalMark };
  const isPlain = Object.entries(options).every(([name, value]) => value === undefined || name in plain);
  const verdicts = several ? given.map((sheet) => chooseReading(sheet, plain)) : [];
  const joined = joinedPages(verdicts);
  const sheets = joined ? [...given, joined] : given;
  const asked = options.sheet && isWorkbook ? sheetNamed(sheets, options.sheet) : several ? joined : given[0];
  const [best, ...peers] = asked ? [chooseReading(asked, options)] : bestSheets(verdicts);
  const verdict = asked || isPlain ? best : chooseReading(best.sheet, options);
  const { sheet, list, winner } = verdict;

  const onSheet = (choice: Choice): Choice =>
    several ? { ...choice, options: { sheet: sheet.name, ...choice.options } } : choice;
  const others = verdict.others.filter((other) => !faultOf(other));
  const rivals = [...others.map(onSheet), ...choicesOn(peers)];
  const viewOf = (marks?: Marks): SheetView => ({
    sheet: sheet.name,
    sheets: sheets.map(({ name }) => name),
    columns: list.headers.map((header, column) => ({ letter: columnLetter(column), header })),
    preview: previewOf(sheet.grid, marks),
  });
  if (!winner) {
    const { text, helps } = verdict.objection;
    // What is amiss in a workbook, such as formulas that were never computed, may be the true cause.
    const causes = isWorkbook ? [`Sheet ${quoted(sheet.name)}:`, ...(sheet.notices ?? [])] : [];
    throw new AdvisedError([...causes, text].join(' '), {
      view: viewOf(),
      helps: several ? ['sheet', ...helps] : helps,
      choices: rivals,
    });
  }

  const { draft, marks } = advising({ view: viewOf(), choices: rivals }, () => winner.read());
  const readAs = winner.name + (several ? ` on sheet ${quoted(sheet.name)}` : '');
  const isOther = ({ name }: Sheet): boolean =>
    sheet === joined ? !joined.pages.includes(name) : name !== sheet.name;
  const unread = given.filter(isOther).map(({ name }) => name);
  const rest = verdicts.filter((other) => !options.sheet && isOther(other.sheet) && !peers.includes(other));
  const tables = choicesOn(rest);
  const names = (choices: readonly Choice[]): string => someOf(choices, ({ name }) => name, 3, '; ');
  const notes = notesOf(
    several && { guesses: [`The table is on sheet ${quoted(sheet.name)}.`] },
    rivals.length > 0 &&
      offering(`Ambiguous: it was read as ${readAs}, but could also be ${names(rivals)}.`, ...rivals),
    sheet,
    { ...draft.notes, choices: draft.notes.choices.map(onSheet) },
    unread.length > 0 && { leftOut: [`Other sheets: ${someOf(unread, quoted)}.`] },
    tables.length > 0 &&
      offering(
        `The file holds other tables too: ${names(tables)}. To read one, choose its sheet.`,
        ...tables,
      ),
  );
  const source = isWorkbook ? { sheet: sheet.name } : { delimiter: sheet.delimiter };
  return {
    view: viewOf(marks),
    draft: { ...draft, notes, readAs, options: { ...source, ...draft.options } },
  };
}
