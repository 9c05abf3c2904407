import { foreignFormat } from '../bytes/foreignFormats';
import type { OnProgress } from '../reading';
import { readOds } from './ods';
import type { Workbook } from './openWorkbook';
import { readXlsx } from './xlsx';
import { Zip } from './zip';

/** Other documents that are zip archives, each told by one of its parts. */
const FOREIGN = {
  'xl/workbook.bin': 'a binary Excel workbook (xlsb)',
  'word/document.xml': 'a Word document',
  'ppt/presentation.xml': 'a PowerPoint presentation',
  'Index/Document.iwa': 'a Numbers or Pages document',
  'content.xml': 'an OpenDocument file that is no spreadsheet',
};

export function readZipped(bytes: Uint8Array, onProgress: OnProgress): Workbook {
  const zip = new Zip(bytes);
  // Google Sheets leaves out the part that names the type.
  const type = zip.text('mimetype') ?? 'spreadsheet';
  if (zip.has('content.xml') && type.includes('spreadsheet')) return { format: 'ods', sheets: readOds(zip) };
  const sheets = readXlsx(zip, onProgress);
  if (sheets.length > 0) return { format: 'xlsx', sheets };
  const [, name] = Object.entries(FOREIGN).find(([part]) => zip.has(part)) ?? [];
  throw name
    ? foreignFormat(name)
    : foreignFormat('a zip archive', 'Unpack it, and choose the file with the table.');
}
