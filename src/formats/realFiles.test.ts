import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { offDiagonalTotal, pairwiseBound } from '../core/matrix';
import { describeWith } from '../testing/describeShared';
import { read } from '../testing/readText';
import { sharedPath, sharedRows, sharedText } from '../testing/sharedData';

const readShared = (name, options?) => read(readFileSync(sharedPath(name)), options);

function sums({ table: { matrix, decimals } }) {
  return [matrix.n, offDiagonalTotal(matrix) / 10 ** decimals, pairwiseBound(matrix) / 10 ** decimals];
}

describeWith('user-files', 'lolib')('public files', () => {
  test.each(sharedRows('user-files/answers.tsv'))('$file is read with no options', async (answer) => {
    const reading = await readShared(`user-files/${answer.file}`);
    const [n, total, bound] = sums(reading);
    expect([n, reading.labels[0], reading.labels.at(-1)]).toEqual([
      Number(answer.n),
      answer.first_label,
      answer.last_label,
    ]);
    expect(Math.abs(total - answer.offdiag_sum)).toBeLessThanOrEqual(1e-9 * total);
    expect(Math.abs(bound - answer.pairwise_lower_bound)).toBeLessThanOrEqual(1e-9 * bound);

    const again = await readShared(`user-files/${answer.file}`, structuredClone(reading).options);
    expect(again.table).toEqual(reading.table);
  });

  test.each([
    ['premier-league-2020-21.csv', { count: 'wins' }, [20, 297, 42]],
    ['education-qualities.toi', { unranked: 'last' }, [20, 720, 235]],
    ['s27-dimacs.d', { weighted: false }, [55, 87, 0]],
  ])('%s has another reading', async (file, options, expected) => {
    expect(sums(await readShared(`user-files/${file}`, options))).toEqual(expected);
  });

  test('every LOLIB table is read', async () => {
    for (const { set, instance, n } of sharedRows('lolib/best-known.tsv')) {
      const { table, format } = await readShared(`lolib/${set}/${instance}`);
      const numbers = sharedText(`lolib/${set}/${instance}`).trim().split(/\s+/).map(Number);
      expect([format, table.matrix.n]).toEqual(['lolib', Number(n)]);
      expect(table.matrix.flows.join()).toBe(numbers.slice(-n * n).join());
    }
  });

  test('econ.dat gives the 79 basic sectors', async () => {
    const { table } = await readShared('econ.dat');
    expect([table.subject, table.labels.length, pairwiseBound(table.matrix)]).toEqual([
      'economy',
      79,
      321656,
    ]);
  });
});

/** The true cause, for each file that may be refused and is. */
const CAUSES = {
  'date-scores-cross.xlsx': /but a date\. A spreadsheet/,
  'xlsxwriter-formulas-zero.xlsx': /never computed/,
  'openoffice-error.ods': /"#DIV\/0!" is not a number/,
  'strict-product.dot': /beyond the limit/,
  'half-score.csv': /one of the match's two scores is missing/,
};

function optionsIn(args) {
  const [, option, value] = /^--(where|layout) (.+)$/.exec(args) ?? [];
  expect(!option).toBe(!args);
  return option === 'where'
    ? { where: [{ column: value.split('=')[0], value: value.split('=')[1] }] }
    : { layout: value };
}

for (const folder of ['hard-files', 'more-files'])
  describeWith(folder)(folder, () => {
    test.each(sharedRows(`${folder}/answers.tsv`))('$file $args: $expect', async (answer) => {
      const readWith = (options) => readShared(`${folder}/${answer.file}`, options);
      if (answer.expect.includes('refuse') && answer.file in CAUSES)
        return expect(readWith(optionsIn(answer.args))).rejects.toThrow(CAUSES[answer.file]);

      const expected = [answer.n, answer.offdiag_sum, answer.pairwise_bound].map(Number);
      let reading = await readWith(optionsIn(answer.args));
      if (answer.expect === 'read-or-ambiguous' && sums(reading).join() !== expected.join()) {
        expect(reading.notice).toMatch(/^Ambiguous/);
        reading = await readWith(reading.choices[0].options);
      }
      expect(sums(reading)).toEqual(expected);
      expect(reading.labels.some((label) => label.includes(answer.a_label))).toBe(true);
      // Of stacked tables, the one that was read is only the first.
      if (answer.expect === 'read') expect(reading.notice).not.toMatch(/Ambiguous: (?!the sheet holds)/);
      expect((await readWith(reading.options)).table).toEqual(reading.table);
    });
  });
