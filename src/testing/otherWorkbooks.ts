import { utils, write } from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';

/** An xls file of one sheet. A cell may be given as SheetJS describes one, such as `{ t: 'n', v: 1, z: 'h:mm' }`. */
export function xls(
  rows: unknown[][],
  bookType: 'biff8' | 'biff5' | 'biff2' = 'biff8',
  extras = {},
): Uint8Array {
  const book = utils.book_new(Object.assign(utils.aoa_to_sheet(rows), extras), 'Flows');
  return new Uint8Array(write(book, { type: 'array', bookType }) as ArrayBuffer);
}

export const odsText = (text: string, attributes = ''): string =>
  `<table:table-cell office:value-type="string" ${attributes}><text:p>${text}</text:p></table:table-cell>`;
export const odsNumber = (value: number, attributes = ''): string =>
  `<table:table-cell office:value-type="float" office:value="${value}" ${attributes}><text:p>shown</text:p></table:table-cell>`;
export const odsRow = (cells: string[], attributes = ''): string =>
  `<table:table-row ${attributes}>${cells.join('')}</table:table-row>`;

/** The parts of an ods file of one sheet, from the XML of its rows. */
export const odsParts = (rows: string[]): Record<string, Uint8Array> => ({
  mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet'),
  'content.xml': strToU8(
    `<office:document-content><office:spreadsheet><table:table table:name="Flows">${rows.join('')}</table:table></office:spreadsheet></office:document-content>`,
  ),
});

export const ods = (rows: string[]): Uint8Array => zipSync(odsParts(rows), { mtime: '2000-01-01' });
