import { InputError } from '../../core/inputError';
import { rangeOf } from '../block/block';
import { notesOf, type Draft } from '../draft/draft';
import { quoted, someOf } from '../text/phrases';
import type { Choice, Notes, OptionName, ReadOptions, SheetView } from '../reading';
import { columnLetter, rangeName } from './address';
import { chooseReading, type SheetChoice } from './choose';
import { bestSheets, sheetNamed } from './chooseSheet';
import type { Sheet } from './grid';
import { previewOf, type Marks } from './preview';

/** A refusal that comes with the sheet, so that the user can choose what to read. */
export class SheetError extends InputError {
  readonly view: SheetView;
  /** The options that would help. */
  readonly helps: readonly OptionName[];

  constructor(message: string, view: SheetView, helps: readonly OptionName[] = []) {
    super(message);
    this.view = view;
    this.helps = helps;
  }

  /** Runs `work`, and attaches the view, if there is one, to a refusal. */
  static showing<T>(view: SheetView | undefined, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw view && error instanceof InputError ? new SheetError(error.message, view) : error;
    }
  }
}

const blocksIn = (verdicts: readonly SheetChoice[]): SheetView['blocks'] =>
  verdicts.flatMap(({ sheet, matrix, winner }) =>
    (winner && winner === matrix?.offer ? matrix.blocks : []).map((block) => ({
      sheet: sheet.name,
      block: rangeName(rangeOf(block)),
      n: block.rows.length,
    })),
  );

/** A reading on a named sheet, as the user can ask for it. */
const onSheet = ({ name: sheet }: Sheet, { name, options }: Choice, named: boolean): Choice =>
  named ? { name: `${name} on sheet ${quoted(sheet)}`, options: { sheet, ...options } } : { name, options };

/** The tables on these sheets, which are neither read nor offered instead. */
function otherTables(verdicts: readonly SheetChoice[]): Partial<Notes> {
  const places = verdicts.flatMap(({ sheet, winner }) =>
    winner ? `${winner.options.block ?? 'a list'} on ${quoted(sheet.name)}` : [],
  );
  const notice = `The file holds other tables too: ${someOf(places, String)}. To read one, choose its sheet.`;
  return { notices: places.length > 0 ? [notice] : [] };
}

/** Chooses a sheet and a way to read it. Delimited text is one sheet with no name. */
export function readSheets(
  sheets: readonly Sheet[],
  options: ReadOptions,
): { draft: Draft; view: SheetView } {
  const isWorkbook = sheets[0].delimiter === undefined;
  const several = sheets.length > 1;
  const asked =
    options.sheet && isWorkbook ? sheetNamed(sheets, options.sheet) : several ? undefined : sheets[0];
  // A block or a column is meant for one sheet, so the sheet is settled without them.
  const plain = { layout: options.layout, decimalMark: options.decimalMark };
  const verdicts = sheets.map((sheet) => chooseReading(sheet, sheet === asked ? options : plain));
  const [best, ...peers] = asked ? verdicts.filter(({ sheet }) => sheet === asked) : bestSheets(verdicts);
  const verdict =
    asked || Object.entries(options).every(([name, value]) => value === undefined || name in plain)
      ? best
      : chooseReading(best.sheet, options);
  const { sheet, others } = verdict;

  const rivals = [
    ...others.map((other) => onSheet(sheet, other, several)),
    ...peers.flatMap((peer) =>
      peer.winner ? onSheet(peer.sheet, { name: peer.winner.name, options: {} }, true) : [],
    ),
  ];
  const viewOf = (choices: readonly Choice[], marks?: Marks): SheetView => ({
    sheet: sheet.name,
    sheets: sheets.map(({ name }) => name),
    blocks: blocksIn(verdicts),
    columns: verdict.list.headers.map((text, column) => ({
      letter: columnLetter(column),
      header: text,
    })),
    preview: previewOf(sheet.grid, marks),
    choices,
  });
  if (!verdict.winner) {
    const { text, helps } = verdict.objection;
    const where = sheet.name && `Sheet ${quoted(sheet.name)}: `;
    // What is amiss in a workbook, such as formulas that were never computed, may be the true cause.
    const causes = [...(isWorkbook ? (sheet.notices ?? []) : []), text].join(' ');
    throw new SheetError(where + causes, viewOf(rivals), several ? ['sheet', ...helps] : helps);
  }

  const { winner } = verdict;
  const { draft, marks, choices = [] } = SheetError.showing(viewOf(rivals), () => winner.read());
  const readAs = onSheet(sheet, winner, several).name;
  const unread = sheets.filter((other) => other !== sheet).map(({ name }) => name);
  const doubt = `Ambiguous: it was read as ${readAs}, but could also be ${someOf(rivals, ({ name }) => name, 3)}.`;
  const notes = notesOf(
    several ? { guesses: [`The table is on sheet ${quoted(sheet.name)}.`] } : {},
    { notices: rivals.length > 0 ? [doubt] : [] },
    { guesses: [...(sheet.guesses ?? [])], notices: [...(sheet.notices ?? [])] },
    draft.notes,
    several ? { leftOut: [`Other sheets: ${someOf(unread, quoted)}.`] } : {},
    asked ? {} : otherTables(verdicts.filter((other) => other !== best && !peers.includes(other))),
  );
  const near = choices.map((choice) => ({
    ...choice,
    options: { ...(several && { sheet: sheet.name }), ...choice.options },
  }));
  const source = isWorkbook ? { sheet: sheet.name } : { delimiter: sheet.delimiter };
  return {
    view: { ...viewOf([...rivals, ...near], marks), readAs },
    draft: { ...draft, notes, options: { ...source, ...draft.options } },
  };
}
