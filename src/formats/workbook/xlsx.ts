import { InputError } from '../../core/inputError';
import { checkSize, MAX_CELLS } from '../limits';
import { counted } from '../phrases';
import type { OnProgress } from '../reading';
import { columnOfLetter } from '../sheet/address';
import { Grid, type Cell, type Sheet } from '../sheet/grid';
import { walkXml } from './xml';
import { refuseWorkbook, Zip } from './zip';

const LAST_ROW = 2 ** 20;
const MOST_SHEETS = 1000;

const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Gathers the runs of one string. Japanese workbooks add a pronunciation, which is not part of it. */
class RichText {
  private text = '';
  private phonetic = false;

  open(tag: string): void {
    if (tag === 'rPh') this.phonetic = true;
  }

  close(tag: string, text: string): void {
    if (tag === 'rPh') this.phonetic = false;
    else if (tag === 't' && !this.phonetic) this.text += text;
  }

  take(): string {
    const text = unescaped(this.text);
    this.text = '';
    return text;
  }
}

function sharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  if (xml)
    walkXml(xml, {
      open: (tag) => rich.open(tag),
      close: (tag, text) => (tag === 'si' ? strings.push(rich.take()) : rich.close(tag, text)),
    });
  return strings;
}

function cellOf(type: string, value: string, strings: readonly string[]): Cell {
  if (type === 's') return strings[Number(value)] ?? refuseWorkbook();
  const number = Number(value);
  if ((type !== 'n' && type !== 'b') || !Number.isFinite(number)) return unescaped(value);
  if (Number.isSafeInteger(number)) return number;
  // Excel shows 15 digits. The rest, as in 0.30000000000000004, is noise from binary fractions.
  return value.length > 15 ? Number(number.toPrecision(15)) : number;
}

function readSheet(xml: string, strings: readonly string[]): Pick<Sheet, 'grid' | 'notices'> {
  const grid = new Grid();
  const rich = new RichText();
  let cells: Cell[] = [];
  let [row, column, uncomputed] = [0, -1, 0];
  let [type, value, formula] = ['n', '', false];
  walkXml(xml, {
    open(tag, attribute) {
      if (tag === 'c') {
        const [letters] = /^[A-Z]{1,3}/i.exec(attribute('r') ?? '') ?? [];
        column = letters ? columnOfLetter(letters) : column + 1;
        [type, value, formula] = [attribute('t') ?? 'n', '', false];
      } else if (tag === 'row') {
        row = Number(attribute('r') ?? row + 1);
        if (!(row > grid.height && row <= LAST_ROW)) refuseWorkbook();
        column = -1;
      } else if (tag === 'mergeCell') {
        // A label that is merged over several rows belongs to each of them.
        const [, letters, top, bottom] = /^([A-Z]{1,3})(\d+):\1(\d+)$/.exec(attribute('ref') ?? '') ?? [];
        if (letters) grid.fillDown(Number(top) - 1, Number(bottom) - 1, columnOfLetter(letters));
      } else rich.open(tag);
    },
    close(tag, text) {
      if (tag === 'v') value = text;
      else if (tag === 'f') formula = true;
      else if (tag === 'c') {
        const cell = value === '' ? rich.take() : cellOf(type, value, strings);
        if (cell !== '') cells[column] = cell;
        else if (formula && type !== 'str') uncomputed++;
      } else if (tag === 'row' && cells.length > 0) {
        while (grid.height < row - 1) grid.addRow([]);
        grid.addRow(cells);
        cells = [];
      } else rich.close(tag, text);
    },
  });
  const notice = `The sheet has ${counted(uncomputed, 'formula')} with no stored result, read as blank. Open and save it in a spreadsheet to compute them.`;
  return { grid, notices: uncomputed > 0 ? [notice] : [] };
}

/** The parts that a part refers to, by id, each with its type and its path in the zip. */
function relationsOf(zip: Zip, part: string): Map<string, { type: string; path: string }> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const relations = new Map<string, { type: string; path: string }>();
  walkXml(zip.text(`${folder}_rels/${part.slice(folder.length)}.rels`) ?? '<none/>', {
    open(_tag, attribute) {
      const target = attribute('Target') ?? '';
      const path = target.startsWith('/') ? target.slice(1) : folder + target;
      relations.set(attribute('Id') ?? '', { type: attribute('Type')?.split('/').at(-1) ?? '', path });
    },
  });
  return relations;
}

export function readWorkbook(bytes: Uint8Array, onProgress: OnProgress): Sheet[] {
  const zip = new Zip(bytes);
  const main =
    [...relationsOf(zip, '').values()].find(({ type }) => type === 'officeDocument')?.path ??
    'xl/workbook.xml';
  const relations = relationsOf(zip, main);
  const parts: { name: string; hidden: boolean; path: string }[] = [];
  walkXml((main.endsWith('.xml') && zip.text(main)) || '<none/>', {
    open(tag, attribute) {
      const relation = tag === 'sheet' ? relations.get(attribute('id') ?? '') : undefined;
      if (relation?.type !== 'worksheet') return;
      parts.push({
        name: attribute('name') ?? '',
        hidden: /hidden/i.test(attribute('state') ?? ''),
        path: relation.path,
      });
    },
  });
  if (parts.length === 0)
    throw new InputError(
      'The file is a zip archive, but not an xlsx workbook. Unpack it, or save the table as xlsx or CSV.',
    );

  const stringsPath =
    [...relations.values()].find(({ type }) => type === 'sharedStrings')?.path ?? 'xl/sharedStrings.xml';
  const declared = parts.reduce(
    (sum, { path }) => sum + zip.declaredSize(path),
    zip.declaredSize(stringsPath),
  );
  checkSize(declared, 'The workbook, once unpacked,');
  const strings = sharedStrings(zip.text(stringsPath));
  let cells = 0;
  return parts.map(({ path, ...part }, done) => {
    if (cells > MAX_CELLS || parts.length > MOST_SHEETS)
      throw new InputError('The workbook has too many sheets or cells. Keep only the sheet that you need.');
    onProgress(done / parts.length);
    const sheet = readSheet(zip.text(path) ?? refuseWorkbook(), strings);
    cells += sheet.grid.size + sheet.grid.height;
    return { ...part, ...sheet };
  });
}
