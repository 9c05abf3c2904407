// The rule for all advice: what a notice or a refusal offers is accepted, and gives what it promised.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { tryReadTable } from '../formats/read';
import { layouts } from '../formats/reading';
import { offered, withChoice } from '../state/features/import/readOptions';
import { describeWith } from '../testing/describeShared';
import { sharedPath, sharedRows } from '../testing/sharedData';
import { workbook } from '../testing/workbook';
import { argumentsFor, flagOf, inputOptions, readOptionsOf } from './inputOptions';

const byFlags = (options) =>
  readOptionsOf(parseArgs({ args: argumentsFor(options), options: inputOptions }).values);

/** Follows each offer, and the offers that it leads to. Gives how many there were. */
async function followAdvice(bytes, own = {}, depth = 2) {
  const outcome = await tryReadTable(bytes, 'file', own);
  for (const option of outcome.helps ?? []) {
    expect(inputOptions).toHaveProperty(flagOf(option).slice(2));
    const controls = [undefined, ...layouts].flatMap((layout) => [...offered(outcome, { ...own, layout })]);
    expect(controls).toContain(option);
  }
  // A long run of years shows no more than its ends do.
  const choices = outcome.choices.filter((_, k, all) => k < 3 || k >= all.length - 2);
  for (const { name, options } of choices) {
    const picked = withChoice({}, options);
    const [inPage, onCommandLine] = [
      await tryReadTable(bytes, 'file', picked),
      await tryReadTable(bytes, 'file', byFlags(options)),
    ];
    expect(inPage.error, name).toBeUndefined();
    expect(onCommandLine.table, name).toEqual(inPage.table);
    expect(inPage.options, name).toMatchObject(picked);
    const [, promised] =
      /^(the \d+ × \d+ matrix|ballots with .*|edges from .*|matches between .*?)( in| on sheet|$)/.exec(
        name,
      ) ?? [];
    if (promised?.includes('×'))
      expect(inPage.guesses.join(), name).toContain(promised.replace('matrix', 'block'));
    else if (promised) expect(inPage.readAs).toContain(promised);
    if (depth > 1) await followAdvice(bytes, picked, depth - 1);
  }
  return choices.length;
}

const square = (flow) => [
  ['', 'a', 'b'],
  ['a', 0, flow],
  ['b', 2, 0],
];

test.each([
  ['two layouts', 'Tea,Milk,Wine\n1,2,3\n3,1,2\n1,3,2'],
  ['ranks or ratings', 'Tea,Milk,Wine,Rum\n1,1,4,4\n2,3,3,2\n4,1,1,1\n3,2,4,3\n2,2,2,1'],
  ['edges or ratings', 'Tea,Milk,Wine\n5,3,0\n3,4,1\n4,5,0\n0,3,3\n5,0,4'],
  ['ballots or successors', 'a b c\nb c\nc a d\nd'],
  ['ids or counts', '7,a,b,c\n12,b,c,a\n31,c,a,b\n4,a,c,b\n9,b,a,c'],
  ['a word for no vote', 'Choice 1,Choice 2,Choice 3\na,b,c\nb,leer,leer\nc,a,leer\na,leer,leer'],
  ['unranked items', 'A > B > C * 2 # north\nC > B'],
  ['matches with no scores', 'date,home,away,referee\n2030-01-02,Ash,Elm,Ida\n2030-01-09,Elm,Oak,Jon'],
  ['weights and years', 'year,from,to,tons,euros\n2030,a,b,2,30\n2031,b,a,5,-10\n2031,a,c,1,4'],
  ['outcomes', 'from,to,result\na,b,upheld\nb,c,-reversed\nc,a,upheld'],
  ['a header', 'depends,on\na,b\nb,c'],
  ['a decimal mark', 'from;to;weight\na;b;1.234\nb;a;2.345'],
  ['a total', 'from,to,value\na,All,30\na,b,10\na,c,20\nb,All,12\nb,a,5\nb,c,7\nc,All,17\nc,a,9\nc,b,8'],
  ['one-sided items', ',Pike,Snail,Otter\nSnail,2,0,0\nPike,0,0,6\nMoss,0,8,0\nSilt,1,3,0'],
  ['a last item under two names', ',a,b,Rest\na,0,1,2\nb,3,0,4\nOther,5,6,0'],
  ['labels or data', '0,1,2,3\n1,0,5,7\n2,4,0,9\n3,8,6,0'],
  ['stacked tables', 'Code,Origin,a,b\na,Home,1,2\nb,Home,4,5\na,Abroad,7,3\nb,Abroad,9,6'],
  ['two blocks', ',a,b\na,0,1\nb,2,0\n\n,a,b\na,0,3\nb,4,0'],
  ['two sheets', workbook({ One: square(1), Two: square(3) })],
  ['counts or an arc', '4 3\n1 2\n2 3\n3 4'],
  ['weights that are words', 'digraph { a -> b [weight=heavy, tons=2] }'],
  ['labels that are numbers', 'digraph { a -> b [label=4] }'],
  ['several numbers on an arc', 'p sp 2 1\na 1 2 5 8'],
])('the advice on %s works', async (_, file) => {
  expect(await followAdvice(typeof file === 'string' ? strToU8(file) : file)).toBeGreaterThan(0);
});

test("an offer keeps the user's own options", async () => {
  const bytes = strToU8('2030|a|b|2|30\n2031|b|a|5|10\n2031|a|c|1|4');
  const own = { delimiter: '|', from: 'C', to: 'B', header: false, transpose: true };
  expect((await tryReadTable(bytes, 'file', own)).choices[0].options).toMatchObject(own);
  await followAdvice(bytes, own);
});

for (const folder of ['user-files', 'hard-files', 'more-files'])
  describeWith(folder)(folder, () => {
    test.each(sharedRows(`${folder}/answers.tsv`))('the advice on $file works', async ({ file }) => {
      await followAdvice(readFileSync(sharedPath(`${folder}/${file}`)), {}, 1);
    });
  });
