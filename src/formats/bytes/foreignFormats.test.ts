import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read } from '../../testing/readText';

const zipOf = (part) => zipSync({ [part]: strToU8('x') });

test.each([
  ['a picture', Buffer.from('\x89PNG\r\n', 'latin1')],
  ['an SQLite database', 'SQLite format 3\0'],
  ['a NumPy array', Buffer.from('\x93NUMPY\x01', 'latin1')],
  ['R data', 'RDX3\nX\n'],
  ['a binary Excel workbook', zipOf('xl/workbook.bin')],
  ['a Word document', zipOf('word/document.xml')],
  ['a GEXF graph', '<?xml version="1.0"?>\n<gexf version="1.3">'],
  [
    'an Excel 2003 XML',
    '<?xml version="1.0"?>\n<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">',
  ],
  ['a web page', Buffer.from('\ufeff<html><table>', 'utf16le')],
  ['JSON Lines', '{"a": 1}\n{"a": 2}'],
  ['a GML graph', 'Creator "me"\ngraph\n[\n  node [ id 1 ]\n]'],
  ['a Pajek network', '*Vertices 2\n*Arcs\n1 2'],
  ['a UCINET DL network', 'DL n=2\ndata:\n0 1\n1 0'],
  ['a Mermaid chart', 'flowchart LR\n  a --> b'],
  ['a DIMACS formula', 'c clauses\np cnf 2 1\n1 -2 0'],
  ['a TSPLIB instance', 'NAME: tour\nDIMENSION: 2\nEDGE_WEIGHT_SECTION\n0 1\n2 0'],
  ['a PC-Axis table', 'CHARSET="ANSI";\nDATA=\n1 2;'],
  ['an ABIF election', '=A:[Ash]\n=B:[Birch]\n3:A>B'],
])('%s is refused by name', async (name, file) => {
  await expect(read(file)).rejects.toThrow(`The file is ${name}`);
});

test.each(['graph', 'DL', 'NAME', 'TABLE', 'ID', 'PAR1', 'flowchart'])(
  '%s may still be a label',
  async (word) => {
    expect((await read(`${word};b;1\nb;c;2\nc;${word};3`)).labels).toEqual([word, 'b', 'c']);
  },
);
