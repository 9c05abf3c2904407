import type { Cell, Sheet } from '../sheet/grid';
import { walkXml, type Attributes } from '../bytes/xml';
import { dateText, shownNumber, timeText } from './numberFormat';
import { SheetBuilder } from './sheetBuilder';
import { refuseLocked, refuseWorkbook } from './refusals';
import type { Zip } from './zip';

/** Comments and drawings hold paragraphs and even tables, which are no part of the sheet. */
const ASIDES = new Set(['annotation', 'shapes', 'frame', 'custom-shape', 'dde-links', 'tracked-changes']);
/** How an error is shown, in any language: #DIV/0! or Err:502. It is stored as 0. */
const ERROR = /^(#\D|\p{L}+ ?: ?\d{3}$)/u;
const DURATION = /^(-)?P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/;

const isCell = (tag: string): boolean => tag === 'table-cell' || tag === 'covered-table-cell';

function countIn(value = '1'): number {
  return /^[1-9]\d{0,9}$/.test(value) ? Number(value) : refuseWorkbook();
}

/** Gives nothing where the cell's text is its value. */
function valueOf(attribute: Attributes): Cell | undefined {
  const type = attribute('value-type');
  if (type === undefined || attribute('calcext:value-type') === 'error') return undefined;
  if (type === 'string') return attribute('string-value') || undefined;
  if (type === 'boolean') return Number(attribute('boolean-value') === 'true');
  if (type === 'date') return dateText(attribute('date-value') ?? '') || undefined;
  if (type === 'time') {
    const [whole, minus, ...parts] = DURATION.exec(attribute('time-value') ?? '') ?? [];
    const [days, hours, minutes, seconds] = parts.map((part) => Number(part ?? 0));
    return whole && timeText((minus ? -1 : 1) * (((days * 24 + hours) * 60 + minutes) * 60 + seconds));
  }
  const number = Number(attribute('value') || NaN);
  return Number.isFinite(number) ? shownNumber(number) : undefined;
}

/**
 * An OpenDocument spreadsheet says "this cell, a million times" in a few bytes. SheetJS makes an object for
 * each copy before it can be stopped, so the XML is read here, where the limits come first.
 */
export function readOds(zip: Zip): Sheet[] {
  if (zip.text('META-INF/manifest.xml')?.includes('encryption-data')) refuseLocked();
  const sheets: Sheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let table = { name: '', hidden: false, sheet: new SheetBuilder(sheets), merges: [] as number[][] };
  let row = { times: 1, hidden: false, column: 0 };
  let cell: { times: number; value?: Cell; formula?: string; text?: string } = { times: 1 };
  let [asides, paragraphs, inCell] = [0, 0, false];

  function openCell(attribute: Attributes): void {
    inCell = true;
    const formula = attribute('value-type') ? undefined : attribute('formula');
    cell = { times: countIn(attribute('number-columns-repeated')), value: valueOf(attribute), formula };
    const rows = Number(attribute('number-rows-spanned'));
    if (rows > 1 && !(Number(attribute('number-columns-spanned')) > 1))
      table.merges.push([table.sheet.row, table.sheet.row + rows - 1, row.column]);
  }

  function endCell(): void {
    const { times, text = '', formula } = cell;
    const value = cell.value === 0 && ERROR.test(text) ? text : (cell.value ?? text);
    if (formula && cell.text === undefined)
      table.sheet.setUncomputed(row.column, formula.replace(/^(\w+:)?=/, ''));
    else if (value !== '') for (let copy = 0; copy < times; copy++) table.sheet.set(row.column + copy, value);
    row.column += times;
    inCell = false;
  }

  walkXml(zip.text('content.xml') ?? refuseWorkbook(), refuseWorkbook, {
    open(tag, attribute) {
      // Whatever a cell holds beside its paragraphs is anchored to it, as a line with a caption is.
      if (asides > 0 || ASIDES.has(tag) || (inCell && paragraphs === 0 && tag !== 'p')) asides++;
      else if (isCell(tag)) openCell(attribute);
      else if (tag === 'p') {
        paragraphs++;
        cell.text = cell.text === undefined ? '' : `${cell.text}\n`;
      } else if (tag === 's' || tag === 'tab' || tag === 'line-break') cell.text = `${cell.text ?? ''} `;
      else if (tag === 'table-row') {
        const hidden = (attribute('visibility') ?? 'visible') !== 'visible';
        row = { times: countIn(attribute('number-rows-repeated')), hidden, column: 0 };
      } else if (tag === 'table') {
        const hidden = hiddenStyles.has(attribute('style-name'));
        const name = attribute('name') || `Sheet${sheets.length + 1}`;
        table = { name, hidden, sheet: new SheetBuilder(sheets), merges: [] };
      } else if (tag === 'style') style = attribute('name') ?? '';
      else if (tag === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
    },
    text(text) {
      if (asides === 0 && paragraphs > 0) cell.text = (cell.text ?? '') + text;
    },
    close(tag) {
      if (asides > 0) asides--;
      else if (tag === 'p') paragraphs--;
      else if (isCell(tag)) endCell();
      else if (tag === 'table-row') table.sheet.endRow(row.hidden, row.times);
      else if (tag === 'table') {
        for (const [top, bottom, column] of table.merges) table.sheet.mergeDown(top, bottom, column);
        sheets.push(table.sheet.finish(table.name, table.hidden));
      }
    },
  });
  return sheets.length > 0 ? sheets : refuseWorkbook();
}
