import { expect, test } from 'vitest';
import { read } from '../../testing/readText';

const lines = (...rows) => rows.join('\n');
// Every file holds these ballots: Tea > Milk > Wine twice, Milk > Wine > Tea, and Wine > Tea.
const COUNTS = { 'Tea Milk': 2, 'Milk Tea': 1, 'Tea Wine': 2, 'Wine Tea': 2, 'Milk Wine': 3 };
const countsOf = ({ labels, rows }) =>
  Object.fromEntries(
    labels.flatMap((a, i) => labels.flatMap((b, j) => (rows[i][j] ? [[`${a} ${b}`, rows[i][j]]] : []))),
  );

const SURVEY = lines(
  'No,Hungry?,Order: Tea,Order: Milk,Order: Wine,Mood,Sleep,Age',
  '1,No,1,2,3,2,2,18-29',
  '2,No,1,2,3,1,1,30-44',
  '3,Yes,,,,3,1,> 60',
  '4,Yes,3,1,2,3,3,45-60',
  '5,No,2,,1,1,2,18-29',
).replaceAll('Order:', 'Your ranking:');

test.each([
  ['ranks among other questions', SURVEY],
  [
    'ranks in words',
    lines(
      'When,Best? [Tea],Best? [Milk],Best? [Wine]',
      ...['First,Second,Third', '1st,2nd,3rd', '3rd choice,1st choice,2nd choice', 'Rank 2,,Rank 1'].map(
        (row) => `9:00,${row}`,
      ),
    ),
  ],
  [
    'a question above its answers',
    lines(
      'Id,Put these in order,,,Town',
      ',Tea,Milk,Wine,Response',
      '71,1,2,3,Oslo',
      '45,1,2,3,Bern',
      '98,3,1,2,Oslo',
      '12,2,N/A,1,Rome',
      '13,,,,Rome',
    ),
  ],
  [
    'ranks with more words',
    lines(
      'Tea,Milk,Wine',
      ...['1,2,3', '1,2,3', '3,1,2', '2,No Rank,1'].map((row) => row.replace(/\d/g, 'Ranked #$&')),
    ),
  ],
  ['a count before the first rank', lines('Tea,Milk,Wine', '1:1,2,3', '1,2,3', '0:3,2,1', '3,1,2', '2,,1')],
  [
    'three rows of headers',
    lines(
      'Id,Q1_1,Q1_2,Q1_3',
      'Your id,Order - Tea,Order - Milk,Order - Wine',
      '{id},{1},{2},{3}',
      'r1,1,2,3',
      'r2,1,2,3',
      'r3,3,1,2',
      'r4,2,,1',
      'r5,,,',
    ),
  ],
  [
    'a last row of totals',
    lines('Voter,Tea,Milk,Wine', 'p,1,2,3', 'q,1,2,3', 'r,3,1,2', 's,2,,1', 't,1,,', 'u,,1,', 'Total,8,6,9'),
  ],
  [
    'ranks as a spreadsheet spells numbers',
    lines('Tea,Milk,Wine', '1,2,3', '1,2,3', '3,1,2', '2,,1').replace(/\d/g, '$&.00E+00'),
  ],
  ['ranks with counts', lines('Tea,Milk,Wine,Voters', '1,2,3,2', '3,1,2,1', '2,,1,1')],
  [
    'places with marks for no vote, and a name given twice',
    lines(
      'Record,Precinct,Drink 1st Choice,Drink 2nd Choice,Drink 3rd Choice,Drink 4th Choice',
      '11,7,Tea,Tea,Milk,Wine',
      '12,7,Tea,Milk,overvote,Wine',
      '15,9,Milk,Wine,Tea,undervote',
      '17,9,undervote,Wine,skipped,Tea',
      '19,9,undervote,undervote,undervote,undervote',
    ),
  ],
  [
    'places under a header in another language',
    lines('Eka,Toka,Kolmas', 'Tea,Milk,Wine', 'Tea,Milk,Wine', 'Milk,Wine,Tea', 'Wine,Tea,'),
  ],
  [
    'a whole ranking in one cell',
    lines(
      'Time,Rank the drinks',
      '9:00,Tea;Milk;Wine;',
      '9:01,Tea;Milk;Wine;',
      '9:02,Milk;Wine;Tea;',
      '9:03,Wine;Tea;',
    ).replaceAll(',', '\t'),
  ],
  [
    'an oval for each candidate at each rank',
    lines(
      'Card,Tea(1),Milk(1),Wine(1),Tea(2),Milk(2),Wine(2),Tea(3),Milk(3),Wine(3)',
      'c1,1,0,0,0,1,0,0,0,1',
      'c2,1,0,0,0,1,0,0,0,1',
      'c3,0,1,0,0,0,1,1,0,0',
      'c4,0,0,1,1,0,0,0,0,0',
    ),
  ],
  [
    'a row for each voter and candidate',
    lines(
      'voter,drink,rank',
      ...[
        'p,Tea,1',
        'p,Milk,2',
        'p,Wine,3',
        'q,Wine,3',
        'q,Tea,1',
        'q,Milk,2',
        'r,Milk,1',
        'r,Wine,2',
        'r,Tea,3',
        's,Wine,1',
        's,Tea,2',
      ],
    ),
  ],
  ['a column for each voter', lines('Drink,Ida,Jon,Kai,Liv', 'Tea,3,1,1,2', 'Milk,1,2,2,', 'Wine,2,3,3,1')],
  [
    'places in another order',
    lines('Rank 3,Rank 1,Rank 2', 'Wine,Tea,Milk', 'Wine,Tea,Milk', 'Tea,Milk,Wine', ',Wine,Tea'),
  ],
])('%s', async (form, text) => {
  const reading = await read(text);
  const notice = form.includes('another language') ? expect.stringContaining('headers do not say so') : '';
  expect([reading.options.layout, countsOf(reading), reading.notice]).toEqual(['ballots', COUNTS, notice]);
  expect((await read(text, reading.options)).table).toEqual(reading.table);
});

test('ballots can be asked for, by rank columns or by choice columns', async () => {
  const tied = 'Tea,Milk,Wine\n1,1,2\n2,1,1\n1,2,2\n5,5,1';
  expect((await read(tied, { layout: 'ballots' })).rows.join(' ')).toBe('0,1,2 1,0,1 2,1,0');
  expect((await read(tied, { ranks: 'A,Wine' })).rows.join(' ')).toBe('0,2 2,0');
  const places = await read('x,y\nTea,Milk\nMilk,Wine', { choices: 'B:A', header: true });
  expect(countsOf(places)).toEqual({ 'Milk Tea': 1, 'Wine Milk': 1 });
  expect(countsOf(await read(SURVEY, { where: [{ column: 'Hungry?', value: 'Yes' }] }))).toEqual({
    'Milk Tea': 1,
    'Wine Tea': 1,
    'Milk Wine': 1,
  });
  await expect(read(SURVEY, { ranks: 'B:D' })).rejects.toThrow(/Row \d, column B: "No" is not a rank/);
});

test('of two contests, one is read and the other offered', async () => {
  const text = lines(
    'Mayor choice 1,Mayor choice 2,Clerk choice 1,Clerk choice 2',
    'Ida,Jon,Kai,Liv',
    'Jon,Ida,Liv,Kai',
    'Ida,Jon,Liv,Kai',
  );
  const { labels, notice, choices } = await read(text);
  expect([labels, notice]).toEqual([['Ida', 'Jon'], expect.stringMatching(/^Ambiguous: .*columns C:D/)]);
  expect((await read(text, choices[0].options)).labels).toEqual(['Kai', 'Liv']);
});

test('bare rankings may be ranks or candidates', async () => {
  expect((await read('2 3 1 4\n1 2 3 4\n4 2 3 1\n2 1 3 4\n3 4 1 2\n1 4 3 2')).notice).toMatch(
    /^Ambiguous: .*ranks.*names, best first/,
  );
});

const padded = (filler) =>
  lines(
    'Choice 1,Choice 2,Choice 3',
    'Tea,Milk,Wine',
    'Tea,Milk,Wine',
    'Milk,Wine,Tea',
    `Wine,Tea,${filler}`,
    `Tea,${filler},${filler}`,
    `Milk,${filler},${filler}`,
  );

test.each(['$UNDERVOTE', '(blank)', 'No Ranking', 'Did not vote', 'NULL', '0'])(
  '%s ranks nobody',
  async (filler) => {
    expect(countsOf(await read(padded(filler)))).toEqual(COUNTS);
  },
);

test('an unknown word that only ever ends ballots is raised, and a candidate who always comes last is not', async () => {
  expect((await read(padded('leer'))).notice).toMatch(/Ambiguous: "leer" never stands before another name/);
  const last = lines(
    'Choice 1,Choice 2,Choice 3',
    'Tea,Milk,Wine',
    'Milk,Tea,Wine',
    'Tea,Milk,Wine',
    'Milk,Tea,Wine',
  );
  expect((await read(last)).notice).toBe('');
});

test('a count of voters beside ranks is no candidate', async () => {
  const text = lines('Tea,Milk,Wine,n', '1,2,3,20', '3,1,2,10', '2,,1,5', '2,,1,5', '3,2,1,0');
  const tenfold = Object.fromEntries(Object.entries(COUNTS).map(([pair, count]) => [pair, 10 * count]));
  expect(countsOf(await read(text))).toEqual(tenfold);
});

test('a count of voters may have points between its thousands', async () => {
  expect((await read(lines('Tea;Milk;Wine;Voters', '1;2;3;1.500', '2;1;3;20'))).rows[0]).toEqual([
    0, 1500, 1520,
  ]);
});

test('short ballots count wherever they stand, and a star is no rank', async () => {
  const long = ['a,b,c,d,e', 'b,a,c,e,d', 'c,b,a,d,e', 'e,d,c,b,a'];
  expect(countsOf(await read(lines('e,a', ...long)))['e a']).toBe(2);
  const short = lines(...Array(4).fill(['Tea', 'Milk, Wine', 'Milk']).flat());
  expect(countsOf(await read(short, { unranked: 'last' }))).toEqual({
    'Tea Milk': 4,
    'Tea Wine': 4,
    'Milk Tea': 8,
    'Milk Wine': 8,
    'Wine Tea': 4,
  });
  expect(countsOf(await read(lines('Tea,Milk,Wine', '1,2,3', '1,2,3', '3,1,2', '2,*,1', '*,1,*')))).toEqual(
    COUNTS,
  );
});

test.each([
  [
    'their headers do not say so',
    lines('Keeper,Striker,Left,Right', ...Array(3).fill(['a,b,c,d', 'b,d,a,c', 'c,a,d,b']).flat()),
  ],
  ['have ranks down to 9', lines('Tea,Milk,Wine', ...Array(6).fill(['1,2,3', '3,1,2']).flat(), '9,,')],
])('ballots are ambiguous where %s', async (doubt, text) => {
  expect((await read(text)).notice).toMatch(new RegExp(`Ambiguous: .*${doubt}`));
});

test('ranks with many ties may be ratings, and are read only on request', async () => {
  const text = lines('Tea,Milk,Wine,Rum', '1,1,4,4', '2,3,3,2', '4,1,1,1', '3,2,4,3', '2,2,2,1', '4,3,1,3');
  await expect(read(text)).rejects.toThrow('ranks with many ties, or else ratings');
  expect(countsOf(await read(text, { layout: 'ballots' }))['Milk Tea']).toBe(3);
});

test('under a question and blank headers, cells are ranks and long ids are no counts', async () => {
  const ranks = ['1,2,3,4', '2,1,3,4', '4,3,1,2', '1,3,2,4', '3,4,2,1'];
  const rows = ranks.map((row, k) => `${7300919 - 37 * k},Yes,No,Yes,No,${row},${['Oslo', 'Bern'][k % 2]}`);
  for (const header of [['Respondent,Seen?,,,,Order them,,,,Town'], []])
    for (const options of [{}, { layout: 'ballots' }]) {
      const reading = await read(lines(...header, ...rows), options);
      expect([reading.labels.join(), reading.rows[0]]).toEqual(['1,2,3,4', [0, 3, 3, 3]]);
    }
});

test('a few ties among many full rankings are still ranks', async () => {
  const full = ['1,2,3,4', '2,1,4,3', '4,3,1,2', '1,3,2,4', '3,4,2,1', '2,3,4,1'];
  expect(countsOf(await read(lines('Tea,Milk,Wine,Rum', '2,2,2,1', '3,1,3,3', ...full)))['Milk Tea']).toBe(3);
});

test('of ratings the highest is the best, and 0 is a rating', async () => {
  const text = lines('Tea,Milk,Wine,Rum', '5,3,0,0', '4,4,2,0', '5,0,3,', '2,5,2,0', '3,2,2,1');
  await expect(read(text)).rejects.toThrow('as ratings if the highest is');
  for (const options of [{ ratings: 'A:D' }, { layout: 'ballots' }])
    expect((await read(text, options)).rows.join(' ')).toBe('0,3,4,4 1,0,3,4 0,1,0,3 0,0,0,0');
  const judged = lines('Skater,Ida,Jon', 'Ash,9.5,-1', 'Elm,8.25,20', 'Oak,9.5,30');
  expect((await read(judged, { ratings: 'A:C' })).rows.join(' ')).toBe('0,1,0 1,0,0 1,2,0');
});

test('scores that happen to look like ranks are read as their headers say', async () => {
  const { rows, notice } = await read(
    lines('Score: Tea,Score: Milk,Score: Wine', '3,2,1', '3,1,2', '2,3,1', '3,2,1'),
  );
  expect([rows[0], notice]).toEqual([[0, 3, 4], expect.stringMatching(/^Ambiguous: .*ratings.*ranks/)]);
});
