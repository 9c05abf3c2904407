// How reading time and memory grow with the file: node tooling/run.js bench/reading.ts
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '../src/core/random';
import { MAX_BYTES } from '../src/formats/limits';
import { tryReadTable } from '../src/formats/read';
import { span } from '../src/formats/text/sampling';
import { workbook } from '../src/testing/workbook';

const random = new Random(1);
const amount = (): number => random.uniform(100_000) / 100;
const name = (item: number): string => `Sector ${item}`;

function labelled(n: number): (string | number)[][] {
  return [['', ...span(0, n).map(name)], ...span(0, n).map((a) => [name(a), ...span(0, n).map(amount)])];
}

const numbers = (n: number, gap: string): string =>
  span(0, n)
    .map(() => span(0, n).map(amount).join(gap))
    .join('\n');
const edges = (count: number): string =>
  span(0, count)
    .map(() => `n${random.uniform(2000)},n${random.uniform(2000)},${amount()}`)
    .join('\n');

/** The largest list that is allowed, with the given row for each pair of three items. */
function fullList(row: (from: string, to: string) => string): string {
  const lines = span(0, 60_000).map((k) => `${row('abc'[k % 3], 'abc'[(k + 1 + random.uniform(2)) % 3])}\n`);
  const piece = lines.join('');
  return piece.repeat(Math.floor(MAX_BYTES / piece.length));
}

/** Every file is read within this heap, in MB. One that needs more aborts, and shows as such. */
const HEAP = 512;

const files: Record<string, () => string | Uint8Array> = {
  'CSV, 500 × 500': () => labelled(500).join('\n'),
  'CSV, 1000 × 1000': () => labelled(1000).join('\n'),
  'CSV, 2000 × 2000': () => labelled(2000).join('\n'),
  'CSV without labels, 2000 × 2000': () => numbers(2000, ','),
  'LOLIB, 2000 × 2000': () => `2000\n${numbers(2000, ' ')}`,
  'xlsx, 1000 × 1000': () => workbook({ Flows: labelled(1000) }),
  'edges, 500,000': () => edges(500_000),
  'edges, 2,000,000': () => edges(2_000_000),
  'edges of three items, weighted': () => fullList((from, to) => `${from}1,${to}1,${amount()}`),
  'edges of three items, the most rows': () => fullList((from, to) => `${from},${to}`),
  'a header that claims 10⁹ items': () => 'p sp 1000000000 0',
};

async function measure(path: string): Promise<void> {
  const bytes = readFileSync(path);
  const start = performance.now();
  const result = await tryReadTable(bytes, path);
  const seconds = (performance.now() - start) / 1000;
  // A new process inherits its parent's peak in getrusage, but not in /proc.
  const peak = /VmHWM:\s*(\d+)/.exec(
    process.platform === 'linux' ? readFileSync('/proc/self/status', 'utf8') : '',
  )?.[1];
  const megabytes = Number(peak ?? process.resourceUsage().maxRSS) / 1024;
  const items = 'error' in result ? 'refused' : result.table.matrix.n;
  console.log(
    `${(bytes.length / 2 ** 20).toFixed(1)} | ${items} | ${seconds.toFixed(2)} | ${megabytes.toFixed(0)} |`,
  );
}

if (process.argv[2]) await measure(process.argv[2]);
else {
  const folder = mkdtempSync(join(tmpdir(), 'econ-order-'));
  const path = join(folder, 'table');
  console.log('| file | MB | items | seconds | peak MB |\n| --- | --: | --: | --: | --: |');
  for (const [title, make] of Object.entries(files)) {
    writeFileSync(path, make());
    // Each file gets a process of its own, so that the peak is its own too.
    const command = [`--max-old-space-size=${HEAP}`, process.argv[1], path];
    const { stdout, status } = spawnSync(process.execPath, command, { encoding: 'utf8' });
    console.log(`| ${title} | ${status === 0 ? stdout.trim() : `aborted in a heap of ${HEAP} MB | | | |`}`);
    if (status !== 0) process.exitCode = 1;
  }
  rmSync(folder, { recursive: true });
}
