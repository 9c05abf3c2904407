// A reader that is clever about messy files must not outwit itself on clean ones.
import { expect, test } from 'vitest';
import { Random } from '../core/random';
import { read } from '../testing/readText';
import { span } from './text/sampling';

const random = new Random(4);
const pick = (...choices) => choices[random.uniform(choices.length)];
const anyName = () =>
  pick(
    (i) => 'Ash Elm Oak Fir Yew Bay Box Fig Gum Ivy Pine Teak'.split(' ')[i],
    (i) => String.fromCharCode(65 + 2 * i),
    (i) => `n${i}`,
    (i) => `Sector ${i + 1}`,
    (i) => String(i),
    (i) => String(1000 + ((i * 7919) % 997)),
  );
const anyAmount = () =>
  pick(
    () => random.uniform(2),
    () => random.uniform(6),
    () => random.uniform(200) - 60,
    () => random.uniform(10_000) / 4,
    () => Math.round(1.1 ** random.uniform(130)),
  );
const sum = (values) => values.reduce((a, b) => a + b);
const textOf = (rows, delimiter = pick(',', ';', '\t')) => rows.map((row) => row.join(delimiter)).join('\n');

test('a square is read as it stands, with or without labels and totals', async () => {
  for (let round = 0; round < 400; round++) {
    const [n, amount, diagonal] = [pick(4, 5, 6, 12), anyAmount(), pick(0, '', '-', 'x', 'NA')];
    const labels = span(0, n).map(anyName());
    const flows = labels.map((_, a) => labels.map((_, b) => (a === b ? 0 : amount())));
    const cells = flows.map((row, a) => row.with(a, diagonal));
    const labelled = cells.map((row, a) => [labels[a], ...row]);
    const totals = ['Total', ...labels.map((_, b) => sum(flows.map((row) => row[b]))), sum(flows.flat())];
    const text = textOf(
      pick(
        cells,
        [[pick('', 'name'), ...labels], ...labelled],
        [['', ...labels, 'Total'], ...labelled.map((row, a) => [...row, sum(flows[a])]), totals],
      ),
    );
    expect((await read(text)).rows, text).toEqual(flows);
  }
});

test('a list of edges or matches adds up to its matrix', async () => {
  for (let round = 0; round < 400; round++) {
    const [n, name, amount] = [pick(3, 5, 12), anyName(), anyAmount()];
    const [header, cellsOf] = pick(
      [['Source', 'Target'], () => ({ cells: [], there: 1, back: 0 })],
      [['u', 'v', 'tonnes'], (there = amount()) => ({ cells: [there], there, back: 0 })],
      [
        ['lag', 'mot', 'res'],
        (there = random.uniform(5), back = random.uniform(4)) => ({
          cells: [`${there}-${back}`],
          there,
          back,
        }),
      ],
    );
    const records = span(0, pick(5, 9, 40)).map(() => {
      const a = random.uniform(n);
      return { a: name(a), b: name((a + 1 + random.uniform(n - 1)) % n), ...cellsOf() };
    });
    const labels = [...new Set(records.flatMap(({ a, b }) => [a, b]))];
    const flow = (from, to) =>
      sum(
        records.map(({ a, b, there, back }) =>
          a === from && b === to ? there : b === from && a === to ? back : 0,
        ),
      );
    const text = textOf([...pick([], [header]), ...records.map(({ a, b, cells }) => [a, b, ...cells])]);
    expect(await read(text), text).toMatchObject({
      labels,
      rows: labels.map((from) => labels.map((to) => flow(from, to))),
    });
  }
});
