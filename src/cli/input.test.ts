import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { parseArgs } from 'node:util';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { InputError } from '../core/inputError';
import { savedTableText } from '../formats/stored/savedTable';
import { rowsOf } from '../testing/readText';
import { inputOptions, readInput } from './input';

const folder = mkdtempSync(join(tmpdir(), 'econ-order-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function run(path, ...args) {
  const lines = [];
  const table = await readInput(path, parseArgs({ args, options: inputOptions }).values, (line) =>
    lines.push(line),
  );
  return { table, report: lines.join('\n') };
}

const trade = file('trade.csv', ';a;b;c;Homes\na;0;1,5;2;9\nb;3;0;4;9\nc;5;6;0;9');

test('reports what was read, each guess and what was left out', async () => {
  const { table, report } = await run(trade);
  expect(table.title).toBe('trade');
  expect(report).toMatch(
    /3 items, "a" to "c"[^]*semicolons[^]*B2:D4[^]*decimal mark is a comma[^]*Left out: .*"Homes"/,
  );
});

test('options change the reading, and one that does not apply is named', async () => {
  const { table, report } = await run(
    trade,
    '--block=B2:D4',
    '--transpose',
    '--drop=c',
    '--decimal=comma',
    '--unranked=last',
  );
  expect(rowsOf(table).join(' ')).toBe('0,3 1.5,0');
  expect(report).toMatch(/"unranked" does not apply/);
});

test('another reading, or a remedy, comes with its arguments', async () => {
  const years = file('years.csv', "year,from,to\n2030,a,b\nit's,b,c");
  expect((await run(years)).report).toContain(`To read only the rows of year "it's": --where 'A=it'\\''s'`);
  await expect(run(file('games.csv', 'home,away,town\na,b,x\nb,c,y'))).rejects.toThrow(
    /Options that help: --score\n {2}To read edges .*: --layout edges --from A --to B$/,
  );
  const { table } = await run(file('votes.csv', 'p,q,r\n2,1,7\n2,1,8'), '--layout=ballots', '--ranks=p:q');
  expect(rowsOf(table).join(' ')).toBe('0,0 2,0');
});

test('- is standard input', async () => {
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(
    Readable.from([Buffer.from('a b 7 x\n'), Buffer.from('b a 2 y\n')]),
  );
  const { table } = await run('-', '--delimiter=space', '--where=D=x', '--unweighted');
  expect(rowsOf(table).join(' ')).toBe('0,1 0,0');
});

test('faults of the path or the options are input errors', async () => {
  const large = file('large.csv', '');
  truncateSync(large, 2 ** 26);
  const faults = [
    [[join(folder, 'none.csv')], /no such file/],
    [[folder], /directory/],
    [[large], /50 MB/],
    [[trade, '--layout=pie'], /--layout takes matrix or edges or matches/],
    [[trade, '--where=2020'], /COLUMN=VALUE/],
  ];
  for (const [args, message] of faults) {
    const error = await run(...args).catch((thrown) => thrown);
    expect([error instanceof InputError, error.message]).toEqual([true, expect.stringMatching(message)]);
  }
});

test('says that the conditions in a saved file are not taken', async () => {
  const { table } = await run(trade);
  const reportFor = async (link) => (await run(file('saved.json', savedTableText(table, link)))).report;
  expect(await reportFor('view=lab&top=1')).toContain('saved with conditions');
  expect(await reportFor('view=lab&stop=3')).not.toContain('conditions');
});
