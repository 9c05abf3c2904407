import { expect, test } from 'vitest';
import { read } from '../../testing/readText';

const lines = (...rows) => rows.join('\n');
const LEAGUE = lines(
  'Div,Date,Time,HomeTeam,AwayTeam,FTHG,FTAG,FTR,HTHG,HTAG,HTR,Referee,B365H',
  'X1,01/08/2020,12:30,Ash,Elm,2,1,H,0,1,A,J Doe,1.5',
  'X1,08/08/2020,15:00,Elm,Oak,0,3,A,0,0,D,J Roe,2.25',
  'X1,15/08/2020,15:00,Oak,Ash,1,1,D,1,0,H,J Doe,3',
  'X1,22/08/2020,15:00,Elm,Ash,,,,,,,,4',
);
const GOALS = '0,2,1 1,0,0 1,3,0';

test.each([
  [
    'comments and tabs',
    '# Directed graph, small\n# Nodes: 3 Edges: 3\n# FromNodeId\tToNodeId\n30\t7\n7\t9\n30\t9\n',
    '30 7 9',
    '0,1,1 0,0,1 0,0,0',
  ],
  [
    'comments and spaces',
    '% asym, weighted\n% 4 3 3\n1 2 5\n2  3 1\n3 1 2\n1 2 1',
    '1 2 3',
    '0,6,0 0,0,1 2,0,0',
  ],
  ['spaces and tabs', '1 2\t5\n2 3\t1', '1 2 3', '0,5,0 0,0,1 0,0,0'],
  [
    'times after the ends',
    '1 2 1082040961\n2 3 1082155839\n3 1 1082414391\n1 2 1082439619',
    '1 2 3',
    '0,2,0 0,0,1 1,0,0',
  ],
  ['attributes', "a b {'weight': 3, 'color': 'red'}\nb a {}", 'a b', '0,3 1,0'],
  [
    'row numbers from R',
    '"","V1","V2"\n"1",1,2\n"2",2,3\n"3",3,1\n"4",1,3\n"5",3,1',
    '1 2 3',
    '0,1,1 0,0,1 2,0,0',
  ],
  [
    'an id and a type',
    'Source,Target,Type,Id,Label,Weight\n0,1,Directed,0,,2.0\n1,0,Directed,1,,5.0',
    '0 1',
    '0,2 5,0',
  ],
  [
    'codes that look like scores',
    '10-12,13-15,4\n13-15,10-12,7\n13-15,16-18,1',
    '10-12 13-15 16-18',
    '0,4,0 7,0,1 0,0,0',
  ],
  [
    'labels that look like ballots',
    'Goods > Ore,Goods > Tin,3\nGoods > Tin,Goods > Ore,4',
    'Goods > Ore Goods > Tin',
    '0,3 4,0',
  ],
  ['a column for each year', 'origin,dest,2018,2019\nA,B,1,2\nB,A,4,5', 'A B', '0,1 4,0'],
  [
    'ids among other numbers',
    lines(
      't,i,j,k,v',
      ...[12, 23, 31, 12, 13, 21, 32, 23, 31, 12, 23].map((ij) => `2020,${[...String(ij)]},7001,${ij / 10}`),
    ),
    '1 2 3',
    '0,3.6,1.3 2.1,0,6.9 6.2,3.2,0',
  ],
  ['ids that differ in zeros', 'source,target\n01,1\n1,001', '01 1 001', '0,1,0 0,0,1 0,0,0'],
  ['an optional weight', 'a b 2.5\nb c\nc a 4', 'a b c', '0,2.5,0 0,0,1 4,0,0'],
  ['the target first', 'importer,exporter,year,tonnes\nNA,DE,2020,5\nDE,NA,2020,7', 'DE NA', '0,5 7,0'],
  ['one name with #', 'from,to\n#9,a\n#a,b\na,b\nb,#9\nb,a', '#9 a b', '0,1,0 0,0,1 1,1,0'],
  ['names with #', '#a,#b\n#b,#c', '#a #b #c', '0,1,0 0,0,1 0,0,0'],
  [
    'a title and a footnote',
    'Trade in 2020\n\nvon;nach;Wert\nA;B;1,5\nB;A;2\nSource: customs',
    'A B',
    '0,1.5 2,0',
  ],
  ['winners and losers', 'loser,winner,minutes\nb,a,90\nc,a,75', 'a b c', '0,1,1 0,0,0 0,0,0'],
  ['scores among other numbers', LEAGUE, 'Ash Elm Oak', GOALS],
  ['scores beside each team', 'Ash,2,Elm,1\nElm,0,Oak,3\nOak,1,Ash,1', 'Ash Elm Oak', GOALS],
  [
    'a score in one cell',
    'Zeit;Heim;Gast;Halbzeit;Ende\n15:30;Ash;Elm;0:1;2:1\n18:00;Elm;Oak;0:0;0:3\n15:30;Oak;Ash;1:0;1:1 n.V.',
    'Ash Elm Oak',
    GOALS,
  ],
  [
    'half time first',
    'Home,Away,Home HT goals,Away HT goals,Total goals,Home goals,Away goals\nAsh,Elm,0,1,3,2,1\nElm,Oak,0,0,3,0,3\nOak,Ash,1,0,2,1,1',
    'Ash Elm Oak',
    GOALS,
  ],
  ['the visitors first', 'Away,Home,Score\nElm,Ash,1-2\nOak,Elm,3-0\nAsh,Oak,1-1', 'Ash Elm Oak', GOALS],
  [
    'teams by number',
    lines(
      'Day,WTeamID,WScore,LTeamID,LScore,Loc',
      ...Array.from(
        { length: 15 },
        (_, k) => `${k},${101 + (k % 3)},${60 + k},${101 + ((k + 1) % 3)},50,${'HAN'[k % 3]}`,
      ),
    ),
    '101 102 103',
    '0,330,250 250,0,335 340,250,0',
  ],
  ['a dash between the scores', 'Ash;2;-;1;Elm\nElm;0;-;3;Oak\nOak;1;-;1;Ash', 'Ash Elm Oak', GOALS],
  ['scores that look like times', 'Heim;Gast;Ende\na;b;28:25\nb;a;22:31', 'a b', '0,59 47,0'],
  [
    'typed among dates',
    '= League 2020/21\n\n[Sat Sep/12]\n 12.30  Ash FC  2-1 (0-1)  Elm\n[Sun Sep/13]\n  Elm  0-3  1. FC Oak @ Elm Park\n  1. FC Oak 1-1 Ash FC',
    'Ash FC Elm 1. FC Oak',
    GOALS,
  ],
  [
    'typed with the score last',
    'Ash Town - Elm 2:1\nElm v Oak 04 0-3\nOak 04 - Ash Town 1:1',
    'Ash Town Elm Oak 04',
    GOALS,
  ],
  [
    'the winner by name',
    'team1,team2,toss_winner,winner,by_runs,by_wickets\na,b,b,a,35,0\nb,c,c,c,0,7\nc,a,c,a,9,0',
    'a b c',
    '0,1,1 0,0,0 0,1,0',
  ],
  [
    'the winner by column',
    'model_a,model_b,winner\nm,n,model_a\nn,o,model_b\no,m,tie',
    'm n o',
    '0,1,0 0,0,0 0,1,0',
  ],
  ['home, draw or away', 'HomeTeam,AwayTeam,FTR\na,b,H\nb,c,A\nc,a,D', 'a b c', '0,1,0 0,0,0 0,1,0'],
  [
    'ballots by place',
    'voter,1st,2nd,3rd\nv1,Ann,Bo,Cy\nv2,Bo,Cy,Ann\nv3,Cy,Ann,Bo\nv4,Ann,Cy,',
    'Ann Bo Cy',
    '0,2,2 1,0,2 2,1,0',
  ],
  ['ballots with counts', '5,A,B,C\n2,B,C,A', 'A B C', '0,5,5 2,0,7 2,0,0'],
  [
    'ballots by rank',
    'Time,Tea,Milk,Wine\n10:00,1,2,3\n10:01,2,1,3\n10:02,3,2,1\n10:03,1,,2',
    'Tea Milk Wine',
    '0,1,3 2,0,2 1,1,0',
  ],
  ['tuples for names', '(1, 2) (2, 2) 3\n(2, 2) (1, 2) 4', '(1, 2) (2, 2)', '0,3 4,0'],
  ['a flag for draws', 'winner,loser,tie\na,b,0\nb,c,1\nc,a,0\na,b,1', 'a b c', '0,1,0 0,0,0 1,0,0'],
  ['draws in words', 'Winner,Loser,How\na,b,fall\nb,c,Draw\nc,a,points', 'a b c', '0,1,0 0,0,0 1,0,0'],
  [
    'a winner and the sets',
    'Winner,Loser,Score,WPts,LPts\na,b,6-0 2-6 6-4,10,90\nb,c,7-6(2) 6-1,90,95\na,c,W/O,10,95',
    'a b c',
    '0,1,1 0,0,1 0,0,0',
  ],
  [
    'two sides and the sets',
    'Home,Away,Sets\na,b,"25-20, 18-25, 15-9"\nb,c,"20-25, 23-25"',
    'a b c',
    '0,1,0 0,0,0 0,1,0',
  ],
  [
    'the winner by side',
    'red,blue,winner\na,b,blue\nb,c,red\nc,a,tie\na,c,red',
    'a b c',
    '0,0,1 1,0,1 0,0,0',
  ],
  ['the winner by number from 0', 'team_0,team_1,winner\na,b,0\nb,c,1\nc,a,0', 'a b c', '0,1,0 0,0,0 1,1,0'],
  ['whether the visitors won', 'home,away,away_win\na,b,1\nb,c,0\nc,a,0', 'a b c', '0,0,0 1,0,1 1,0,0'],
  [
    'a flag for each outcome',
    'bot_a,bot_b,winner_a,winner_b,winner_tie\na,b,1,0,0\nb,c,0,1,0\nc,a,0,0,1',
    'a b c',
    '0,1,0 0,0,0 0,1,0',
  ],
  [
    'ratings beside the players',
    'White,Black,WhiteElo,BlackElo,Result\nme,b,900,950,1-0\nme,c,950,900,1-0',
    'me b c',
    '0,1,1 0,0,0 0,0,0',
  ],
  [
    'numbered teams, each with a flag and a score',
    lines(
      ...[12, 23, 31, 13, 21, 32, 12, 23, 31].map(
        (ij, k) => `2030040${k + 1},${String(ij)[0]},1,${20 + (k % 2) * 5},${ij % 10},-1,${7 + (k % 3)}`,
      ),
    ),
    '1 2 3',
    '0,48,43 34,0,59 47,41,0',
  ],
  [
    'margins beside the winner',
    'team1,team2,winner,by_runs,by_wickets\na,b,a,35,0\nb,c,c,0,7\nc,a,c,9,0',
    'a b c',
    '0,1,0 0,0,0 1,1,0',
  ],
  ['the winner first', 'winner,right,left\nleft,b,a\nright,c,b\ntie,a,c', 'a b c', '0,1,0 0,0,0 0,1,0'],
  ['chess', 'White,Black,Result\na,b,1-0\nb,a,1/2-1/2', 'a b', '0,1.5 0.5,0'],
])('%s', async (_, text, labels, entries) => {
  const reading = await read(text);
  expect([reading.labels.join(' '), reading.rows.join(' ')]).toEqual([labels, entries]);
  expect((await read(text, reading.options)).table).toEqual(reading.table);
});

test('matches can count wins, use other columns, or be read as edges', async () => {
  const wins = await read(LEAGUE, { count: 'wins' });
  expect([wins.table.subject, wins.rows.join(' ')]).toEqual(['wins', '0,1,0 0,0,0 0,1,0']);
  expect(wins.leftOut).toContain('1 row with no score: 5.');
  expect(
    wins.view.preview.columns
      .slice(2, 8)
      .map(({ role }) => role)
      .join(),
  ).toBe('unused,from,to,score,score,unused');
  expect((await read(LEAGUE, { scores: ['HTHG', 'J'] })).rows.join(' ')).toBe('0,0,0 1,0,0 1,0,0');
  expect((await read(LEAGUE, { from: 'AwayTeam', weight: '13' })).rows.join(' ')).toBe(
    '0,1.5,0 4,0,3 2.25,0,0',
  );
});

test('a long input-output table keeps its sectors, one year at a time if asked', async () => {
  const flows = {
    A: [5, 1, 2, 8, 30],
    B: [3, 7, 4, 14, 20],
    C: [6, 2, 9, 17, 10],
    ALL: [14, 10, 15, 39, 60],
    WAGES: [9, 8, 7, 24, 0],
  };
  const uses = ['A', 'B', 'C', 'ALL', 'HOMES'];
  const rows = [2019, 2020].flatMap((year) =>
    Object.entries(flows).flatMap(([product, values]) =>
      values.map((value, k) => [uses[k], product, year, value]),
    ),
  );
  const text = lines('induse,prod_na,TIME_PERIOD,OBS_VALUE', ...rows);
  const year = await read(text, { where: [{ column: 'TIME_PERIOD', value: '2020' }] });
  expect([year.labels.join(' '), year.rows.join(' ')]).toEqual(['A B C', '5,1,2 3,7,4 6,2,9']);
  const all = await read(text, { keepAll: true });
  expect([all.labels.length, all.notice]).toEqual([
    6,
    expect.stringMatching(/added up whatever their column C/),
  ]);
});

test('names that nearly agree stay apart, with a notice', async () => {
  const { labels, notice } = await read('Ash,Elm\nElm,ASH.');
  expect([labels.length, notice]).toEqual([3, expect.stringMatching(/"Ash" and "ASH."/)]);
});

test.each([
  ['depends,on\na,b\nb,c', /row 1 was read as an edge/],
  ['% sym unweighted\n1 2\n1 3\n2 3', /calls its graph undirected/],
  ['a beat b\nb lost c\nc beat a', /no header says what the columns are/],
  [
    'from,to,result\na,b,upheld\nb,c,reversed\nc,a,upheld',
    /^Ambiguous: column C \("result"\) may say how each row ended/,
  ],
  [
    'reporter,partner,flow,value\na,b,Export,1\na,b,Import,2\nb,c,Export,3',
    /^Ambiguous: imports flow the other way/,
  ],
  ['from,to,weight\na,b,1,5\nb,c,2', /more cells than the header.*: 2/],
  ['home,away,score\na,b,2-1\nb,a,1-2\nb,c,0-3\nc,b,3-0\nc,a,1-1\na,c,1-1', /listed from both sides/],
  [
    'from,to,value\na,All,30\na,b,10\na,c,20\nb,All,12\nb,a,5\nb,c,7\nc,All,17\nc,a,9\nc,b,8',
    /"All" .* may be a total/,
  ],
])('doubt is reported, case %#', async (text, notice) => {
  expect((await read(text)).notice).toMatch(notice);
});

test('years are raised, and each is offered', async () => {
  const text = 'season,home,away,score\n2030,a,b,2-1\n2031,b,a,4-0\n2031,a,c,1-1';
  const { notice, rows, choices } = await read(text);
  expect([rows[0][1], notice]).toEqual([
    2,
    expect.stringMatching(/column A \("season"\), which has 2 values: "2030", "2031"/),
  ]);
  expect((await read(text, choices[1].options)).rows.join(' ')).toBe('0,4,0 0,0,1 0,1,0');
});

test('once the ends are named, another column cannot refuse the file', async () => {
  const text = 'who,whom,note\na,b,2-1\nb,c,3-0\nc,a,2 of 3';
  await expect(read(text)).rejects.toThrow(/Row 4, column C/);
  const { rows, notice } = await read(text, { from: 'who', to: 'whom' });
  expect([rows.join(' '), notice]).toEqual([
    '0,1,0 0,0,1 1,0,0',
    expect.stringMatching(/each row counts 1, since column C/),
  ]);
});

test('a header can be declared or denied', async () => {
  expect((await read('x,y\na,b', { header: true })).labels).toEqual(['a', 'b']);
  expect((await read('from,to\na,b', { header: false })).labels).toEqual(['from', 'to', 'a', 'b']);
});

test.each([
  ['a,b,1\nb,c,lots\nc,a,2', {}, /Row 2, column C: "lots" is not a number/],
  ['a,1-0,b\nb,2-,c\nc,0-0,a', {}, /Row 2, column B: "2-" is not a score/],
  ['1 2 3 4\n2 3\n3 1 4\n4 1\n5 1 2 3\n6 1\n7 2\n8 3\n9 1', {}, /one edge a row/],
  [
    'home,away,home_goals,away_goals\na,b,2,\nb,c,0,1',
    {},
    /Row 2, column D: one of the match's two scores is missing/,
  ],
  ['a,b,lots\nb,c,2', {}, /Row 1, column C: "lots" is not a number/],
  ['Home,Away,Score\na,b,02-Jan\nb,c,0-3\nc,a,01-Jan', {}, /Row 2, column C: "02-Jan" is not a score/],
  ['a b c\nb c\nc a d\nd', {}, /a ballot, or a node and its successors/],
  ['from,to\na,b', { weight: 'size' }, /no column "size"/],
  ['a,b\nb,c', { layout: 'matches' }, /No scores were found/],
])('a bad list is refused, case %#', async (text, options, message) => {
  await expect(read(text, options)).rejects.toThrow(message);
});

test.each(['2', '2.00', '2E+00', '２'])('a score may be spelled %s', async (two) => {
  const text = `home,away,home_goals,away_goals\nAsh,Elm,${two},1\nElm,Ash,0,3`;
  expect((await read(text)).rows).toEqual([
    [0, 5],
    [1, 0],
  ]);
});

test('a row of groups above the header is left out, and reported', async () => {
  const { labels, rows, leftOut } = await read(
    'Route,,Cargo\nfrom,to,weight\nAsh,Elm,4\nElm,Ash,1\nAsh,Elm,2',
  );
  expect({ labels, rows }).toEqual({
    labels: ['Ash', 'Elm'],
    rows: [
      [0, 6],
      [1, 0],
    ],
  });
  expect(leftOut.join()).toContain('row');
});
