import { InputError } from '../../core/inputError';

const AS_TABLE = 'Save the table as CSV or xlsx.';
const AS_GRAPH = 'Export it as GraphML, or as a CSV list of from, to and weight.';
const AS_BALLOTS = 'Write the ballots as "3: A>B=C", one a line.';
const UNPACK = 'Unpack it, and choose the file with the table.';

type Known = readonly [opening: RegExp, name: string, remedy?: string];

/** Matched against the first bytes, each taken as one character. */
const BINARY: readonly Known[] = [
  [/^%PDF-/, 'a PDF document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|II\*\0|MM\0\*|\0{3}.ftyp)/s, 'a picture or a film'],
  [
    /^(7z\xbc\xaf|Rar!\W|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|.{257}ustar[\0 ])/s,
    'a 7z, rar, bzip2, xz, zstd or tar archive',
    UNPACK,
  ],
  [/^SQLite format 3\0/, 'an SQLite database'],
  [/^\0.\0\0Standard (Jet|ACE)/s, 'an Access database'],
  [/^(PAR1[^ -~]|ARROW1\0|FEA1\0)/, 'a Parquet or Arrow table'],
  [/^\x89HDF/, 'an HDF5 file'],
  [/^MATLAB \d\.\d MAT-file/, 'a MATLAB file'],
  [/^\x93NUMPY/, 'a NumPy array'],
  [/^\x80[^ -~]\x95.{4}\0{4}/s, 'a Python pickle'],
  [/^(RD[ABX][23]\n|X\n\0\0\0)/, 'R data'],
  [/^<stata_dta>/, 'a Stata data set'],
  [/^\$FL[23]@/, 'an SPSS data set'],
  [/^\0{12}\xc2\xea\x81\x60|^HEADER RECORD\*{7}/, 'a SAS data set'],
];

/** Matched against the opening of a text, which would otherwise be refused vaguely or pass for a list of edges. */
const TEXT: readonly Known[] = [
  [/^\s*<[^]*<gexf\b|^\s*<gexf\b/, 'a GEXF graph', AS_GRAPH],
  [/^\s*<[^]*schemas-microsoft-com:office:spreadsheet/, 'an Excel 2003 XML spreadsheet'],
  [/^\s*<[^]*opendocument:xmlns/, 'a flat OpenDocument file'],
  [/^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|meta|table)\b|^MIME-Version:/i, 'a web page (HTML)'],
  [/^\s*<(\?xml|!doctype|!--|[\w:]+\s+xmlns)/i, 'XML'],
  [/^\s*(\/\/.*\s+)+(\[\s*)?\{\s*"/, 'JSON with comments', 'Remove the comments.'],
  [/^\{\\rtf/, 'an RTF document'],
  [/^\s*\\(documentclass|begin\{(tabular|table)\b)/, 'LaTeX'],
  [/^ID;P.*\n[A-Z]{1,2};/, 'a SYLK spreadsheet'],
  [/^TABLE\n0,1\n/, 'a DIF spreadsheet'],
  [/^(CHARSET|AXIS-VERSION)=".*";/, 'a PC-Axis table'],
  [/^@relation\s/im, 'an ARFF data set'],
  [/^\s*\[\s*\[\s*["[{]/, 'JSON that holds neither a matrix of numbers nor nodes and links'],
  [/^[ \t]*graph\s*\[\s*(?!\w+\s*=)[a-z#\]]/im, 'a GML graph', AS_GRAPH],
  [/^\*(vertices|network)\s/im, 'a Pajek network', AS_GRAPH],
  [/^\s*dl[\s,]+(n[rcm]?\s*=?\s*\d|format\b)/i, 'a UCINET DL network', AS_GRAPH],
  [/^\*(node|tie) data\b/im, 'a NetDraw VNA network', AS_GRAPH],
  [/^nodedef>/, 'a GDF graph', AS_GRAPH],
  [/^\(tlp\s/, 'a Tulip graph', AS_GRAPH],
  [/^LEDA\.GRAPH$/m, 'a LEDA graph', AS_GRAPH],
  [/^@nodes$/m, 'a LEMON graph', AS_GRAPH],
  [/^>>(di)?(graph|sparse)6<</, 'a graph6 graph', AS_GRAPH],
  [/^\s*(```mermaid\s+)?(graph|flowchart) (TB|TD|BT|LR|RL);?[ \t]*\n(?!\s*\{)/, 'a Mermaid chart', AS_GRAPH],
  [/^@startuml/m, 'a PlantUML diagram', AS_GRAPH],
  [/^p\s+w?cnf\s+\d/m, 'a DIMACS formula, not a graph', 'Choose a graph or a table.'],
  [/^(DIMENSION|EDGE_WEIGHT_TYPE)\s*:[^]*^\w+_SECTION/m, 'a TSPLIB instance'],
  [/^NAME\b.*\nROWS$/m, 'a linear program (MPS)', 'Choose a graph or a table.'],
  [/^[RCP][SUHZR][AE]( +\d+){3,4} *\n\(/im, 'a Harwell-Boeing matrix', 'Convert it to Matrix Market.'],
  [/^META\nkey;value/, 'a Pabulib election', AS_BALLOTS],
  [/^V: [\d-]+\s+\S/m, 'a Debian tally sheet', AS_BALLOTS],
  [/^=\S+ *: *\[.*\]\s*$/m, 'an ABIF election', AS_BALLOTS],
  [/^012 [^]*^001 {1,4}\d/m, 'a FIDE tournament report', 'Export the games as PGN.'],
  [
    /^\* File "(?!econ|games)\w+\.dat" from the Stanford GraphBase/,
    'a Stanford GraphBase file other than econ.dat and games.dat',
    'Choose one of those two.',
  ],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the data', 'Download the file itself.'],
];

export const foreignFormat = (name: string, remedy = AS_TABLE): InputError =>
  new InputError(`The file is ${name}, which cannot be read. ${remedy}`);

function refuseAny(formats: readonly Known[], opening: string): void {
  const known = formats.find(([pattern]) => pattern.test(opening));
  if (known) throw foreignFormat(known[1], known[2]);
}

export function refuseForeignFormat(bytes: Uint8Array): void {
  refuseAny(BINARY, String.fromCharCode(...bytes.subarray(0, 512)));
}

export function refuseForeignText(text: string): void {
  refuseAny(TEXT, text.slice(0, 2048));
}
