import { columnOfLetter } from '../sheet/address';
import type { Cell } from '../sheet/grid';
import { walkXml } from '../bytes/xml';
import { dateText, numberCell, type Meaning } from './numberFormat';
import type { SheetBuilder } from './sheetBuilder';
import { refuseWorkbook } from './refusals';

/** What the sheets of a workbook share. */
export interface Shared {
  readonly strings: readonly string[];
  /** Of each cell style. */
  readonly meanings: readonly Meaning[];
  readonly from1904: boolean;
  /** Whether the workbook asks to be computed when it is opened. */
  readonly stale: boolean;
}

export const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';

const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Gathers the runs of one string. Japanese workbooks add a pronunciation, whose one run is not part of it. */
class RichText {
  private readonly runs: string[] = [];

  close(tag: string, text: string): void {
    if (tag === 't') this.runs.push(text);
    else if (tag === 'rPh') this.runs.pop();
  }

  take(): string {
    return this.runs.length > 0 ? unescaped(this.runs.splice(0).join('')) : '';
  }
}

export function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  walkXml(xml, refuseWorkbook, {
    close: (tag, text) => (tag === 'si' ? strings.push(rich.take()) : rich.close(tag, text)),
  });
  return strings;
}

function cellOf(type: string, style: number, value: string, shared: Shared): Cell {
  if (type === 's') return shared.strings[Number(value)] ?? refuseWorkbook();
  if (type === 'd') return dateText(value);
  const number = Number(value);
  if ((type !== 'n' && type !== 'b') || !Number.isFinite(number)) return unescaped(value);
  return numberCell(number, shared.meanings[style] ?? 'amount', shared.from1904);
}

/** A formula that is followed by a stored result other than 0. */
const COMPUTED = /(?:<\/(?:\w+:)?f>|<(?:\w+:)?f [^<>]*\/>)\s*<(?:\w+:)?v>(?!0(?:\.0)?<|<)/;

export function readSheet(xml: string, shared: Shared, sheet: SheetBuilder): void {
  // Programs that cannot compute store 0 for every formula, and leave the work to whoever opens the file.
  const zerosAreStandIns = shared.stale && !COMPUTED.test(xml);
  const rich = new RichText();
  let [column, style, hidden] = [-1, 0, false];
  let [type, value] = ['n', ''];
  let formula: string | undefined;

  function endCell(): void {
    const inline = rich.take();
    const cell = inline !== '' || value.trim() === '' ? inline : cellOf(type, style, value, shared);
    const lacksResult = cell === '' ? type !== 'str' : zerosAreStandIns && Number(value) === 0;
    if (formula !== undefined && lacksResult) sheet.setUncomputed(column, formula);
    else sheet.set(column, cell);
  }

  walkXml(xml, refuseWorkbook, {
    open(tag, attribute) {
      if (tag === 'c') {
        const [letters] = /^[A-Z]{1,3}/i.exec(attribute('r') ?? '') ?? [];
        column = letters ? columnOfLetter(letters) : column + 1;
        [type, value, formula] = [attribute('t') ?? 'n', '', undefined];
        style = Number(attribute('s') ?? 0);
      } else if (tag === 'row') {
        sheet.row = Number(attribute('r') ?? sheet.row + 1) - 1;
        if (!Number.isInteger(sheet.row)) refuseWorkbook();
        [column, hidden] = [-1, isOn(attribute('hidden'))];
      } else if (tag === 'mergeCell') {
        const [, letters, top, bottom] = /^([A-Z]{1,3})(\d+):\1(\d+)$/.exec(attribute('ref') ?? '') ?? [];
        if (letters) sheet.mergeDown(Number(top) - 1, Number(bottom) - 1, columnOfLetter(letters));
      }
    },
    close(tag, text) {
      if (tag === 'v') value = text;
      else if (tag === 'f') formula = text;
      else if (tag === 'c') endCell();
      else if (tag === 'row') sheet.endRow(hidden);
      else rich.close(tag, text);
    },
  });
}
