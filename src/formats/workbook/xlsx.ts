import type { OnProgress } from '../reading';
import type { Sheet } from '../sheet/grid';
import { walkXml, type XmlHandlers } from '../bytes/xml';
import { meaningOfCode, meaningOfId, type Meaning } from './numberFormat';
import { SheetBuilder } from './sheetBuilder';
import { isOn, readSheet, sharedStrings } from './xlsxSheet';
import { refuseWorkbook } from './refusals';
import type { Zip } from './zip';

interface Relation {
  readonly type: string;
  readonly path: string;
}

const EMPTY = '<none/>';

const walkPart = (zip: Zip, path: string, handlers: XmlHandlers): void =>
  walkXml(zip.text(path) ?? EMPTY, refuseWorkbook, handlers);

/** A target is an address relative to its part's folder, and may hold "./", "../" and escapes such as %20. */
function pathOf(zip: Zip, folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/))
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  const path = steps.join('/');
  try {
    return zip.has(path) ? path : decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The parts that a part refers to, by id. */
function relationsOf(zip: Zip, part: string): Map<string, Relation> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const relations = new Map<string, Relation>();
  walkPart(zip, `${folder}_rels/${part.slice(folder.length)}.rels`, {
    open(_tag, attribute) {
      const type = attribute('Type')?.split('/').at(-1) ?? '';
      relations.set(attribute('Id') ?? '', { type, path: pathOf(zip, folder, attribute('Target') ?? '') });
    },
  });
  return relations;
}

const pathOfType = (relations: Map<string, Relation>, type: string): string | undefined =>
  [...relations.values()].find((relation) => relation.type === type)?.path;

/** What the numbers of each cell style mean. */
function meaningsIn(zip: Zip, path: string): Meaning[] {
  const custom = new Map<number, Meaning>();
  const ids: number[] = [];
  // Other lists, such as that of conditional formats, hold elements of the same names.
  let list = '';
  walkPart(zip, path, {
    open(tag, attribute) {
      if (tag === 'numFmts' || tag === 'cellXfs') list = tag;
      else if (tag === 'xf' && list === 'cellXfs') ids.push(Number(attribute('numFmtId')));
      else if (tag === 'numFmt' && list === 'numFmts')
        custom.set(Number(attribute('numFmtId')), meaningOfCode(attribute('formatCode') ?? ''));
    },
    close(tag) {
      if (tag === list) list = '';
    },
  });
  return ids.map((id) => custom.get(id) ?? meaningOfId(id));
}

/** Gives no sheets if the archive is not an xlsx workbook. */
export function readXlsx(zip: Zip, onProgress: OnProgress): Sheet[] {
  const main = pathOfType(relationsOf(zip, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (!main.endsWith('.xml')) return [];
  const relations = relationsOf(zip, main);
  const parts: { name: string; hidden: boolean; path: string }[] = [];
  let [from1904, stale] = [false, false];
  walkPart(zip, main, {
    open(tag, attribute) {
      if (tag === 'workbookPr') from1904 ||= isOn(attribute('date1904'));
      if (tag === 'calcPr') stale = isOn(attribute('fullCalcOnLoad'));
      const relation = tag === 'sheet' ? relations.get(attribute('id') ?? '') : undefined;
      if (relation?.type !== 'worksheet') return;
      const hidden = /hidden/i.test(attribute('state') ?? '');
      parts.push({ name: attribute('name') ?? '', hidden, path: relation.path });
    },
  });

  const stringsPath = pathOfType(relations, 'sharedStrings') ?? 'xl/sharedStrings.xml';
  const strings = sharedStrings(zip.text(stringsPath) || EMPTY);
  const meanings = meaningsIn(zip, pathOfType(relations, 'styles') ?? 'xl/styles.xml');
  const sheets: Sheet[] = [];
  for (const { name, hidden, path } of parts) {
    onProgress(sheets.length / parts.length);
    const sheet = new SheetBuilder(sheets);
    readSheet(zip.text(path) ?? refuseWorkbook(), { strings, meanings, from1904, stale }, sheet);
    sheets.push(sheet.finish(name, hidden));
  }
  return sheets;
}
