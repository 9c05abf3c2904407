import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { filesUnder } from '../../tooling/offline';
import { exampleOf } from '../datasets/examples';
import { toFragment } from '../formats/stored/fragment';
import { toRuleFragment } from '../formats/stored/ruleFragment';
import { writePage } from './page';

const folder = mkdtempSync(join(tmpdir(), 'econ-order-'));
const out = join(folder, 'page.html');
afterAll(() => rmSync(folder, { recursive: true }));

/** The files in the one file, and what it opens on. */
function contents() {
  const html = readFileSync(out, 'utf8');
  const files = [...html.matchAll(/<script type="(\S+)" data-path="(.+?)">(.*?)<\/script/gis)].map(
    ([, type, path, text]) => [
      path,
      type === 'text/plain' ? Buffer.from(text) : gunzipSync(Buffer.from(text, 'base64')),
    ],
  );
  return { html, files: new Map(files), opening: JSON.parse(/id="opening">(.*?)<\/script/is.exec(html)[1]) };
}

test('the file holds the built site unchanged, with the licences and econ.dat as plain text, in 5 MB', async () => {
  await writePage('dist', { out });
  const { html, files } = contents();
  expect(Buffer.byteLength(html)).toBeLessThanOrEqual(5e6);
  const inShell = /^(index\.html|icon\.svg|sw\.js)$|\.css$/;
  expect([...files.keys()].sort()).toEqual(filesUnder('dist').filter((path) => !inShell.test(path)));
  for (const [path, bytes] of files) expect(bytes.equals(readFileSync(`dist/${path}`)), path).toBe(true);
  for (const path of filesUnder('dist').filter((path) => /\.(txt|dat|css)$/.test(path)))
    expect(html.includes(readFileSync(`dist/${path}`, 'utf8').replace(/.*url\(\.\/.+?\)/s, '')), path).toBe(
      true,
    );
});

// A site of one file, whose text HTML would not keep.
const awkward = 'a\r\nb </SCRIPT> <!-- c';
writeFileSync(join(folder, 'page.json'), JSON.stringify({ shell: '<body>', paths: ['notes.txt'] }));
writeFileSync(join(folder, 'notes.txt'), awkward);
const five = exampleOf('five').build(5, 0);
const [table, rule] = [toFragment(five), toRuleFragment(awkward)];

test.each([
  [{}, { query: '' }],
  [{ link: '?view=solve' }, { query: 'view=solve&data=model' }],
  [{ link: 'step=3', data: 'five' }, { query: 'step=3&data=five' }],
  [{ link: 'https://example.org/lop/' }, { query: '' }],
  [{ link: `file:///a=b/c.html?data=own-1#${table}&${rule}` }, { query: 'data=own-1', table, rule }],
  [
    { link: 'step=end', table: five },
    { query: 'step=end', table },
  ],
  [{ rule: join(folder, 'notes.txt') }, { query: 'method=own&data=model', rule }],
])('it opens on what it is given, %#', async (options, opening) => {
  await writePage(folder, { out, ...options });
  expect(contents().opening).toEqual({ version: 1, ...opening });
  expect(String(contents().files.get('notes.txt'))).toBe(awkward);
});

test.each([
  [{ link: 'data=fiev' }, 'no example "fiev"'],
  [{ link: 'data=econ' }, 'built without econ.dat'],
  [{ link: 'data=own-1' }, '--input'],
  [{ link: 'data=five', table: five }, 'not both'],
  [{ link: `#${table.slice(0, -9)}` }, 'cut short'],
  [{ rule: join(folder, 'none.js') }, /Cannot read .*no such file/],
  [{ out: join(folder, 'none', 'page.html') }, /Cannot write .*no such file or folder/],
])('it refuses what would not open, %#', async (options, message) => {
  rmSync(out, { force: true });
  await expect(writePage(folder, { out, ...options })).rejects.toThrow(message);
  expect(existsSync(out)).toBe(false);
});
