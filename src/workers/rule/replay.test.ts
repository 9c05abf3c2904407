import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { descend } from '../../core/descent';
import { InputError } from '../../core/inputError';
import { identityOrder, scoreOf, startOf } from '../../core/order';
import { batches, Trace } from '../../core/trace';
import { footballSeason, village } from '../../datasets/smallTables';
import { csvText, matrixCsv } from '../../formats/writers/csvExport';
import { traceCsv } from '../../formats/writers/traceCsv';
import { openReplay, readReplay } from './replay';

const five = village();
const awkward = { ...five, labels: ['=Farm', 'Mill, "old"', "Baker's; shop", '#4', '[Inn]'] };

function read(text, table = five, shown = identityOrder(table.matrix.n)) {
  const result = { moves: [] };
  try {
    const replay = readReplay(text, table, shown);
    result.start = [...replay.start];
    for (const move of replay.moves) result.moves.push(move);
    return { ...result, summary: replay.summary() };
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return { ...result, fault: error.message };
  }
}

const orders = [
  [0, 1, 2, 3, 4],
  [3, 0, 1, 2, 4],
];
const oneMove = { start: orders[0], moves: [{ from: 3, to: 0, gain: 5 }], summary: expect.any(String) };
const names = (order, { labels } = five) => order.map((item) => labels[item]);

test.each([
  ['numbers from 0', (order) => order.join(' ')],
  ['numbers from 1', (order) => order.map((item) => item + 1).join(';')],
  ['labels', (order) => names(order).join(', ')],
  ['tabs, with spare ones', (order) => `${names(order).join('\t')}\t\t`],
  ['a Python list', (order) => `[${order.join(', ')}]`],
  ['a Python tuple of labels', (order) => `('${names(order).join("', '")}')`],
  ['a NumPy array', (order) => `[ ${order.join('  ')}]`],
  ['NumPy floats, with a comment', (order) => `# order\n${order.map((i) => i.toExponential(3)).join(' ')}`],
  ['an R vector', (order) => `[1] "${names(order).join('"   "')}"  \n`],
])('orders are read as %s', (_, write) => {
  expect(read(orders.map(write).join('\n'))).toEqual(oneMove);
});

test('labels may hold any sign, and may be numerals', () => {
  expect(read(csvText(orders.map((order) => names(order, awkward))), awkward)).toEqual(oneMove);
  const numerals = { ...five, labels: ['5', '4', '3', '2', '1'] };
  expect(read('5 4 3 2 1\n2 5 4 3 1', numerals)).toEqual(oneMove);
});

test('a leap is split, a repeated line makes no move, and the summary says how the file was read', () => {
  const { moves, summary } = read('1 2 3 4 5\n1 2 3 4 5\n5 4 3 2 1');
  expect(moves).toHaveLength(4);
  expect(summary).toMatch(/3.orders.*from 1\. 1.line was more than one move/);
});

test('a file in UTF-16, as PowerShell writes it, is read', async () => {
  const file = new Blob([Buffer.from('\ufeff4 3 2 1 0\r\n', 'utf16le')]);
  expect([...(await openReplay(file, five, identityOrder(5))).start]).toEqual([4, 3, 2, 1, 0]);
});

test('a file over 200 MB is refused before it is read', async () => {
  const open = (size) => {
    const blob = new Blob(['4 3 2 1 0']);
    return openReplay({ size, arrayBuffer: () => blob.arrayBuffer() }, five, identityOrder(5));
  };
  await expect(open(200 * 2 ** 20)).resolves.toHaveProperty('start');
  await expect(open(200 * 2 ** 20 + 1)).rejects.toThrow('larger than the limit of 200 MB');
});

const TRACE = 'step,label,from position,to position,gain,score\n';

test.each([
  ['', 0, 'The file holds no order'],
  ['V1,V2,V3,V4,V5', 0, 'Line 1: "V1" is not a label'],
  ['0 1 2 3 4\n1 0 2 3 4\n\n1 0 2 3 5', 1, 'Line 4: "5" is not a number from 0 to 4'],
  ['0 1 2 3 4\n1 0 2 3 4\n1 0 2 3', 1, 'Line 3: "Inn" is missing'],
  ['0,1,2,3,4\n1,,2,3,4', 0, 'Line 2: "" is not a number'],
  ['Farm,Mill,Bakery,Forge,Inn\nFarm,Farm,Bakery,Forge,Inn', 0, 'Line 2: "Farm" comes twice'],
  [`${TRACE}0,start=0.1.2,,,,20`, 0, 'Line 2: the start does not list this table’s 5 items'],
  [`${TRACE}0,,,,,32`, 0, 'Line 2: this trace does not give its start'],
  [`${TRACE}1,Forge,4,1,5,15`, 0, 'Line 2: a trace begins with step 0'],
  [`${TRACE}0,,,,,20\n1,Forge,4,1\n2,Forge,4,1`, 1, 'Line 4: position 4 holds "Bakery", not "Forge"'],
  [`${TRACE}0,,,,,20\n1,Forge,4,6`, 0, 'Line 3: a move needs two different positions from 1 to 5'],
])('%j keeps %i moves, and says: %s', (text, kept, fault) => {
  expect(read(text)).toMatchObject({ moves: { length: kept }, fault: expect.stringContaining(fault) });
});

test('a Trace CSV gives back its run from any start on show, and one without a start from its own', () => {
  const start = startOf(5, 0, 1);
  const moves = [...descend(five.matrix, start, 'cautious')];
  const trace = new Trace(start, scoreOf(five.matrix, start));
  for (const batch of batches(moves)) trace.append(batch);
  const [{ text }] = traceCsv(awkward, trace, trace.length);
  expect(read(text.replace(/\d+,\d+$/gm, '99,99'), awkward)).toMatchObject({ start: [...start], moves });
  expect(read(text.replace(/start=[\d.]+/, ''), awkward, start)).toMatchObject({ start: [...start], moves });
});

test('the Python example of docs/rules.md makes greedy’s run', ({ skip }) => {
  skip(spawnSync('python3', ['-V']).status !== 0, 'needs python3');
  const cwd = mkdtempSync(join(tmpdir(), 'econ-order-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const season = footballSeason();
  const table = { ...season, labels: season.labels.map((label) => `${label}, “FC”`) };
  const start = startOf(table.matrix.n, 0, 1);
  writeFileSync(join(cwd, 'matrix.csv'), `\ufeff${matrixCsv(table, start)}`);
  const [, code] = /```python\r?\n([^]*?)```/.exec(readFileSync('docs/rules.md', 'utf8'));
  expect(spawnSync('python3', ['-c', code], { cwd, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
  const replayed = read(readFileSync(join(cwd, 'run.csv'), 'utf8'), table);
  expect(replayed.start).toEqual([...start]);
  expect(replayed.moves.map(({ gain }) => gain)).toEqual(
    [...descend(table.matrix, start, 'greedy')].map(({ gain }) => gain),
  );
});
