import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { deflateSync, inflateSync } from 'node:zlib';
import { starters } from '../src/search/rule/starters';
import { econOrder } from '../src/testing/commandLine';
import { expect, expectAccessible, expectValues, needsEconDat, press, test } from './support/page';

const editor = (page) => page.getByRole('textbox', { name: 'The rule’s code' });
const fault = (page) => page.getByTestId('rule-fault');
const packed = (text) => deflateSync(text).toString('base64url');
const inflated = (link) => String(inflateSync(Buffer.from(link.split('rule1.')[1], 'base64url')));
const stored = (page) => page.evaluate(() => localStorage.getItem('econ-order:rule:1'));
const runsOf = (words) => JSON.parse(econOrder(`${words} --json`).stdout).runs;

async function run(page, text) {
  await editor(page).fill(text);
  await press(page, 'Run');
}

test("greedy and cautious, written as rules, make Knuth's moves", async ({ page }) => {
  needsEconDat();
  await page.goto('?method=own');
  await press(page, 'Run');
  await press(page, 'Jump to end');
  await expectValues(page, { score: 457408, step: 93 });

  await page.goto('?method=own&n=30');
  await page.getByLabel('Starters').selectOption('Cautious');
  await press(page, 'Run');
  await press(page, 'Jump to end');
  const [{ score, steps }] = runsOf('-n30');
  await expectValues(page, { score, step: steps });
});

test('the page and the command line agree for first and random', async ({ page }) => {
  await page.goto('?data=football&view=compare&part=runs&pair=first.random&t=5&run=3&step=end');
  for (const method of ['first', 'random']) {
    const { score, steps } = runsOf(`--data football -t5 -r3 --method ${method}`)[2];
    await expectValues(page.getByTestId(`run-${method}`), { score, step: steps });
  }
});

test('a fault names its line and step, and the run up to there stays', async ({ page }) => {
  await page.goto('?data=five&method=own&pace=1000');
  const afterTwoSteps = (code) =>
    `export default ({ step }) => {\nif (step < 2) return { from: 0, to: 4 };\n${code}\n}`;
  await run(page, afterTwoSteps('return (;'));
  await expect(fault(page)).toHaveText('Line 3: SyntaxError: Unexpected token');
  await run(page, afterTwoSteps('oops();'));
  await expect(fault(page)).toHaveText('Line 3, step 2: ReferenceError: oops is not defined');
  await expect(page.locator('.code-fault')).toHaveText('oops();');

  await run(page, afterTwoSteps('for (;;);'));
  await expect(fault(page)).toContainText('Step 2: The rule gave no answer in 5 seconds');
  await expectValues(page, { step: 2 });
  await expect(page.locator('iframe')).toHaveCount(0);
  await expectAccessible(page);
});

test('what a rule prints stands beside it as text, and one that stops early gets a remark', async ({
  page,
}) => {
  await page.goto('?data=five&method=own');
  await run(
    page,
    `export default ({ moves, step }) => {
      console.log('<b>moves</b>', moves.length, { step });
      if (step < 1) return moves.find((move) => move.gain > 0); }`,
  );
  await expect(page.getByTestId('rule-remark')).toContainText('returned nothing at step 1');
  await expect(page.getByTestId('rule-log').getByRole('listitem')).toHaveText([
    'Step 0<b>moves</b> 20 { step: 0 }',
    'Step 1<b>moves</b> 20 { step: 1 }',
  ]);
});

test('a run from a file stands against a method from its start, and keeps its steps before a bad line', async ({
  page,
}) => {
  const open = (text) =>
    page
      .getByTestId('replay-file')
      .setInputFiles({ name: 'run.txt', mimeType: '', buffer: Buffer.from(text) });
  await page.goto('?data=five&view=compare&pair=own.greedy&pace=1000');
  await open('Farm Mill Bakery Forge Inn\nForge Farm Mill Bakery Inn');
  await expectValues(page.getByTestId('run-own'), { score: 15, step: 1 });
  await expect(page).toHaveURL(/start=0\.1\.2\.3\.4/);

  await page.goto('?data=five&method=own&pace=1000');
  await open('5 4 3 2 1\n1 2 3 4 5\n1 2 3 4 4');
  await expect(fault(page)).toContainText('Line 3: "4" comes twice');
  await expectValues(page, { score: 20, step: 4 });
  await expectAccessible(page);
  await open('Farm,Mill,Baker,Forge,Inn');
  await expect(fault(page)).toContainText('Line 1: "Baker" is not a label');
  await press(page, 'Back to the code');
  await expect(editor(page)).toContainText('nothing ends the run');
});

test('a rule reaches neither the network, nor storage, nor the page', async ({ page, expected }) => {
  expected.push(/Content.Security.Policy/i);
  const paths = [];
  const mock = createServer((request, response) => {
    paths.push(request.url);
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'text/javascript' }).end();
  }).listen(0, '127.0.0.1');
  mock.on('upgrade', (request, socket) => (paths.push(request.url), socket.destroy()));
  await once(mock, 'listening');
  const host = `127.0.0.1:${(mock.address() as AddressInfo).port}`;
  const probe = `
    const settled = (target, event) => new Promise((yes, no) => { target['on' + event] = yes; target.onerror = no; });
    const tries = {
      fetch: () => fetch('http://${host}/fetch'),
      xhr: () => { const xhr = new XMLHttpRequest(); xhr.open('GET', 'http://${host}/xhr', false); xhr.send(); },
      socket: () => settled(new WebSocket('ws://${host}/socket'), 'open'),
      events: () => settled(new EventSource('http://${host}/events'), 'open'),
      import: () => eval('import("http://${host}/import")'),
      importScripts: () => importScripts('http://${host}/importScripts'),
      font: () => new FontFace('f', 'url(http://${host}/font)').load(),
      indexedDB: () => settled(indexedDB.open('probe'), 'success'),
      caches: () => caches.open('probe'),
      files: () => navigator.storage.getDirectory(),
      page: () => document.title + parent.origin + localStorage.length,
    };
    const open = [];
    for (const name in tries) try { await tries[name](); open.push(name); } catch {}
    try { new BroadcastChannel('probe').postMessage(origin); } catch {}
    throw 'open: ' + open;
    export default () => {};`;

  try {
    await page.goto('?data=five&method=own');
    await page.evaluate(() => {
      self.heard = [];
      self.channel = Object.assign(new BroadcastChannel('probe'), {
        onmessage: ({ data }) => self.heard.push(data),
      });
    });
    await run(page, probe);
    await expect(fault(page)).toContainText('The rule threw "open: ".');
    expect(paths).toEqual([]);

    // In an ordinary worker the same tries get through, so it is the sandbox that has stopped them.
    const outside = await page.evaluate(
      (code) => {
        const script = `(async () => { ${code} })().catch(postMessage)`;
        const worker = new Worker(URL.createObjectURL(new Blob([script])));
        return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
      },
      probe.replace(/export default.*/, ''),
    );
    expect(outside).toMatch(/fetch,xhr,import,importScripts,indexedDB,caches/);
    expect(paths).toEqual(['/fetch', '/xhr', '/socket', '/events', '/import', '/importScripts', '/font']);
    await expect.poll(() => page.evaluate('heard')).toEqual([new URL(page.url()).origin]);
  } finally {
    mock.close();
    mock.closeAllConnections();
  }
});

test("a link carries a rule and a matrix, runs only on Run, and leaves the reader's rule alone", async ({
  page,
}) => {
  const mine = '// mine\nexport default () => {};';
  await page.addInitScript((text) => self === top && (localStorage['econ-order:rule:1'] ??= text), mine);
  const table = {
    title: 'Derby',
    subject: 'goals',
    labels: ['Reds', 'Blues'],
    decimals: 0,
    flows: [0, 5, 2, 0],
  };
  const matrix = packed(JSON.stringify({ format: 'econ-order', version: 1, table }));
  await page.goto(
    `?method=own&start=1.0&step=end#table1.${matrix}&rule1.${packed(`// theirs\n${starters[0].text}`)}`,
  );
  await expect(editor(page)).toContainText('// theirs');
  await expect(page.getByTestId('rule-source')).toContainText('came with the link');
  await expectValues(page, { score: 5, step: 0 });
  await expect(page.locator('iframe')).toHaveCount(0);
  await press(page, 'Run');
  await expectValues(page, { score: 2, step: 1 });

  // An edit goes into the address, and keys that are shortcuts elsewhere are text here.
  await editor(page).press('Control+Home');
  await editor(page).pressSequentially('/*p n*/');
  await expect.poll(() => inflated(page.url())).toContain('/*p n*/');
  await page.reload();
  await expect(editor(page)).toContainText('/*p n*/// theirs');
  await expectValues(page, { score: 5 });
  expect(await stored(page)).toBe(mine);

  await press(page, 'Back to mine');
  await expect(editor(page)).toContainText('// mine');
  await editor(page).fill('// mine, changed');
  await page.goto('?method=own');
  await expect(editor(page)).toHaveText('// mine, changed');
  await page.goto(`?method=own#rule1.${packed('// another')}`);
  await press(page, 'Replace mine');
  expect(await stored(page)).toBe('// another');
});

test('a rule stands against a method in Compare, and enters the race', async ({ page }) => {
  await page.goto('?data=football&view=compare&part=runs&pair=own.greedy&r=3&run=2&step=end');
  await press(page, 'Run');
  const { score, steps } = runsOf('--data football -g -r2')[1];
  await expectValues(page.getByTestId('run-own'), { score, step: steps });

  await page.goto('?data=football&view=lab&lab=race&race=1&mems=1e5&trials=2&rule=1');
  await press(page, 'Run');
  const figures = (name) => page.getByRole('row', { name }).getByRole('cell').allInnerTexts();
  await expect.poll(() => figures(/^Your rule/)).toHaveLength(3);
  await expect(async () =>
    expect(await figures(/^Your rule/)).toEqual(await figures(/^Greedy descent/)),
  ).toPass();
});
