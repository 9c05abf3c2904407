import { strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { read } from '../../testing/readText';
import { workbook } from '../../testing/workbook';
import { tryReadTable } from '../read';

const lines = (...rows) => rows.join('\n');
const refusalOf = (text, options?) => tryReadTable(strToU8(text), 'file', options);

describe('what is no table is refused as what it is', () => {
  test.each([
    [
      'prose',
      'The ferry was late again, and nobody knew why.\nWe waited on the pier, and the gulls waited too.\nAt last it came, and it was full.',
    ],
    [
      'prose',
      '"Come here, she said to the dog at the gate.\nThe dog did not come, for it was deaf.\nSo she went to "it" in the end.',
    ],
    ['source code', 'head->next = tail;\ntail->prev = head;\nnode->next = head->next;'],
    ['source code', '[pump]\nvalve = x\nlitres = 80'],
    ['source code', 'import sys\nimport math\ndef area(r):\n    return math.pi * r * r'],
    ['source code', 'if (low > high) {\n  swap(low, high);\n  done = high > low;\n}'],
    [
      'a log',
      '2030-05-01 08:00:01 INFO pump started\n2030-05-01 08:00:09 WARN valve slow\n2030-05-01 08:01:00 INFO valve started',
    ],
    ['loose text', 'd4 d5\nc4 e6\nNc3 Nf6\nBg5 Be7'],
    ['loose text', 'Good morning'],
    ['a table of records', 'name,city\nIda,Oslo\nJon,Bergen\nKai,Oslo'],
    [
      'a table of records',
      lines(
        'age,height,pulse',
        ...Array.from({ length: 30 }, (_, k) => [20 + (k % 9), 160 + k, 60 + ((k * 7) % 30)]),
      ),
    ],
    [
      'a table of records',
      lines(
        ',x1,x2,x3,y',
        ...Array.from({ length: 30 }, (_, k) => [k + 1, k % 7, (k * 5) % 11, 40 - k, k / 4]),
      ),
    ],
  ])('%s, case %#', async (kind, text) => {
    expect((await refusalOf(text)).error).toContain(`seems to be ${kind}`);
  });

  test.each(['home,away,score\n', 'Tea,Milk,Wine'])('a header alone: %j', async (text) => {
    expect((await refusalOf(text)).error).toContain('only one row');
  });

  test('long labels are no prose, and times in a list no log', async () => {
    const [a, b] = ['Making of all kinds of rope and twine', 'Repair of ships and of small boats'];
    expect((await read(`,${a},${b}\n${a},0,1\n${b},2,0`)).labels).toEqual([a, b]);
    expect((await read('2030-05-01 08:00:01,Ida,Jon\n2030-05-01 08:00:09,Jon,Kai')).labels).toEqual([
      'Ida',
      'Jon',
      'Kai',
    ]);
  });
});

describe('records that only have the shape of a table', () => {
  const plots = Array.from({ length: 12 }, (_, k) => [1 + (k % 4), 1 + (k >> 2), 7.5 + ((k * 5) % 7)]);
  const trials = [...'PQRS'].flatMap((a, i) =>
    [...'PQR'].map((b, j) => [a, b, ['dry', 'wet'][(i + j) % 2], 3.5 * i + j]),
  );

  test.each([
    ['places on a grid', lines('row,col,harvest', ...plots)],
    ['limits of a range', 'age_from,age_to,growth\n3,4,7.5\n4,5,6.5\n5,6,6.25'],
    ['little to go on', lines('taster,blend,soil,mark', ...trials)],
  ])('are ambiguous until the ends are chosen: %s', async (doubt, text) => {
    expect((await read(text)).notice).toMatch(new RegExp(`Ambiguous: .*${doubt}`));
    expect((await read(text, { from: 'A', to: 'B' })).notice).not.toMatch(/Ambiguous/);
  });

  test('a column of values bears out a sparse matrix or a long table', async () => {
    expect((await read(lines('row,col,value', ...plots))).notice).not.toMatch(/Ambiguous/);
    expect((await read(lines('good,trade,region,value', ...trials))).notice).not.toMatch(/Ambiguous/);
  });

  test('two codes that recur in a record make no matrix', async () => {
    const rows = [1, 2, 1, 2].map(
      (k, i) => `${i + 1},Kit,${k},LAP ${k},LAP ${k}-WET,red,1,km,flat,${k},HEAT ${k}`,
    );
    const { error } = await refusalOf(lines('no,team,seq,lap,leg,bib,length,unit,road,run,heat', ...rows));
    expect(error).toBeDefined();
  });

  test('one word that wanders between columns makes no ballots', async () => {
    const rows = Array.from(
      { length: 12 },
      (_, k) => `task${k},do${k * k},${['done,,', ',done,', ',,done'][k % 3]}`,
    );
    expect((await refusalOf(lines(...rows))).error).toBeDefined();
  });

  test('numbered columns and their total make no matrix with the first numbered rows', async () => {
    const rows = Array.from({ length: 30 }, (_, k) => {
      const eggs = [3 + (k % 5), 9 + ((k * 3) % 7), 20 + ((k * 5) % 11)];
      return [k + 1, k >> 3, ...eggs, eggs[0] + eggs[1] + eggs[2]];
    });
    const { error } = await refusalOf(lines('hen,feed,week1,week2,week3,total', ...rows));
    expect(error).toContain('seems to be a table of records');
  });
});

test("a voter's number is no count of voters, even where it does not count up", async () => {
  const text = 'voter,1st choice,2nd choice\n17,Ida,Jon\n40,Jon,Ida\n23,Ida,Jon';
  expect((await read(text)).rows.join(' ')).toBe('0,2 1,0');
});

test('two plausible readings are both named, and each can be chosen', async () => {
  const text = 'Tea,Milk,Wine\n1,2,3\n3,1,2\n1,3,2';
  const { notice, rows, choices } = await read(text);
  expect(notice).toMatch(
    /^Ambiguous: it was read as ballots .* but could also be the 3 × 3 matrix in A2:C4\.$/,
  );
  expect(rows.join(' ')).toBe('0,2,2 1,0,2 1,1,0');
  expect(choices).toHaveLength(1);
  const other = await read(text, choices[0].options);
  expect([other.rows.join(' '), other.notice]).toEqual(['1,2,3 3,1,2 1,3,2', '']);
});

test('a refusal names its cause, the options that help, and what can still be read', async () => {
  const text = 'date,home,away,referee\n2030-01-02,Ash,Elm,Ida\n2030-01-09,Elm,Oak,Jon';
  const { error, helps, view, choices } = await refusalOf(text);
  expect([error, helps]).toEqual([
    expect.stringMatching(/seem to hold matches, but no column holds their scores/),
    ['scores'],
  ]);
  expect(view.preview.cells[1]).toEqual(['2030-01-02', 'Ash', 'Elm', 'Ida']);
  expect((await read(text, choices[0].options)).rows.join(' ')).toBe('0,1,0 0,0,1 0,0,0');
});

test.each([
  [',Ash,Elm,Oak\nAsh,,2-0,2030-03-01\nElm,0-1,,2030-02-02\nOak,2030-01-01,2030-04-01,', 'Row 2, column D'],
  [',Ash,Elm,Oak\nAsh,,3-0,01-Feb\nElm,02-Feb,,04-Jan\nOak,01-Mar,0-0,', 'Row 2, column D'],
  ['a,b,res\nAsh,Elm,2-0\nElm,Oak,2030-02-01\nOak,Ash,2030-01-01\nAsh,Oak,2030-03-02', 'Row 3, column C'],
])('where scores became dates, a date is blamed, case %#', async (text, cell) => {
  expect((await refusalOf(text)).error).toMatch(new RegExp(`^${cell}: .* but a date\\. A spreadsheet turns`));
});

test('a symmetric table is preferred to a use table, which is offered', async () => {
  const table = (title, there) => [
    [title],
    ['', 'a', 'b', 'c'],
    ['a', 1, there, 3],
    ['b', 4, 5, 6],
    ['c', 7, 8, 9],
  ];
  const bytes = workbook({
    T1: table('Use at basic prices', 20),
    T2: table('Product by product', 30),
    Notes: [['See T1']],
  });
  const { rows, notice, choices } = await read(bytes);
  expect([rows[0][1], notice]).toEqual([
    30,
    expect.stringMatching(/^Ambiguous: .*"T2", but could also be .*"T1"/),
  ]);
  expect((await read(bytes, choices[0].options)).rows[0][1]).toBe(20);
});
